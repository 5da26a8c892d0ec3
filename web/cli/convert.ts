import { SAVED_FORMATS, savedFormatNamed, writeNetwork, writingNotes } from '../network/write';
import type { Command } from './command';
import { loadOnlyNetwork, NETWORK_FLAGS } from './load';
import { note } from './terminal';

export const convertCommand: Command = {
  operands: 'NETWORK',
  summary: 'print the network in another format',
  flags: { to: { value: 'NAME', help: `${SAVED_FORMATS.join(', ')} (json)` }, ...NETWORK_FLAGS },
  async run(args) {
    const format = savedFormatNamed(args.text('to') ?? 'json');
    const { network } = await loadOnlyNetwork(args);
    for (const text of writingNotes(network, format)) note(`Note: ${text}`);
    process.stdout.write(writeNetwork(network, format));
  },
};
