// Version 1 of a network in a link, before compression: a JSON array of columns. Like stands beside like, which
// deflates well. A column stops after its last value, so an unused one is empty.
import * as v from 'valibot';
import { checkSize } from '../limits';
import type { Arc, Network, NetworkNode } from '../model';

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

/** The JSON text in parts that each have an alphabet of their own, and so compress best apart. */
export function toColumns({ name, nodes, arcs, source, sink }: Network): string[] {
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
  const inside = (part: unknown[]): string => JSON.stringify(part).slice(1, -1);
  return [`[${inside(names)},`, `${inside(shape)},`, `${inside(places)},`, `${inside(figures)}]`];
}

const withoutGaps = <T>(fields: Record<string, unknown>): T =>
  Object.fromEntries(
    Object.entries(fields).filter(([, value]) => value !== null && value !== undefined),
  ) as T;

/** Undefined unless the value is a whole, valid network. */
export function fromColumns(value: unknown): Network | undefined {
  if (!Array.isArray(value)) return undefined;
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
