// Modules that scripts/core-plugin.mjs makes at build time.

/** The compiled core: deflated, then in base64. */
declare module 'embedded:wasm' {
  const text: string;
  export default text;
}

/** Emscripten's loader for the core. */
declare module 'embedded:glue' {
  export default function createCore(settings: {
    instantiateWasm(
      imports: WebAssembly.Imports,
      done: (instance: WebAssembly.Instance, module: WebAssembly.Module) => void,
    ): object;
    onProgress(fraction: number): void;
  }): Promise<Record<string, (...args: unknown[]) => unknown>>;
}

/** worker.ts, bundled into one script. */
declare module 'embedded:worker' {
  const source: string;
  export default source;
}
