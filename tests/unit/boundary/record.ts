// Calls the real module, and records what crosses the boundary in each direction.
import createCore from 'embedded:glue';
import { readFileSync } from 'node:fs';

const isPlain = (value) => typeof value === 'object' && value !== null && !ArrayBuffer.isView(value);

/** A list's items share its path: `1.cuts.arcs` is the field `arcs` of any item of the second argument's `cuts`. */
function watched(value, path, reads) {
  if (!isPlain(value)) return value;
  return new Proxy(Array.isArray(value) ? [...value] : { ...value }, {
    get(target, key) {
      const isItem = Array.isArray(target) && path !== '';
      if (typeof key === 'symbol' || (Array.isArray(target) && !/^\d+$/.test(key))) return target[key];
      const inner = isItem ? path : `${path}${path && '.'}${key}`;
      reads.add(inner);
      return watched(target[key], inner, reads);
    },
  });
}

/** The paths of every field in a value, written as in `watched`. */
export function pathsIn(value): string[] {
  if (!isPlain(value)) return [];
  if (Array.isArray(value)) return [...new Set(value.flatMap(pathsIn))];
  return Object.entries(value).flatMap(([key, field]) => [
    key,
    ...pathsIn(field).map((path) => `${key}.${path}`),
  ]);
}

/** For each function of the module: the arguments and fields that C++ read, and the values that it returned. */
export async function record(samples) {
  const module = await WebAssembly.compile(readFileSync('build/wasm/core.wasm'));
  const bindings = await createCore({
    onProgress: () => {},
    instantiateWasm(imports, done) {
      WebAssembly.instantiate(module, imports).then((instance) => done(instance, module));
      return {};
    },
  });
  const [core, records] = [{}, {}];
  // Embind gives its functions an `argCount`, which Emscripten's own lack.
  for (const name of Object.keys(bindings).filter((key) => bindings[key]?.argCount !== undefined)) {
    records[name] = { reads: new Set(), results: [] };
    core[name] = (...args) => {
      const reply = bindings[name](watched(args, '', records[name].reads));
      if (!('value' in reply)) throw new Error(`${name}: ${reply.refusal ?? reply.fault}`);
      records[name].results.push(reply.value);
      return reply.value;
    };
  }
  for (const sample of samples) sample(core);
  return records;
}
