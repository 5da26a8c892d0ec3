import { Engine } from '../../web/engine/engine';
import { nodePlatform } from '../../web/engine/node';
import { afterEveryFile } from './hooks';

/** The real module, with real workers. */
export const engine = await Engine.start(nodePlatform);
export const { core } = engine;

afterEveryFile.push(() => engine.close());
