// The vectors of multi-state BAT: their table, their drawing, and the three steps that each takes.
import type { FlowTrace, FlowVector } from '../../engine/calls/flow-trace';
import { roundTo } from '../../text/digits';
import { t, term } from '../../text/prose';
import { capital } from '../../text/wording';
import type { Frame, Picture } from '../framework/frame';
import { numeral, product, vectorText } from '../framework/notation';
import type { Subject } from '../framework/subject';
import { indexed } from '../framework/symbols';
import { at, cell, type LessonTable, lessonRows, paged, range } from '../framework/table';

const [NEXT, FLOW, ADD] = [0, 1, 2];

export const X = term('X', 'X', 'A state vector: the capacity that each arc has at the moment.');
export const F_X = term(
  'F(X)',
  'F(X)',
  'The maximum flow from the source to the sink, with the capacities of X.',
);
export const PR_X = term(
  'Pr(X)',
  '\\Pr(X)',
  'The probability of this vector: the product of the chances of its states.',
);

export const amount = (value: number): string => (Number.isFinite(value) ? String(roundTo(value, 12)) : '∞');

export class FlowVectors {
  readonly at: (index: number) => FlowVector;

  constructor(
    readonly subject: Subject,
    readonly trace: FlowTrace,
  ) {
    this.at = paged(trace.count, (begin, end) => subject.core.traceFlowVectors(subject.packed, begin, end));
  }

  states({ x }: FlowVector) {
    return x.map((state, coordinate) => at(at(this.trace.states, coordinate), state));
  }

  capacities(vector: FlowVector): string[] {
    return this.states(vector).map(({ capacity }) => amount(capacity));
  }

  text(vector: FlowVector): string {
    return vectorText(this.capacities(vector));
  }

  plain(vector: FlowVector): Picture {
    return {
      failed: vector.x.flatMap((state, coordinate) => (state ? [] : coordinate)),
      captions: this.capacities(vector).slice(0, this.subject.network.arcs.length),
      legend: { failed: 'capacity 0' },
    };
  }

  flowing(vector: FlowVector): Picture {
    if (!vector.flows.length) return this.plain(vector);
    const states = this.states(vector);
    const { captions: _captions, legend, ...rest } = this.plain(vector);
    return {
      ...rest,
      flows: vector.flows.map((flow, arc) => ({ amount: flow, capacity: at(states, arc).capacity })),
      cut: vector.minimumCut,
      legend: { ...legend, cut: 'minimum cut' },
    };
  }

  /** Why no more gets through. */
  evidence({ maximum, minimumCut, x }: FlowVector): string {
    if (!Number.isFinite(maximum)) return 'A path of unlimited arcs works, so any amount gets through.';
    if (!maximum) return 'Nothing gets through: every way to the sink is broken.';
    const { subject } = this;
    const down = range(subject.size).filter((coordinate) => !x[coordinate] && !subject.isArc(coordinate));
    const causes = new Set(down.map((each) => (subject.isRisk(each) ? 'a risk' : 'a failed node')));
    const blocked = causes.size ? `, or blocked by ${[...causes].join(' or ')}` : '';
    return `A flow of ${amount(maximum)} gets through, and no more. All of it must cross the cut of ${subject.names(minimumCut)}, which is full${blocked}.`;
  }
}

export function vectorTable(vectors: FlowVectors, split: number): LessonTable {
  const { subject, trace } = vectors;
  const meaning = (coordinate: number) =>
    subject.isArc(coordinate)
      ? `The capacity of ${subject.name(coordinate)}.`
      : `The state of ${subject.name(coordinate)}: 1 if it ${subject.verb(coordinate, true)}, and 0 if it ${subject.verb(coordinate, false)}.`;
  return {
    caption: 'Every state vector, in BAT’s order',
    columns: [
      { head: t`Vector` },
      ...range(subject.size).map((coordinate) => ({
        head: [indexed('x', coordinate, meaning(coordinate))],
        narrow: true,
        phase: NEXT,
      })),
      { head: t`${F_X}`, phase: FLOW },
      { head: t`${PR_X}`, phase: ADD },
      { head: t`Sum so far`, phase: ADD },
    ],
    rowCount: trace.count,
    row(row) {
      const vector = vectors.at(row);
      const { maximum, meets, probability, sum } = vector;
      return [
        cell(row + 1),
        ...vectors
          .capacities(vector)
          .map((text) => ({ text, ...(text === '0' && { tone: 'fails' as const }) })),
        { text: `${amount(maximum)} ${meets ? '✓' : '✗'}`, tone: meets ? 'works' : 'fails' },
        { text: numeral(probability), ...(!meets && { tone: 'muted' }) },
        cell(numeral(sum)),
      ];
    },
    place: (row) => (row < split ? { scene: 'vectors', row } : { scene: 'enough', row: row - split }),
  };
}

