// The steps of a run of reductions: each is first seen, and then made.
import type {
  NamedArc,
  ReductionTrace,
  SmallerNetwork,
  TracedReduction,
} from '../../engine/calls/exact-traces';
import { listed, type Text, t } from '../../text/prose';
import type { Frame, Quiz } from '../framework/frame';
import { numeral } from '../framework/notation';
import type { Subject } from '../framework/subject';
import { P, R } from '../framework/symbols';
import { at, type LessonTable, lessonRows } from '../framework/table';
import { drawn, drawnNode, nameOfArc, nameOfMerged, namesOfArcs, RULE_NAMES, working } from './reductions';

export const LINES = {
  'never-works': 0,
  'leads-nowhere': 0,
  parallel: 1,
  series: 2,
  sure: 3,
  terminals: 4,
  end: 4,
};

export const arcsAt = ({ arcs }: SmallerNetwork, node: number): number[] =>
  arcs.flatMap(({ from, to }, index) => (from === node || to === node ? index : []));

export const innerNodes = ({ nodes, source, sink }: SmallerNetwork): number[] =>
  nodes.map(({ node }) => node).filter((node) => node !== source && node !== sink);

export const placesOf = ({ arcs }: SmallerNetwork, some: readonly NamedArc[]): number[] =>
  some.map(({ name }) => arcs.findIndex((arc) => arc.name === name));

/** Pairs of arcs that join the same two nodes, and whether they are drawn with the same direction. */
export function twins({ arcs }: SmallerNetwork): { pair: number[]; alike: boolean }[] {
  return arcs.flatMap((a, i) =>
    arcs.flatMap((b, j) => {
      const along = a.from === b.from && a.to === b.to;
      if (j <= i || !(along || (a.from === b.to && a.to === b.from))) return [];
      return { pair: [i, j], alike: a.directed === b.directed && (along || !a.directed) };
    }),
  );
}

/** What is seen, and then what is done. */
export function sentences(
  subject: Subject,
  reduction: TracedReduction,
  before: SmallerNetwork,
): [Text, Text] {
  const { rule, taken, nodes, made } = reduction;
  const [names, many] = [namesOfArcs(subject, taken), taken.length > 1];
  const [arcs, them] = many ? [`Arcs ${names}`, 'them'] : [`Arc ${names}`, 'it'];
  const node = listed(nodes.map((each) => nameOfMerged(subject, before, each)));
  const name = made && nameOfArc(subject, made);
  const way = made?.directed ? ' It is one-way.' : '';
  const dropped = t`Remove ${them}. That leaves ${R} as it was.`;
  switch (rule) {
    case 'never-works':
      return [
        t`${arcs} can never be used: ${many ? 'each' : 'it'} has ${P} = 0, or ends at a node that has.`,
        dropped,
      ];
    case 'leads-nowhere':
      return [t`${arcs} ${many ? 'lie' : 'lies'} on no path from the source to the sink.`, dropped];
    case 'parallel':
      return [
        t`${arcs} are in parallel: they join the same two nodes, and either one will do.`,
        t`The pair fails only if both fail. So one arc, ${name}, can take their place: multiply their chances of failing.${way}`,
      ];
    case 'series': {
      const fails = before.nodes.some((each) => each.node === nodes[0] && each.probability.fails > 0);
      return [
        t`${arcs} are in series: node ${node} has no other arc, so a path that takes one must take the other.`,
        t`The pair works only if both work${fails ? `, and node ${node} too` : ''}. So one arc, ${name}, can take their place: multiply the chances of working.${way}`,
      ];
    }
    case 'sure':
      return [
        t`${arcs} never fails, so reaching its start is as good as reaching its end.`,
        t`Merge its two ends into one node. That leaves ${R} as it was.`,
      ];
    case 'terminals':
      return [
        t`One arc is left, but ${nodes.length > 1 ? `nodes ${node}` : `node ${node}`} can fail too, and every path needs the source and the sink.`,
        t`They are in series with ${names}, so multiply the chances of working.`,
      ];
  }
}

