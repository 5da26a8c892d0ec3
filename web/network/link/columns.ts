// A network in a link, before compression: a JSON array of columns. Like stands beside like, which deflates well.
// A column stops after its last value, so an unused one is empty. The first fifteen are known by their places; an
// object may follow that holds every other field by name.
import * as v from 'valibot';
import {
  ARC_FIELDS,
  type FieldKind,
  type FieldOf,
  fieldsInUse,
  KINDS,
  NETWORK_FIELDS,
  NODE_FIELDS,
} from '../fields';
import { type FlatArc, type FlatNetwork, type FlatNode, flatten, UNSTATED_P, unflatten } from '../flat';
import { hasFigures } from '../law';
import { checkSize } from '../limits';
import type { Network } from '../model';
import { checkQuestion } from '../question';

const sparse = <T extends v.GenericSchema>(item: T) => v.array(v.nullable(item));
const index = v.pipe(v.number(), v.integer(), v.minValue(0));
const ofKind = (kind: FieldKind) => v.custom(KINDS[kind][1]);

const Columns = v.strictTuple([
  v.nullable(v.string()),
  v.array(v.string()),
  sparse(v.string()),
  index,
  index,
  v.array(index),
  v.array(index),
  sparse(v.literal(1)),
  sparse(ofKind('coordinate')),
  sparse(ofKind('coordinate')),
  sparse(v.union([ofKind('p'), v.literal(UNSTATED_P)])),
  sparse(ofKind('p')),
  sparse(ofKind('mtbf')),
  sparse(ofKind('mttr')),
  sparse(ofKind('failureRate')),
]);

function column<T, V>(items: readonly T[], pick: (item: T) => V | undefined): (V | null)[] {
  const values = items.map((item) => pick(item) ?? null);
  return values.slice(0, values.findLastIndex((value) => value !== null) + 1);
}

const unplaced = <Owner>(fields: readonly FieldOf<Owner>[], ...placed: (keyof Owner)[]) =>
  fields.filter(({ key }) => !placed.includes(key));

const NAMED = {
  network: unplaced(NETWORK_FIELDS, 'name', 'source', 'sink'),
  nodes: unplaced(NODE_FIELDS, 'label', 'x', 'y', 'p'),
  arcs: unplaced(ARC_FIELDS, 'p', 'mtbf', 'mttr', 'failureRate'),
};

const namedColumns = <Owner>(fields: readonly FieldOf<Owner>[], items: readonly Owner[]) =>
  Object.fromEntries(fieldsInUse(fields, items).map(({ key }) => [key, column(items, (item) => item[key])]));

/** The JSON text in stretches that each have an alphabet of their own, and so compress best apart. */
export function toColumns(network: Network): string[] {
  const { name, nodes, arcs, source, sink } = flatten(network);
  const indices = new Map(nodes.map((node, at) => [node.id, at]));
  const ofNodes = (field: keyof FlatNode) => column(nodes, (node) => node[field]);
  const ofArcs = (field: keyof FlatArc) => column(arcs, (arc) => arc[field]);
  const names = [name ?? null, ofNodes('id'), ofNodes('label')];
  const shape = [
    indices.get(source),
    indices.get(sink),
    column(arcs, (arc) => indices.get(arc.from)),
    column(arcs, (arc) => indices.get(arc.to)),
    column(arcs, (arc) => (arc.directed ? 1 : undefined)),
  ];
  const places = [ofNodes('x'), ofNodes('y')];
  const figures = [ofNodes('p'), ofArcs('p'), ofArcs('mtbf'), ofArcs('mttr'), ofArcs('failureRate')];
  const named = {
    network: namedColumns(NAMED.network, [network]),
    nodes: namedColumns(NAMED.nodes, nodes),
    arcs: namedColumns(NAMED.arcs, arcs),
  };
  const last = Object.values(named).some((columns) => Object.keys(columns).length > 0)
    ? [...figures, named]
    : figures;
  const inside = (each: unknown[]): string => JSON.stringify(each).slice(1, -1);
  return [`[${inside(names)},`, `${inside(shape)},`, `${inside(places)},`, `${inside(last)}]`];
}

const withoutGaps = <T>(fields: Record<string, unknown>): T =>
  Object.fromEntries(
    Object.entries(fields).filter(([, value]) => value !== null && value !== undefined),
  ) as T;

function fromPlacedColumns(value: unknown[]): FlatNetwork | undefined {
  const lengths = value.map((each) => (Array.isArray(each) ? each.length : 0));
  checkSize(
    lengths[1] ?? 0,
    lengths.reduce((most, length, at) => (at === 1 ? most : Math.max(most, length)), 0),
  );
  const parsed = v.safeParse(Columns, value, { abortEarly: true });
  if (!parsed.success) return undefined;
  const [name, ids, labels, source, sink, from, to, directed, x, y, nodeP, p, mtbf, mttr, failureRate] =
    parsed.output;
  const sound =
    new Set(ids).size === ids.length &&
    from.length === to.length &&
    from.length >= p.length &&
    source !== sink &&
    [source, sink, ...from, ...to].every((node) => node < ids.length) &&
    from.every((node, at) => node !== to[at]);
  if (!sound) return undefined;
  return withoutGaps({
    name,
    source: ids[source],
    sink: ids[sink],
    nodes: ids.map((id, at) => withoutGaps({ id, label: labels[at], x: x[at], y: y[at], p: nodeP[at] })),
    arcs: from.map((node, at) =>
      withoutGaps({
        from: ids[node],
        to: ids[to[at] ?? 0],
        p: p[at],
        directed: directed[at] ? true : undefined,
        mtbf: mtbf[at],
        mttr: mttr[at],
        failureRate: failureRate[at],
      }),
    ),
  });
}

const byName = <Owner>(fields: readonly FieldOf<Owner>[]) =>
  v.strictObject(Object.fromEntries(fields.map(({ key, kind }) => [key, v.optional(sparse(ofKind(kind)))])));

const NamedColumns = v.optional(
  v.strictObject({ network: byName(NAMED.network), nodes: byName(NAMED.nodes), arcs: byName(NAMED.arcs) }),
  { network: {}, nodes: {}, arcs: {} },
);

const withColumns = <Owner>(item: Owner, at: number, columns: Record<string, unknown[] | undefined>): Owner =>
  withoutGaps({
    ...item,
    ...Object.fromEntries(Object.entries(columns).map(([key, values]) => [key, values?.[at]])),
  });

/** In the columns of versions 1 and 2, a node's failure rate and repair time made no chance between them. */
const asItWas = (node: FlatNode): FlatNode => (hasFigures(node) ? { p: 1, ...node } : node);

/** Undefined unless the value is a whole, valid network. */
export function fromColumns(value: unknown, version: number): Network | undefined {
  const placed = Columns.items.length;
  if (!Array.isArray(value) || value.length > placed + 1) return undefined;
  const [first, named] = [
    fromPlacedColumns(value.slice(0, placed)),
    v.safeParse(NamedColumns, value[placed]),
  ];
  if (!first || !named.success) return undefined;
  const nodes = first.nodes.map((node, at) => withColumns(node, at, named.output.nodes));
  const flat = {
    ...withColumns(first, 0, named.output.network),
    nodes: version < 3 ? nodes.map(asItWas) : nodes,
    arcs: first.arcs.map((arc, at) => withColumns(arc, at, named.output.arcs)),
  };
  const network = unflatten(flat, version);
  checkQuestion(network);
  return network;
}