export function vectorFrame(vectors: FlowVectors, table: LessonTable, row: number, phase: number): Frame {
  const { subject } = vectors;
  const vector = vectors.at(row);
  const { raised, maximum, meets, probability, sum } = vector;
  const demand = amount(subject.network.demand ?? 0);
  const state = (focus: number[]) => ({ table, row, phase, focus });
  if (phase === NEXT) {
    const reset = raised ? ` Reset ${subject.names(range(raised))} to 0.` : '';
    return {
      line: row ? 1 : 0,
      sentence:
        raised === undefined
          ? t`BAT starts with every capacity at 0. This is the first of ${vectors.trace.count} vectors.`
          : t`The first ${subject.noun} that is not at its top is ${subject.name(raised)}. Raise it to its next state, ${at(vectors.capacities(vector), raised)}.${reset}`,
      formula: t`${X} = ${row ? `${vectors.text(vectors.at(row - 1))} → ` : ''}${vectors.text(vector)}`,
      picture: { ...vectors.plain(vector), current: raised === undefined ? [] : [raised] },
      table: state(raised === undefined ? [] : range(raised + 1, 1)),
      quiz: raised !== undefined && {
        kind: 'set',
        prompt: t`The last vector was ${vectors.text(vectors.at(row - 1))}. Pick the ${subject.noun} that BAT raises next.`,
        hint: t`Read from the left, and pass over whatever is at its greatest capacity already.`,
        picture: vectors.plain(vectors.at(row - 1)),
        table: { table: stateTable(subject, vectors.trace) },
        of: 'coordinates',
        answer: [raised],
      },
    };
  }
  const picture = vectors.flowing(vector);
  if (phase === FLOW) {
    return {
      line: 2,
      sentence: t`${vectors.evidence(vector)}`,
      formula: t`${F_X} = ${amount(maximum)}`,
      picture,
      table: state([subject.size + 1]),
      quiz: Number.isFinite(maximum) && {
        kind: 'number',
        prompt: t`Each arc shows its capacity. What is the maximum flow from the source to the sink?`,
        hint: t`Send what you can along one path, then along another. Stop when some cut is full.`,
        picture: vectors.plain(vector),
        answer: maximum,
      },
    };
  }
  return {
    line: 3,
    sentence: meets
      ? t`That meets the demand of ${demand}, so the vector’s probability joins the sum, which is now ${numeral(sum)}.`
      : t`That falls short of the demand of ${demand}, so the sum stays at ${numeral(sum)}.`,
    formula: t`${PR_X} = ${product(vectors.states(vector).map(({ p }) => numeral(p)))} = ${numeral(probability)}`,
    picture,
    table: state(meets ? [subject.size + 2, subject.size + 3] : [subject.size + 2]),
    quiz: meets && {
      kind: 'number',
      prompt: t`What is the probability of the vector ${vectors.text(vector)}?`,
      hint: t`Look up the chance of each capacity in the table, and multiply.`,
      picture: vectors.plain(vector),
      table: { table: stateTable(subject, vectors.trace) },
      answer: probability,
    },
  };
}

export function stateTable(subject: Subject, { states }: FlowTrace): LessonTable {
  return {
    caption: 'The capacities, and their chances',
    columns: [{ head: t`${capital(subject.noun)}` }, { head: t`Capacities` }, { head: t`Chances` }],
    ...lessonRows(states, (own, coordinate) => {
      const capacities = subject.isArc(coordinate)
        ? own.map(({ capacity }) => amount(capacity))
        : subject.isRisk(coordinate)
          ? ['struck', 'not struck']
          : ['failed', 'working'];
      return [subject.name(coordinate), capacities.join(', '), own.map(({ p }) => numeral(p)).join(', ')];
    }),
  };
}
