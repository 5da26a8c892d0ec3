// Small awkward files, each with what it must give.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { Arguments } from '../../../web/cli/command';
import { NETWORK_FLAGS, readOptionsOf } from '../../../web/cli/load';
import { checkStated } from '../../../web/network/gaps';
import { readNetwork } from '../../../web/network/read';
import { fixture } from '../../support/shared';
import { reliability } from './oracle';

/** Where the files of the first two leave a chance out, their values assume 0.9. */
const FOLDERS = { inputs: ['--missing-p', '0.9'], misread: ['--missing-p', '0.9'], 'field-files': [] };

const samples = Object.keys(FOLDERS).flatMap((folder) =>
  fixture(`${folder}/expected.json`).map((expected) => ({ ...expected, folder })),
);

/** Of the files that may be refused, those that are: with the cause, and the flags that then give the value. */
const REFUSED = {
  'dir-short.csv': [/"Dir".*one-way/, '--map', 'directed=Dir'],
  'line-and-transformer.csv': [/"Transformer failure rate.*"Transformer repair time/s],
  'names-case.csv': [/"Mill" and "mill"/, '--assume', 'same-names'],
  'opendss-lines.dss': [/OpenDSS/],
  'rbd-blocks.json': [/have no probability/, '--missing-p', '1'],
  'row-twice.csv': [/"L2" on more than one row/, '--assume', 'first-row'],
  'switch-cond.csv': [/"cond".*out of service/, '--map', 'in-service=cond'],
  'thousands-points.csv': [/"4.380".*thousands/, '--assume', 'decimal-comma'],
  'two-fibres-opposite.csv': [/under two names/, '--direction', 'two-way'],
  'type-table.xlsx': [/"Types".*"Failures per km per year"/],
  'valve-opened.csv': [/"opened".*out of service/, '--map', 'in-service=opened'],
  'zero-circuits.csv': [/"num_parallel".*count/, '--map', 'count=num_parallel'],
};

test.each(samples)('$file gives what is expected of it', ({ folder, file, flags = [], ...expected }) => {
  const read = (...more) => {
    const options = readOptionsOf(new Arguments([...FOLDERS[folder], ...flags, ...more], NETWORK_FLAGS));
    const result = readNetwork(readFileSync(`tests/fixtures/${folder}/${file}`), options);
    checkStated(result.network, result.blanks);
    return result;
  };
  const [cause, ...answer] = (expected.mayRefuse && REFUSED[file]) || [];
  if (cause) expect(read).toThrow(cause);
  if ('refusalNames' in expected)
    expect(read).toThrow(new RegExp(expected.refusalNames || '--map|--missing-risk-p', 'i'));
  else if (expected.noteNames) expect(read().notes.join('\n')).toContain(expected.noteNames);
  else if (!cause || answer[0])
    expect(reliability(read(...answer).network)).toBeCloseTo(expected.reliability, 12);
});
