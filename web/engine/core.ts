import createCore from 'embedded:glue';
import { Refusal } from '../network/refusal';
import type { ExactCalls } from './calls/exact';
import type { RareCalls } from './calls/rare';
import type { SamplingCalls } from './calls/sampling';
import type { SearchCalls } from './calls/search';
import type { StudyCalls } from './calls/study';
import type { TraceCalls } from './calls/trace';

/** Every function of the C++ core. Each file in calls/ types the file of its name in wasm/bindings. */
export type Core = SearchCalls & ExactCalls & RareCalls & TraceCalls & StudyCalls & SamplingCalls;

/** What wasm/bindings/expose.hpp returns. */
type Reply = { value: unknown } | { refusal: string } | { fault: string };

function unwrap(reply: Reply): unknown {
  if ('refusal' in reply) throw new Refusal(reply.refusal);
  if ('fault' in reply) throw new Error(reply.fault);
  return reply.value;
}

/** Starts a core on this thread. Long calls tell `onProgress` how far they are, from 0 to 1. */
export function instantiateCore(
  module: WebAssembly.Module,
  onProgress: (fraction: number) => void = () => {},
): Promise<Core> {
  return new Promise((resolve, reject) => {
    createCore({
      onProgress,
      instantiateWasm(imports, done) {
        WebAssembly.instantiate(module, imports).then((instance) => done(instance, module), reject);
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
