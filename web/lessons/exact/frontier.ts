// How the method `exact` merges states: a decision diagram, against BAT's 2^m rows.
import type { DiagramArrow } from '../../engine/calls/exact-traces';
import { grouped } from '../../text/digits';
import { listed, t } from '../../text/prose';
import { capital, counted } from '../../text/wording';
import { type Frame, type Lesson, type Outline, oneStep, type Scene } from '../framework/frame';
import { chance, numeral } from '../framework/notation';
import { needPath, type Subject, withinLimit } from '../framework/subject';
import { R, TWO_TO_M } from '../framework/symbols';
import { at, cell, type LessonCell, type LessonTable } from '../framework/table';
import { practiceNetwork } from '../practice/practice-network';
import { FrontierStates } from './frontier-states';

/** More would keep the page's own thread waiting. */
const MOST_STATES = 5000;
/** The table's phase for a state whose arrows are still to come. */
const SEEN = 0;
const [START, DECIDE, SETTLE, MERGE, FINISH] = [0, 1, 2, 3, 4];

function stateTable(states: FrontierStates, firsts: readonly number[], count: number): LessonTable {
  const { subject, levels } = states;
  const levelOf = (row: number) => firsts.findLastIndex((first) => first <= row);
  return {
    caption: 'The states, level by level',
    columns: [
      { head: t`Decide`, phase: SEEN },
      { head: t`State`, phase: SEEN },
      { head: t`Chance`, phase: SEEN },
      { head: t`If it fails`, phase: SEEN + 1 },
      { head: t`If it works`, phase: SEEN + 2 },
    ],
    rowCount: count,
    openEnded: true,
    row(row) {
      const level = levelOf(row);
      const index = row - at(firsts, level);
      const { probability, arrows } = at(at(levels, level).states, index);
      const target = ({ to }: DiagramArrow): LessonCell => {
        if (typeof to === 'number') return cell(states.label(level + 1, to));
        return to === 'connected' ? { text: 'Connected', tone: 'works' } : { text: 'Cut off', tone: 'fails' };
      };
      return [
        ...[subject.name(at(levels, level).coordinate), states.label(level, index), numeral(probability)].map(
          cell,
        ),
        ...arrows.map(target),
      ];
    },
    opensGroup: (row) => firsts.includes(row),
    place: (row) => ({ scene: `arrows-${levelOf(row) + 1}`, row: row - at(firsts, levelOf(row)) }),
  };
}

function arrowFrame(states: FrontierStates, level: number, row: number, works: number): Frame {
  const { subject, levels } = states;
  const { coordinate } = at(levels, level);
  const state = at(at(levels, level).states, row);
  const { to, first, carries, arrived } = at(state.arrows, works);
  const { probability } = at(subject.coordinates, coordinate);
  const event = `In state [${states.label(level, row)}], ${subject.name(coordinate)} ${works ? 'works' : 'fails'}.`;
  const picture = states.picture(level, row, works);
  const factors = `${numeral(state.probability)} × ${numeral(works ? probability.works : probability.fails)}`;
  const carried = `${factors} = ${numeral(carries)}`;
  const [drawn, lit] = [2 * row + works, { state: row, works }];
  const shared = { picture, diagram: states.diagram(level, drawn + 1, lit) };
  const asked = { picture, diagram: states.diagram(level, drawn, lit) };
  const outcome = {
    kind: 'choice',
    prompt: t`${event} What follows?`,
    hint: t`Is there a working path already? If not, could the undecided arcs still complete one?`,
    ...asked,
    options: ['Connected', 'Cut off', 'Still open'],
  } as const;
  if (typeof to !== 'number') {
    const connected = to === 'connected';
    return {
      ...shared,
      line: SETTLE,
      sentence: connected
        ? t`${event} The source now reaches the sink, whatever the rest do. This chance counts towards ${R}.`
        : t`${event} The source can no longer reach the sink, whatever the rest do. This branch ends.`,
      formula: connected ? t`${carried}; ${R} so far is ${numeral(arrived)}` : t`${carried} is lost`,
      quiz: { ...outcome, answer: connected ? 0 : 1 },
    };
  }
  const target = `[${states.label(level + 1, to)}]`;
  if (first) {
    // The diagram may notice only later that a state is hopeless, so "still open" is asked only where it is so.
    const open = subject.search((picture.states ?? []).map((each) => each ?? 1)).connected;
    return {
      ...shared,
      line: DECIDE,
      sentence: t`${event} That gives ${target}, which is new on the next level.`,
      formula: t`${carried}`,
      quiz: open && { ...outcome, answer: 2 },
    };
  }
  const earlier = at(levels, level)
    .states.flatMap(({ arrows }) => arrows)
    .slice(0, drawn);
  const before = numeral(earlier.findLast((arrow) => arrow.to === to)?.arrived ?? 0);
  return {
    ...shared,
    line: MERGE,
    sentence: t`${event} That gives ${target}, which we have already. The past differs but the future is the same, so merge them.`,
    formula: t`${before} + ${factors} = ${numeral(arrived)}`,
    // Where the sum happens to be a figure of the prompt, it could be copied.
    quiz: ![numeral(state.probability), before].includes(numeral(arrived)) && {
      kind: 'number',
      prompt: t`A state of chance ${numeral(state.probability)} leads to ${target} if ${subject.name(coordinate)} ${works ? 'works' : 'fails'}. That state has ${before} already. What has it now?`,
      hint: t`Multiply the first state’s chance by the chance of this branch. Then add what was there.`,
      ...asked,
      answer: arrived,
    },
  };
}

