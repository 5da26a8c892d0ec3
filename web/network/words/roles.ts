// What a column can be. `--map`, the API's `map` and the page's menus all read this one list.
import { Refusal } from '../../text/refusal';
import { quote } from '../../text/wording';
import { type FigureField, HOURS_A_YEAR } from '../figure';
import type { LifeField } from '../life';
import type { Redundancy } from '../redundancy';

type ArcFigure = 'name' | 'directed' | 'count' | 'capacity' | 'states' | 'length';
type RiskFigure = 'risks' | 'members' | 'component';
type OverTime = 'life' | LifeField | 'age' | keyof Redundancy | 'spares';
export type ColumnFigure = FigureField | 'inService' | OverTime | ArcFigure | RiskFigure;

export interface Meaning {
  readonly figure: ColumnFigure;
  /** What turns a value into hours, failures an hour, a chance or kilometres. Absent where no unit is named. */
  readonly scale?: number;
  /** The unit in words, as in "in days". */
  readonly unit?: string;
  readonly percent?: boolean;
  /** A yes means two-way, or out of service. */
  readonly negated?: boolean;
  /** A rate that is to be multiplied by the arc's length. */
  readonly perKm?: boolean;
  /** A capacity that the arc's units share. */
  readonly ofAll?: boolean;
  /** A time that is given as its natural logarithm. */
  readonly isLogarithm?: boolean;
  /** A figure of the row's risk, and not of the row. */
  readonly ofRisk?: boolean;
  /** The heading only suggests this. Such a column is never used unless the user says so. */
  readonly doubtful?: boolean;
  /** The heading is also used for other things, so the column counts only if all its values fit. */
  readonly weak?: boolean;
}

/** What a heading can say by itself, whatever stands beside it. */
export type HeadingMeaning = Meaning & { readonly figure: Exclude<ColumnFigure, OverTime | RiskFigure> };

const A_YEAR = { figure: 'failureRate', scale: 1 / HOURS_A_YEAR } as const;

/** The figures that a part of any kind may have. */
const FIGURE_ROLES = {
  p: ['Chance of working', { figure: 'p' }],
  'p-percent': ['Chance of working, %', { figure: 'p', percent: true }],
  q: ['Chance of failing', { figure: 'q' }],
  'q-percent': ['Chance of failing, %', { figure: 'q', percent: true }],
  mtbf: ['MTBF, hours', { figure: 'mtbf' }],
  'mtbf-days': ['MTBF, days', { figure: 'mtbf', scale: 24 }],
  'mtbf-years': ['MTBF, years', { figure: 'mtbf', scale: HOURS_A_YEAR }],
  mttr: ['Repair time, hours', { figure: 'mttr' }],
  'mttr-minutes': ['Repair time, minutes', { figure: 'mttr', scale: 1 / 60 }],
  'mttr-days': ['Repair time, days', { figure: 'mttr', scale: 24 }],
  'rate-per-hour': ['Failures an hour', { figure: 'failureRate', scale: 1 }],
  'rate-per-year': ['Failures a year', A_YEAR],
  law: ['Law of the life', { figure: 'life' }],
  shape: ['Weibull shape', { figure: 'shape' }],
  scale: ['Weibull scale, hours', { figure: 'scale' }],
  'scale-days': ['Weibull scale, days', { figure: 'scale', scale: 24 }],
  'scale-years': ['Weibull scale, years', { figure: 'scale', scale: HOURS_A_YEAR }],
  median: ['Lognormal median, hours', { figure: 'median' }],
  'median-days': ['Lognormal median, days', { figure: 'median', scale: 24 }],
  'median-years': ['Lognormal median, years', { figure: 'median', scale: HOURS_A_YEAR }],
  mu: ['Lognormal μ, the logarithm of the median', { figure: 'median', isLogarithm: true }],
  sigma: ['Lognormal sigma', { figure: 'sigma' }],
  age: ['Age, hours', { figure: 'age' }],
  'age-days': ['Age, days', { figure: 'age', scale: 24 }],
  'age-years': ['Age, years', { figure: 'age', scale: HOURS_A_YEAR }],
} as const;

/** A title as it stands within a sentence. */
export const midTitle = (title: string): string =>
  title.replace(/^(?!Weibull).(?=[a-z])/, (first) => first.toLowerCase());

type RiskRole = `risk-${keyof typeof FIGURE_ROLES}`;

