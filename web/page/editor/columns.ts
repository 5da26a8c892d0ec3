// The columns of the editor's tables. They come in sets, so that figures never squeeze the names out.
import { inCells } from '../../network/cells';
import type { FigureField } from '../../network/figure';
import type { FlatArc } from '../../network/flat';
import { hasRepairTimes } from '../../network/gaps';
import { figuresOf, type Law, statesOf, TIME_FIELDS, type TypedFigures } from '../../network/law';
import { LIFE_FIELDS, LIFE_LAWS } from '../../network/life';
import type { Network, Part } from '../../network/model';
import { inPartOrder, type PartKind } from '../../network/parts';
import { REDUNDANCY_FIELDS } from '../../network/redundancy';

/** Those that a part of any kind has. */
export type FigureColumn = Exclude<keyof TypedFigures, 'life' | 'states'>;
export type ArcColumn = Exclude<keyof FlatArc, 'life'> | FigureColumn;

/** `width` is the least, in characters. `spoken` follows the part's name in a cell's label. */
export const COLUMNS: Record<ArcColumn, { title: string; spoken?: string; unit?: string; width: number }> = {
  name: { title: 'Name', spoken: 'name', width: 7 },
  from: { title: 'From', spoken: 'from', width: 4.5 },
  to: { title: 'To', spoken: 'to', width: 4 },
  p: { title: 'p', spoken: 'probability', width: 5 },
  q: { title: 'q', spoken: 'chance of failing', unit: 'of failing', width: 6 },
  directed: { title: 'One-way', width: 0 },
  mtbf: { title: 'MTBF', unit: 'hours', width: 6 },
  mttr: { title: 'MTTR', unit: 'hours', width: 5 },
  failureRate: { title: 'Failure rate', unit: 'per hour', width: 9 },
  shape: { title: 'Shape', spoken: 'shape', width: 4 },
  scale: { title: 'Scale', spoken: 'scale', unit: 'hours', width: 6 },
  median: { title: 'Median', spoken: 'median', unit: 'hours', width: 6 },
  sigma: { title: 'Sigma', spoken: 'sigma', width: 4 },
  age: { title: 'Age', spoken: 'age', unit: 'hours', width: 5 },
  units: { title: 'Units', spoken: 'units', width: 4 },
  needs: { title: 'Needed', spoken: 'units needed', width: 5 },
  standby: { title: 'Standby', spoken: 'standby', width: 6 },
  capacity: { title: 'Capacity', spoken: 'capacity', width: 7 },
  states: { title: 'States', spoken: 'states', unit: 'capacity:probability', width: 14 },
  risks: { title: 'Risks', spoken: 'risks', width: 6 },
};

const OF_LIVES = [...LIFE_FIELDS, 'age'] as const;

/** In the order that they stand in. */
const FIGURE_COLUMNS: readonly FigureColumn[] = ['p', 'q', ...TIME_FIELDS, ...OF_LIVES, ...REDUNDANCY_FIELDS];

export const isFigureColumn = (column: string): column is FigureColumn =>
  FIGURE_COLUMNS.includes(column as FigureColumn);

/** What the law has in each column. */
export const cellsOf = (law?: Law): TypedFigures => inCells(figuresOf(law));

/** Of a risk, p and q are easily taken for each other, so each says what it is the chance of. */
export const RISK_CHANCES: Partial<Record<ArcColumn, string>> = { p: 'of not striking', q: 'of striking' };

const CHANCES: Partial<Record<ArcColumn, string>> = { p: 'Probability', q: 'Chance of failing' };

/** In a field's label. */
export function figureTitle(kind: PartKind, column: FigureColumn): string {
  const chance = kind === 'risk' ? RISK_CHANCES[column] && `Chance ${RISK_CHANCES[column]}` : CHANCES[column];
  return chance ?? COLUMNS[column].title;
}

