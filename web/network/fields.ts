// Every field of a network and of its parts, once. Files, links, comparisons and checks all read these tables.
import { grouped } from '../text/digits';
import { amountOf, type Figure, type FigureField, parseFigure } from './figure';
import type { FlatArc, FlatNetwork, FlatNode, FlatRisk } from './flat';
import { type GivenLife, LIFE_LAWS } from './life';
import { frameText, parseFrame } from './map-frame';
import type { MapFrame } from './model';
import { MOST_UNITS } from './redundancy';

/** The version of the network file, the link and saved work that is written. */
export const VERSION = 3;
/** Those that are read, newest first. */
export const VERSIONS = Array.from({ length: VERSION }, (_, age) => VERSION - age);

export type FieldKind =
  | 'text'
  | 'amount'
  | 'positive'
  | 'units'
  | 'switch'
  | 'life'
  | 'coordinate'
  | 'states'
  | 'nodes'
  | 'risks'
  | 'frame'
  | FigureField;

export interface FieldOf<Owner> {
  readonly key: keyof Owner & string;
  readonly kind: FieldKind;
}

/** Typed so that a field added to the model and not to its table does not compile. Files list fields in this order. */
function fieldsOf<Owner, Structural extends keyof Owner>(
  table: Record<Exclude<keyof Owner, Structural>, FieldKind>,
): readonly FieldOf<Owner>[] {
  const entries = Object.entries(table) as [keyof Owner & string, FieldKind][];
  return entries.map(([key, kind]) => ({ key, kind }));
}

export const NETWORK_FIELDS = fieldsOf<FlatNetwork, 'nodes' | 'arcs' | 'risks'>({
  name: 'text',
  source: 'text',
  sink: 'text',
  alsoFrom: 'nodes',
  alsoTo: 'nodes',
  demand: 'amount',
  hours: 'amount',
  map: 'frame',
});

/** A graph's format has no list of risks, so they are one more attribute of the graph, in JSON. */
export const GRAPH_FIELDS: readonly FieldOf<FlatNetwork>[] = [
  ...NETWORK_FIELDS,
  { key: 'risks', kind: 'risks' },
];

const FIGURES = { p: 'p', q: 'q', mtbf: 'mtbf', mttr: 'mttr', failureRate: 'failureRate' } as const;
const OVER_TIME = { life: 'life', age: 'age', units: 'units', needs: 'units', standby: 'switch' } as const;

export const NODE_FIELDS = fieldsOf<FlatNode, 'id'>({
  label: 'text',
  x: 'coordinate',
  y: 'coordinate',
  ...FIGURES,
  ...OVER_TIME,
  risks: 'risks',
});

export const ARC_FIELDS = fieldsOf<FlatArc, 'from' | 'to' | 'directed'>({
  ...FIGURES,
  ...OVER_TIME,
  name: 'text',
  capacity: 'amount',
  states: 'states',
  risks: 'risks',
});

export const RISK_FIELDS = fieldsOf<FlatRisk, 'id'>({ ...FIGURES, ...OVER_TIME });

/** Chances that were rounded to be written down may miss 1 by this much; the core allows the same. */
export const SUM_TOLERANCE = 1e-6;

const isAmount = (value: unknown): value is number => Number.isFinite(value) && Number(value) >= 0;
const isIds = (value: unknown): boolean =>
  Array.isArray(value) && value.every((id) => typeof id === 'string');
const isChance = (value: unknown): boolean => isAmount(value) && value <= 1;

/** A number in range, or text as Layercut writes it that comes to one. */
const isFigure = (field: FigureField, holds: (amount: number) => boolean) => (value: unknown) =>
  (typeof value === 'number' || (typeof value === 'string' && parseFigure(field, value) === value)) &&
  holds(amountOf(value as Figure));

const isPositive = (value: unknown): boolean => isAmount(value) && value > 0;

function isLife(value: unknown): boolean {
  const { law, ...figures } = Object(value) as GivenLife;
  if (!Object.hasOwn(LIFE_LAWS, law)) return false;
  const { form, time } = LIFE_LAWS[law];
  return Object.entries(figures).every(
    ([field, figure]) =>
      figure === undefined ||
      (field === time ? isFigure('age', isPositive)(figure) : field === form && isPositive(figure)),
  );
}

/** What a value of each kind must be, in words that follow "must be", and as a test. */
export const KINDS: Record<FieldKind, readonly [what: string, holds: (value: unknown) => boolean]> = {
  text: ['text', (value) => typeof value === 'string'],
  p: ['a number from 0 to 1', isFigure('p', isChance)],
  q: ['a number from 0 to 1', isFigure('q', isChance)],
  mtbf: ['a number above 0', isFigure('mtbf', isPositive)],
  mttr: ['a number of 0 or more', isFigure('mttr', isAmount)],
  failureRate: ['a number of 0 or more', isFigure('failureRate', isAmount)],
  age: ['a number of 0 or more', isFigure('age', isAmount)],
  life: [
    'a Weibull law with a shape and a scale, or a lognormal one with a median and a sigma, each above 0',
    isLife,
  ],
  switch: ['true or false', (value) => typeof value === 'boolean'],
  amount: ['a number of 0 or more', isAmount],
  positive: ['a number above 0', isPositive],
  units: [
    `a whole number from 1 to ${grouped(MOST_UNITS)}`,
    (value) => Number.isInteger(value) && Number(value) >= 1 && Number(value) <= MOST_UNITS,
  ],
  coordinate: ['a number', Number.isFinite],
  states: [
    'capacities of 0 or more, with probabilities that sum to 1',
    (value) =>
      Array.isArray(value) &&
      value.every((state) => isAmount(state?.capacity) && isChance(state.p)) &&
      Math.abs(value.reduce((sum, { p }) => sum + p, 0) - 1) <= SUM_TOLERANCE,
  ],
  frame: ['the frame of a map', (value) => parseFrame(frameText(value as MapFrame)) !== undefined],
  nodes: ['a list of nodes', (value) => value === 'all' || isIds(value)],
  risks: ['a list of the ids of risks', isIds],
};

export const isGiven = (value: unknown): boolean =>
  value !== undefined && value !== null && !(Array.isArray(value) && value.length === 0);

/** The fields that some of the items have. */
export const fieldsInUse = <Owner>(
  fields: readonly FieldOf<Owner>[],
  items: readonly Owner[],
): FieldOf<Owner>[] => fields.filter(({ key }) => items.some((item) => isGiven(item[key])));

/** A value in a cell or an attribute: states as `0:0.1 4:0.9`, and a life or any other list as JSON. */
export function fieldText(kind: FieldKind, value: unknown): string | undefined {
  if (!isGiven(value)) return undefined;
  if (kind === 'frame') return frameText(value as MapFrame);
  if (kind === 'life') return JSON.stringify(value, ['law', ...LIFE_LAWS[(value as GivenLife).law].fields]);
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
