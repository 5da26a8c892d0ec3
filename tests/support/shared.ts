// The reference folder beside the checkout holds other people's files, which may not be copied here.
import { existsSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { describe } from 'vitest';

const folder = resolve(process.env.LAYERCUT_SHARED ?? '../shared');

export const sharedPath = (path) => resolve(folder, path);

/** A suite that reads the reference folder, and is skipped, saying so, where that is absent. */
export function describeShared(name, body) {
  if (existsSync(sharedPath('real-networks'))) describe(name, body);
  else describe.skip(`${name} (skipped: there is no ../shared/real-networks folder)`, body);
}

/** A JSON file under tests/fixtures. */
export const fixture = (path) => JSON.parse(readFileSync(`tests/fixtures/${path}`, 'utf8'));
