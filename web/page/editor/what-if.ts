// Failing a part and improving it, each as one edit. Arcs keep their order, and nodes their ids.
import type { Hit } from '../../drawing/marks';
import { FAILED, improved, type Law, neverWorks } from '../../network/law';
import { type Arc, type Network, type NetworkNode, type Part, withLaw } from '../../network/model';
import { Refusal } from '../../text/refusal';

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

const under = <T extends Arc | NetworkNode>(part: T, law: Law): T =>
  ('from' in part ? withLaw(part, law) : { ...part, law }) as T;

/** Whether `failPart` would put this part back as it was. */
export function canRestore(network: Network, { kind, index }: Hit): boolean {
  const part = network[`${kind}s`][index];
  return part !== undefined && before.has(part);
}

/** The part never works. Failing it again puts it back as it was. */
export const failPart = (network: Network, hit: Hit): Network =>
  changePart(network, hit, (part) => {
    if (before.has(part)) return before.get(part) as typeof part;
    if (neverWorks(part.law))
      throw new Refusal('That part never works already. To put it back, undo or type its p.');
    const failed = under(part, FAILED);
    before.set(failed, part);
    return failed;
  });

/** The part fails a tenth as often, by whichever figures it has. One that was failed is put back first. */
export const improvePart = (network: Network, hit: Hit): Network =>
  changePart(network, hit, (given) => {
    const part = (before.get(given) as typeof given | undefined) ?? given;
    return under(part, improved(part.law));
  });
