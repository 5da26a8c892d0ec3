import { amountOf } from '../../../web/network/figure';

function chanceOf({ law }) {
  if (!law) return 1;
  if (law.kind === 'chance') return law.field === 'p' ? amountOf(law.figure) : 1 - amountOf(law.figure);
  if (law.kind !== 'repaired') throw new Error(`A part's law is ${law.kind}.`);
  const rate = law.field === 'mtbf' ? 1 / amountOf(law.figure) : amountOf(law.figure);
  return 1 / (1 + rate * amountOf(law.mttr));
}

/** The least capacity of any cut, by trying each set of nodes on the source's side. */
function flow({ source, sink, nodes }, arcs) {
  const sides = nodes.reduce((all, { id }) => all.flatMap((side) => [side, [...side, id]]), [[]]);
  const leaves = (side, { from, to, directed }) =>
    side.includes(from) !== side.includes(to) && (side.includes(from) || !directed);
  const cut = (side) =>
    arcs.reduce((sum, arc) => sum + (leaves(side, arc) ? (arc.capacity ?? Infinity) : 0), 0);
  return Math.min(...sides.filter((side) => side.includes(source) && !side.includes(sink)).map(cut));
}

function works(network, failed) {
  const { source, sink, alsoFrom = [], alsoTo, demand, nodes, arcs } = network;
  const alive = (id) => ![...failed].some((part) => part.id === id);
  const reached = new Set([source, ...alsoFrom].filter(alive));
  for (const node of reached) {
    for (const { from, to, directed } of arcs.filter((arc) => !failed.has(arc))) {
      if (from === node && alive(to)) reached.add(to);
      if (to === node && !directed && alive(from)) reached.add(from);
    }
  }
  if (alsoTo === 'all') return reached.size === nodes.length;
  return (
    reached.has(sink) &&
    (!demand ||
      flow(
        network,
        arcs.filter((arc) => !failed.has(arc)),
      ) >= demand)
  );
}

/** Factoring on each part in turn: an oracle that shares nothing with the core. */
export function reliability(network, parts = [...network.nodes, ...network.arcs], failed = new Set()) {
  const [part, ...rest] = parts;
  if (!part) return works(network, failed) ? 1 : 0;
  const p = 1 - (1 - chanceOf(part)) ** (part.law?.units ?? 1);
  const ifFailed = p < 1 ? reliability(network, rest, new Set([...failed, part])) : 0;
  return p * reliability(network, rest, failed) + (1 - p) * ifFailed;
}
