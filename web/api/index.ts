// What the package exports. Whatever is released here keeps working in every later release.
import { Engine } from '../engine/engine';
import { inspect as inspectWith } from '../engine/inspect';
import { pack } from '../engine/pack';
import type { Result, Structure } from '../engine/result';
import { run } from '../engine/run';
import type { RunOptions } from '../engine/settings';
import type { Arc, Network, NetworkNode } from '../network/model';
import { readNetwork } from '../network/read';
import { Refusal } from '../network/refusal';
import { platform } from './platform';

export type { Method } from '../engine/methods';
export type { Progress } from '../engine/settings';
export { exampleNetwork } from '../network/examples';
export { writeNetwork } from '../network/write';
export type { Arc, Network, NetworkNode, Result, RunOptions, Structure };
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
  return readNetwork(JSON.stringify({ layercut: 1, ...network })).network;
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
  return withEngine((engine) => run(engine, pack(checked(network)), options));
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
