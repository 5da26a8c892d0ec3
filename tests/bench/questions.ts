// The kernel beyond two terminals on a square grid: every node, flows, long networks and wide cuts.

import { pack } from '../../web/engine/pack';
import { exampleNetwork } from '../../web/network/examples';
import { withOverrides } from '../../web/network/nodes';
import { arc, withFigures } from '../support/laws';
import { withDemand } from './networks';
import { atLeast, atMost, type Row } from './report';
import { kernel, plainLoop, row, sideBySide } from './side-by-side';

const STATES = [0.05, 0.1, 0.25, 0.6].map((p, capacity) => ({ capacity, p }));

const withStates = (network, demand) => ({
  ...network,
  demand,
  arcs: network.arcs.map(({ from, to }) => withFigures({ from, to }, { states: STATES })),
});

function bipartite(few, many, p) {
  const nodes = Array.from({ length: few + many }, (_, id) => ({ id: String(id) }));
  const arcs = nodes.slice(few).flatMap(({ id: to }) => nodes.slice(0, few).map(({ id }) => arc(id, to, p)));
  return { source: '0', sink: '1', nodes, arcs };
}

/** A ladder fails when both rails of a column do, so this p leaves R near a half. */
const ladder = (columns) =>
  withOverrides(exampleNetwork(`grid-2x${columns}`), { p: 1 - Math.sqrt(0.7 / columns) });

/** The seconds to prepare the slowest method and draw its first block. */
function slowestStart(core, network) {
  const packed = pack(network);
  const seconds = ['mcs', 'bat-mcs', 'cbat-mcs', 'adaptive'].map((method) => {
    const [run] = core.timedRuns(packed, [{ method, samples: 1024, seedPath: [1] }], 0);
    return run.preparation + run.seconds;
  });
  return Math.max(...seconds);
}

export async function benchQuestions(engine): Promise<Row[]> {
  const grid = exampleNetwork('grid-10x10');
  const rows: Row[] = [];
  for (const [name, network, target, arcDraws] of [
    ['every node of grid-10x10', { ...grid, alsoTo: 'all' }, 50, 2e7],
    ['a demand of 3 on grid-10x10, four states', withStates(grid, 3), 10, 5e6],
    ['a demand of 5 on the same', withStates(grid, 5), 10, 5e6],
  ] as const) {
    const rates = await sideBySide(kernel(engine, network), plainLoop(network, arcDraws));
    rows.push(row(atLeast, `${name}, against a plain loop`, rates, target));
  }

  const [ratio, rates] = await sideBySide(
    kernel(engine, ladder(600)),
    kernel(engine, ladder(60_000), { seconds: 1 }),
    3,
  );
  rows.push(atMost('time a column, a ladder of 60,000 against one of 600', ratio / 100, 4, rates));

  const wide = bipartite(3, 60_000, 0.01);
  for (const [name, network] of [
    ['bipartite 3 × 60,000', wide],
    ['the same, with a demand of 3', withDemand(wide, 3)],
  ] as const) {
    const measured = `${slowestStart(engine.core, network).toFixed(2)} s`;
    rows.push({ name: `preparing, and 1,024 trials: ${name}`, measured });
  }
  return rows;
}
