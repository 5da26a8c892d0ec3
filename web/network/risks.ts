// Which parts share which risks.
import { nearestName } from '../text/nearest';
import { Refusal } from '../text/refusal';
import { quote, quoteSome } from '../text/wording';
import type { Member, Network, Risk } from './model';
import { type PartNumber, partNumber } from './parts';
import { cached } from './plumbing';

export const risksOf = (network: Pick<Network, 'risks'>): readonly Risk[] => network.risks ?? [];

export const hasRisks = (network: Pick<Network, 'risks'>): boolean => risksOf(network).length > 0;

/** Why a part cannot name this risk, to follow its place. */
export function unknownRiskText(id: string, known: readonly string[]): string {
  const near = known.length > 0 ? nearestName(id, known, 1 / 2) : undefined;
  const others = known.length > 0 ? ` That has ${quoteSome(known)}.` : '';
  const advice =
    near === undefined ? `Add it to "risks", with its figures.${others}` : `Did you mean ${quote(near)}?`;
  return `no risk has the id ${quote(id)}. ${advice}`;
}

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
