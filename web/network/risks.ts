// Which parts share which risks.
import { Refusal } from '../text/refusal';
import type { Member, Network, Risk } from './model';
import { type PartNumber, partNumber } from './parts';
import { cached } from './plumbing';

export const risksOf = (network: Pick<Network, 'risks'>): readonly Risk[] => network.risks ?? [];

/** By risk, the arcs and then the nodes that it takes out. */
export const membersOf = cached((network: Network): readonly (readonly PartNumber[])[] => {
  const members = new Map(risksOf(network).map(({ id }): [string, PartNumber[]] => [id, []]));
  const enter = (kind: 'arc' | 'node') => (member: Member, index: number) => {
    for (const id of member.risks ?? []) {
      const list = members.get(id);
      if (!list) throw new Refusal(`The network has no risk "${id}".`);
      list.push(partNumber(network, kind, index));
    }
  };
  network.arcs.forEach(enter('arc'));
  network.nodes.forEach(enter('node'));
  return [...members.values()];
});