function pairQuiz(
  subject: Subject,
  { rule, taken }: TracedReduction,
  before: SmallerNetwork,
): Quiz | undefined {
  const pairs = twins(before);
  // With mixed directions, which pairs count depends on the rest of the network.
  if (rule !== 'series' && !(rule === 'parallel' && pairs.every(({ alike }) => alike))) return undefined;
  return {
    kind: 'set',
    prompt: t`Pick two arcs that are in ${rule}.`,
    hint:
      rule === 'series'
        ? t`Look for a node, other than the source and the sink, that has exactly two arcs.`
        : t`Look for two arcs that have the same two ends.`,
    picture: { derived: drawn(subject, before) },
    of: 'arcs',
    answer: placesOf(before, taken),
    alternatives:
      rule === 'series'
        ? innerNodes(before)
            .map((node) => arcsAt(before, node))
            .filter((arcs) => arcs.length === 2)
        : pairs.map(({ pair }) => pair),
  };
}

/** What a series reduction is looked for in. */
export function nodeTable(subject: Subject, network: SmallerNetwork): LessonTable {
  const role = (node: number) =>
    node === network.source ? ' (source)' : node === network.sink ? ' (sink)' : '';
  return {
    caption: 'The arcs at each node',
    columns: [{ head: t`Node` }, { head: t`Its arcs` }, { head: t`How many` }],
    ...lessonRows(network.nodes, ({ node }) => {
      const names = arcsAt(network, node).map((arc) => nameOfArc(subject, at(network.arcs, arc)));
      return [nameOfMerged(subject, network, node) + role(node), names.join(', ') || '–', names.length];
    }),
  };
}

/** `lead` begins each quiz, which must stand alone. */
export function reductionScene(
  subject: Subject,
  id: string,
  caption: string,
  trace: ReductionTrace,
  lead = '',
) {
  const { networks, reductions } = trace;
  const table: LessonTable = {
    caption,
    columns: [
      { head: t`Arcs`, phase: 0, given: true },
      { head: t`Rule`, phase: 0 },
      { head: t`New arc`, phase: 1, given: true },
      { head: t`Arithmetic`, phase: 1 },
      { head: t`${P}`, phase: 1 },
    ],
    ...lessonRows(reductions, (reduction, row) => {
      const { rule, taken, made } = reduction;
      const result = made
        ? [nameOfArc(subject, made), working(reduction, at(networks, row)), numeral(made.probability.works)]
        : ['–', '–', '–'];
      return [taken.map((arc) => nameOfArc(subject, arc)).join(', '), RULE_NAMES[rule], ...result];
    }),
    place: (row) => ({ scene: id, row }),
  };
  const frame = (row: number, phase: number): Frame => {
    const [reduction, before, after] = [at(reductions, row), at(networks, row), at(networks, row + 1)];
    const { rule, taken, nodes, made } = reduction;
    const shared = {
      line: LINES[rule],
      sentence: at(sentences(subject, reduction, before), phase),
      table: { table, row, phase, focus: phase ? [4] : [0, 1] },
    };
    const seen = {
      derived: drawn(subject, before),
      current: placesOf(before, taken),
      newest: nodes.map((node) => drawnNode(before, node)),
    };
    if (!phase) {
      const pair = pairQuiz(subject, reduction, before);
      return { ...shared, picture: seen, quiz: pair && { ...pair, prompt: t`${lead}${pair.prompt}` } };
    }
    const picture = { derived: drawn(subject, after), current: placesOf(after, made ? [made] : []) };
    if (!made) return { ...shared, picture };
    const quiz: Quiz = {
      kind: 'number',
      prompt: t`${lead}One arc is to replace ${namesOfArcs(subject, taken)}${rule === 'terminals' ? ' and the terminals' : ''}. What is its ${P}?`,
      hint:
        rule === 'parallel'
          ? t`Either arc will do. Find the chance that both fail, and take it from 1.`
          : t`Everything along the way must work, any node that can fail included. Multiply.`,
      picture: seen,
      answer: made.probability.works,
    };
    const formula = t`${P}(${nameOfArc(subject, made)}) = ${working(reduction, before)} = ${numeral(made.probability.works)}`;
    return { ...shared, picture, formula, quiz };
  };
  const last = at(networks, reductions.length);
  const shown = (state: { phase?: number }) => ({
    table: reductions.length ? { table, ...state } : { table: nodeTable(subject, last) },
  });
  return {
    table,
    last,
    scene: { id, rows: reductions.length, phases: 2, frame },
    ahead: shown({ phase: -1 }),
    done: shown({}),
  };
}
