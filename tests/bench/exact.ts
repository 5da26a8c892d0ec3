import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Engine } from '../../web/engine/engine';
import { pack } from '../../web/engine/pack';
import { exampleNetwork } from '../../web/network/examples';
import type { Network } from '../../web/network/model';
import { atLeast, atMost, type Row } from './report';

/** Strides through the items by a large prime, which scatters neighbours. */
const scattered = <T>(items: readonly T[]): T[] =>
  items.map((_, i) => items[(i * 611_953) % items.length] as T);

function shuffled(name: string): Network {
  const network = exampleNetwork(name);
  return { ...network, nodes: scattered(network.nodes), arcs: scattered(network.arcs) };
}

/** The quickest of three solutions, each with its own reductions and search for an order. */
function solve(engine: Engine, network: Network): { seconds: number; works: number } {
  const packed = pack(network);
  let works = 0;
  const times = [1, 2, 3].map(() => {
    const start = performance.now();
    works = engine.core.solveExact(packed).works;
    return (performance.now() - start) / 1000;
  });
  return { seconds: Math.min(...times), works };
}

/** Runs junkawahara/reliability_tdzdd, which takes the arcs in the order given. */
function solveWithPeer(peer: string, { arcs, source, sink }: Network): { seconds: number; works: number } {
  const folder = mkdtempSync(join(tmpdir(), 'layercut-'));
  try {
    const files = [
      arcs.map(({ from, to }) => `${from} ${to}`).join('\n'),
      `${source} ${sink}`,
      arcs.map(({ p }) => p).join(' '),
    ].map((text, i) => {
      const file = join(folder, `${i}.dat`);
      writeFileSync(file, `${text}\n`);
      return file;
    });
    const start = performance.now();
    const { stdout, stderr, error } = spawnSync(peer, files, { encoding: 'utf8' });
    const seconds = (performance.now() - start) / 1000;
    const printed = /prob = (\S+)/.exec(`${stdout}${stderr}`);
    if (!printed) throw new Error(`The peer at ${peer} gave no reliability: ${error?.message ?? stderr}`);
    return { seconds, works: Number(printed[1]) };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function againstPeer(engine: Engine, peer: string | undefined): Row {
  const name = 'Shuffled grid-10x10, against TdZdd in row order';
  const ours = solve(engine, shuffled('grid-10x10'));
  const time = `${ours.seconds.toPrecision(2)} s`;
  if (!peer) return { name, measured: `${time}; the comparison is skipped without --peer PATH` };
  const theirs = solveWithPeer(peer, exampleNetwork('grid-10x10'));
  if (!(Math.abs(theirs.works - ours.works) < 1e-9)) {
    throw new Error(`The peer found ${theirs.works} for grid-10x10, and Layercut ${ours.works}.`);
  }
  return atLeast(name, theirs.seconds / ours.seconds, 10, `${time} against ${theirs.seconds.toFixed(1)} s`);
}

/** Quadratic time would give 10. A shuffled file costs cache misses, which grow until nothing fits the cache. */
function scaling(engine: Engine, shape: string, example: (arcs: number) => string): Row[] {
  const row = (order: string, build: (name: string) => Network, most: number) => {
    const [short, long] = [15_000, 150_000].map((arcs) => solve(engine, build(example(arcs))).seconds);
    const name = `${shape}, ${order}: time an arc, 150,000 against 15,000`;
    return atMost(name, long / short / 10, most, `${long.toPrecision(2)} s`);
  };
  return [row('in order', exampleNetwork, 1.5), row('shuffled', shuffled, 2.5)];
}

async function peakMemory(engine: Engine): Promise<Row> {
  const grid = pack(shuffled('grid-12x12'));
  // A worker that has run before would already hold its memory.
  engine.close();
  await engine.call('downtimePerYear', [0]);
  const before = process.memoryUsage.rss();
  const start = performance.now();
  await engine.call('solveExact', [grid]);
  const seconds = (performance.now() - start) / 1000;
  // WebAssembly memory never shrinks, so what is held now is the peak.
  const bytes = process.memoryUsage.rss() - before;
  return {
    name: 'Shuffled grid-12x12: peak memory',
    measured: `${Math.round(bytes / 1e6)} MB (${seconds.toPrecision(2)} s)`,
    target: '≤ 1 GB',
    met: bytes <= 1e9,
  };
}

export async function benchExact(engine: Engine, { peer }: { peer?: string }): Promise<Row[]> {
  return [
    againstPeer(engine, peer),
    ...scaling(engine, 'Chain', (arcs) => `grid-1x${arcs + 1}`),
    ...scaling(engine, 'Ladder', (arcs) => `ladder-${arcs / 3}`),
    await peakMemory(engine),
  ];
}
