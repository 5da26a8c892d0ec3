import { afterAll } from 'vitest';
import { Engine } from '../../web/engine/engine';
import { nodePlatform } from '../../web/engine/node';

/** The real module, with real workers. */
export const engine = await Engine.start(nodePlatform);
export const { core } = engine;

afterAll(() => engine.close());
