// The end of the course: the three estimates beside the exact value, and why they vary as they do.
import { METHOD_NAMES } from '../../engine/methods';
import { type Text, t } from '../../text/prose';
import { type Frame, type Outline, oneStep } from '../framework/frame';
import { decimal, percent, reliabilityText } from '../framework/notation';
import type { Subject } from '../framework/subject';
import { R } from '../framework/symbols';
import { at, cell, type LessonCell, type LessonTable, lessonRows } from '../framework/table';
import { estimateNote, type LessonRun, replaysPaper, runOf, samplesOf } from './run';
import { deviationText, SPREAD_RUNS, SPREAD_SECTION, spreadScene, varianceOf } from './spread';
import { MARKS } from './worked-example';

const UNKNOWN = cell('–');

/** Variances within this factor of each other count as equal. */
const ALIKE = 1.05;

function comparisonTable(
  subject: Subject,
  runs: readonly LessonRun[],
  variances: readonly (number | undefined)[],
): LessonTable {
  const { exact } = subject;
  const [crude] = variances;
  const rows = runs.map((run, index): LessonCell[] => {
    const { method, beta } = run.settings;
    const variance = variances[index];
    return [
      cell(`${METHOD_NAMES[method]}${method === 'bat-mcs' ? `, β = ${beta}` : ''}`),
      { text: reliabilityText(run.estimate), note: estimateNote(run) },
      exact ? cell(reliabilityText(Number(Math.abs(run.estimate - exact.works).toFixed(13)))) : UNKNOWN,
      variance === undefined ? UNKNOWN : cell(deviationText(variance)),
      variance === undefined || !crude ? UNKNOWN : cell(decimal(variance / crude, 2)),
    ];
  });
  if (exact) {
    const note = subject.isPaperExample ? MARKS.exact.note : undefined;
    rows.push([cell('Exact'), { text: reliabilityText(exact.works), note }, UNKNOWN, UNKNOWN, UNKNOWN]);
  }
  return {
    caption: `Three methods on ${replaysPaper(subject) ? 'the paper’s' : 'the same'} random numbers`,
    columns: [
      { head: t`Method` },
      { head: t`${R}`, phase: 0 },
      { head: t`Error in this run`, phase: 0 },
      { head: t`Standard deviation${MARKS.variance}`, phase: 0 },
      { head: t`Variance, MCS = 1`, phase: 0 },
    ],
    ...lessonRows(rows, (cells) => cells),
    opensGroup: (index) => index === runs.length,
  };
}

/** Says what the variances show, whichever method they favour. */
function explanation(
  subject: Subject,
  own: LessonRun,
  [crude, listed, cut]: readonly (number | undefined)[],
): Text {
  const fails = subject.exact?.fails;
  if (crude === undefined || listed === undefined || cut === undefined || fails === undefined) {
    return t`cBAT-MCS computes the chance that the whole cut fails, ${decimal(own.mass.fails, 3)}, instead of sampling it. The more of the failures that explains, the less it varies.`;
  }
  if (crude === 0) return t`Nothing is left to chance in this network, so no method varies at all.`;
  const reason = t`${percent(Number(decimal(own.mass.fails / fails, 2)))} of all failures are the super-cut failing whole, and cBAT-MCS computes that part instead of sampling it`;
  if (cut * ALIKE < Math.min(crude, listed)) return t`cBAT-MCS varies least, because ${reason}.`;
  if (cut * ALIKE >= crude) return t`Here cBAT-MCS gains next to nothing on MCS, because only ${reason}.`;
  return t`cBAT-MCS varies less than MCS, because ${reason}. Here BAT-MCS does ${listed * ALIKE < cut ? 'better still' : 'as well'}, since its first arcs happen to matter too.`;
}

export function comparison(subject: Subject, own: LessonRun, formula: Text) {
  const beta = subject.core.defaultBeta(subject.packed, samplesOf(subject));
  const runs = [runOf(subject, 'mcs'), runOf(subject, 'bat-mcs', beta), own];
  const variances = runs.map((run) => varianceOf(subject, run));
  const table = comparisonTable(subject, runs, variances);
  const shown = { formula, picture: { cut: own.arcs }, table: { table, row: 2, below: Infinity } };
  const deviations = variances.flatMap((variance, index) =>
    variance === undefined
      ? []
      : `${deviationText(variance)} for ${METHOD_NAMES[at(runs, index).settings.method]}`,
  );
  const scenes: Outline = [
    'Comparison',
    oneStep('comparison', () => ({
      ...shown,
      sentence: t`All three methods had the same random numbers. Which comes nearest in one run is partly luck, so judge them by their standard deviations, which hold for every run.`,
    })),
    SPREAD_SECTION,
    spreadScene(subject, runs, () => ({
      sentence: t`Here are ${SPREAD_RUNS} runs of each. ${explanation(subject, own, variances)}`,
      formula: deviations.length ? t`True standard deviation: ${deviations.join(', ')}` : undefined,
    })),
  ];
  const summary = (): Frame => ({
    ...shown,
    sentence: t`Compute what you can, and sample only the rest. ${explanation(subject, own, variances)}`,
  });
  return { scenes, summary, table };
}
