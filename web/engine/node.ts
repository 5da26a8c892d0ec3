import source from 'embedded:worker';
import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import nodeEndpoint from 'comlink/dist/esm/node-adapter';
import type { Platform } from './engine';

const program = `globalThis.parentPort = require('node:worker_threads').parentPort;\n${source}`;

export const nodePlatform: Platform = {
  processors: availableParallelism(),
  spawn(onDeath) {
    // The parent's flags, such as --input-type, could change how the program is read.
    const worker = new Worker(program, { eval: true, execArgv: [] });
    worker.on('error', (error) => onDeath(error.message));
    worker.on('exit', () => onDeath('a worker exited'));
    return { port: nodeEndpoint(worker), terminate: () => void worker.terminate() };
  },
};
