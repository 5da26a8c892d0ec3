// The options that the command and the API share. A table does not compile without every option of its type.
import { METHOD_NAMES } from '../engine/methods';
import type { RunSettings } from '../engine/settings';
import type { Figure } from '../network/figure';
import type { Overrides } from '../network/nodes';
import type { ReadOptions } from '../network/read';
import { hoursIn } from '../network/time-unit';
import { Refusal } from '../text/refusal';
import { quote } from '../text/wording';
import { AXIS_NAMES } from './axes';
import type { CurveAxis } from './curve';

type PlainKind = 'switch' | 'text' | 'texts' | 'number' | 'numberOrNone' | 'timeOrNone' | 'chance';

/** The command knows how to read each kind from a flag, and the API how to check it. */
export type OptionKind =
  PlainKind | 'node' | 'nodes' | 'sinks' | 'sheet' | 'columns' | 'costs' | 'network' | 'points' | 'step';

/** By name in the API, and in the order of the help. A flag is followed by what the help calls its value. */
export type OptionTable<Name extends string> = Readonly<
  Record<Name, readonly [kind: OptionKind, flag: string, help: string]>
>;

export const OVERRIDES: OptionTable<keyof Overrides> = {
  source: ['node', 'source NODE', 'the source, by id or unique label'],
  sink: ['node', 'sink NODE', 'the sink'],
  alsoFrom: ['nodes', 'also-from NODE', 'a further source, of which any will do; repeatable'],
  alsoTo: ['sinks', 'also-to NODE', 'a further sink, which must be reached too; repeatable'],
  allTerminal: ['switch', 'all-terminal', 'every node must be reached'],
  demand: ['numberOrNone', 'demand D', "the flow that must reach the sink; none drops the network's own"],
  hours: ['timeOrNone', 'hours T', "the mission time, as 1000 or '5 years'; none drops the network's own"],
  p: ['chance', 'p P', "set every arc's probability"],
  missingP: ['chance', 'missing-p P', 'the probability of the arcs that have no figure'],
  missingNodeP: ['chance', 'missing-node-p P', 'the probability of the nodes whose figure is left blank'],
  missingRiskP: ['chance', 'missing-risk-p P', 'the chance that a risk with no figure does not strike'],
};

export const READING: OptionTable<Exclude<keyof ReadOptions, 'fileName' | 'companions'>> = {
  ...OVERRIDES,
  format: ['text', 'format NAME', "the file's format, if it is not told right from the content"],
  probabilityColumn: ['text', 'column NAME', 'the column or attribute that holds the probabilities'],
  map: ['columns', 'map ROLE=COLUMN', 'what a column is, such as q=Risk or mttr=Duration; repeatable'],
  sheet: ['sheet', 'sheet NAME', 'take the arcs from this sheet of a workbook alone'],
  alsoSheets: ['texts', 'also-sheet NAME', 'a sheet to read as well; repeatable'],
  skipSheets: ['texts', 'skip-sheet NAME', 'a sheet to leave out; repeatable'],
  assume: ['texts', 'assume WHAT', 'the answer to a question on names, rows or numbers; repeatable'],
  direction: ['text', 'direction HOW', 'read every arc as one-way or two-way, or opposite ones as paired'],
  encoding: ['text', 'encoding NAME', "the file's encoding, such as windows-1250"],
};

/** Those of the settings that a curve takes too. */
const EFFORT: OptionTable<'seconds' | 'seed' | 'workers'> = {
  seconds: ['number', 'seconds S', 'the time for the whole command, which its stages share'],
  seed: ['number', 'seed K', 'the seed of the random numbers (1)'],
  workers: ['number', 'workers W', 'how many threads to sample on'],
};

export const SETTINGS: OptionTable<keyof RunSettings> = {
  method: ['text', 'method NAME', Object.keys(METHOD_NAMES).join(', ')],
  samples: ['number', 'samples N', 'stop after this many samples'],
  relativeError: [
    'number',
    'relative-error E',
    'stop when the standard error is this share of min(R, 1 − R)',
  ],
  ...EFFORT,
  beta: ['number', 'beta B', "the length of BAT-MCS's supervectors"],
};

export const DECISIONS: OptionTable<
  'lifetime' | 'importance' | 'double' | 'budget' | 'costs' | 'otherRoute' | 'baseline'
> = {
  lifetime: ['switch', 'lifetime', 'the MTTF, B10 and median life, without repair; needs no mission time'],
  importance: [
    'switch',
    'importance',
    'rank the parts by what mending each would gain, and list the likeliest cuts',
  ],
  double: ['number', 'double N', 'suggest which parts to double, up to this many'],
  budget: ['number', 'budget B', 'suggest which parts to double for this much; needs --costs'],
  costs: [
    'costs',
    'costs LIST',
    'what doubling costs: a1=3,NAME=40,*=5, or a file with a part and a cost a row',
  ],
  otherRoute: ['switch', 'other-route', "an arc's twin takes another route, and shares none of its risks"],
  baseline: ['network', 'baseline NETWORK', 'compare with this network'],
};

export const CURVE: OptionTable<'over' | 'at' | keyof typeof EFFORT> = {
  over: ['text', 'over AXIS', AXIS_NAMES],
  at: ['points', 'at LIST', 'the points, such as 0.9,0.99; a time is in hours, or has its unit'],
  ...EFFORT,
};

/** The points of a curve, with any times in hours. One without a unit beside others with one may be a slip. */
export function pointsOn(over: CurveAxis, points: readonly Figure[] | undefined): number[] | undefined {
  const spelt = points?.find((point) => typeof point === 'string');
  if (spelt === undefined) return points && [...(points as readonly number[])];
  if (over === 'p' || over === 'demand')
    throw new Refusal(`A point of a curve over ${over} is a plain number, unlike ${quote(spelt)}.`);
  const bare = points?.find((point) => typeof point === 'number' && point !== 0);
  if (bare !== undefined)
    throw new Refusal(
      `The time ${quote(spelt)} has a unit, and ${bare} has none. Give each its unit, as in "${bare} h".`,
    );
  return points?.map((point) => hoursIn(point, 'A point of a curve'));
}

export const LINK_KEYS: OptionTable<'view' | 'lesson' | 'step' | 'seed'> = {
  view: ['text', 'view NAME', 'learn, analyse or compare'],
  lesson: ['text', 'lesson NAME', 'the lesson to open'],
  step: ['step', 'step N', 'its step, or last'],
  seed: ['number', 'seed K', 'the seed of its random numbers'],
};
