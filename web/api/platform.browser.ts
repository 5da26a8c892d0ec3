export { browserPlatform as platform } from '../engine/browser';
