import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Engine } from '../../web/engine/engine';
import { pack } from '../../web/engine/pack';
import { exampleNetwork } from '../../web/network/examples';
import type { Network } from '../../web/network/model';
import { hardCases } from '../support/hard';
import { pOf, withP } from '../support/laws';
import { forecasts, preparation } from './exact-forecast';
import { cpuSeconds, quickest } from './exact-timing';
import { atLeast, atMost, type Row } from './report';
import { sideBySide } from './side-by-side';

/** Strides through the items by a large prime, which scatters neighbours. */
const scattered = <T>(items: readonly T[]): T[] =>
  items.map((_, i) => items[(i * 611_953) % items.length] as T);

function shuffled(name: string): Network {
  const network = exampleNetwork(name);
  return { ...network, nodes: scattered(network.nodes), arcs: scattered(network.arcs) };
}

/** The quickest of a few solutions, each with its own reductions and search for a plan. */
function solve(engine: Engine, network: Network, runs = 5): { seconds: number; works: number } {
  const packed = pack(network);
  let works = 0;
  const seconds = quickest(runs, () => {
    works = engine.core.solveExact(packed).works;
  });
  return { seconds, works };
}

/** Runs junkawahara/reliability_tdzdd, which takes the arcs in the order given. */
function solveWithPeer(peer: string, { arcs, source, sink }: Network): { seconds: number; works: number } {
  const folder = mkdtempSync(join(tmpdir(), 'layercut-'));
  try {
    const files = [
      arcs.map(({ from, to }) => `${from} ${to}`).join('\n'),
      `${source} ${sink}`,
      arcs.map(pOf).join(' '),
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
async function scaling(engine: Engine, shape: string, example: (arcs: number) => string): Promise<Row[]> {
  const row = async (order: string, build: (name: string) => Network, most: number) => {
    const [short, long] = [15_000, 150_000].map((arcs) => {
      const network = build(example(arcs));
      return () => arcs / solve(engine, network, 2).seconds;
    });
    const [ratio, rates] = await sideBySide(short, long);
    return atMost(`${shape}, ${order}: time an arc, 150,000 against 15,000`, ratio, most, rates);
  };
  return [await row('in order', exampleNetwork, 1.5), await row('shuffled', shuffled, 2.5)];
}

async function peakMemory(engine: Engine, name: string, network: Network, truth?: number): Promise<Row> {
  const packed = pack(network);
  // A worker that has run before would already hold its memory.
  engine.close();
  const start = cpuSeconds();
  // WebAssembly memory never shrinks, so what is held at the end is the peak.
  const { works, bytes } = await engine.withWorkers(1, undefined, async ([worker]) => ({
    ...(await worker.call('solveExact', packed)),
    bytes: worker.bytes,
  }));
  const seconds = cpuSeconds() - start;
  return {
    name: `${name}: peak memory`,
    measured: `${Math.round(bytes / 1e6)} MB (${seconds.toPrecision(2)} s, R = ${works.toFixed(6)})`,
    target: truth === undefined ? '≤ 1 GB' : `≤ 1 GB, R = ${truth}`,
    met: bytes > 0 && bytes <= 1e9 && (truth === undefined || Math.abs(works - truth) < 1e-6),
  };
}

/** Every node fails, the terminals too. */
function withFailingNodes(network: Network): Network {
  return { ...network, nodes: network.nodes.map((node) => withP(node, 0.9)) };
}

async function widerQuestions(engine: Engine): Promise<Row[]> {
  const plain = shuffled('grid-10x10');
  const rate = (network: Network) => () => 1 / solve(engine, network, 1).seconds;
  const row = async (name: string, network: Network, most: number) => {
    const [ratio, rates] = await sideBySide(rate(plain), rate(network));
    return atMost(`Shuffled grid-10x10, ${name}`, ratio, most, rates);
  };
  return [
    await row('every node against two', { ...plain, alsoTo: 'all' }, 2),
    await row('failing nodes against perfect', withFailingNodes(plain), 5),
  ];
}

/** Half of the default budget of `auto`. */
const TREE_SECONDS = 2.5;

function treesOfMeshes(engine: Engine): Row[] {
  return hardCases
    .filter(({ family }) => ['k_tree', 'halin', 'bridges'].includes(family))
    .map(({ name, build }) => {
      const network = build();
      const packed = pack(network);
      const value = solve(engine, network).seconds;
      const importances = quickest(2, () => engine.core.exactImportance(packed));
      return {
        name: `${name}: R, and importances`,
        measured: `${value.toPrecision(2)} s, ${importances.toPrecision(2)} s`,
        target: `≤ ${TREE_SECONDS} s together`,
        met: value + importances <= TREE_SECONDS,
      };
    });
}

/** Wu and Sun (2024), for sides 12 and 13. */
const FAILING_GRIDS = { 12: 0.714482, 13: 0.714515 };

export async function benchExact(engine: Engine, { peer }: { peer?: string }): Promise<Row[]> {
  const rows = [
    againstPeer(engine, peer),
    ...(await scaling(engine, 'Chain', (arcs) => `grid-1x${arcs + 1}`)),
    ...(await scaling(engine, 'Ladder', (arcs) => `ladder-${arcs / 3}`)),
    ...(await widerQuestions(engine)),
    ...treesOfMeshes(engine),
    forecasts(engine),
    ...preparation(engine),
    await peakMemory(engine, 'Shuffled grid-12x12', shuffled('grid-12x12')),
  ];
  for (const [side, truth] of Object.entries(FAILING_GRIDS)) {
    const name = `grid-${side}x${side}`;
    rows.push(
      await peakMemory(engine, `Shuffled ${name}, failing nodes`, withFailingNodes(shuffled(name)), truth),
    );
  }
  return rows;
}
