// The hard networks with their true values, and how a run on one is judged.
import { readFileSync } from 'node:fs';
import { bipartite, bridges, complete, grid, halin, kTree, layered, strip, withTail } from './families';

const FAMILIES = { bipartite, bridges, complete, grid, halin, k_tree: kTree, layered, strip };

/** Each is `{ name, reliability, unreliability, build() }`. */
export const hardCases = JSON.parse(readFileSync('tests/fixtures/answers/hard.json', 'utf8')).map((each) => ({
  ...each,
  build() {
    const network = FAMILIES[each.family](...each.arguments);
    return each.tail ? withTail(network, ...each.tail) : network;
  },
}));

export const hardCase = (name) => hardCases.find((each) => each.name === name);

/** The true values of a small R have six digits, and the others more. */
const DIGITS_OF_THE_TRUTH = 1e-6;

/** A result against the truth, on the side of the smaller of R and 1 − R. */
export function judged(result, { reliability, unreliability }) {
  const works = reliability < unreliability;
  const truth = works ? reliability : unreliability;
  const value = works ? result.reliability : result.unreliability;
  const [low, high] = works ? result.interval : result.unreliabilityInterval;
  const slack = result.exact ? DIGITS_OF_THE_TRUTH * truth : 0;
  const reach = Math.max(slack, truth < value ? value - low : high - value);
  return {
    ratio: value / truth,
    covers: low - slack <= truth && truth <= high + slack,
    /** The miss, in lengths of the interval's arm on that side. */
    arms: value === truth ? 0 : Math.abs(value - truth) / reach,
    useful: Math.abs(value / truth - 1) <= 0.1 && high - low < value,
  };
}
