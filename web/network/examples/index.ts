// The built-in networks, by the names that links and the command line use.

import { Refusal } from '../../text/refusal';
import { quote } from '../../text/wording';
import { byCriterion } from '../criterion';
import type { Network } from '../model';
import { risksOf } from '../risks';
import { sameNetwork } from '../same';
import { benchmarks } from './benchmarks';
import { classics } from './classics';
import { type Family, families } from './families';
import { overTime } from './over-time';
import type { Example } from './sketch';
import { teaching } from './teaching';
import { utilities } from './utilities';

export type { Example, Family };
export { families };

const isWider = ({ network }: Example): boolean =>
  byCriterion(network, { connection: () => risksOf(network).length > 0, demand: () => true });

export const gallery: readonly { readonly title: string; readonly examples: readonly Example[] }[] = [
  { title: 'To learn on', examples: [...teaching.filter((example) => !isWider(example)), ...classics] },
  { title: 'Wider questions', examples: [...teaching.filter(isWider), ...utilities] },
  { title: 'Over time', examples: overTime },
  { title: 'The paper’s benchmarks, reconstructed', examples: benchmarks },
];

const examples = gallery.flatMap((group) => group.examples);
const built = new Map(examples.map(({ name, network }) => [name, network]));

export const familyMember = (family: Family, sizes: readonly (number | string)[]): string =>
  `${family.name}-${sizes.join('x')}`;

function build(name: string): Network {
  const [, familyName, sizeText = ''] = /^([a-z]+)-(\d{1,9}(?:x\d{1,9})?)$/.exec(name) ?? [];
  const sizes = sizeText.split('x').map(Number);
  const family = families.find((each) => each.name === familyName && each.sizes.length === sizes.length);
  if (family) return family.build(...sizes);
  const names = [...teaching, ...classics, ...utilities, ...overTime]
    .map((example) => example.name)
    .join(', ');
  throw new Refusal(
    `There is no example ${quote(name)}. The examples are ${names}, benchmark-1 to benchmark-10, and grid-RxC, ladder-N and complete-N, such as grid-6x6.`,
  );
}

/** The same object each time. Letter case and leading zeros do not matter. */
export function exampleNetwork(name: string): Network {
  const plain = name
    .trim()
    .toLowerCase()
    .replace(/(?<=[-x])0+(?=\d)/g, '');
  const network = built.get(plain) ?? build(plain);
  built.set(plain, network);
  return network;
}

/** The name of the example that this network equals, positions included. */
export function exampleName(network: Network): string | undefined {
  for (const [name, example] of built) if (sameNetwork(example, network)) return name;
  return undefined;
}

/** Whether it is an unchanged example of the paper's or of the lessons', rather than of a kind that engineers bring. */
export const isToLearnOn = (network: Network): boolean =>
  exampleName(network) !== undefined && !utilities.some((example) => sameNetwork(example.network, network));

/** The caveat or credit that goes with an unchanged example. */
export const exampleNote = (network: Network): string | undefined =>
  examples.find((example) => sameNetwork(example.network, network))?.note;

/** The least that a network can be. It has no places, so it lays itself out until a node is placed by hand. */
export const blankNetwork = (): Network => ({
  source: 's',
  sink: 't',
  nodes: [{ id: 's' }, { id: 't' }],
  arcs: [],
});
