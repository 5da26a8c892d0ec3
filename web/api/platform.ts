// The build for browsers puts platform.browser.ts in this file's place.
export { nodePlatform as platform } from '../engine/node';
