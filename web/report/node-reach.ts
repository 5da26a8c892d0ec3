// The nodes that are likeliest to be cut off, in words and as a table.

import type { Asked } from '../analysis/asked';
import type { NodeReach } from '../engine/calls/decisions';
import { nameOfNodeAt } from '../network/names';
import { partNumber } from '../network/parts';
import { outward, rounded } from '../text/digits';
import { tableOf } from '../text/table';
import { counted } from '../text/wording';
import { downtimeText } from './answer';
import { type Listing, listed } from './listing';
import { placeText } from './ranking';

/** What the list rests on, and what it leaves out. */
export function nodeReachText({ samples, fails, cutOffHigh, weakest }: NodeReach): string {
  if (samples === 0) return weakest.length > 0 ? 'Exact, node by node.' : 'No node is ever cut off.';
  const source = `Estimated from ${counted(samples, 'sample')}, with 95% intervals.`;
  const unseen = cutOffHigh.reduce(
    (most, high, node) => (fails[node] === 0 ? Math.max(most, high) : most),
    0,
  );
  if (unseen === 0) return source;
  const limit = rounded(outward(unseen, 2, true), 2);
  return `${source} Nodes that are not listed were never seen cut off: the chance of that is under ${limit} for each.`;
}

export function nodeReachListing(
  asked: Asked,
  { works, fails, cutOffLow, cutOffHigh, weakest, samples }: NodeReach,
): Listing {
  const { network, repaired } = asked;
  const text = (chance: number, digits: number) =>
    repaired ? downtimeText(asked, chance, digits) : rounded(chance, digits);
  const limit = (chance = 0, upper = false) => text(outward(chance, 2, upper), 2);
  const worst = fails[weakest[0]?.node ?? 0] || 1;
  const chanceText = (node: number) =>
    samples === 0
      ? text(fails[node] ?? 0, 3)
      : `${limit(cutOffLow[node])} to ${limit(cutOffHigh[node], true)}`;
  const head = repaired ? 'Cut off, a year' : 'Chance of being cut off';
  return {
    caption: 'Weakest nodes',
    ...listed(weakest, [
      ['Rank', 'numbers', placeText],
      [
        'Node',
        'names',
        ({ node }) => ({ text: nameOfNodeAt(network, node), parts: [partNumber(network, 'node', node)] }),
      ],
      [head, 'numbers', ({ node }) => ({ text: chanceText(node), bar: (fails[node] ?? 0) / worst })],
    ]),
    full: () =>
      tableOf(weakest, [
        ['node', ({ node }) => nameOfNodeAt(network, node)],
        ['reached', ({ node }) => works[node]],
        ['cut off', ({ node }) => fails[node]],
        samples > 0 && ['cut off low', ({ node }) => cutOffLow[node]],
        samples > 0 && ['cut off high', ({ node }) => cutOffHigh[node]],
      ]),
  };
}
