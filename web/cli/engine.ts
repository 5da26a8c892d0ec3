import { Engine } from '../engine/engine';
import { nodePlatform } from '../engine/node';
import { progress } from './terminal';

/** Runs a job on an engine of its own, and leaves no worker and no progress line behind. */
export async function withEngine<T>(job: (engine: Engine) => T | Promise<T>): Promise<T> {
  const engine = await Engine.start(nodePlatform);
  try {
    return await job(engine);
  } finally {
    progress();
    engine.close();
  }
}
