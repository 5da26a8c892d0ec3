// Multi-state BAT: every vector of capacities, its maximum flow, and whether that meets the demand.
import type { FlowTrace } from '../../engine/calls/flow-trace';
import { multiState, sketch } from '../../network/examples/sketch';
import type { Network } from '../../network/model';
import { questionNotes } from '../../network/question';
import { grouped } from '../../text/digits';
import { t, term } from '../../text/prose';
import { counted } from '../../text/wording';
import { type Frame, type Lesson, type Outline, oneStep, type Scene } from '../framework/frame';
import { numeral, product } from '../framework/notation';
import { withinLimit } from '../framework/subject';
import { at, type LessonTable, lessonRows } from '../framework/table';
import { seeded } from '../practice/practice-network';
import { amount, F_X, FlowVectors, PR_X, stateTable, vectorFrame, vectorTable, X } from './flow-vectors';

/** Reaching a row takes a maximum flow for each row before it, on the page's own thread. */
const MOST_VECTORS = 50_000;
/** A sheet has room for this many vectors, or else for a sample. */
const [SHEET_ROWS, SAMPLE_ROWS] = [48, 12];

const R = term('R', 'R', 'The reliability: the probability that the maximum flow meets the demand.');
const D = term('d', 'd', 'The demand: the flow that must reach the sink.');

/** For a sheet, where the whole table would be too long: vectors from all through it, without the running sum. */
function someVectors({ columns, rowCount, row }: LessonTable): LessonTable {
  return {
    caption: 'Some of the state vectors',
    columns: columns.slice(0, -1).map((column) => (column.narrow ? { ...column, given: true } : column)),
    rowCount: SAMPLE_ROWS,
    // A stride of the golden ratio is in step with no digit of the vector.
    row: (index) => row(rowCount - 1 - Math.floor(((index * 0.618034) % 1) * rowCount)).slice(0, -1),
  };
}

function levelTable({ levels }: FlowTrace): LessonTable {
  return {
    caption: 'Reliability against demand',
    columns: [
      { head: t`Flow` },
      { head: t`Chance of just that`, phase: 0 },
      { head: t`Chance of that or more`, phase: 0 },
    ],
    ...lessonRows(levels, ({ amount: flow, exactly, atLeast }) => [
      amount(flow),
      numeral(exactly),
      numeral(atLeast),
    ]),
  };
}

/** A diamond of 24 vectors, which fits on a sheet. */
function practiceFlow(seed: number): Network {
  const below = seeded(seed);
  const pick = (texts: readonly string[]) => at(texts, below(texts.length));
  const network = sketch(`Practice network ${seed}`, '0,0 120,-80 120,80 240,0', '1>2 1>3 2>4 3>4');
  const wide = below(4);
  const arcs = network.arcs.map((arc, index) => ({
    ...arc,
    law: multiState(
      pick(
        index === wide
          ? ['0:0.1 1:0.3 2:0.6', '0:0.2 1:0.3 3:0.5', '0:0.1 1:0.2 3:0.7']
          : ['0:0.1 2:0.9', '0:0.2 2:0.8', '0:0.3 3:0.7'],
      ),
    ),
  }));
  return { ...network, arcs, demand: 2 + below(2) };
}

export const flow: Lesson = {
  id: 'flow',
  title: 'Flows',
  motivation: 'Does enough get through?',
  idea: [
    t`A pipe or a link may work only in part. So let each arc have several capacities, each with its own chance. The network works when the maximum flow to the sink meets a demand, ${D}.`,
    t`BAT needs two changes. A digit of the vector ${X} now runs through all its arc’s capacities, and a maximum flow takes the place of the search for a path.`,
  ],
  algorithm: [
    t`Start with every capacity at 0, and a sum of 0.`,
    t`Raise the first arc not at its top. Reset those before it.`,
    t`Find the maximum flow, ${F_X}.`,
    t`If ${F_X} ≥ ${D}, add ${PR_X} to the sum. Go back to 2.`,
    t`When every arc is at its top, the sum is ${R}.`,
  ],
  mostCoordinates: 15,
  limit: `Up to 15 parts that can fail, and ${grouped(MOST_VECTORS)} state vectors.`,
  scopes: ['demand'],
  risks: 'taken',
  example: 'flow-bridge',
  another: practiceFlow,

  script(subject) {
    const trace = withinLimit(() => subject.core.traceFlow(subject.packed, MOST_VECTORS));
    const { count, firstToMeet = count, states, levels } = trace;
    const vectors = new FlowVectors(subject, trace);
    const [table, given, curve] = [
      vectorTable(vectors, firstToMeet),
      stateTable(subject, trace),
      levelTable(trace),
    ];
    const demand = amount(subject.network.demand ?? 0);
    const top = vectors.at(count - 1);
    const result = t`${R} = Pr(${F_X} ≥ ${demand}) = ${numeral(top.sum)}`;
    const level = levels.findIndex(({ meets }) => meets);
    const atDemand = { table: curve, ...(level >= 0 && { row: level, below: 0, focus: [2] }) };
    const stretch = (id: string, first: number, end: number): Scene => ({
      id,
      rows: end - first,
      phases: 3,
      frame: (row, phase) => vectorFrame(vectors, table, first + row, phase),
    });
    const scenes: Outline = [
      'Capacities',
      oneStep('states', () => ({
        sentence: t`Each arc has one of its capacities at a time; the drawing shows the greatest. A state vector picks one for every arc. ${questionNotes(subject.network)[0] ?? `The demand is ${demand}.`}`,
        formula: t`${product(states.map(({ length }) => String(length))) || '1'} = ${counted(count, 'vector')}`,
        picture: vectors.plain(top),
        table: { table: given },
      })),
      oneStep('best', () => ({
        line: 2,
        sentence: t`Take the best case first.${top.flows.length ? ' Each arc shows its flow, out of its capacity.' : ''} ${vectors.evidence(top)}`,
        formula: t`${F_X} = ${amount(top.maximum)}, and ${D} = ${demand}`,
        picture: vectors.flowing(top),
        table: { table: given },
      })),
      'Vectors',
      stretch('vectors', 0, firstToMeet),
      firstToMeet ? 'First to meet the demand' : 'Vectors',
      stretch('enough', firstToMeet, count),
      'Any demand',
      oneStep('halt', () => ({
        line: 4,
        sentence: t`Every arc is at its top, so BAT stops. Sorting the same vectors by their maximum flow gives ${R} for every demand at once.`,
        formula: result,
        picture: vectors.flowing(top),
        table: atDemand,
      })),
    ];
    const summary = (): Frame => ({
      sentence: t`Being connected is not always enough: the higher the demand, the lower ${R}. The vectors multiply even faster than before, so larger networks need a frontier, or sampling.`,
      formula: result,
      table: atDemand,
    });
    return {
      scenes,
      summary,
      tables: [table, curve, given],
      worksheet: {
        givens: [t`The demand is ${D} = ${demand}.`],
        tables: [given, count > SHEET_ROWS ? someVectors(table) : table],
        results: count > SHEET_ROWS ? [] : [{ label: t`${R}`, value: numeral(top.sum) }],
      },
    };
  },
};