const nodesText = (subject: Subject, nodes: readonly number[]): string =>
  `${nodes.length > 1 ? 'nodes' : 'node'} ${listed(nodes.map((node) => subject.nodeName(node)))}`;

function levelFrame(states: FrontierStates, level: number): Frame {
  const { subject, levels } = states;
  const { coordinate, frontier, states: here } = at(levels, level);
  const leaving = frontier.filter((node) => levels[level + 1]?.frontier.includes(node) === false);
  const forgotten = leaving.length
    ? ` After that, ${nodesText(subject, leaving)} will have nothing left to decide, and will leave the frontier.`
    : '';
  const decided = levels.slice(0, level).map((each) => each.coordinate);
  return {
    line: level ? DECIDE : START,
    sentence: level
      ? t`The frontier is now ${nodesText(subject, frontier)}: only there does the past touch the future. Next we decide ${subject.name(coordinate)}.${forgotten}`
      : t`A state says which nodes are joined so far, with a bar between groups. At first the source and the sink stand apart: [${states.label(0, 0)}]. We decide ${subject.name(coordinate)} first.`,
    formula: level
      ? t`${counted(here.length, 'state')}, where BAT has ${counted(2 ** level, 'vector')}`
      : undefined,
    picture: {
      faded: decided,
      current: [coordinate],
      newest: frontier,
      legend: { current: 'frontier, and the next to decide' },
    },
    diagram: states.diagram(level, 0),
  };
}

export const frontier: Lesson = {
  id: 'frontier',
  title: 'The frontier',
  motivation: 'How can an exact method skip nearly all the state vectors?',
  idea: [
    t`Decide the arcs one at a time. The frontier is where decided arcs meet undecided ones. The source and the sink are on it from the start.`,
    t`The future does not care which arcs worked, only which frontier nodes they joined. So vectors that join the same nodes merge into one state. That is how the method “exact” escapes BAT’s ${TWO_TO_M} rows.`,
  ],
  algorithm: [
    t`Start with one state, of chance 1: nothing is joined.`,
    t`Decide the next arc both ways, in every state.`,
    t`End a branch once it is connected, or cut off.`,
    t`Merge equal states, and add their chances.`,
    t`The chances of the connected branches add up to ${R}.`,
  ],
  mostCoordinates: 40,
  limit: `Up to 40 arcs and failing nodes, 64 nodes, and a diagram of ${grouped(MOST_STATES)} states.`,
  another: (seed) => practiceNetwork(seed, { mostArcs: 6, tangled: true }),

  script(subject) {
    needPath(subject);
    const levels = withinLimit(() => subject.core.traceFrontier(subject.packed, MOST_STATES));
    const states = new FrontierStates(subject, levels);
    const sizes = levels.map((level) => level.states.length);
    const firsts = sizes.map((_, level) => sizes.slice(0, level).reduce((sum, size) => sum + size, 0));
    const count = sizes.reduce((sum, size) => sum + size);
    const table = stateTable(states, firsts, count);
    const against: LessonTable = {
      caption: 'States against vectors',
      columns: [
        { head: t`${capital(subject.noun)}s decided` },
        { head: t`States`, phase: 0 },
        { head: t`BAT’s vectors`, phase: 0 },
      ],
      rowCount: subject.size + 1,
      row: (row) => [row, sizes[row] ?? 0, 2 ** row].map((number) => cell(grouped(number))),
    };
    const last = levels.length - 1;
    const value = chance(at(levels, last).settled);
    const finished = () => ({
      diagram: states.diagram(last, 2 * at(sizes, last)),
      table: { table },
    });
    const scenes: Outline = [
      'The diagram',
      ...sizes.flatMap((rows, level): Scene[] => [
        oneStep(`level-${level + 1}`, () => ({
          ...levelFrame(states, level),
          table: { table, row: at(firsts, level), phase: SEEN },
        })),
        {
          id: `arrows-${level + 1}`,
          rows,
          phases: 2,
          frame: (row, phase) => ({
            ...arrowFrame(states, level, row, phase),
            table: { table, row: at(firsts, level) + row, phase: SEEN + 1 + phase, focus: [3 + phase] },
          }),
        },
      ]),
      oneStep('halt', () => ({
        ...finished(),
        line: FINISH,
        sentence: t`No state is left open. Every vector has ended as connected or as cut off, and the connected chances add up to ${R}.`,
        formula: t`${R} = ${value}`,
      })),
      'Against BAT',
      oneStep('against', () => ({
        sentence: t`BAT’s list doubles with every ${subject.noun}. The states do not: their number depends on how wide the frontier is, and here no level has more than ${Math.max(...sizes)}.`,
        formula: t`${counted(count, 'state')} in all, against ${counted(2 ** subject.size, 'vector')}`,
        table: { table: against },
      })),
    ];
    const summary = (): Frame => ({
      ...finished(),
      sentence: t`Merging makes a long network cheap, and only a wide one costly. The method “exact” reduces the network first, and searches for an order that keeps the frontier narrow.`,
      formula: t`${R} = ${value}`,
    });
    const givens = [
      t`A state lists the frontier’s nodes in groups that are joined, with a bar between groups. The source’s group comes first, and the sink’s last. The first is ${states.label(0, 0)}.`,
      t`Decide in this order: ${levels.map(({ coordinate }) => subject.name(coordinate)).join(', ')}. Give each state of each level a row.`,
      t`Write “Connected” once the source reaches the sink, and “Cut off” once the group of either has no node left on the frontier.`,
    ];
    return {
      scenes,
      summary,
      tables: [table, against],
      worksheet: { givens, tables: [table], results: [{ label: t`${R}`, value }] },
    };
  },
};
