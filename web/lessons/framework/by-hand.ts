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

/** As a factor of a product. In parallel the chances of failing multiply, and in series those of working. */
function factor(nests: readonly Nest[], { probability, parallel, terms }: Nest, ofFailing: boolean): string {
  if (!terms.length) return ofFailing ? failing(probability) : faithful(probability);
  const product = terms.map((index) => factor(nests, at(nests, index), parallel)).join(' × ');
  return parallel === ofFailing ? product : `(1 − ${product})`;
}

/** "= 0.05 × 0.05 ", to stand before "= 0.0025"; or nothing, where the working is too long or adds nothing. */
export function workingOf({ byHand = [] }: Worked, of: keyof Probability): string {
  const [whole, ofFailing] = [byHand.at(-1), of === 'fails'];
  if (!whole?.terms.length) return '';
  const working = factor(byHand, whole, ofFailing);
  const bare = whole.parallel === ofFailing ? working : working.slice(1, -1);
  return bare.length <= MOST_LETTERS ? `= ${bare} ` : '';
}
