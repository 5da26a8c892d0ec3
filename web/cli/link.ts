import { LINK_KEYS } from '../analysis/options';
import { MAX_LINK_LENGTH } from '../network/link';
import { LOCAL_ADDRESS, pageAddress, shareLink } from '../report/link';
import { counted } from '../text/wording';
import { type Command, JSON_FLAG } from './command';
import { loadOnlyNetwork, NETWORK_FLAGS } from './load';
import { flagsOf } from './options';
import { say, sayJson, warn } from './terminal';

export const linkCommand: Command = {
  operands: 'NETWORK',
  summary: 'print a share link',
  flags: {
    base: { value: 'URL', help: `where the page is hosted (${LOCAL_ADDRESS})` },
    ...flagsOf(LINK_KEYS),
    ...NETWORK_FLAGS,
    ...JSON_FLAG,
  },
  async run(args) {
    const address = pageAddress(args.text('base'));
    const { network, notes, keys } = await loadOnlyNetwork(args);
    const given = Object.keys(LINK_KEYS).flatMap((key) => (args.has(key) ? [[key, args.text(key)]] : []));
    const link = shareLink(address, network, { ...keys, ...Object.fromEntries(given) });
    const { protocol, hostname } = new URL(address);
    const warnings: string[] = [];
    if (protocol === 'file:' || ['localhost', '127.0.0.1', '[::1]'].includes(hostname)) {
      warnings.push(
        'This link works only on this computer. Give --base the address of a hosted copy of the page.',
      );
    }
    if (link.length > MAX_LINK_LENGTH) {
      const length = counted(link.length, 'character');
      warnings.push(`At ${length} this link is too long for mail, chat and QR codes. Send the file instead.`);
    }
    warn(warnings);
    if (args.has('json')) sayJson({ link, warnings: [...notes, ...warnings] });
    else say(link);
  },
};
