// What the package exports. Whatever is released here keeps working in every later release.

// A page that inlines this and declares no encoding is judged by its first bytes, which the core would fill with ASCII.
import '../network/read';
import { Engine } from '../engine/engine';
import { inspect as inspectWith } from '../engine/inspect';
import { pack } from '../engine/pack';
import type { Result, Structure } from '../engine/result';
import { run } from '../engine/run';
import type { RunOptions } from '../engine/settings';
import { checkNumbers } from '../network/check';
import type { Arc, CapacityState, Network, NetworkNode } from '../network/model';
import { questionNotes } from '../network/question';
import { readNetwork } from '../network/read';
import { sameNetwork } from '../network/same';
import { type SavedFormat, savedFormatNamed, writeNetwork as write } from '../network/write';
import { Refusal } from '../text/refusal';
import { platform } from './platform';

export type { Method } from '../engine/methods';
export type { Progress } from '../engine/settings';
export type { ColumnMap } from '../network/columns/roles';
export { exampleNetwork } from '../network/examples';
export { questionText } from '../network/question';
export type { ReadOptions, ReadResult } from '../network/read';
export { writingNotes } from '../network/write';
export type { Arc, CapacityState, Network, NetworkNode, Result, RunOptions, Structure };
export { Refusal, readNetwork };

/** A network as `readNetwork` gives it, or written by hand, where `nodes` may be left out. */
export type NetworkInput = Omit<Network, 'nodes'> & Partial<Pick<Network, 'nodes'>>;

/** Calls in quick succession share workers; after this long idle ones end, so that a program can exit. */
const IDLE_MILLISECONDS = 50;

let starting: Promise<Engine> | undefined;
let idleTimer: ReturnType<typeof setTimeout> | undefined;

function checked(network: NetworkInput): Network {
  if (!Array.isArray(network?.arcs)) {
    throw new Refusal('This is no network: it has no arcs. Of what readNetwork returns, pass its `network`.');
  }
  checkNumbers(network);
  return readNetwork(JSON.stringify({ layercut: 1, ...network })).network;
}

/** The text of a file that holds the network. */
export function writeNetwork(network: NetworkInput, format: SavedFormat): string {
  const whole = checked(network);
  // A complete network is written as it stands, with its members in their own order.
  return write(
    network.nodes && sameNetwork(whole, network as Network) ? (network as Network) : whole,
    savedFormatNamed(format),
  );
}

async function withEngine<T>(job: (engine: Engine) => T | Promise<T>): Promise<T> {
  starting ??= Engine.start(platform);
  const engine = await starting;
  try {
    return await job(engine);
  } finally {
    clearTimeout(idleTimer);
    idleTimer = setTimeout(() => engine.close(), IDLE_MILLISECONDS);
  }
}

/** The reliability by any method. The default, `auto`, is exact where that is cheap. */
export function estimate(network: NetworkInput, options: RunOptions = {}): Promise<Result> {
  return withEngine(async (engine) => {
    const whole = checked(network);
    const result = await run(engine, pack(whole), options);
    return { ...result, warnings: [...questionNotes(whole), ...result.warnings] };
  });
}

/** The exact reliability. Rejects with a `Refusal` past 1 GB, or past `seconds` of work. */
export function solve(
  network: NetworkInput,
  options: Pick<RunOptions, 'seconds' | 'signal' | 'onProgress'> = {},
): Promise<Result> {
  return estimate(network, { ...options, method: 'exact' });
}

/** The layers, the layer-cuts and the super-cut. */
export function inspect(network: NetworkInput): Promise<Structure> {
  return withEngine(({ core }) => inspectWith(core, checked(network)));
}
