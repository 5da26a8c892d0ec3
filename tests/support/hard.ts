// The hard networks with their true values, and how a run on one is judged.
import { readFileSync } from 'node:fs';
import { bipartite, bridges, complete, grid, halin, kTree, layered, strip, withTail } from './families';
import { asUnitFlow, bundle, bundleTruth, classes, gauntlet, gauntletTruth } from './wide-families';

const FAMILIES = {
  ...{ bipartite, bridges, complete, grid, halin, k_tree: kTree, layered, strip, bundle, classes, gauntlet },
  unit_flow: (family, given) => asUnitFlow(FAMILIES[family](...given)),
};

/** These take the place of the recorded values, so that the truth of these families is known to every digit. */
const CLOSED_FORMS = { bundle: bundleTruth, gauntlet: gauntletTruth };

const casesIn = (file) =>
  JSON.parse(readFileSync(`tests/fixtures/answers/${file}`, 'utf8')).map((each) => ({
    ...each,
    ...(CLOSED_FORMS[each.family]?.(...each.arguments) ?? { rounded: each.reliability < each.unreliability }),
    build() {
      const network = FAMILIES[each.family](...each.arguments);
      return each.tail ? withTail(network, ...each.tail) : network;
    },
  }));

/** Each is `{ name, reliability, unreliability, build() }`, and `rounded` where its truth has only six digits. */
export const hardCases = casesIn('hard.json');
export const wideCases = casesIn('wide.json');

export const hardCase = (name) => [...hardCases, ...wideCases].find((each) => each.name === name);

/** The recorded values of a small R have six digits, and the others more. */
const DIGITS_OF_THE_TRUTH = 1e-6;

/** A result against the truth, on the side of the smaller of R and 1 − R. */
export function judged(result, { reliability, unreliability, rounded = false }) {
  const works = reliability < unreliability;
  const truth = works ? reliability : unreliability;
  const value = works ? result.reliability : result.unreliability;
  const [low, high] = works ? result.interval : result.unreliabilityInterval;
  const slack = result.exact || rounded ? DIGITS_OF_THE_TRUTH * truth : 0;
  const reach = Math.max(slack, truth < value ? value - low : high - value);
  return {
    ratio: value / truth,
    covers: low - slack <= truth && truth <= high + slack,
    /** The miss, in lengths of the interval's arm on that side. */
    arms: value === truth ? 0 : Math.abs(value - truth) / reach,
    useful: Math.abs(value / truth - 1) <= 0.1 && high - low < value,
    /** Whether it rests on trials, as an "at least" answer does too. Any other result must always cover. */
    sampled: !result.exact && (result.kind !== 'bounds' || result.atLeast !== undefined),
  };
}
