// The drawing collapses, a reduction at a time, until one arc is left or no rule fits.
import type { SmallerNetwork } from '../../engine/calls/exact-traces';
import { listed, t } from '../../text/prose';
import { counted } from '../../text/wording';
import { type Frame, type Lesson, type Outline, oneStep } from '../framework/frame';
import { chance } from '../framework/notation';
import type { Subject } from '../framework/subject';
import { P, R } from '../framework/symbols';
import { at } from '../framework/table';
import { practiceNetwork } from '../practice/practice-network';
import { arcsAt, innerNodes, LINES, nodeTable, reductionScene, twins } from './reduction-steps';
import { drawn, drawnNode, nameOfArc } from './reductions';

function stuckFrame(subject: Subject, stuck: SmallerNetwork): Frame {
  const inner = innerNodes(stuck);
  const derived = drawn(subject, stuck);
  const [mixed] = twins(stuck);
  const parallel = mixed
    ? `Arcs ${listed(mixed.pair.map((arc) => at(derived.arcNames, arc)))} join the same nodes but do not run the same ways, so they are not in parallel.`
    : 'No two arcs join the same nodes, so none are in parallel.';
  return {
    line: LINES.end,
    sentence: t`We are stuck. ${parallel} Every node between the source and the sink has three arcs or more, so none are in series.`,
    picture: {
      derived,
      newest: inner.map((node) => drawnNode(stuck, node)),
      legend: { current: 'too many arcs for series' },
      nodeLabels: stuck.nodes.map(({ node }) =>
        inner.includes(node) ? `${arcsAt(stuck, node).length} arcs` : undefined,
      ),
    },
    table: { table: nodeTable(subject, stuck) },
    leadsTo: 'factoring',
    quiz: {
      kind: 'choice',
      prompt: t`Which rule fits this network?`,
      hint: t`Series needs an inner node with exactly two arcs. Parallel needs two arcs with the same ends, running the same ways.`,
      picture: { derived },
      options: ['Series', 'Parallel', 'Neither'],
      answer: 2,
    },
  };
}

export const seriesParallel: Lesson = {
  id: 'series-parallel',
  title: 'Series and parallel',
  motivation: 'Can we shrink the network until the answer is plain?',
  idea: [
    t`Two arcs in a row work only if both work. Two arcs side by side fail only if both fail. Either pair can be replaced by one arc, and the reliability ${R} stays the same.`,
    t`Each replacement may uncover another. If one arc is left in the end, its ${P} is ${R}, and no state vector was ever listed.`,
  ],
  algorithm: [
    t`Remove any arc that no path can use.`,
    t`Two arcs in parallel become one: multiply their 1 − ${P}.`,
    t`Two arcs in series become one: multiply their ${P}.`,
    t`Merge the ends of an arc that never fails.`,
    t`Repeat. If one arc is left, its ${P} is ${R}.`,
  ],
  mostCoordinates: 32,
  another: (seed) => practiceNetwork(seed, { tangled: false }),

  script(subject) {
    const trace = subject.core.traceSeriesParallel(subject.packed);
    const whole = reductionScene(subject, 'reduce', 'The reductions', trace.whole);
    const { last } = whole;
    const start = oneStep('start', () => ({
      sentence: t`We start with ${counted(subject.network.arcs.length, 'arc')}, and look for two that can be replaced by one.`,
      ...whole.ahead,
    }));
    const reducing = ['Reduce', start, whole.scene];
    const tables = whole.scene.rows ? [whole.table] : [];
    if (trace.inTheWay === undefined) {
      const value = last.value ? chance(last.value) : '';
      const left = last.arcs.length
        ? t`One arc is left, and its ${P} is the reliability.`
        : last.source === last.sink
          ? t`Arcs that never fail join the source to the sink.`
          : t`No arc is left, so the sink is never reached.`;
      const summary = (): Frame => ({
        line: LINES.end,
        sentence: t`${left} Reducing is exact and quick, so it is always worth trying first. Not every network gives way to it.`,
        formula: t`${R} = ${value}`,
        picture: { derived: drawn(subject, last) },
        ...whole.done,
      });
      return { scenes: reducing, summary, tables, worksheet: { results: [{ label: t`${R}`, value }] } };
    }

    const { inTheWay } = trace;
    const name = nameOfArc(subject, at(last.arcs, inTheWay));
    const without = reductionScene(
      subject,
      'without',
      `The reductions without ${name}`,
      trace.without,
      `Arc ${name} is left out. `,
    );
    const bound = without.last.value && chance(without.last.value);
    const scenes: Outline = [
      ...reducing,
      'Stuck',
      oneStep('stuck', () => stuckFrame(subject, last)),
      `Without ${name}`,
      oneStep('aside', () => ({
        sentence: t`Arc ${name} is in the way. Suppose that it has failed, and see how far the rules go without it.`,
        picture: {
          derived: drawn(subject, last),
          failed: [inTheWay],
          current: [inTheWay],
        },
        ...without.ahead,
      })),
      without.scene,
    ];
    const summary = (): Frame => ({
      line: LINES.end,
      sentence: bound
        ? t`Without ${name} the network collapses. But that is only half the answer, since ${name} may work. Factoring takes both cases, and weighs them.`
        : t`Even without ${name} the rules get stuck. Factoring goes on in this way: it takes an arc’s two cases, as often as it must, and weighs them.`,
      formula: bound ? t`${R}(${name} failed) = ${bound}, so ${R} ≥ ${bound}` : undefined,
      picture: { derived: drawn(subject, without.last) },
      leadsTo: 'factoring',
      ...without.done,
    });
    return {
      scenes,
      summary,
      tables: without.scene.rows ? [...tables, without.table] : tables,
      worksheet: { results: bound ? [{ label: t`${R}(${name} failed)`, value: bound }] : [] },
    };
  },
};
