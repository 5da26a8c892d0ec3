// The program that each worker runs: one core, called by name.
import { type Endpoint, expose } from 'comlink';
import { type Core, instantiateCore } from './core';

/** A browser's worker is its own port; node.ts hands in Node's. */
const port = (globalThis as { parentPort?: Endpoint }).parentPort ?? (globalThis as unknown as Endpoint);
let core: Promise<Core>;

const program = {
  async start(module: WebAssembly.Module): Promise<void> {
    core = instantiateCore(module, (progress) => port.postMessage({ progress }));
    await core;
  },
  async call(name: keyof Core, args: unknown[]): Promise<unknown> {
    return Reflect.apply((await core)[name], undefined, args);
  },
};

export type WorkerProgram = typeof program;

expose(program, port);
