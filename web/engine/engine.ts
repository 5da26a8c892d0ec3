import { compileCore } from './compile';
import { type Core, instantiateCore } from './core';
import { CoreWorker, type SpawnThread } from './core-worker';
import type { RunOptions } from './settings';

/** What differs between a browser and Node. */
export interface Platform {
  readonly spawn: SpawnThread;
  readonly processors: number;
}

/**
 * WebAssembly's memory never shrinks, so a worker that has grown past this is ended when its job is. Lower
 * frees more, and starts more workers.
 */
const MOST_IDLE_BYTES = 64 * 2 ** 20;

/** A core on this thread for quick questions, and a pool of workers for long ones. */
export class Engine {
  readonly core: Core;
  /** How many workers a job gets unless it asks for another number. */
  readonly defaultWorkers: number;
  readonly #spawn: () => CoreWorker;
  #idle: CoreWorker[] = [];

  private constructor(core: Core, module: WebAssembly.Module, platform: Platform) {
    this.core = core;
    this.defaultWorkers = Math.max(1, Math.min(platform.processors, 8));
    this.#spawn = () => new CoreWorker(platform.spawn, module);
  }

  static async start(platform: Platform): Promise<Engine> {
    const module = await compileCore();
    return new Engine(await instantiateCore(module), module, platform);
  }

  /**
   * Lends `job` workers of its own. Aborting ends them at once and rejects with the signal's reason;
   * so does a failure, and the next job starts fresh ones.
   */
  async withWorkers<T>(
    count: number,
    signal: AbortSignal | undefined,
    job: (workers: [CoreWorker, ...CoreWorker[]]) => Promise<T>,
  ): Promise<T> {
    signal?.throwIfAborted();
    this.#idle = this.#idle.filter((worker) => worker.alive);
    const take = () => this.#idle.pop() ?? this.#spawn();
    const workers: [CoreWorker, ...CoreWorker[]] = [take(), ...Array.from({ length: count - 1 }, take)];
    const endAll = (reason: unknown) => {
      for (const worker of workers) worker.end(reason);
    };
    const abort = () => endAll(signal?.reason);
    signal?.addEventListener('abort', abort);
    try {
      const result = await job(workers);
      for (const worker of workers) this.#release(worker);
      return result;
    } catch (error) {
      endAll(error);
      throw error;
    } finally {
      signal?.removeEventListener('abort', abort);
    }
  }

  /** One call on a worker of its own. */
  call<Name extends keyof Core>(
    name: Name,
    args: Parameters<Core[Name]>,
    { signal, onProgress }: Pick<RunOptions, 'signal' | 'onProgress'> = {},
  ): Promise<ReturnType<Core[Name]>> {
    return this.withWorkers(1, signal, ([worker]) => {
      worker.onProgress = (fraction) => onProgress?.({ fraction });
      return worker.call(name, ...args);
    });
  }

  /** Ends the idle workers, which would otherwise keep Node running. */
  close(): void {
    for (const worker of this.#idle.splice(0)) worker.end(new Error('The engine was closed.'));
  }

  #release(worker: CoreWorker): void {
    worker.onProgress = undefined;
    const spare = worker.bytes > MOST_IDLE_BYTES || this.#idle.length > this.defaultWorkers;
    if (worker.busy || spare) worker.end(new Error('The job is over.'));
    else this.#idle.push(worker);
  }
}
