// A network in a link, before compression: a JSON array of columns. Like stands beside like, which deflates well.
// A column stops after its last value, so an unused one is empty. The first fifteen are known by their places; an
// object may follow that holds every other field by name. An arc or a node names its risks by their indices.
import * as v from 'valibot';
import {
  ARC_FIELDS,
  type FieldKind,
  type FieldOf,
  fieldsInUse,
  KINDS,
  NETWORK_FIELDS,
  NODE_FIELDS,
  RISK_FIELDS,
} from '../fields';
import {
  type FlatArc,
  type FlatNetwork,
  type FlatNode,
  type FlatRisk,
  flatten,
  UNSTATED_P,
  unflatten,
} from '../flat';
import { hasFigures } from '../law';
import { checkRiskCount, checkSize } from '../limits';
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

type ByName = Record<string, unknown[] | undefined>;

/** A network without risks has no entry for them. */
type Named = Record<keyof typeof NAMED, ByName> & { risks?: ByName };

/** How many columns are known by their places. */
const PLACED = Columns.items.length;

export const withNamed = (placed: readonly unknown[], named: Named): unknown[] =>
  Object.values(named).some((columns) => Object.keys(columns).length > 0) ? [...placed, named] : [...placed];

/** With each list of risks in other terms: indices for ids, or ids for indices. */
function withRisksAs<From, To>(columns: ByName, convert: (risk: From) => To): ByName {
  const lists = columns.risks as (From[] | null)[] | undefined;
  return lists
    ? { ...columns, risks: lists.map((list) => (list?.length ? list.map(convert) : null)) }
    : columns;
}

export function toColumns(network: Network): unknown[] {
  const { name, nodes, arcs, risks, source, sink } = flatten(network);
  const indices = new Map(nodes.map((node, at) => [node.id, at]));
  const ofNodes = (...keys: (keyof FlatNode)[]) => keys.map((key) => column(nodes, (node) => node[key]));
  const ofArcs = (...keys: (keyof FlatArc)[]) => keys.map((key) => column(arcs, (arc) => arc[key]));
  const placed = [
    name ?? null,
    ...ofNodes('id', 'label'),
    indices.get(source),
    indices.get(sink),
    column(arcs, (arc) => indices.get(arc.from)),
    column(arcs, (arc) => indices.get(arc.to)),
    column(arcs, (arc) => (arc.directed ? 1 : undefined)),
    ...ofNodes('x', 'y', 'p'),
    ...ofArcs('p', 'mtbf', 'mttr', 'failureRate'),
  ];
  const riskIndices = new Map(risks?.map((risk, at) => [risk.id, at]));
  const indexOfRisk = (id: string) => riskIndices.get(id);
  return withNamed(placed, {
    network: namedColumns(NAMED.network, [network]),
    nodes: withRisksAs(namedColumns(NAMED.nodes, nodes), indexOfRisk),
    arcs: withRisksAs(namedColumns(NAMED.arcs, arcs), indexOfRisk),
    ...(risks && { risks: { id: risks.map(({ id }) => id), ...namedColumns(RISK_FIELDS, risks) } }),
  });
}

const byName = <Owner>(fields: readonly FieldOf<Owner>[], others: v.ObjectEntries = {}) => {
  const cell = (kind: FieldKind) => (kind === 'risks' ? v.array(index) : ofKind(kind));
  const entries = fields.map(({ key, kind }) => [key, v.optional(sparse(cell(kind)))]);
  return v.strictObject({ ...Object.fromEntries(entries), ...others }) as v.GenericSchema<ByName>;
};

const NamedColumns = v.optional(
  v.strictObject({
    network: byName(NAMED.network),
    nodes: byName(NAMED.nodes),
    arcs: byName(NAMED.arcs),
    risks: v.optional(byName(RISK_FIELDS, { id: v.array(v.string()) })),
  }),
  { network: {}, nodes: {}, arcs: {} },
);

