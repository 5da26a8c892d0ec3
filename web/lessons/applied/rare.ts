// Rare failures: crude sampling sees nothing, drawing cuts sees a failure every time, and error bars can lie.

import type { RareRun, RareTrace } from '../../engine/calls/rare-trace';
import { grouped, roundTo } from '../../text/digits';
import { t, term } from '../../text/prose';
import { counted } from '../../text/wording';
import {
  type Frame,
  type Lesson,
  type Outline,
  oneStep,
  type Picture,
  type Scene,
  sceneOf,
} from '../framework/frame';
import { chance, cutName, decimal, numeral, percent, timesTen } from '../framework/notation';
import { needPath, seedOf, withinLimit } from '../framework/subject';
import { at, type LessonTable, lessonRows, yesOrNo } from '../framework/table';
import { practiceNetwork } from '../practice/practice-network';
import { drawingCuts, Q, RARE_LINES, S } from './drawing-cuts';

/** Links rely on the first three. More cuts would keep the page's own thread waiting. */
const SIZES = { runs: 20, trials: 1000, trialsShown: 4, mostCuts: 2000 };

type Bars = 'usual' | 'careful';

const covering = (runs: readonly RareRun[], bars: Bars): number =>
  runs.filter((run) => run[bars].holdsTruth).length;

const bigCount = (count: number): string => (count < 1e15 ? grouped(roundTo(count, 2)) : timesTen(count, 2));

/** Twenty runs, as a plot and as its table. */
function runsShown(
  { exact }: RareTrace,
  runs: readonly RareRun[],
  caption: string,
  bars?: Bars,
): Pick<Frame, 'diagram' | 'table'> {
  const heads = [t`Run`, t`Estimate of ${Q}`, ...(bars ? [t`From`, t`To`, t`Covers ${Q}?`] : [])];
  const table: LessonTable = {
    caption,
    columns: heads.map((head) => ({ head })),
    ...lessonRows(runs, (run, row) => {
      const bar = bars
        ? [numeral(run[bars].low), numeral(run[bars].high), yesOrNo(run[bars].holdsTruth)]
        : [];
      return [row + 1, numeral(run.estimate), ...bar];
    }),
  };
  return { diagram: { kind: 'error-bars', caption, runs, bars, exact: exact.fails }, table: { table } };
}

function crudeScene(trace: RareTrace, picture: Picture, noun: string): Scene {
  const { divisor, exact, expectedFailures, seesNone, crudeTrialsNeeded, crude } = trace;
  const { runs, trials } = SIZES;
  const blind = crude.filter(({ events }) => events === 0).length;
  const shared = { line: RARE_LINES.crude, picture };
  const plot = runsShown(trace, crude, `${runs} crude runs`);
  const frames: Frame[] = [
    {
      picture,
      sentence:
        divisor > 1
          ? t`Real networks seldom fail. So for this lesson, make every ${noun}${trace.chances.some(({ works }) => works === 0) ? ' that can work' : ''} ${divisor} times less likely to fail. The network then reaches four nines: ${Q} is at most 0.0001.`
          : t`This network has four nines already: its chance of failing, ${Q}, is at most 0.0001.`,
      formula: t`${Q} = 1 − ${term('R', 'R')} = ${numeral(exact.fails, 4)}`,
    },
    {
      ...shared,
      sentence: t`Crude sampling draws every ${noun} at random, and waits for a failure. A run of ${trials} trials sees none at all with chance ${chance({ works: seesNone, fails: expectedFailures }, 3)}.`,
      formula: t`Failures to expect = ${trials} × ${numeral(exact.fails, 4)} = ${numeral(expectedFailures, 4)}`,
      quiz: {
        kind: 'number',
        prompt: t`The network fails with chance ${numeral(exact.fails, 4)}. How many failures should ${trials} trials expect?`,
        hint: t`Each trial fails with that chance. The answer need not be a whole number.`,
        picture,
        answer: expectedFailures,
      },
    },
    {
      ...shared,
      ...plot,
      sentence: t`Here are ${runs} such runs. ${blind === runs ? 'Every one' : `${blind} of them`} saw no failure, and so estimated ${Q} as 0.${blind < runs ? ' A run that does see one, by luck, is far too high.' : ''}`,
    },
    {
      ...shared,
      ...plot,
      sentence: t`To know ${Q} to about a tenth, a run must see some 100 failures. Every further nine makes that ten times the work.`,
      formula: t`100 / ${Q} ≈ ${bigCount(crudeTrialsNeeded)} trials`,
    },
  ];
  return sceneOf('crude', frames);
}

