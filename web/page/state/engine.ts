import { browserPlatform } from '../../engine/browser';
import { Engine } from '../../engine/engine';

/** The page's one engine. It is ready before anything renders, but not while modules load. */
export let engine: Engine;

export async function startEngine(): Promise<void> {
  engine = await Engine.start(browserPlatform);
}
