// A network in a link, before compression: a JSON array of columns. Like stands beside like, which deflates well.
// A column stops after its last value, so an unused one is empty. Version 1 has fifteen, known by their places; later
// versions add an object that holds every later field by name.
import * as v from 'valibot';
import {
  ARC_FIELDS,
  type FieldOf,
  fieldsInUse,
  KINDS,
  NETWORK_FIELDS,
  NODE_FIELDS,
  versionOf,
} from '../fields';
import { checkSize } from '../limits';
import type { Arc, Network, NetworkNode } from '../model';
import { checkQuestion } from '../question';

const sparse = <T extends v.GenericSchema>(item: T) => v.array(v.nullable(item));
const index = v.pipe(v.number(), v.integer(), v.minValue(0));
const probability = v.pipe(v.number(), v.minValue(0), v.maxValue(1));
const coordinate = v.pipe(v.number(), v.finite());
const figure = v.pipe(coordinate, v.minValue(0));

const Columns = v.strictTuple([
  v.nullable(v.string()),
  v.array(v.string()),
  sparse(v.string()),
  index,
  index,
  v.array(index),
  v.array(index),
  sparse(v.literal(1)),
  sparse(coordinate),
  sparse(coordinate),
  sparse(probability),
  v.array(probability),
  sparse(figure),
  sparse(figure),
  sparse(figure),
]);

function column<T, V>(items: readonly T[], pick: (item: T) => V | undefined): (V | null)[] {
  const values = items.map((item) => pick(item) ?? null);
  return values.slice(0, values.findLastIndex((value) => value !== null) + 1);
}

const isLater = ({ key, since }: { key: string; since: number }): boolean => since > 1 || key === 'map';

const laterColumns = <Owner>(fields: readonly FieldOf<Owner>[], items: readonly Owner[]) =>
  Object.fromEntries(
    fieldsInUse(fields, items)
      .filter(isLater)
      .map(({ key }) => [key, column(items, (item) => item[key])]),
  );

/** The JSON text in parts that each have an alphabet of their own, and so compress best apart. */
export function toColumns(network: Network): string[] {
  const { name, nodes, arcs, source, sink } = network;
  const indices = new Map(nodes.map((node, at) => [node.id, at]));
  const ofNodes = (field: keyof NetworkNode) => column(nodes, (node) => node[field]);
  const ofArcs = (field: keyof Arc) => column(arcs, (arc) => arc[field]);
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
  const later = {
    network: laterColumns(NETWORK_FIELDS, [network]),
    nodes: laterColumns(NODE_FIELDS, nodes),
    arcs: laterColumns(ARC_FIELDS, arcs),
  };
  const last = versionOf(network) > 1 || network.map ? [...figures, later] : figures;
  const inside = (part: unknown[]): string => JSON.stringify(part).slice(1, -1);
  return [`[${inside(names)},`, `${inside(shape)},`, `${inside(places)},`, `${inside(last)}]`];
}

const withoutGaps = <T>(fields: Record<string, unknown>): T =>
  Object.fromEntries(
    Object.entries(fields).filter(([, value]) => value !== null && value !== undefined),
  ) as T;

function fromFirstColumns(value: unknown[]): Network | undefined {
  const lengths = value.map((part) => (Array.isArray(part) ? part.length : 0));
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
    from.length === p.length &&
    to.length === p.length &&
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

const named = <Owner>(fields: readonly FieldOf<Owner>[]) =>
  v.strictObject(
    Object.fromEntries(
      fields.filter(isLater).map(({ key, kind }) => [key, v.optional(sparse(v.custom(KINDS[kind][1])))]),
    ),
  );

const LaterColumns = v.strictObject({
  network: named(NETWORK_FIELDS),
  nodes: named(NODE_FIELDS),
  arcs: named(ARC_FIELDS),
});

const withColumns = <Owner>(item: Owner, at: number, columns: Record<string, unknown[] | undefined>): Owner =>
  withoutGaps({
    ...item,
    ...Object.fromEntries(Object.entries(columns).map(([key, values]) => [key, values?.[at]])),
  });

/** Undefined unless the value is a whole, valid network. */
export function fromColumns(value: unknown): Network | undefined {
  if (!Array.isArray(value)) return undefined;
  if (Array.isArray(value.at(-1))) return fromFirstColumns(value);
  const [first, later] = [fromFirstColumns(value.slice(0, -1)), v.safeParse(LaterColumns, value.at(-1))];
  if (!first || !later.success) return undefined;
  const network = {
    ...withColumns(first, 0, later.output.network),
    nodes: first.nodes.map((node, at) => withColumns(node, at, later.output.nodes)),
    arcs: first.arcs.map((arc, at) => withColumns(arc, at, later.output.arcs)),
  };
  checkQuestion(network);
  return network;
}
