import { ARC_FIELDS, type FieldOf, fieldText, NETWORK_FIELDS, NODE_FIELDS, RISK_FIELDS } from './fields';
import { flatArc, flatNode, flatRisk } from './flat';
import type { Arc, Network, NetworkNode, Risk } from './model';
import { risksOf } from './risks';

const sameFields = <Owner>(fields: readonly FieldOf<Owner>[], one: Owner, other: Owner): boolean =>
  fields.every(
    ({ key, kind }) => one[key] === other[key] || fieldText(kind, one[key]) === fieldText(kind, other[key]),
  );

const sameItems = <Item>(a: readonly Item[], b: readonly Item[], same: (one: Item, other: Item) => boolean) =>
  a === b || a.every((item, index) => item === b[index] || same(item, b[index] ?? item));

const sameNode = (one: NetworkNode, other: NetworkNode): boolean =>
  one.id === other.id && sameFields(NODE_FIELDS, flatNode(one), flatNode(other));

const sameArc = (one: Arc, other: Arc): boolean =>
  one.from === other.from &&
  one.to === other.to &&
  !one.directed === !other.directed &&
  sameFields(ARC_FIELDS, flatArc(one), flatArc(other));

const sameRisk = (one: Risk, other: Risk): boolean =>
  one.id === other.id && sameFields(RISK_FIELDS, flatRisk(one), flatRisk(other));

/** Whether two networks agree in everything: the question, names, order and positions included. */
export const sameNetwork = (a: Network, b: Network): boolean =>
  a === b ||
  (a.nodes.length === b.nodes.length &&
    a.arcs.length === b.arcs.length &&
    risksOf(a).length === risksOf(b).length &&
    sameItems(risksOf(a), risksOf(b), sameRisk) &&
    sameFields(NETWORK_FIELDS, a, b) &&
    sameItems(a.nodes, b.nodes, sameNode) &&
    sameItems(a.arcs, b.arcs, sameArc));