export const COLUMN_SETS = [
  { value: 'plain', label: 'Direction and order' },
  { value: 'names', label: 'Names' },
  { value: 'repairs', label: 'Repair times' },
  { value: 'weibull', label: 'Weibull lives' },
  { value: 'lognormal', label: 'Lognormal lives' },
  { value: 'spares', label: 'Units and spares' },
  { value: 'capacities', label: 'Capacities' },
] as const;

export type ColumnSet = (typeof COLUMN_SETS)[number]['value'];

/** What each set of figures offers. It shows every other figure that is in use too. */
const OFFERED: Partial<Record<ColumnSet, readonly FigureColumn[]>> = {
  repairs: TIME_FIELDS,
  weibull: [...LIFE_LAWS.weibull.fields, 'age'],
  lognormal: [...LIFE_LAWS.lognormal.fields, 'age'],
  spares: REDUNDANCY_FIELDS,
};

export const isOfFigures = (set: ColumnSet): boolean => set in OFFERED;

export function columnsInUse(parts: readonly Part[]): FigureColumn[] {
  const used = new Set<string>();
  for (const { law } of parts) for (const column in cellsOf(law)) used.add(column);
  return FIGURE_COLUMNS.filter((column) => used.has(column));
}

/** The set that the network calls for. */
export function usualSet(network: Network): ColumnSet {
  const { arcs, demand } = network;
  if (demand !== undefined || arcs.some(({ law }) => statesOf(law))) return 'capacities';
  const used = columnsInUse(inPartOrder(network));
  const uses = (columns: readonly FigureColumn[]) => columns.some((column) => used.includes(column));
  if (uses(LIFE_LAWS.weibull.fields)) return 'weibull';
  if (uses(LIFE_LAWS.lognormal.fields)) return 'lognormal';
  if (!used.includes('mttr') && (used.includes('needs') || used.includes('standby'))) return 'spares';
  if (uses(TIME_FIELDS)) return 'repairs';
  return arcs.some(({ law }) => law.units) ? 'spares' : 'plain';
}

/** Outside the sets of figures, a q or one of `others` has a column where some part is given it. */
function figureColumns(
  parts: readonly Part[],
  set: ColumnSet,
  others: readonly FigureColumn[],
  always: readonly FigureColumn[] = [],
) {
  const used = columnsInUse(parts).filter(
    (column) => isOfFigures(set) || column === 'q' || others.includes(column),
  );
  const shown = new Set<FigureColumn>(['p', ...always, ...used, ...(OFFERED[set] ?? [])]);
  // Standby needs a rate.
  if (set === 'spares' && !shown.has('mtbf') && !LIFE_FIELDS.some((field) => shown.has(field)))
    shown.add('failureRate');
  return FIGURE_COLUMNS.filter((column) => shown.has(column));
}

/** Of nodes, or of risks. */
export const partColumns = (
  parts: readonly Part[],
  set: ColumnSet,
  ...always: FigureColumn[]
): FigureColumn[] => figureColumns(parts, set, [...OF_LIVES, ...REDUNDANCY_FIELDS], always);

/** Names, once any arc has one, show in every set, and so do risks. */
export function arcColumns({ arcs, risks }: Network, set: ColumnSet): ArcColumn[] {
  const named = set === 'names' || arcs.some((arc) => arc.name !== undefined);
  return [
    ...(named ? (['name'] as const) : []),
    'from',
    'to',
    ...figureColumns(arcs, set, set === 'plain' ? [] : REDUNDANCY_FIELDS),
    ...(set === 'plain' ? (['directed'] as const) : []),
    ...(set === 'capacities' ? (['capacity', 'states'] as const) : []),
    ...(risks ? (['risks'] as const) : []),
  ];
}

/** The figures that a risk is given by. One without any is asked for those that the network's answer rests on. */
export function riskFields(network: Network, law: Law): FigureField[] {
  if (law.kind === 'chance') return [law.field];
  const field = 'field' in law && law.field !== 'life' ? law.field : 'mtbf';
  if (network.hours !== undefined || law.standby) return [field];
  return 'field' in law || hasRepairTimes(network) ? [field, 'mttr'] : ['p'];
}
