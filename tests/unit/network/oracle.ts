import { amountOf } from '../../../web/network/figure';

function chanceOf({ law }) {
  if (!law) return 1;
  if (law.kind === 'chance') return law.field === 'p' ? amountOf(law.figure) : 1 - amountOf(law.figure);
  if (law.kind !== 'repaired') throw new Error(`A part's law is ${law.kind}.`);
  const rate = law.field === 'mtbf' ? 1 / amountOf(law.figure) : amountOf(law.figure);
  return 1 / (1 + rate * amountOf(law.mttr));
}

function works({ source, sink, alsoFrom = [], arcs }, failed) {
  const alive = (id) => ![...failed].some((part) => part.id === id);
  const reached = new Set([source, ...alsoFrom].filter(alive));
  for (const node of reached) {
    for (const { from, to, directed } of arcs.filter((arc) => !failed.has(arc))) {
      if (from === node && alive(to)) reached.add(to);
      if (to === node && !directed && alive(from)) reached.add(from);
    }
  }
  return reached.has(sink);
}

/** Factoring on each part in turn: an oracle that shares nothing with the core. */
export function reliability(network, parts = [...network.nodes, ...network.arcs], failed = new Set()) {
  const [part, ...rest] = parts;
  if (!part) return works(network, failed) ? 1 : 0;
  const p = chanceOf(part);
  const ifFailed = p < 1 ? reliability(network, rest, new Set([...failed, part])) : 0;
  return p * reliability(network, rest, failed) + (1 - p) * ifFailed;
}
