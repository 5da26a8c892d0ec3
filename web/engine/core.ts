import createCore from 'embedded:glue';
import { Refusal } from '../text/refusal';
import type { DecisionCalls } from './calls/decisions';
import type { ExactCalls } from './calls/exact';
import type { ExactTraceCalls } from './calls/exact-traces';
import type { ExperimentCalls } from './calls/experiments';
import type { FlowTraceCalls } from './calls/flow-trace';
import type { ImportanceTraceCalls } from './calls/importance-trace';
import type { LifetimeCalls } from './calls/lifetime';
import type { PaperTraceCalls } from './calls/paper-traces';
import type { RareTraceCalls } from './calls/rare-trace';
import type { RepairTraceCalls } from './calls/repair-trace';
import type { RiskTraceCalls } from './calls/risk-trace';
import type { SamplingCalls } from './calls/sampling';
import type { SearchCalls } from './calls/search';
import type { SolverCalls } from './calls/solvers';
import type { TimeTraceCalls } from './calls/time-traces';
import type { WeakPointCalls } from './calls/weak-points';
import { OverBudget } from './over-budget';

/** Every function of the C++ core. Each file in calls/ types the file of its name in wasm/bindings. */
export type Core = DecisionCalls &
  SearchCalls &
  ExactCalls &
  LifetimeCalls &
  WeakPointCalls &
  SolverCalls &
  PaperTraceCalls &
  ExactTraceCalls &
  FlowTraceCalls &
  ImportanceTraceCalls &
  RareTraceCalls &
  RepairTraceCalls &
  RiskTraceCalls &
  TimeTraceCalls &
  ExperimentCalls &
  SamplingCalls;

/** What wasm/bindings/expose.hpp returns. */
type Reply = { value: unknown } | { overBudget: string } | { refusal: string } | { fault: string };

function unwrap(reply: Reply): unknown {
  if ('overBudget' in reply) throw new OverBudget(reply.overBudget);
  if ('refusal' in reply) throw new Refusal(reply.refusal);
  if ('fault' in reply) throw new Error(reply.fault);
  return reply.value;
}

export interface CoreListeners {
  /** Hears how far a long call is, from 0 to 1, and before an exact solution how long it should take. */
  onProgress?(fraction: number, predictedSeconds?: number): void;
  /** Is given the core's memory, which grows and never shrinks. */
  onMemory?(memory: WebAssembly.Memory): void;
}

/** Starts a core on this thread. */
export function instantiateCore(
  module: WebAssembly.Module,
  { onProgress = () => {}, onMemory }: CoreListeners = {},
): Promise<Core> {
  return new Promise((resolve, reject) => {
    createCore({
      onProgress,
      instantiateWasm(imports, done) {
        WebAssembly.instantiate(module, imports).then((instance) => {
          for (const part of Object.values(instance.exports)) {
            if (part instanceof WebAssembly.Memory) onMemory?.(part);
          }
          done(instance, module);
        }, reject);
        return {};
      },
    }).then((bindings) => {
      const calls = Object.entries(bindings)
        .filter(([, call]) => typeof call === 'function')
        .map(([name, call]) => [name, (...args: unknown[]) => unwrap(call(args) as Reply)]);
      resolve(Object.fromEntries(calls) as Core);
    }, reject);
  });
}
