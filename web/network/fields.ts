// Every field of a network and of its parts, once. Files, links, comparisons and checks all read these tables.
import { frameText, parseFrame } from './map-frame';
import { type Arc, DEFAULT_P, type MapFrame, type Network, type NetworkNode, type Part } from './model';

/** The latest version of the network file and of the link. */
export const VERSION = 2;

export type FieldKind =
  'text' | 'probability' | 'positive' | 'amount' | 'coordinate' | 'states' | 'nodes' | 'frame';

export interface FieldOf<Owner> {
  readonly key: keyof Owner & string;
  readonly kind: FieldKind;
  /** The first version that has it. */
  readonly since: number;
}

/** Typed so that a field added to the model and not to its table does not compile. Files list fields in this order. */
function fieldsOf<Owner, Structural extends keyof Owner>(
  table: Record<Exclude<keyof Owner, Structural>, readonly [FieldKind, number]>,
): readonly FieldOf<Owner>[] {
  const entries = Object.entries(table) as [keyof Owner & string, readonly [FieldKind, number]][];
  return entries.map(([key, [kind, since]]) => ({ key, kind, since }));
}

export const NETWORK_FIELDS = fieldsOf<Network, 'nodes' | 'arcs'>({
  name: ['text', 1],
  source: ['text', 1],
  sink: ['text', 1],
  alsoFrom: ['nodes', 2],
  alsoTo: ['nodes', 2],
  demand: ['amount', 2],
  // It changes no answer, and a reader of version 1 passes over it.
  map: ['frame', 1],
});

export const NODE_FIELDS = fieldsOf<NetworkNode, 'id'>({
  label: ['text', 1],
  x: ['coordinate', 1],
  y: ['coordinate', 1],
  p: ['probability', 1],
  q: ['probability', 2],
  mtbf: ['positive', 2],
  mttr: ['amount', 2],
  failureRate: ['amount', 2],
});

export const ARC_FIELDS = fieldsOf<Arc, 'from' | 'to' | 'directed'>({
  p: ['probability', 1],
  mtbf: ['positive', 1],
  mttr: ['amount', 1],
  failureRate: ['amount', 1],
  name: ['text', 2],
  q: ['probability', 2],
  capacity: ['amount', 2],
  states: ['states', 2],
});

/** The figures of failure and repair in time, which arcs and nodes share. */
export const REPAIR_FIGURES = ['mtbf', 'mttr', 'failureRate'] as const;

/** Chances that were rounded to be written down may miss 1 by this much; the core allows the same. */
export const SUM_TOLERANCE = 1e-6;

const isAmount = (value: unknown): value is number => Number.isFinite(value) && Number(value) >= 0;
const isChance = (value: unknown): boolean => isAmount(value) && value <= 1;

/** What a value of each kind must be, in words that follow "must be", and as a test. */
export const KINDS: Record<FieldKind, readonly [what: string, holds: (value: unknown) => boolean]> = {
  text: ['text', (value) => typeof value === 'string'],
  probability: ['a number from 0 to 1', isChance],
  positive: ['a number above 0', (value) => isAmount(value) && value > 0],
  amount: ['a number of 0 or more', isAmount],
  coordinate: ['a number', Number.isFinite],
  states: [
    'capacities of 0 or more, with probabilities that sum to 1',
    (value) =>
      Array.isArray(value) &&
      value.every((state) => isAmount(state?.capacity) && isChance(state.p)) &&
      Math.abs(value.reduce((sum, { p }) => sum + p, 0) - 1) <= SUM_TOLERANCE,
  ],
  frame: ['the frame of a map', (value) => parseFrame(frameText(value as MapFrame)) !== undefined],
  nodes: [
    'a list of nodes',
    (value) => value === 'all' || (Array.isArray(value) && value.every((id) => typeof id === 'string')),
  ],
};

export const isGiven = (value: unknown): boolean =>
  value !== undefined && value !== null && !(Array.isArray(value) && value.length === 0);

/** The fields that some of the items have. */
export const fieldsInUse = <Owner>(
  fields: readonly FieldOf<Owner>[],
  items: readonly Owner[],
): FieldOf<Owner>[] => fields.filter(({ key }) => items.some((item) => isGiven(item[key])));

/** The earliest version that can hold a network, so that older copies of the page open all that they can. */
export function versionOf(network: Network): number {
  const used = [
    ...fieldsInUse(NETWORK_FIELDS, [network]),
    ...fieldsInUse(NODE_FIELDS, network.nodes),
    ...fieldsInUse(ARC_FIELDS, network.arcs),
  ];
  return Math.max(1, ...used.map(({ since }) => since));
}

export const isRepairable = (part: Part): boolean => part.mtbf !== undefined && part.mttr !== undefined;

/** Every arc holds a p. This is what it holds where other fields say how likely it is to work. */
export function standInP({ q, states }: Pick<Arc, 'q' | 'states'>): number {
  if (states)
    return Math.min(
      1,
      states.reduce((sum, { capacity, p }) => sum + (capacity > 0 ? p : 0), 0),
    );
  return q === undefined ? DEFAULT_P : 1 - q;
}

/** A part as a file should have it: without a p that only stands in for its other figures. */
export function stated<Owner extends Arc | NetworkNode>(part: Owner): Owner {
  const standsIn =
    part.q !== undefined || ('from' in part && (part.states || (isRepairable(part) && part.p === DEFAULT_P)));
  return standsIn ? { ...part, p: undefined } : part;
}

/** A value in a cell or an attribute: states as `0:0.1 4:0.9`, and a list of nodes as JSON. */
export function fieldText(kind: FieldKind, value: unknown): string | undefined {
  if (!isGiven(value)) return undefined;
  if (kind === 'frame') return frameText(value as MapFrame);
  if (!Array.isArray(value)) return String(value);
  return kind === 'states'
    ? value.map(({ capacity, p }) => `${capacity}:${p}`).join(' ')
    : JSON.stringify(value);
}

/** The item's fields that have a value, as text. */
export const fieldTexts = <Owner>(fields: readonly FieldOf<Owner>[], item: Owner): Record<string, string> =>
  Object.fromEntries(
    fields.flatMap(({ key, kind }) => {
      const text = fieldText(kind, item[key]);
      return text === undefined ? [] : [[key, text]];
    }),
  );