/** The same, for a risk whose figures stand on its members' rows. */
const RISK_ROLES = Object.fromEntries(
  Object.entries(FIGURE_ROLES).map(([role, [title, meaning]]): [string, readonly [string, Meaning]] => [
    `risk-${role}`,
    [`Risk’s ${midTitle(title)}`, { ...meaning, ofRisk: true }],
  ]),
) as Record<RiskRole, readonly [string, Meaning]>;

const ROLE_TABLE = {
  from: ['From'],
  to: ['To'],
  name: ['Name', { figure: 'name' }],
  ...FIGURE_ROLES,
  'rate-per-km-year': ['Failures a km a year', { ...A_YEAR, perKm: true }],
  'length-km': ['Length, km', { figure: 'length', scale: 1 }],
  'length-m': ['Length, metres', { figure: 'length', scale: 0.001 }],
  'length-miles': ['Length, miles', { figure: 'length', scale: 1.609344 }],
  units: ['Number of units', { figure: 'units' }],
  needs: ['Units needed', { figure: 'needs' }],
  standby: ['Has its spares on standby', { figure: 'standby' }],
  spares: ['Number of cold spares', { figure: 'spares' }],
  count: ['Number of parallel arcs', { figure: 'count' }],
  directed: ['Is one-way', { figure: 'directed' }],
  'two-way': ['Is two-way', { figure: 'directed', negated: true }],
  'in-service': ['Is in service', { figure: 'inService' }],
  'out-of-service': ['Is out of service', { figure: 'inService', negated: true }],
  capacity: ['Capacity', { figure: 'capacity' }],
  'capacity-total': ['Capacity of all units together', { figure: 'capacity', ofAll: true }],
  states: ['States', { figure: 'states' }],
  risks: ['Shared risks', { figure: 'risks' }],
  ...RISK_ROLES,
  members: ['Parts that it takes out', { figure: 'members' }],
  component: ['Component, on several rows', { figure: 'component' }],
  ignore: ['Not used'],
} as const;

export type ColumnRole = keyof typeof ROLE_TABLE;

export const ROLES: Readonly<Record<ColumnRole, readonly [title: string, meaning?: Meaning]>> = ROLE_TABLE;

/** Each role's column, by its heading or its number from 1. */
export type ColumnMap = { readonly [Each in ColumnRole]?: string | number | readonly string[] };

export const ALL_ROLES = Object.keys(ROLES) as ColumnRole[];

/** The role of that figure on the row of a risk's member, if it is a figure. */
export const roleForRisk = (role: ColumnRole) => ALL_ROLES.find((each) => each === `risk-${role}`);

function roleNamed(name: string): ColumnRole {
  const role = name.trim().toLowerCase();
  if (Object.hasOwn(ROLES, role)) return role as ColumnRole;
  throw new Refusal(`A column cannot be ${quote(name)}. The roles are: ${Object.keys(ROLES).join(', ')}.`);
}

export const mappedPairs = (map: ColumnMap = {}): [role: ColumnRole, column: string][] =>
  Object.entries(map).flatMap(([role, columns]) =>
    [columns ?? []].flat().map((column): [ColumnRole, string] => [roleNamed(role), String(column)]),
  );

export function columnMapOf(pairs: readonly (readonly [role: string, column: string])[]): ColumnMap {
  const map: { [Each in ColumnRole]?: string[] } = {};
  for (const [name, column] of pairs) {
    const role = roleNamed(name);
    map[role] = [...(map[role] ?? []), column];
  }
  return map;
}

/** The nearest role to a meaning, and the meaning in words, which may name a unit that no role has. */
export function roleOf(meaning: Meaning): { role: ColumnRole; title: string } {
  const kin = ALL_ROLES.filter(
    (role) => ROLES[role][1]?.figure === meaning.figure && ROLES[role][1].ofRisk === meaning.ofRisk,
  );
  const key = ({ scale = 1, percent, negated, perKm, ofAll, isLogarithm }: Partial<Meaning> = {}) =>
    `${scale}${[!percent, !negated, !perKm, !ofAll, !isLogarithm]}`;
  const same = kin.find((role) => key(ROLES[role][1]) === key(meaning));
  if (same) return { role: same, title: ROLES[same][0] };
  const [role = 'ignore'] = kin;
  return { role, title: `${ROLES[role][0].replace(/(,| an hour).*/, '')} ${meaning.unit ?? ''}`.trim() };
}
