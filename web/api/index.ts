// What the package exports. Whatever is released here keeps working in every later release.

// A page that inlines this and declares no encoding is judged by its first bytes, which the core would fill with ASCII.
import '../network/read';
import { ask } from '../analysis/asked';
import { inspect as inspectWith } from '../analysis/inspect';
import type { Result as Computed, Structure } from '../engine/result';
import { run } from '../engine/run';
import { checkSettings, type RunOptions } from '../engine/settings';
import { exampleNetwork as example } from '../network/examples';
import { checkStated } from '../network/gaps';
import { withOverrides } from '../network/nodes';
import { type Question, questionOf, questionText as wording } from '../network/question';
import { type ReadResult as Read, type ReadOptions, readNetwork as read } from '../network/read';
import {
  writingNotes as notesOn,
  type SavedFormat,
  savedFormatNamed,
  writeNetwork as write,
} from '../network/write';
import { askedText, warningsOf } from '../report/answer';
import { Refusal } from '../text/refusal';
import { check, checkMembers, ofType, type Rule } from './checks';
import { type Arc, handOver, type Network, type NetworkInput, type NetworkNode, takeOver } from './networks';
import {
  ESTIMATE_OPTIONS,
  type EstimateOptions,
  READ_OPTIONS,
  SOLVE_OPTIONS,
  type SolveOptions,
} from './options';
import { inTurn, sharedEngine } from './pool';

export type { AnswerKind } from '../engine/calls/sampling';
export type { Method } from '../engine/methods';
export type { Progress } from '../engine/settings';
export type { ColumnMap } from '../network/columns/roles';
export type { CapacityState } from '../network/law';
export type {
  Arc,
  EstimateOptions,
  Network,
  NetworkInput,
  NetworkNode,
  Question,
  ReadOptions,
  RunOptions,
  SolveOptions,
  Structure,
};
export { Refusal };

export type ReadResult = Omit<Read, 'network' | 'blanks'> & { readonly network: Network };

export interface Result extends Computed {
  /** What was asked, in the fields of the network file, and in words. */
  readonly question: Question;
  readonly questionText: string;
}

/** Checked, copied, and without the members that are not given. A `null` that takes something away is given. */
function given<Options extends object>(options: Options, rules: Record<keyof Options, Rule>): Options {
  checkMembers('options', options, rules);
  const counts = ([name, value]: [string, unknown]) =>
    value !== null || name === 'demand' || name === 'hours';
  return Object.fromEntries(Object.entries(options).filter(counts)) as Options;
}

export function readNetwork(data: Uint8Array | string, options: ReadOptions = {}): ReadResult {
  check('The file', data, [
    'text or a Uint8Array',
    (value) => typeof value === 'string' || ArrayBuffer.isView(value),
  ]);
  const reading = read(data, given(options, READ_OPTIONS));
  const { blanks, ...result } = reading;
  return { ...result, network: handOver(reading) };
}

export function exampleNetwork(name: string): Network {
  check("An example's name", name, ofType('string'));
  return handOver({ network: example(name), notes: [], blanks: {} });
}

/** The text of a file that holds the network. */
export const writeNetwork = (network: NetworkInput, format: SavedFormat): string =>
  write(takeOver(network).network, savedFormatNamed(format));

/** What another program will not find in that text. */
export const writingNotes = (network: NetworkInput, format: SavedFormat): string[] =>
  notesOn(takeOver(network).network, savedFormatNamed(format));

export const questionText = (network: NetworkInput): string => wording(takeOver(network).network);

/** The reliability by any method. The default, `auto`, is exact where that is cheap. */
export async function estimate(input: NetworkInput, options: EstimateOptions = {}): Promise<Result> {
  // All is read before the first await, after which the caller may change it.
  const { hours, missingP, missingNodeP, ...settings } = given(options, ESTIMATE_OPTIONS);
  checkSettings(settings);
  const { network: own, notes, blanks } = takeOver(input);
  const network = withOverrides(own, { hours, missingP, missingNodeP });
  checkStated(network, blanks);
  return inTurn(settings.signal, async (engine, share) => {
    const asked = ask(engine, network);
    const result = await run(engine, asked.packed, { ...settings, workers: settings.workers ?? share });
    return {
      question: structuredClone(questionOf(network)),
      questionText: askedText(asked),
      ...result,
      warnings: [...notes, ...warningsOf(asked, result)],
    };
  });
}

/** The exact reliability. Rejects with a `Refusal` past 1 GB, or past `seconds` of work. */
export const solve = async (network: NetworkInput, options: SolveOptions = {}): Promise<Result> =>
  estimate(network, { ...given(options, SOLVE_OPTIONS), method: 'exact' });

/** The layers, the layer-cuts and the super-cut. It needs no figures. */
export async function inspect(input: NetworkInput): Promise<Structure> {
  const { network, notes } = takeOver(input);
  const found = inspectWith((await sharedEngine()).core, network);
  return { ...found, warnings: [...notes, ...found.warnings] };
}
