// The options of each function. A table does not compile without every option of its type.
import type { RunOptions } from '../engine/settings';
import type { Overrides } from '../network/nodes';
import type { ReadOptions } from '../network/read';
import { isPageAddress } from '../report/link';
import type { Curve } from '../report/records';
import { ID, IDS, isObject, ofType, type Rule, SINKS } from './checks';
import { figureRule, type NetworkInput } from './networks';

export type FigureOptions = Pick<Overrides, 'hours' | 'missingP' | 'missingNodeP'>;
export type EstimateOptions = RunOptions & FigureOptions;
export type SolveOptions = Pick<RunOptions, 'seconds' | 'signal' | 'onProgress'> & FigureOptions;

/** The flags of `layercut run`. What changes the network changes the baseline too. */
export interface AnalyseOptions extends RunOptions, Overrides {
  /** Rank the parts, and find the single points of failure and the likeliest cuts. */
  readonly importance?: boolean;
  /** Suggest up to so many parts to double. */
  readonly double?: number;
  /** Suggest which parts to double for this much. It needs `costs`. */
  readonly budget?: number;
  /** `{ a1: 3, '*': 5 }`, or `'a1=3,*=5'`, or the text of a table with a part and its cost in each row. */
  readonly costs?: string | Readonly<Record<string, number>>;
  readonly baseline?: NetworkInput;
  /** Changes to suppose, as a link has them: `'fail a1,improve n2'`. */
  readonly scenario?: string;
}

export interface ReportOptions extends AnalyseOptions {
  /** Where the page that the report's link opens is hosted. */
  readonly base?: string;
}

export interface CurveOptions extends SolveOptions, Pick<RunOptions, 'seed' | 'workers'>, Overrides {
  readonly over: Curve['over'];
  /** The points; times are in hours. Without it, those that the page draws. */
  readonly at?: readonly number[];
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

const [TEXT, NUMBER, CHANCE] = [ofType('string'), ofType('number'), figureRule('p')];

const TEXTS: Rule = ['a list of texts', (value) => Array.isArray(value) && value.every(TEXT[1])];

const FIGURES: Rules<FigureOptions> = { hours: NUMBER, missingP: CHANCE, missingNodeP: CHANCE };

export const SOLVE_OPTIONS: Rules<SolveOptions> = {
  seconds: NUMBER,
  signal: ['an AbortSignal', (value) => isObject(value) && typeof value.throwIfAborted === 'function'],
  onProgress: ofType('function'),
  ...FIGURES,
};

export const ESTIMATE_OPTIONS: Rules<EstimateOptions> = {
  method: TEXT,
  samples: NUMBER,
  relativeError: NUMBER,
  seed: NUMBER,
  beta: NUMBER,
  workers: NUMBER,
  ...SOLVE_OPTIONS,
};

const isColumns = (value: unknown): boolean => value === undefined || [value].flat().every(ID[1]);

const OVERRIDES: Rules<Overrides> = {
  source: ID,
  sink: ID,
  alsoFrom: IDS,
  alsoTo: SINKS,
  allTerminal: ofType('boolean'),
  demand: NUMBER,
  p: CHANCE,
  ...FIGURES,
};

export const ANALYSE_OPTIONS: Rules<AnalyseOptions> = {
  ...ESTIMATE_OPTIONS,
  ...OVERRIDES,
  importance: ofType('boolean'),
  double: NUMBER,
  budget: NUMBER,
  costs: [
    'text, or an object of parts and their costs',
    (value) => TEXT[1](value) || (isObject(value) && Object.values(value).every(NUMBER[1])),
  ],
  baseline: ['a network', isObject],
  scenario: TEXT,
};

const BASE: Rule = ["the page's whole address, from https://", isPageAddress];

export const REPORT_OPTIONS: Rules<ReportOptions> = { ...ANALYSE_OPTIONS, base: BASE };

export const CURVE_OPTIONS: Rules<CurveOptions> = {
  over: TEXT,
  at: ['a list of numbers', (value) => Array.isArray(value) && [...value].every(NUMBER[1])],
  ...{ ...SOLVE_OPTIONS, seed: NUMBER, workers: NUMBER, ...OVERRIDES },
};

export const LINK_OPTIONS: Rules<LinkOptions> = {
  ...{ base: BASE, view: TEXT, lesson: TEXT, step: ['a whole number, or "last"', ID[1]], seed: NUMBER },
  ...OVERRIDES,
};

export const READ_OPTIONS: Rules<ReadOptions> = {
  ...OVERRIDES,
  format: TEXT,
  encoding: TEXT,
  probabilityColumn: TEXT,
  map: [
    'an object of roles and their columns',
    (value) => isObject(value) && Object.values(value).every(isColumns),
  ],
  sheet: ["a sheet's name or number", ID[1]],
  alsoSheets: TEXTS,
  skipSheets: TEXTS,
  assume: TEXTS,
  direction: TEXT,
  fileName: TEXT,
};
