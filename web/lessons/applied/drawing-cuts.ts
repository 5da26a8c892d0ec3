// The middle of the lesson on rare failures: trials in which a cut is made to fail.
import type { ForcedFailure, RareTrace } from '../../engine/calls/rare-trace';
import { listed, t, term } from '../../text/prose';
import { capital, counted } from '../../text/wording';
import { type Frame, type Outline, oneStep, type Picture } from '../framework/frame';
import { cutName, numeral, percent, product } from '../framework/notation';
import type { Subject } from '../framework/subject';
import { at, type LessonTable, lessonRows } from '../framework/table';

export const Q = term(
  'Q',
  'Q',
  'The unreliability, 1 − R: the probability that the source does not reach the sink.',
);
export const S = term('S', 'S', 'The sum, over the minimal cuts, of the chance that the whole cut fails.');
const K = term('k', 'k', 'How many minimal cuts have failed whole in this trial.');

export const RARE_LINES = { crude: 0, list: 1, draw: 2, score: 3, check: 4 };

function cutTable(subject: Subject, { cuts, shares }: RareTrace): LessonTable {
  return {
    caption: 'The minimal cuts',
    columns: [
      { head: t`Cut` },
      { head: t`${capital(subject.noun)}s` },
      { head: t`Chance that all fail`, phase: 0 },
      { head: t`Share of ${S}`, phase: 1 },
    ],
    ...lessonRows(cuts, (cut, row) => [
      cutName(row),
      subject.set(cut.coordinates),
      numeral(cut.allFail, 4),
      percent(at(shares, row)),
    ]),
  };
}

const failedIn = ({ x }: ForcedFailure): number[] =>
  x.flatMap((state, coordinate) => (state ? [] : coordinate));

/** After the trials that are shown may come states that were not drawn. */
function trialTable(
  subject: Subject,
  { shown }: RareTrace,
  extra: readonly ForcedFailure[] = [],
): LessonTable {
  const rows = [...shown, ...extra];
  return {
    caption: 'The first trials that draw cuts',
    columns: [
      { head: t`Trial` },
      { head: t`Cut drawn`, phase: 0, given: true },
      { head: t`Failed`, phase: 1, given: true },
      { head: t`${K}`, phase: 1 },
      { head: t`Score`, phase: 1 },
    ],
    ...lessonRows(rows, (trial, row) => [
      row < shown.length ? row + 1 : 'What if',
      cutName(trial.cut),
      subject.set(failedIn(trial)),
      trial.down.length,
      numeral(trial.score, 4),
    ]),
    place: (row) => ({ scene: 'trials', row }),
  };
}

export function drawingCuts(
  subject: Subject,
  trace: RareTrace,
  base: Picture,
): { scenes: Outline; tables: LessonTable[]; sheet: LessonTable[] } {
  const { cuts, chances, shares, total, likeliest, overlap, shown } = trace;
  const [list, trials] = [cutTable(subject, trace), trialTable(subject, trace)];
  const top = at(cuts, likeliest);
  const forced = (state: ForcedFailure): Picture => ({
    ...base,
    states: state.x,
    cut: state.down.flatMap((cut) => at(cuts, cut).coordinates),
  });
  const scored = (state: ForcedFailure) =>
    t`Score = ${S} / ${K} = ${numeral(total, 4)} / ${state.down.length} = ${numeral(state.score, 4)}`;
  const countQuiz = (state: ForcedFailure): Frame['quiz'] => ({
    kind: 'count',
    prompt: t`In this state, ${subject.names(failedIn(state))} ${failedIn(state).length > 1 ? 'have' : 'has'} failed. How many of the minimal cuts have failed whole?`,
    hint: t`Go down the list. A cut counts only if every one of its members has failed.`,
    picture: { ...base, states: state.x },
    table: { table: list },
    accepted: [state.down.length],
  });
  const trialFrame = (row: number, phase: number): Frame => {
    const trial = at(shown, row);
    const own = at(cuts, trial.cut).coordinates;
    const table = { table: trials, row, phase, focus: phase ? [3, 4] : [1] };
    if (!phase) {
      return {
        line: RARE_LINES.draw,
        sentence: t`Trial ${row + 1} draws ${cutName(trial.cut)}, which has ${percent(at(shares, trial.cut))} of ${S}. Make ${subject.names(own)} fail, so that the network is sure to be down.`,
        picture: { ...base, states: subject.only(own, 0), cut: own },
        table,
      };
    }
    const others = failedIn(trial).filter((coordinate) => !own.includes(coordinate));
    return {
      line: RARE_LINES.score,
      sentence: t`Draw the rest as usual: ${others.length ? `${subject.names(others)} ${others.length > 1 ? 'fail' : 'fails'} too` : 'nothing else fails'}. So ${counted(trial.down.length, 'cut')} ${trial.down.length > 1 ? 'are' : 'is'} down. The mean score so far, ${numeral(trial.mean, 4)}, estimates ${Q}.`,
      formula: scored(trial),
      picture: forced(trial),
      table,
      quiz: others.length || !row ? countQuiz(trial) : undefined,
    };
  };
  const lit = { ...base, cut: top.coordinates };
  const scenes: Outline = [
    'Drawing cuts',
    oneStep('cuts', () => ({
      line: RARE_LINES.list,
      sentence: t`Instead of waiting for a failure, go to where failures are. In every one, some minimal cut has failed whole. The likeliest is ${cutName(likeliest)}.`,
      formula: t`Pr(${cutName(likeliest)} fails) = ${top.coordinates.length > 1 ? `${product(top.coordinates.map((coordinate) => numeral(at(chances, coordinate).fails, 4)))} = ` : ''}${numeral(top.allFail, 4)}`,
      picture: lit,
      table: { table: list, row: likeliest, phase: 0, above: 0, below: 0, focus: [2] },
      quiz: {
        kind: 'number',
        prompt: t`What is the chance that all of the cut ${subject.set(top.coordinates, 8)} fails?`,
        hint: t`The drawing shows chances of working. Take each from 1, and multiply.`,
        picture: lit,
        table: { table: list, phase: -1 },
        answer: top.allFail,
      },
    })),
    oneStep('total', () => ({
      line: RARE_LINES.list,
      sentence: t`Add up the cuts’ chances. The sum ${S} is never less than ${Q}: it counts every failure, but counts it once for each cut that is down.`,
      formula: t`${S} = ${numeral(total)}, and ${Q} = ${numeral(trace.exact.fails)}`,
      picture: base,
      table: { table: list },
    })),
    overlap &&
      oneStep('overlap', () => ({
        line: RARE_LINES.score,
        sentence: t`In this state ${listed(overlap.down.map(cutName))} are down, so ${S} counts it ${overlap.down.length > 2 ? `${overlap.down.length} times` : 'twice'}. To put that right, a trial that ends here scores only ${S} / ${overlap.down.length}.`,
        formula: scored(overlap),
        picture: forced(overlap),
        table: { table: list },
        quiz: countQuiz(overlap),
      })),
    { id: 'trials', rows: shown.length, phases: 2, frame: trialFrame },
  ];
  return { scenes, tables: [list, trials], sheet: [list, trialTable(subject, trace, overlap && [overlap])] };
}
