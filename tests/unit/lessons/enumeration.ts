// What the traces are held to: every state of a small network, judged by code that shares nothing with the core.

import fc from 'fast-check';
import { range } from '../../../web/lessons/framework/table';
import { unflatten } from '../../../web/network/flat';
import { pOf } from '../../support/laws';
import { reaches, smallNetworks } from './support';

/** Dense enough to get stuck and to need several splits, with one-way, sure and dead arcs and failing nodes. */
const denseNetworks = fc
  .integer({ min: 4, max: 5 })
  .chain((count) => {
    const pairs = range(count, 1).flatMap((a) => range(count - a, a + 1).map((b) => [String(a), String(b)]));
    const arc = (ends) =>
      fc
        .tuple(fc.constantFrom(0.3, 0.45, 0.6, 0.75, 0.9, 0.99, 1, 0), fc.constantFrom('', '', '', '>', '<'))
        .map(([p, way]) => ({
          from: ends[+(way === '<')],
          to: ends[+(way !== '<')],
          p,
          directed: way !== '',
        }));
    const inner = pairs.filter(([a, b]) => a !== '1' || b !== String(count));
    return fc
      .tuple(fc.constantFrom(...pairs), fc.shuffledSubarray(inner, { minLength: inner.length - 1 }))
      .chain(([twin, ends]) =>
        fc.record({
          source: fc.constant('1'),
          sink: fc.constant(String(count)),
          nodes: fc
            .integer({ min: 1, max: 2 * count })
            .map((failing) => range(count, 1).map((id) => ({ id: String(id), p: id === failing ? 0.8 : 1 }))),
          arcs: fc.tuple(...[...ends, twin].map(arc)),
        }),
      );
  })
  .map((flat) => unflatten(flat));

export const anyNetworks = fc.oneof(smallNetworks, denseNetworks);

export const coordinatesOf = ({ arcs, nodes }) => [...arcs, ...nodes.filter((node) => pOf(node) < 1)];

/** Each vector, its probability, and whether the source reaches the sink. */
export function statesOf(network, works = (x) => reaches(network, x)) {
  const parts = coordinatesOf(network);
  return range(2 ** parts.length).map((number) => {
    const x = parts.map((_, i) => (number >> i) & 1);
    return { x, chance: parts.map(pOf).reduce((all, p, i) => all * (x[i] ? p : 1 - p), 1), works: works(x) };
  });
}

export const chanceOf = (states, holds) =>
  states.reduce((sum, state) => sum + (holds(state) ? state.chance : 0), 0);

export const reliabilityOf = (network) => chanceOf(statesOf(network), ({ works }) => works);

/** The minimal paths (state 1) or cuts (state 0), smallest first. */
export function minimalSetsOf(states, state) {
  return states
    .flatMap(({ x, works }, number) => {
      const members = x.flatMap((each, i) => (each === state ? i : []));
      const minimal = +works === state && members.every((i) => +states[number ^ (1 << i)].works !== state);
      return minimal && members.length ? [members] : [];
    })
    .sort((a, b) => a.length - b.length || (a.map((each, i) => each - b[i]).find(Boolean) ?? 0));
}

/** The reliability of what a trace has left of a network. */
export function reliabilityLeft({ nodes, arcs, source, sink }) {
  return reliabilityOf(
    unflatten({
      source: String(source),
      sink: String(sink),
      nodes: nodes.map(({ node, probability }) => ({ id: String(node), p: probability.works })),
      arcs: arcs.map((arc) => ({
        from: String(arc.from),
        to: String(arc.to),
        directed: arc.directed,
        p: arc.probability.works,
      })),
    }),
  );
}
