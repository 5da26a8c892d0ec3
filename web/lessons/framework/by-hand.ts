// A small series-parallel network's chance, as one line of arithmetic.
import type { Nest, Worked } from '../../engine/calls/risk-trace';
import type { Probability } from '../../engine/pack';
import { t } from '../../text/prose';
import { faithful } from './notation';
import { at } from './table';

export const BY_HAND = t`In parallel, multiply the chances of failing. In series, multiply the chances of working.`;

/** The chance of failing, so that the chance of working can be had from it too. */
export const failing = ({ works, fails }: Probability): string => faithful({ works: fails, fails: works });

/** A longer formula than this does not fit on a phone. */
const MOST_LETTERS = 64;

/** Writes one part's chance of working, or of failing, from its place among the nests. */
type Leaf = (index: number, ofFailing: boolean) => string;

/** As a factor of a product. In parallel the chances of failing multiply, and in series those of working. */
function factor(nests: readonly Nest[], index: number, ofFailing: boolean, leaf?: Leaf): string {
  const { probability, parallel, terms } = at(nests, index);
  if (!terms.length)
    return leaf?.(index, ofFailing) ?? (ofFailing ? failing(probability) : faithful(probability));
  const product = terms.map((term) => factor(nests, term, parallel, leaf)).join(' × ');
  return parallel === ofFailing ? product : `(1 − ${product})`;
}

/** "= 0.05 × 0.05 ", to stand before "= 0.0025"; or nothing, where the working is too long or adds nothing. */
export function workingOf({ byHand = [] }: Worked, of: keyof Probability, leaf?: Leaf): string {
  const [whole, ofFailing] = [byHand.at(-1), of === 'fails'];
  if (!whole?.terms.length) return '';
  const working = factor(byHand, byHand.length - 1, ofFailing, leaf);
  const bare = whole.parallel === ofFailing ? working : working.slice(1, -1);
  return bare.length <= MOST_LETTERS ? `= ${bare} ` : '';
}
