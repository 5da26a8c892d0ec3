import source from 'embedded:worker';
import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import type { Endpoint } from 'comlink';
import type { Platform } from './engine';

const program = `globalThis.parentPort = require('node:worker_threads').parentPort;\n${source}`;

export const nodePlatform: Platform = {
  processors: availableParallelism(),
  spawn(onDeath) {
    // The parent's flags, such as --input-type, could change how the program is read.
    const worker = new Worker(program, { eval: true, execArgv: [] });
    const events = new EventTarget();
    worker.on('message', (data) => events.dispatchEvent(new MessageEvent('message', { data })));
    worker.on('error', (error) => onDeath(error.message));
    worker.on('exit', () => onDeath('a worker exited'));
    const port: Endpoint = Object.assign(events, {
      postMessage: (data: unknown) => worker.postMessage(data),
    });
    return { port, terminate: () => void worker.terminate() };
  },
};
