// The options of each function. A table does not compile without every option of its type.
import {
  CURVE,
  DECISIONS,
  LINK_KEYS,
  type OptionKind,
  type OptionTable,
  OVERRIDES,
  READING,
  SETTINGS,
} from '../analysis/options';
import type { RunOptions } from '../engine/settings';
import type { Overrides } from '../network/nodes';
import type { ReadOptions } from '../network/read';
import { isPageAddress } from '../report/link';
import type { Curve } from '../report/records';
import { ID, IDS, isObject, ofType, type Rule, SINKS } from './checks';
import { figureRule, type NetworkInput } from './networks';

export type FigureOptions = Pick<Overrides, 'hours' | 'missingP' | 'missingNodeP' | 'missingRiskP'>;
export interface LifetimeOption {
  /** Add the MTTF, B10 and median life, without repair. A network that ages then needs no mission time. */
  readonly lifetime?: boolean;
}
export type EstimateOptions = RunOptions & FigureOptions & LifetimeOption;
type CallOptions = Pick<RunOptions, 'seconds' | 'signal' | 'onProgress'> & FigureOptions;
export type SolveOptions = CallOptions & LifetimeOption;

/** The flags of `layercut run`. What changes the network changes the baseline too. */
export interface AnalyseOptions extends RunOptions, Overrides, LifetimeOption {
  /** Rank the parts, and find the single points of failure and the likeliest cuts. */
  readonly importance?: boolean;
  /** Suggest up to so many parts to double. */
  readonly double?: number;
  /** Suggest which parts to double for this much. It needs `costs`. */
  readonly budget?: number;
  /** `{ a1: 3, '*': 5 }`, or `'a1=3,*=5'`, or the text of a table with a part and its cost in each row. */
  readonly costs?: string | Readonly<Record<string, number>>;
  /** An arc's twin takes another route, and shares none of its risks. It holds for a scenario's plan too. */
  readonly otherRoute?: boolean;
  readonly baseline?: NetworkInput;
  /** Changes to suppose, as a link has them: `'fail a1,improve n2'`. */
  readonly scenario?: string;
}

export interface ReportOptions extends AnalyseOptions {
  /** Where the page that the report's link opens is hosted. */
  readonly base?: string;
}

export interface CurveOptions extends CallOptions, Pick<RunOptions, 'seed' | 'workers'>, Overrides {
  readonly over: Curve['over'];
  /** The points; a time is in hours, or has its unit, as in "5 years". Without it, those that the page draws. */
  readonly at?: readonly (number | string)[];
}

export interface LinkOptions extends Overrides {
  /** Where the page is hosted. Without it, the link opens the page that the command serves. */
  readonly base?: string;
  readonly view?: 'learn' | 'analyse' | 'compare';
  readonly lesson?: string;
  readonly step?: number | 'last';
  readonly seed?: number;
}

type Rules<Options> = Record<keyof Options, Rule>;

const [TEXT, NUMBER] = [ofType('string'), ofType('number')];

const isColumns = (value: unknown): boolean => value === undefined || [value].flat().every(ID[1]);
const isObjectOf = (holds: Rule[1]) => (value: unknown) =>
  isObject(value) && Object.values(value).every(holds);

const isFile = (value: unknown): boolean =>
  isObject(value) && TEXT[1](value.name) && (TEXT[1](value.data) || value.data instanceof Uint8Array);

const TIME: Rule = [
  'a number, or a time with its unit',
  (value) => NUMBER[1](value) || (TEXT[1](value) && /\d.*\p{L}$/u.test(String(value))),
];

const RULES: Record<OptionKind, Rule> = {
  ...{ switch: ofType('boolean'), text: TEXT, number: NUMBER, numberOrNone: NUMBER, chance: figureRule('p') },
  timeOrNone: TIME,
  ...{ node: ID, nodes: IDS, sinks: SINKS },
  texts: ['a list of texts', (value) => Array.isArray(value) && value.every(TEXT[1])],
  sheet: ["a sheet's name or number", ID[1]],
  columns: ['an object of roles and their columns', isObjectOf(isColumns)],
  costs: [
    'text, or an object of parts and their costs',
    (value) => TEXT[1](value) || isObjectOf(NUMBER[1])(value),
  ],
  network: ['a network', isObject],
  points: [
    'a list of numbers, or of times with their units',
    (value) => Array.isArray(value) && [...value].every(TIME[1]),
  ],
  step: ['a whole number, or "last"', ID[1]],
};

function rulesOf<Name extends string>(table: OptionTable<Name>): Record<Name, Rule> {
  const names = Object.keys(table) as Name[];
  return Object.fromEntries(names.map((name) => [name, RULES[table[name][0]]])) as Record<Name, Rule>;
}

const { hours, missingP, missingNodeP, missingRiskP } = OVERRIDES;
const base: Rule = ["the page's whole address, from https://", isPageAddress];

const CALL_OPTIONS: Rules<CallOptions> = {
  ...rulesOf({ seconds: SETTINGS.seconds, hours, missingP, missingNodeP, missingRiskP }),
  signal: ['an AbortSignal', (value) => isObject(value) && typeof value.throwIfAborted === 'function'],
  onProgress: ofType('function'),
};
export const SOLVE_OPTIONS: Rules<SolveOptions> = {
  ...CALL_OPTIONS,
  ...rulesOf({ lifetime: DECISIONS.lifetime }),
};
export const ESTIMATE_OPTIONS: Rules<EstimateOptions> = { ...rulesOf(SETTINGS), ...SOLVE_OPTIONS };
export const ANALYSE_OPTIONS: Rules<AnalyseOptions> = {
  ...ESTIMATE_OPTIONS,
  ...rulesOf({ ...OVERRIDES, ...DECISIONS }),
  scenario: TEXT,
};
export const REPORT_OPTIONS: Rules<ReportOptions> = { ...ANALYSE_OPTIONS, base };
export const CURVE_OPTIONS: Rules<CurveOptions> = {
  ...rulesOf({ ...CURVE, ...OVERRIDES }),
  ...CALL_OPTIONS,
};
export const LINK_OPTIONS: Rules<LinkOptions> = { base, ...rulesOf({ ...LINK_KEYS, ...OVERRIDES }) };
export const READ_OPTIONS: Rules<ReadOptions> = {
  ...rulesOf(READING),
  fileName: TEXT,
  companions: [
    'a list of { name, data }, with text or bytes as the data',
    (value) => Array.isArray(value) && [...value].every(isFile),
  ],
};
