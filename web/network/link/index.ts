// The fragment of a link: a network, then the views' keys. The network comes first, so that a link cut short loses
// settings before it loses the network, and a cut inside the network is refused. Only a scenario stands before it,
// since a part of one would give another answer.

import { Refusal } from '../../text/refusal';
import { exampleName, exampleNetwork } from '../examples';
import { frameText, parseFrame } from '../map-frame';
import type { Network } from '../model';
import { checksum } from './checksum';
import { earlierColumns, withNamed } from './columns';
import { damagedLink, fitted, fromPayload, toPayload } from './payload';

export interface Fragment {
  readonly network?: Network;
  /** Every key but the network's own. */
  readonly keys: Record<string, string>;
}

export { MAX_LINK_LENGTH } from './payload';

const NETWORK_KEYS = ['example', 'net', 'check', 'map'];

const checkOf = (name: string): string => checksum(name).slice(-4);

/** Links of versions 1 and 2 have a map's frame in a key of its own: four numbers and their check. */
function onMap(network: Network, value: string): Network {
  const numbers = value.slice(0, value.lastIndexOf(','));
  const map = parseFrame(numbers);
  // The network has only just been read, and is known to `earlierColumns` by its identity.
  return map && value === `${numbers},${checkOf(numbers)}` ? Object.assign(network, { map }) : network;
}

/** Whether a fragment with no network in it is what remains of one that had. */
function lostItsNetwork(text: string): boolean {
  const cutInsideKey = text !== '' && [...NETWORK_KEYS, 'scenario'].some((key) => key.startsWith(text));
  return cutInsideKey || /v\d\.[\w-]{16}|[\w-]{16}\.[\da-f]{8}(&|$)/.test(text);
}

function networkOf(parameters: URLSearchParams, text: string): Network | undefined {
  const [example, net, check, map] = NETWORK_KEYS.map((key) => parameters.get(key) ?? undefined);
  if (parameters.getAll('example').length + parameters.getAll('net').length > 1) {
    throw new Refusal('This link names more than one network. Keep one "example" or "net" key.');
  }
  // Mail programs wrap long lines.
  const tidy = (value: string): string => value.replace(/\s/g, '');
  if (net !== undefined) return onMap(fromPayload(tidy(net)), tidy(map ?? ''));
  if (check !== undefined && check !== checkOf(tidy(example ?? ''))) {
    throw new Refusal(`${damagedLink().message} If you changed it by hand, delete its "check" key.`);
  }
  if (example) return exampleNetwork(tidy(example));
  const orphaned = parameters.has('scenario') && !parameters.has('work');
  if (example === '' || orphaned || lostItsNetwork(text)) throw damagedLink();
  return undefined;
}

/** What prose and Markdown put after a link, also as a browser's address bar encodes it. */
const PUNCTUATION =
  /(?:[\s.,;:!?)\]}>"'`*_’”»…。、，）」』]|%(?:20|22|3E|60|C2%BB|E2%80%(?:99|9D|A6)|E3%80%8[12DF]|EF%BC%8[9C])|&gt;|&quot;){1,12}$/i;

const withoutPunctuation = (text: string): string => text.replace(PUNCTUATION, '');

/** Takes a fragment, with or without its `#`, or a whole link. Refuses one that is damaged or cut off. */
export function parseFragment(fragment: string): Fragment {
  const text = withoutPunctuation(fragment.slice(fragment.indexOf('#') + 1).trim());
  const parameters = new URLSearchParams(text.replaceAll('&amp;', '&'));
  const network = networkOf(parameters, text);
  const keys = Object.fromEntries([...parameters].filter(([key]) => !NETWORK_KEYS.includes(key)));
  return network ? { network, keys } : { keys };
}

function networkKeys(network: Network): string {
  const name = exampleName(network);
  if (name === undefined) return `net=${toPayload(network)}`;
  // Cut short, benchmark-10 would be benchmark-1. A check that comes before the name outlives the cut.
  return /\d\d$/.test(name) ? `check=${checkOf(name)}&example=${name}` : `example=${name}`;
}

/**
 * The fragment of the very columns that a network of version 1 or 2 was read from, with only those fields of the
 * question that `asked` keeps. It is for recognising a stored checksum of one, and goes into no link.
 */
export function fragmentAsRead(read: Network, asked: Network): string | undefined {
  const [placed, named] = earlierColumns.get(read) ?? [];
  if (!placed || !named) return undefined;
  const question = Object.entries(named.network).filter(([key]) => key !== 'map' && key in asked);
  const columns = withNamed(placed, { ...named, network: Object.fromEntries(question) });
  const net = `net=${fitted(columns, columns.length > placed.length ? 2 : 1)}`;
  const numbers = read.map && frameText(read.map).replaceAll('+', '').replaceAll(' ', ',');
  return numbers ? `${net}&map=${numbers},${checkOf(numbers)}` : net;
}

type Keys = Readonly<Record<string, string | undefined>>;

function formatKeys(keys: Keys): string {
  const pairs = Object.entries(keys).filter(
    (pair): pair is [string, string] => pair[1] !== undefined && !NETWORK_KEYS.includes(pair[0]),
  );
  return new URLSearchParams(pairs).toString().replaceAll('%2C', ',');
}

/** The fragment without its `#`. Keys whose value is undefined are left out. */
export function formatFragment(network: Network, { scenario, ...keys }: Keys = {}): string {
  const rest = formatKeys(keys);
  const stretches = [formatKeys({ scenario }), networkKeys(network), rest].filter(Boolean);
  // A last value that really ends in punctuation is closed off, so that it keeps it.
  return stretches.join('&') + (PUNCTUATION.test(rest) ? '&' : '');
}

/** Whether some text is a link or a fragment, and not a file's name or contents. */
export const isLink = (text: string): boolean =>
  /^(?:[(<["'`*_‘“«]{1,4}|\[[^\]#\n]*\]\()?(?:(?:https?|file):\/\/\S*#|(?:\S*\.html?)?#(?:\S*&)?(?:example|net|check)=)[^\n]*$/i.test(
    text.trim(),
  );
