// The program that each worker runs: one core, called by name.
import { type Endpoint, expose } from 'comlink';
import { type Core, instantiateCore } from './core';
import { OverBudget } from './over-budget';

/** A browser's worker is its own port; node.ts hands in Node's. */
const port = (globalThis as { parentPort?: Endpoint }).parentPort ?? (globalThis as unknown as Endpoint);
/** What a worker sends of its own accord. */
export interface WorkerNews {
  readonly progress?: number;
  readonly predictedSeconds?: number | undefined;
  /** Its memory has grown to this. */
  readonly bytes?: number;
}

const tell = (news: WorkerNews): void => port.postMessage(news);

let core: Promise<Core>;
let memory: WebAssembly.Memory | undefined;
let toldBytes = 0;

const program = {
  async start(module: WebAssembly.Module): Promise<void> {
    core = instantiateCore(module, {
      onProgress: (progress, predictedSeconds) => tell({ progress, predictedSeconds }),
      onMemory: (own) => {
        memory = own;
      },
    });
    await core;
  },
  async call(name: keyof Core, args: unknown[]): Promise<unknown> {
    try {
      return Reflect.apply((await core)[name], undefined, args);
    } catch (error) {
      // Only the name and the message of an error cross to the other thread.
      throw error instanceof OverBudget
        ? Object.assign(new Error(error.message), { name: 'OverBudget' })
        : error;
    } finally {
      const bytes = memory?.buffer.byteLength ?? 0;
      if (bytes > toldBytes) tell({ bytes });
      toldBytes = bytes;
    }
  },
};

export type WorkerProgram = typeof program;

expose(program, port);
