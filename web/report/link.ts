// A share link that is made outside the page.
import lessons from 'embedded:lessons';
import { formatFragment } from '../network/link';
import type { Network } from '../network/model';
import { Refusal } from '../text/refusal';
import { quote } from '../text/wording';

export type LinkKeys = Readonly<Record<string, string | undefined>>;

/** Where the command serves the page. It is fixed, because the browser keeps a user's work by address. */
export const LOCAL_ADDRESS = 'http://127.0.0.1:4766/';

export const isPageAddress = (base: unknown): boolean =>
  typeof base === 'string' && URL.canParse(base) && /^(https?|file):$/.test(new URL(base).protocol);

/** Without its fragment. */
export function pageAddress(base = LOCAL_ADDRESS): string {
  if (isPageAddress(base)) return new URL(base).href.replace(/#.*/s, '');
  throw new Refusal(`--base needs the page's whole address, from https://, unlike ${quote(base)}.`);
}

const oneOf = (names: readonly string[]) =>
  [`one of ${names.join(', ')}`, (text: string) => names.includes(text)] as const;

/** Whoever gets a link cannot tell what it was meant to open, so one that would open something else is refused. */
export function shareLink(address: string, network: Network, keys: LinkKeys): string {
  const rules: Record<string, readonly [what: string, holds: (text: string) => boolean]> = {
    view: oneOf(['learn', 'analyse', 'compare']),
    lesson: oneOf(lessons),
    step: ['a whole number, or last', (text) => /^(\d+|last)$/.test(text)],
    seed: ['a whole number', (text) => /^\d+$/.test(text)],
  };
  for (const [key, [what, holds]] of Object.entries(rules)) {
    const text = keys[key];
    if (text !== undefined && !holds(text))
      throw new Refusal(`The ${key} must be ${what}, unlike ${quote(text)}.`);
  }
  return `${address}#${formatFragment(network, keys)}`;
}
