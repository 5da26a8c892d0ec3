// Small awkward files, each with what it must give.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { Arguments } from '../../../web/cli/command';
import { NETWORK_FLAGS, readOptionsOf } from '../../../web/cli/load';
import { readNetwork } from '../../../web/network/read';
import { fixture } from '../../support/shared';
import { reliability } from './oracle';

const samples = ['inputs', 'misread'].flatMap((folder) =>
  fixture(`${folder}/expected.json`).map((expected) => ({ ...expected, folder })),
);

// Where a refusal would do as well, the file is still held to its value: none of these needs to be refused.
test.each(samples)('$file gives what is expected of it', ({ folder, file, flags = [], ...expected }) => {
  // Where these files leave a chance out, their values assume 0.9.
  const options = readOptionsOf(new Arguments(['--missing-p', '0.9', ...flags], NETWORK_FLAGS));
  const read = () => readNetwork(readFileSync(`tests/fixtures/${folder}/${file}`), options);
  if (expected.refusalNames) expect(read).toThrow(new RegExp(expected.refusalNames, 'i'));
  else if (expected.noteNames) expect(read().notes.join('\n')).toContain(expected.noteNames);
  else expect(reliability(read().network)).toBeCloseTo(expected.reliability, 12);
});
