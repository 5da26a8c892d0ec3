// Tables 5, 7 and 8: a trial draws each arc that is not held, one a step, and is then judged.
import type { Trial } from '../../engine/calls/paper-traces';
import { grouped } from '../../text/digits';
import { joined, type Term, type Text, t } from '../../text/prose';
import type { Frame, Quiz, Scene } from '../framework/frame';
import { decimal, rhoText, tuple, vectorText } from '../framework/notation';
import type { Subject } from '../framework/subject';
import { indexed, P, RHO, X } from '../framework/symbols';
import {
  at,
  cell,
  type LessonCell,
  type LessonColumn,
  type LessonTable,
  range,
  stateCell,
} from '../framework/table';
import type { LessonRun } from './run';
import { supervectorColumn } from './supervectors';
import { evidence, verdictCell, verdictColumn, verdictPicture, verdictQuiz } from './verdict';

/** What differs between the three methods' trials. */
export interface Tallying {
  readonly caption: string;
  /** The lines of the algorithm that draw an arc and that judge a trial. */
  readonly lines: { readonly draw: number; readonly judge: number };
  /** The columns after the verdict. The first is the tally. */
  readonly heads: readonly Text[];
  cells(trial: Trial): LessonCell[];
  formula(trial: Trial, index: number): Text;
  remark?(trial: Trial): string;
}

/** More random numbers than this do not fit under a quiz. */
const MOST_ASKED_DRAWS = 8;

export const rho = (subject: Subject, coordinate: number): Term =>
  indexed(
    'ρ',
    coordinate,
    `The random number drawn for ${subject.name(coordinate)}, which ${subject.verb(coordinate, true)} if this is at most ${decimal(subject.p(coordinate))}.`,
  );

/** The note for a stratum's final tally, where the paper's is another. */
export function tallyNote(run: LessonRun, trial: Trial, ours: string): string | undefined {
  const printed = run.printed?.passes[trial.stratum];
  if (printed === undefined || printed === ours || trial.place + 1 < at(run.strata, trial.stratum).trials)
    return undefined;
  return `The paper prints ${printed}. Counting the connected vectors in these rows gives ${ours}.`;
}

function trialTable(
  subject: Subject,
  run: LessonRun,
  free: readonly number[],
  tallying: Tallying,
): LessonTable {
  const stratified = run.arcs.length > 0;
  const judged = free.length;
  const columns: LessonColumn[] = [
    ...(stratified ? [supervectorColumn(subject, run.arcs)] : []),
    { head: t`Trial` },
    ...free.map((coordinate, phase) => ({ head: [rho(subject, coordinate)], phase, given: true })),
    ...free.map((coordinate, phase) => subject.stateColumn(coordinate, phase)),
    verdictColumn(judged),
    ...tallying.heads.map((head) => ({ head, phase: judged })),
  ];
  return {
    name: run.printed?.table,
    caption: tallying.caption,
    columns,
    rowCount: run.settings.samples,
    row(index) {
      const trial = run.trial(index);
      const supervector: LessonCell = {
        text: tuple(at(run.strata, trial.stratum).x),
        tone: trial.place ? 'muted' : 'cut',
      };
      return [
        ...(stratified ? [supervector] : []),
        cell(trial.place + 1),
        ...free.map((coordinate) => cell(rhoText(at(trial.rho, coordinate), subject.p(coordinate)))),
        ...free.map((coordinate) => stateCell(at(trial.x, coordinate))),
        verdictCell(subject, trial.x, trial.connected, run.printed && !run.printed.no.includes(index + 1)),
        ...tallying.cells(trial),
      ];
    },
    opensGroup: (index) => index > 0 && run.trial(index).place === 0,
    place: (row) => ({ scene: 'trials', row }),
  };
}

/** How a trial is announced, before its first ρ. */
function opening(run: LessonRun, { stratum, place }: Trial): string {
  if (!run.arcs.length) return `Trial ${grouped(place + 1)} begins. `;
  const { x, trials } = at(run.strata, stratum);
  return `Trial ${grouped(place + 1)} of ${grouped(trials)} with ${vectorText(x)} held. `;
}

export function trials(
  subject: Subject,
  run: LessonRun,
  tallying: Tallying,
): { scene: Scene; table: LessonTable } {
  const free = range(subject.size).filter((coordinate) => !run.arcs.includes(coordinate));
  const table = trialTable(subject, run, free, tallying);
  const firstRho = run.arcs.length ? 2 : 1;

  function drawQuiz(trial: Trial, row: number): Quiz | undefined {
    if (free.length > MOST_ASKED_DRAWS) return undefined;
    const drawn = free.map((i) => t`${rho(subject, i)} = ${rhoText(at(trial.rho, i), subject.p(i))}`);
    const states = trial.x.map((state, i) => (free.includes(i) ? undefined : state));
    return {
      kind: 'set',
      of: 'coordinates',
      prompt: t`These are the random numbers of a trial. Pick the ${subject.noun}s that fail${subject.hasRisks ? ' by their own numbers' : ''}, if any do.`,
      hint: t`Compare each ${RHO} with the ${P} of its own ${subject.noun}, which works if ${RHO} ≤ ${P} and fails otherwise.`,
      picture: { states, cut: run.arcs },
      formula: joined(drawn, ', '),
      table: { table, row, phase: -1 },
      candidates: free,
      answer: free.filter((coordinate) => !trial.x[coordinate]),
      ahead: free.length - 1,
    };
  }

  function draw(trial: Trial, row: number, phase: number): Frame {
    const coordinate = at(free, phase);
    const [p, works] = [subject.p(coordinate), trial.x[coordinate] === 1];
    const [name, drawn] = [subject.name(coordinate), rhoText(at(trial.rho, coordinate), p)];
    const undrawn = free.slice(phase + 1);
    return {
      line: tallying.lines.draw,
      sentence: t`${phase ? '' : opening(run, trial)}The random number for ${name} is ${drawn}, which is ${works ? 'no more than' : 'more than'} its ${subject.isRisk(coordinate) ? P : 'probability'} of ${decimal(p)}, so ${name} ${subject.verb(coordinate, works)}.`,
      formula: t`${rho(subject, coordinate)} = ${drawn} ${works ? '≤' : '>'} ${decimal(p)}, so ${subject.state(coordinate)} = ${works ? 1 : 0}`,
      picture: {
        states: trial.x.map((state, i) => (undrawn.includes(i) ? undefined : state)),
        current: [coordinate],
        cut: run.arcs,
      },
      table: { table, row, phase, focus: [firstRho + phase, firstRho + free.length + phase] },
      quiz: phase === 0 && row % 3 === 0 ? drawQuiz(trial, row) : undefined,
    };
  }

  function judge(trial: Trial, row: number): Frame {
    const search = subject.search(trial.x);
    const verdict = firstRho + 2 * free.length;
    return {
      line: tallying.lines.judge,
      sentence: t`${X} = ${vectorText(trial.x)} ${trial.connected ? 'passes' : 'does not pass'}: ${evidence(subject, search)}.${tallying.remark?.(trial)}`,
      formula: tallying.formula(trial, row),
      picture: { ...verdictPicture(trial.x, search), cut: run.arcs },
      table: { table, row, focus: [verdict, verdict + 1] },
      quiz: verdictQuiz(subject, trial.x, row),
    };
  }

  const scene: Scene = {
    id: 'trials',
    rows: table.rowCount,
    phases: free.length + 1,
    frame: (row, phase) =>
      phase < free.length ? draw(run.trial(row), row, phase) : judge(run.trial(row), row),
  };
  return { scene, table };
}
