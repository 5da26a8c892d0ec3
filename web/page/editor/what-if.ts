// Failing a part and improving it, each as one edit. Arcs keep their order, and nodes their ids.
import type { Hit } from '../../drawing/marks';
import { isRepairable, standInP } from '../../network/fields';
import type { Arc, Network, NetworkNode, Part } from '../../network/model';
import { Refusal } from '../../text/refusal';
import { patched, withFigures } from './figures';

/** An improved part fails this many times less often: one more nine. */
const IMPROVEMENT = 10;

/** What each failed part was before. */
const before = new WeakMap<Part, Arc | NetworkNode>();

function changePart(
  network: Network,
  { kind, index }: Hit,
  change: <T extends Arc | NetworkNode>(part: T) => T,
): Network {
  const changed = <T extends Arc | NetworkNode>(parts: readonly T[]) =>
    parts.map((part, at) => (at === index ? change(part) : part));
  return kind === 'arc'
    ? { ...network, arcs: changed(network.arcs) }
    : { ...network, nodes: changed(network.nodes) };
}

const neverWorks = (part: Part): boolean =>
  !isRepairable(part) && (part.q === undefined ? part.p === 0 : part.q === 1);

/** Whether `failPart` would put this part back as it was. */
export function canRestore(network: Network, { kind, index }: Hit): boolean {
  const part = network[`${kind}s`][index];
  return part !== undefined && before.has(part);
}

/** The part never works. Failing it again puts it back as it was. */
export const failPart = (network: Network, hit: Hit): Network =>
  changePart(network, hit, (part) => {
    if (before.has(part)) return before.get(part) as typeof part;
    if (neverWorks(part))
      throw new Refusal('That part never works already. To put it back, undo or type its p.');
    const failed = withFigures(part, { p: 0 } as Partial<typeof part>);
    before.set(failed, part);
    return failed;
  });

/** Drops the noise of binary fractions, which would show in the tables. */
const tidy = (value: number): number => Number(value.toPrecision(15));

/** The chance of failing, as it was written: 1 − 0.9 is 0.1. */
const complement = (p: number): number => Number((1 - p).toFixed(15));

/** Below this, a chance of failing is kept as q, since p would lose its digits. */
const LEAST_IN_P = 1e-9;

function improvedFigures(part: Part & Pick<Arc, 'states'>): Partial<Arc> {
  const { p = 1, q = complement(p), mttr, states } = part;
  if (neverWorks(part)) throw new Refusal('That part never works. Type its p instead.');
  if (states) {
    const greatest = Math.max(...states.map(({ capacity }) => capacity));
    const best = states.findIndex(({ capacity }) => capacity === greatest);
    const rarer = states.map((state, at) => ({ ...state, p: at === best ? 0 : tidy(state.p / IMPROVEMENT) }));
    const rest = rarer.reduce((sum, state) => sum + state.p, 0);
    if (rest === 0) throw new Refusal('That arc always has its greatest capacity, so it cannot be improved.');
    const improved = { states: rarer.with(best, { capacity: greatest, p: complement(rest) }) };
    return { ...improved, p: standInP(improved) };
  }
  const repaired = isRepairable(part);
  if (repaired ? mttr === 0 : q === 0) throw new Refusal('That part never fails, so it cannot be improved.');
  const less = tidy(q / IMPROVEMENT);
  if (repaired) return {};
  if (part.q === undefined && less >= LEAST_IN_P) return { p: complement(less) };
  return { q: less, p: 'from' in part ? standInP({ q: less }) : undefined };
}

/** The part fails a tenth as often, by whichever figures it has. One that was failed is put back first. */
export const improvePart = (network: Network, hit: Hit): Network =>
  changePart(network, hit, (given) => {
    const part = (before.get(given) as typeof given | undefined) ?? given;
    const { mtbf, failureRate } = part;
    return patched<Part>(part, {
      ...improvedFigures(part),
      mtbf: mtbf && tidy(mtbf * IMPROVEMENT),
      failureRate: failureRate && tidy(failureRate / IMPROVEMENT),
    }) as typeof given;
  });
