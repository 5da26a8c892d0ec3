import { Refusal } from '../network/refusal';
import { quote } from '../network/wording';
import { writeNetwork } from '../network/write';
import type { Command } from './command';
import { loadOnlyNetwork, NETWORK_FLAGS } from './load';

const FORMATS = ['json', 'csv', 'graphml', 'dot'] as const;

export const convertCommand: Command = {
  operands: 'NETWORK',
  summary: 'print the network in another format',
  flags: { to: { value: 'NAME', help: `${FORMATS.join(', ')} (json)` }, ...NETWORK_FLAGS },
  async run(args) {
    const name = args.text('to') ?? 'json';
    const format = FORMATS.find((known) => known === name.toLowerCase());
    if (!format) throw new Refusal(`Layercut saves ${FORMATS.join(', ')}, but not ${quote(name)}.`);
    process.stdout.write(writeNetwork((await loadOnlyNetwork(args)).network, format));
  },
};
