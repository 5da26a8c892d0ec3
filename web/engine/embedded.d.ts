// Modules that scripts/core-plugin.mjs makes at build time.

/** The compiled core: packed by xz, then in base64. */
declare module 'embedded:core' {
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
    onProgress(fraction: number, predictedSeconds?: number): void;
  }): Promise<Record<string, (...args: unknown[]) => unknown>>;
}

/** The ids of the lessons, in order. */
declare module 'embedded:lessons' {
  const ids: readonly string[];
  export default ids;
}

/** What the core's `solvers` returns. */
declare module 'embedded:solvers' {
  const solvers: readonly {
    name: string;
    title: string;
    begins: boolean;
    samples: boolean;
    usual: Partial<Record<'samples' | 'seconds' | 'relativeError', number>>;
  }[];
  export default solvers;
}

/** worker.ts, bundled into one script. */
declare module 'embedded:worker' {
  const source: string;
  export default source;
}
