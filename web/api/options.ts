// The options of each function. A table does not compile without every option of its type.
import type { RunOptions } from '../engine/settings';
import type { Overrides } from '../network/nodes';
import type { ReadOptions } from '../network/read';
import { ID, IDS, isObject, ofType, type Rule, SINKS } from './checks';
import { figureRule } from './networks';

export type FigureOptions = Pick<Overrides, 'hours' | 'missingP' | 'missingNodeP'>;
export type EstimateOptions = RunOptions & FigureOptions;
export type SolveOptions = Pick<RunOptions, 'seconds' | 'signal' | 'onProgress'> & FigureOptions;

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

export const READ_OPTIONS: Rules<ReadOptions> = {
  source: ID,
  sink: ID,
  alsoFrom: IDS,
  alsoTo: SINKS,
  allTerminal: ofType('boolean'),
  demand: NUMBER,
  p: CHANCE,
  ...FIGURES,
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
