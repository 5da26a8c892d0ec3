import source from 'embedded:worker';
import type { Platform } from './engine';

let address: string | undefined;

export const browserPlatform: Platform = {
  processors: globalThis.navigator?.hardwareConcurrency ?? 2,
  spawn(onDeath) {
    address ??= URL.createObjectURL(new Blob([source], { type: 'text/javascript' }));
    const worker = new Worker(address);
    worker.addEventListener('error', (event) => {
      event.preventDefault();
      onDeath(event.message || 'a worker could not run');
    });
    worker.addEventListener('messageerror', () => onDeath('a worker sent an unreadable message'));
    return { port: worker, terminate: () => worker.terminate() };
  },
};
