import { LESSONS } from '../lessons';
import { formatFragment, MAX_LINK_LENGTH } from '../network/link';
import { Refusal } from '../text/refusal';
import { counted, quote } from '../text/wording';
import type { Command, Flags } from './command';
import { loadOnlyNetwork, NETWORK_FLAGS } from './load';
import { LOCAL_ADDRESS } from './serve';
import { note, say, sayJson } from './terminal';

const KEY_FLAGS: Flags = {
  view: { value: 'NAME', help: 'learn, analyse or compare' },
  lesson: { value: 'NAME', help: 'the lesson to open' },
  step: { value: 'N', help: 'its step, or last' },
  seed: { value: 'K', help: 'the seed of its random numbers' },
};

const oneOf = (names: readonly string[]) =>
  [`one of ${names.join(', ')}`, (text: string) => names.includes(text)] as const;

const KEY_RULES: Record<string, readonly [what: string, holds: (text: string) => boolean]> = {
  view: oneOf(['learn', 'analyse', 'compare']),
  lesson: oneOf(LESSONS.map(({ id }) => id)),
  step: ['a whole number, or last', (text) => /^(\d+|last)$/.test(text)],
  seed: ['a whole number', (text) => /^\d+$/.test(text)],
};

/** Whoever gets a link cannot tell what it was meant to open, so one that would open something else is refused. */
function checkKeys(keys: Record<string, string | undefined>): void {
  for (const [key, [what, holds]] of Object.entries(KEY_RULES)) {
    const text = keys[key];
    if (text !== undefined && !holds(text))
      throw new Refusal(`The ${key} must be ${what}, unlike ${quote(text)}.`);
  }
}

export function pageAddress(base: string): URL {
  const address = URL.canParse(base) ? new URL(base) : undefined;
  if (!address || !['http:', 'https:', 'file:'].includes(address.protocol)) {
    throw new Refusal(`--base needs the page's whole address, from https://, unlike ${quote(base)}.`);
  }
  address.hash = '';
  return address;
}

export const linkCommand: Command = {
  operands: 'NETWORK',
  summary: 'print a share link',
  flags: {
    base: { value: 'URL', help: `where the page is hosted (${LOCAL_ADDRESS})` },
    ...KEY_FLAGS,
    ...NETWORK_FLAGS,
    json: { help: 'print JSON' },
  },
  async run(args) {
    const address = pageAddress(args.text('base') ?? LOCAL_ADDRESS);
    const { network, notes, keys } = await loadOnlyNetwork(args);
    const given = Object.keys(KEY_FLAGS).flatMap((key) => (args.has(key) ? [[key, args.text(key)]] : []));
    const all = { ...keys, ...Object.fromEntries(given) };
    checkKeys(all);
    const link = `${address.href}#${formatFragment(network, all)}`;
    const warnings: string[] = [];
    if (address.protocol === 'file:' || ['localhost', '127.0.0.1', '[::1]'].includes(address.hostname)) {
      warnings.push(
        'This link works only on this computer. Give --base the address of a hosted copy of the page.',
      );
    }
    if (link.length > MAX_LINK_LENGTH) {
      const length = counted(link.length, 'character');
      warnings.push(`At ${length} this link is too long for mail, chat and QR codes. Send the file instead.`);
    }
    for (const warning of warnings) note(`Warning: ${warning}`);
    if (args.has('json')) sayJson({ link, warnings: [...notes, ...warnings] });
    else say(link);
  },
};