/** The fields that these columns give one item. */
function rowOf<Owner>(columns: ByName, at: number): Owner {
  const fields = Object.entries(columns).map(([key, values]) => [key, values?.[at] ?? null]);
  return Object.fromEntries(fields.filter(([, value]) => value !== null));
}

/** Whether the risks' ids differ, and every part names only risks that there are, each once. */
function hasSoundRisks({ nodes, arcs, risks }: Named): boolean {
  const ids = (risks?.id ?? []) as string[];
  const lists = [nodes, arcs].flatMap((columns) => (columns.risks ?? []) as (number[] | null)[]);
  checkRiskCount(
    ids.length,
    lists.reduce((count, list) => count + (list?.length ?? 0), 0),
  );
  return (
    new Set(ids).size === ids.length &&
    ids.every((id) => id.trim() !== '') &&
    lists.every(
      (list) => !list || (new Set(list).size === list.length && list.every((at) => at < ids.length)),
    )
  );
}

function flatFrom(placed: v.InferOutput<typeof Columns>, named: Named): FlatNetwork | undefined {
  const [name, id, label, source, sink, from, to, oneWay, x, y, nodeP, p, mtbf, mttr, failureRate] = placed;
  const sound =
    new Set(id).size === id.length &&
    from.length === to.length &&
    from.length >= p.length &&
    source !== sink &&
    [source, sink, ...from, ...to].every((node) => node < id.length) &&
    from.every((node, at) => node !== to[at]) &&
    hasSoundRisks(named);
  if (!sound) return undefined;
  const ids = (indices: number[]) => indices.map((node) => id[node]);
  const directed = oneWay.map((flag) => flag && true);
  const { risks = {} } = named;
  const withIds = (columns: ByName) => withRisksAs(columns, (at: number) => risks.id?.[at]);
  const ofNodes = { id, label, x, y, p: nodeP, ...withIds(named.nodes) };
  const ofArcs = {
    from: ids(from),
    to: ids(to),
    p,
    directed,
    mtbf,
    mttr,
    failureRate,
    ...withIds(named.arcs),
  };
  return {
    ...rowOf<FlatNetwork>({ name: [name], source: ids([source]), sink: ids([sink]) }, 0),
    nodes: id.map((_, at) => rowOf(ofNodes, at)),
    arcs: from.map((_, at) => rowOf(ofArcs, at)),
    risks: risks.id?.map((_, at) => rowOf<FlatRisk>(risks, at)),
    ...rowOf<Partial<FlatNetwork>>(named.network, 0),
  };
}

/** In the columns of versions 1 and 2, a node's failure rate and repair time made no chance between them. */
const asItWas = (node: FlatNode): FlatNode => (hasFigures(node) ? { p: 1, ...node } : node);

/** What each network of version 1 or 2 was read from. */
export const earlierColumns = new WeakMap<Network, readonly [placed: unknown[], named: Named]>();

/** Undefined unless the value is a whole, valid network. */
export function fromColumns(value: unknown, version: number): Network | undefined {
  if (!Array.isArray(value) || value.length > PLACED + 1) return undefined;
  const lengths = value.slice(0, PLACED).map((each) => (Array.isArray(each) ? each.length : 0));
  checkSize(lengths[1] ?? 0, Math.max(...lengths.toSpliced(1, 1)));
  const placed = v.safeParse(Columns, value.slice(0, PLACED), { abortEarly: true });
  const named = v.safeParse(NamedColumns, value[PLACED]);
  const flat = placed.success && named.success && flatFrom(placed.output, named.output);
  if (!flat || (version < 3 && flat.risks)) return undefined;
  const network = unflatten(version < 3 ? { ...flat, nodes: flat.nodes.map(asItWas) } : flat, version);
  checkQuestion(network);
  if (version < 3) earlierColumns.set(network, [placed.output, value[PLACED] ?? named.output]);
  return network;
}
