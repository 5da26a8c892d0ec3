import { ARC_FIELDS, type FieldOf, fieldText, NETWORK_FIELDS, NODE_FIELDS } from './fields';
import type { Network } from './model';

function sameItems<Owner>(
  a: readonly Owner[],
  b: readonly Owner[],
  fields: readonly FieldOf<Owner>[],
  sameShape: (one: Owner, other: Owner) => boolean = () => true,
): boolean {
  const same = (one: Owner, other: Owner) =>
    sameShape(one, other) &&
    fields.every(
      ({ key, kind }) => one[key] === other[key] || fieldText(kind, one[key]) === fieldText(kind, other[key]),
    );
  return a === b || (a.length === b.length && a.every((item, index) => same(item, b[index] ?? item)));
}

/** Whether two networks agree in everything: the question, names, order and positions included. */
export const sameNetwork = (a: Network, b: Network): boolean =>
  a === b ||
  (sameItems([a], [b], NETWORK_FIELDS) &&
    sameItems(a.nodes, b.nodes, NODE_FIELDS, (one, other) => one.id === other.id) &&
    sameItems(
      a.arcs,
      b.arcs,
      ARC_FIELDS,
      (one, other) => one.from === other.from && one.to === other.to && !one.directed === !other.directed,
    ));