function barScene(trace: RareTrace, picture: Picture): Scene {
  const { crude, allCuts, oneCut, cuts, likeliest, shares } = trace;
  const { runs } = SIZES;
  const shown = (some: readonly RareRun[], caption: string, bars: Bars) => ({
    line: RARE_LINES.check,
    picture,
    formula: t`Bars that cover ${Q}: ${covering(some, bars)} of ${runs}`,
    ...runsShown(trace, some, caption, bars),
  });
  const flat = allCuts.filter(({ events, usual }) => events === 0 && !usual.holdsTruth).length;
  const missed = runs - covering(oneCut, 'careful');
  const frames: (Frame | false)[] = [
    {
      ...shown(crude, 'Crude runs, with the usual error bars', 'usual'),
      sentence: t`A 95% error bar should cover the truth 19 times in 20. The usual one is built from the scatter of the trials. With no failure there is no scatter: it says 0 ± 0, and is wrong.`,
      quiz: {
        kind: 'choice',
        prompt: t`A run sees no failure. How wide is its usual error bar, 1.96 standard errors each way?`,
        hint: t`The standard error is measured from how much the trials differ. How much did these differ?`,
        picture,
        options: ['Very wide', 'About right', 'It has no width'],
        answer: 2,
      },
    },
    {
      ...shown(crude, 'Crude runs, with careful error bars', 'careful'),
      sentence: t`A careful bar, such as Clopper and Pearson’s, asks which values of ${Q} could have given what we saw. It is honest, and shows how little these runs know.`,
    },
    flat > 0 && {
      ...shown(allCuts, 'Drawing cuts, with the usual error bars', 'usual'),
      sentence: t`Drawing cuts can fall into the same trap. In ${counted(flat, 'run')} no trial had two cuts down, so every score was ${S}. That is just above ${Q}, and a bar of no width misses.`,
    },
    {
      ...shown(allCuts, 'Drawing cuts, with careful error bars', 'careful'),
      sentence: t`When we draw cuts, a careful bar allows for overlaps that the run did not happen to see. Look at the scale: it is still narrow.`,
    },
    cuts.length > 1 && {
      ...shown(oneCut, 'Drawing from one cut alone, with careful bars', 'careful'),
      picture: { ...picture, cut: at(cuts, likeliest).coordinates },
      sentence: missed
        ? t`A large network has too many cuts to list. Suppose we knew only ${cutName(likeliest)}. Every run agrees, every bar is narrow, and all are wrong: no bar can allow for failures that are never drawn.`
        : t`Suppose we knew only ${cutName(likeliest)}. Here it is nearly all of ${Q}, so no harm shows. But no bar can allow for failures that are never drawn.`,
      quiz: missed > 0 && {
        kind: 'choice',
        prompt: t`Suppose we draw only from ${cutName(likeliest)}, which has ${percent(at(shares, likeliest))} of ${S}, and forget the other cuts. What happens?`,
        hint: t`Can any trial tell us about a failure in which ${cutName(likeliest)} survives?`,
        picture,
        options: ['Too low, with narrow bars', 'Right, with wider bars', 'Too high, with narrow bars'],
        answer: 0,
      },
    },
  ];
  const kept = frames.filter((frame) => frame !== false);
  return { id: 'bars', rows: kept.length, frame: (row) => at(kept, row) };
}

export const rare: Lesson = {
  id: 'rare',
  title: 'Rare failures',
  motivation: 'How do we measure a failure that almost never happens?',
  idea: [
    t`A good network fails once in ten thousand trials, or less. What we want to know then is its chance of failing, ${Q}, and crude sampling hardly ever sees a failure.`,
    t`So we force one in every trial, by making a minimal cut fail, and correct for having done so. Then we ask when an error bar can be believed.`,
  ],
  algorithm: [
    t`Crude sampling: count the failures that turn up.`,
    t`Better: add the minimal cuts’ chances of failing, to get ${S}.`,
    t`Draw a cut by its share of ${S}. Fail it, and draw the rest.`,
    t`Score ${S} over the number of cuts down. The mean is near ${Q}.`,
    t`Ask what the error bar could not have seen.`,
  ],
  mostCoordinates: 40,
  limit: `Up to 40 arcs and failing nodes, and ${grouped(SIZES.mostCuts)} minimal cuts.`,
  settings: ['seed'],
  // On one network, most seeds draw the same few cuts.
  another: (seed) => practiceNetwork(seed),

  script(subject) {
    needPath(subject);
    const { core, packed } = subject;
    withinLimit(() => core.minimalCuts(packed, SIZES.mostCuts));
    const trace = core.traceRare(packed, { ...SIZES, seed: seedOf(subject) });
    const { chances, allCuts, exact, divisor, total } = trace;
    const captions = chances.map(({ works }) => decimal(works));
    const picture = divisor > 1 ? { captions } : {};
    const drawing = drawingCuts(subject, trace, picture);
    const worst = Math.max(...allCuts.map(({ estimate }) => Math.abs(estimate / exact.fails - 1)));
    const scenes: Outline = [
      'Crude sampling',
      crudeScene(trace, picture, subject.noun),
      ...drawing.scenes,
      oneStep('runs', () => ({
        line: RARE_LINES.score,
        sentence: t`Here are ${SIZES.runs} runs that draw cuts, again of ${SIZES.trials} trials each. ${worst < 1e-9 ? 'Every one gives the true value' : `The worst is off by ${numeral(100 * worst, 2)}%`}. The rarer the failures, the better this works.`,
        picture,
        ...runsShown(trace, allCuts, `${SIZES.runs} runs that draw cuts`),
      })),
      'Error bars',
      barScene(trace, picture),
    ];
    const summary = (): Frame => ({
      sentence: t`For rare failures, sample where the failures are. An error bar measures only the scatter that a run has seen, so check it against bounds, or against a method of another kind.`,
      formula: t`${Q} = ${numeral(exact.fails)}; the first run gave ${numeral(at(allCuts, 0).estimate)}`,
      picture,
      ...runsShown(trace, allCuts, 'Drawing cuts, with careful error bars', 'careful'),
    });
    const givens =
      divisor > 1 ? [t`First divide every chance of failing, unless it is 1, by ${divisor}.`] : [];
    const results = [
      { label: t`${S}`, value: numeral(total, 4) },
      {
        label: t`The mean score of trials 1 to ${SIZES.trialsShown}`,
        value: numeral(at(trace.shown, SIZES.trialsShown - 1).mean, 4),
      },
    ];
    return { scenes, summary, tables: drawing.tables, worksheet: { givens, tables: drawing.sheet, results } };
  },
};
