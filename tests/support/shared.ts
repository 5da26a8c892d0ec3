import { existsSync, readFileSync } from 'node:fs';
import { describe } from 'vitest';
import { SKIPPED, sharedPath } from './skipped';

export { sharedPath };

/** A suite that reads the reference folder, and is skipped where that is absent. */
export function describeShared(name, body) {
  if (existsSync(sharedPath('real-networks'))) describe(name, body);
  else describe.skip(name + SKIPPED, body);
}

/** A JSON file under tests/fixtures. */
export const fixture = (path) => JSON.parse(readFileSync(`tests/fixtures/${path}`, 'utf8'));
