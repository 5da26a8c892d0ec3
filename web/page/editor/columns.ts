// The columns of the editor's tables. They come in sets, so that figures never squeeze the names out.
import type { FigureField } from '../../network/figure';
import type { FlatArc } from '../../network/flat';
import { hasRepairTimes } from '../../network/gaps';
import { figuresOf, type Law, statesOf, TIME_FIELDS } from '../../network/law';
import type { Network, Part } from '../../network/model';

export type ArcColumn = Exclude<keyof FlatArc, 'life' | 'needs' | 'standby' | 'units'>;
export type NodeColumn = FigureField | 'units';
export type PartColumn = ArcColumn | NodeColumn;

/** `width` is the least, in characters. `spoken` follows the part's name in a cell's label. */
export const COLUMNS: Record<PartColumn, { title: string; spoken?: string; unit?: string; width: number }> = {
  name: { title: 'Name', spoken: 'name', width: 7 },
  from: { title: 'From', spoken: 'from', width: 4.5 },
  to: { title: 'To', spoken: 'to', width: 4 },
  p: { title: 'p', spoken: 'probability', width: 5 },
  q: { title: 'q', spoken: 'chance of failing', unit: 'of failing', width: 6 },
  directed: { title: 'One-way', width: 0 },
  mtbf: { title: 'MTBF', unit: 'hours', width: 6 },
  mttr: { title: 'MTTR', unit: 'hours', width: 5 },
  failureRate: { title: 'Failure rate', unit: 'per hour', width: 9 },
  capacity: { title: 'Capacity', spoken: 'capacity', width: 7 },
  states: { title: 'States', spoken: 'states', unit: 'capacity:probability', width: 14 },
  risks: { title: 'Risks', spoken: 'risks', width: 6 },
  age: { title: 'Age', unit: 'hours', width: 5 },
  units: { title: 'Units', width: 4 },
};

/** Of a risk, p and q are easily taken for each other, so each says what it is the chance of. */
export const RISK_CHANCES: Partial<Record<PartColumn, string>> = { p: 'of not striking', q: 'of striking' };

const NODE_CHANCES: Partial<Record<PartColumn, string>> = { p: 'Probability', q: 'Chance of failing' };

/** In a field's label. */
export function figureTitle(kind: 'node' | 'risk', column: NodeColumn): string {
  const chance =
    kind === 'node' ? NODE_CHANCES[column] : RISK_CHANCES[column] && `Chance ${RISK_CHANCES[column]}`;
  return chance ?? COLUMNS[column].title;
}

export const COLUMN_SETS = [
  { value: 'plain', label: 'Direction and order' },
  { value: 'names', label: 'Names' },
  { value: 'repairs', label: 'Repair times' },
  { value: 'capacities', label: 'Capacities' },
] as const;

export type ColumnSet = (typeof COLUMN_SETS)[number]['value'];

const hasRepairs = ({ law }: Part): boolean => TIME_FIELDS.some((field) => field in figuresOf(law));

/** The set that the network calls for. */
export function usualSet({ arcs, nodes, risks = [], demand }: Network): ColumnSet {
  if (demand !== undefined || arcs.some(({ law }) => statesOf(law))) return 'capacities';
  return [arcs, nodes, risks].some((parts) => parts.some(hasRepairs)) ? 'repairs' : 'plain';
}

/** A chance of failing has a column only where some part is given one. */
const chanceColumns = (parts: readonly Part[]): ('p' | 'q')[] =>
  parts.some(({ law }) => law?.kind === 'chance' && law.field === 'q') ? ['p', 'q'] : ['p'];

/** Units have a column only where some node has several. */
export const nodeColumns = (nodes: readonly Part[], withRepairs: boolean): NodeColumn[] => [
  ...(nodes.some(({ law }) => law?.units) ? (['units'] as const) : []),
  ...chanceColumns(nodes),
  ...(withRepairs ? TIME_FIELDS : []),
];

export const riskColumns = (risks: readonly Part[], withRepairs: boolean): NodeColumn[] => [
  ...chanceColumns(risks),
  ...(withRepairs ? TIME_FIELDS : []),
  'units',
];

/** The figures that a risk is given by. One without any is asked for those that the network's answer rests on. */
export function riskFields(network: Network, law: Law): FigureField[] {
  if (law.kind === 'chance') return [law.field];
  const field = 'field' in law && law.field !== 'life' ? law.field : 'mtbf';
  if (network.hours !== undefined) return [field];
  return 'field' in law || hasRepairTimes(network) ? [field, 'mttr'] : ['p'];
}

/** Names, once any arc has one, show in every set, and so do risks. */
export function arcColumns({ arcs, risks }: Network, set: ColumnSet): ArcColumn[] {
  const named = set === 'names' || arcs.some((arc) => arc.name !== undefined);
  const last = {
    plain: ['directed'],
    names: [],
    repairs: TIME_FIELDS,
    capacities: ['capacity', 'states'],
  } as const;
  return [
    ...(named ? (['name'] as const) : []),
    'from',
    'to',
    ...chanceColumns(arcs),
    ...last[set],
    ...(risks ? (['risks'] as const) : []),
  ];
}
