import { type Endpoint, type Remote, releaseProxy, wrap } from 'comlink';
import { messageOf, Refusal } from '../text/refusal';
import type { Core, CoreListeners } from './core';
import { OverBudget } from './over-budget';
import type { WorkerNews, WorkerProgram } from './worker';

/** A thread that runs worker.ts, as a browser or Node provides it. */
export interface Thread {
  readonly port: Endpoint;
  terminate(): void;
}

/** Starts a thread, and calls `onDeath` if it ends by itself. */
export type SpawnThread = (onDeath: (cause: string) => void) => Thread;

const REFUSALS = new Map([
  ['Refusal', Refusal],
  ['OverBudget', OverBudget],
]);

const fault = (cause: string) =>
  new Error(`The computation stopped unexpectedly (${cause}). Your network is unchanged.`);

/** One core on another thread. Every call settles, even if the thread is ended or dies. */
export class CoreWorker {
  /** Hears how far a long call is, from 0 to 1. */
  onProgress: CoreListeners['onProgress'];
  /** The size of its core's memory after the last call. */
  bytes = 0;
  /** Settles once the core has started, or has failed to. */
  readonly ready: Promise<void>;
  readonly #thread: Thread;
  readonly #program: Remote<WorkerProgram>;
  readonly #waiting = new Set<(reason: unknown) => void>();
  #ended: { reason: unknown } | undefined;

  constructor(spawn: SpawnThread, module: WebAssembly.Module) {
    this.#thread = spawn((cause) => this.end(fault(cause)));
    this.#thread.port.addEventListener('message', (event) => {
      const { progress, predictedSeconds, bytes } = (event as MessageEvent<WorkerNews>).data;
      if (progress !== undefined) this.onProgress?.(progress, predictedSeconds);
      this.bytes = bytes ?? this.bytes;
    });
    this.#program = wrap<WorkerProgram>(this.#thread.port);
    this.ready = this.#await(this.#program.start(module)).catch(() => {});
  }

  get alive(): boolean {
    return !this.#ended;
  }

  get busy(): boolean {
    return this.#waiting.size > 0;
  }

  call<Name extends keyof Core>(
    name: Name,
    ...args: Parameters<Core[Name]>
  ): Promise<ReturnType<Core[Name]>> {
    if (this.#ended) return Promise.reject(this.#ended.reason);
    return this.#await(this.#program.call(name, args) as Promise<ReturnType<Core[Name]>>);
  }

  /** Stops the thread at once, and rejects the calls that wait on it. */
  end(reason: unknown): void {
    if (this.#ended) return;
    this.#ended = { reason };
    // Else Comlink holds the thread until the proxy is collected, and the thread's listeners hold the proxy.
    this.#program[releaseProxy]();
    this.#thread.terminate();
    for (const reject of this.#waiting) reject(reason);
    this.#waiting.clear();
  }

  #await<T>(reply: Promise<T>): Promise<T> {
    return new Promise((resolve, reject) => {
      this.#waiting.add(reject);
      reply.then(
        (value) => {
          this.#waiting.delete(reject);
          resolve(value);
        },
        (error) => {
          // After anything but a refusal the core's memory cannot be trusted.
          const Kind = REFUSALS.get(error?.name);
          if (!Kind) return this.end(fault(messageOf(error)));
          this.#waiting.delete(reject);
          reject(new Kind(messageOf(error)));
        },
      );
    });
  }
}
