// What the package exports. Whatever is released here keeps working in every later release.

// A page that inlines this and declares no encoding is judged by its first bytes, which the core would fill with ASCII.
import '../network/read';
import { AXIS_NAMES, checkCurve, findCurve } from '../analysis/axes';
import { costsOf, type PartCosts, parseCosts, readCosts } from '../analysis/costs';
import { find } from '../analysis/findings';
import { inspect as inspectWith } from '../analysis/inspect';
import { pointsOn } from '../analysis/options';
import { askedSpending, spendingOf, wantedSpending, withSpending } from '../analysis/study';
import { checkAnswerable, checkTimed, ofBaseline, type Subject, subjectOf } from '../analysis/subject';
import type { Result as Computed, Structure } from '../engine/result';
import { checkSettings, type RunOptions } from '../engine/settings';
import { exampleNetwork as example } from '../network/examples';
import { parseScenario } from '../network/link/scenario';
import { isOverTime } from '../network/mission';
import { withOverrides } from '../network/nodes';
import { type Question, questionText as wording } from '../network/question';
import { type ReadResult as Read, type ReadOptions, readNetwork as read } from '../network/read';
import {
  writingNotes as notesOn,
  type SavedFormat,
  savedFormatNamed,
  writeNetwork as write,
} from '../network/write';
import { findForReport, wayBack } from '../report/gather';
import { analysisJson, curveJson } from '../report/json';
import { pageAddress, shareLink } from '../report/link';
import type { Analysis, Curve, LifeRecord, WithLifetime } from '../report/records';
import { reportHtml } from '../report/report';
import { Refusal } from '../text/refusal';
import { check, checkMembers, ofType, type Rule } from './checks';
import { handOver, type Network, type NetworkInput, type Reading, takeOver, takeOverWith } from './networks';
import {
  ANALYSE_OPTIONS,
  type AnalyseOptions,
  CURVE_OPTIONS,
  type CurveOptions,
  ESTIMATE_OPTIONS,
  type EstimateOptions,
  LINK_OPTIONS,
  type LinkOptions,
  READ_OPTIONS,
  REPORT_OPTIONS,
  type ReportOptions,
  SOLVE_OPTIONS,
  type SolveOptions,
} from './options';
import { inTurn, sharedEngine } from './pool';

export type { AnswerKind } from '../engine/calls/sampling';
export type { Method } from '../engine/methods';
export type { Progress } from '../engine/settings';
export type { CapacityState } from '../network/law';
export type { ColumnMap } from '../network/words/roles';
export type { Arc, NetworkNode, Risk } from './networks';
export { type State, type StructureFunction, structureFunction, works } from './works';
export type {
  AnalyseOptions,
  Analysis,
  Curve,
  CurveOptions,
  EstimateOptions,
  LinkOptions,
  Network,
  NetworkInput,
  Question,
  ReadOptions,
  ReportOptions,
  RunOptions,
  SolveOptions,
  Structure,
  WithLifetime,
};
export { Refusal };

export type ReadResult = Omit<Read, 'network' | 'blanks'> & { readonly network: Network };

export interface Result extends Computed, LifeRecord {
  /** What was asked, in the fields of the network file, and in words. */
  readonly question: Question;
  readonly questionText: string;
}

/** Checked, copied, and without the members that are not given. A `null` that takes something away is given. */
function given<Options extends object>(options: Options, rules: Record<keyof Options, Rule>): Options {
  checkMembers('options', options, rules);
  const counts = ([name, value]: [string, unknown]) =>
    value === null ? name === 'demand' || name === 'hours' : value !== undefined;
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

/** What the options ask for. All is read here, before the first await, after which the caller may change it. */
function requestOf(
  input: NetworkInput,
  options: AnalyseOptions,
  hasLifetime?: (network: Reading['network']) => boolean,
) {
  checkSettings(options);
  const reading = takeOverWith(input, options);
  const { network } = reading;
  const costs = options.costs === undefined ? undefined : costsFrom(network, options.costs);
  const spending = askedSpending({ ...options, costs }, 'options.');
  const study = withSpending({ scenario: parseScenario(network, options.scenario ?? '') }, spending);
  const { baseline: other, seconds, signal, lifetime = hasLifetime?.(network) } = options;
  const baseline = other && ofBaseline(() => takeOverWith(other, options));
  const inItsTurn = <Found>(job: (subject: Subject, options: RunOptions) => Promise<Found>) =>
    inTurn(signal, async (engine, workers) => {
      const subject = await subjectOf(engine, reading, { ...study, baseline, lifetime }, seconds);
      checkTimed(network, (name) => Boolean(options[name]));
      return job(subject, { workers, ...options });
    });
  return { study, inItsTurn };
}

function costsFrom(network: Reading['network'], costs: Required<AnalyseOptions>['costs']): PartCosts {
  if (typeof costs === 'string') return (costs.includes('=') ? parseCosts : readCosts)(network, costs);
  const entries = Object.entries(costs).map(([part, cost]) => [part, String(cost)] as const);
  return costsOf(network, entries);
}

/** As a program would read it from the command: without the fields that have no value, and its own to change. */
const asPrinted = <Json>(json: Json): Json => JSON.parse(JSON.stringify(json));

type OfLifetime<Options> = Options & { readonly lifetime: true };

/** All that `layercut run --json` gives. */
export function analyse(
  network: NetworkInput,
  options: OfLifetime<AnalyseOptions>,
): Promise<WithLifetime<Analysis>>;
export function analyse(network: NetworkInput, options?: AnalyseOptions): Promise<Analysis>;
export async function analyse(network: NetworkInput, options: AnalyseOptions = {}) {
  const chosen = given(options, ANALYSE_OPTIONS);
  const { study, inItsTurn } = requestOf(network, chosen);
  const spending = wantedSpending(study);
  const findings = await inItsTurn((subject, run) =>
    find(subject, { weak: chosen.importance, spending }, run),
  );
  return asPrinted(analysisJson(findings));
}

/** The text of a report to hand over: one HTML file, with no script and no outside request. */
export async function report(network: NetworkInput, options: ReportOptions = {}): Promise<string> {
  const chosen = given(options, REPORT_OPTIONS);
  const { study, inItsTurn } = requestOf(network, chosen, isOverTime);
  const back = wayBack(chosen.base, chosen);
  return reportHtml(await inItsTurn((subject, run) => findForReport(subject, spendingOf(study), back, run)));
}

/** The reliability against p, time or demand, or the availability against time. `seconds` is for the whole curve. */
export async function curve(input: NetworkInput, options: CurveOptions): Promise<Curve> {
  const { over, at, ...chosen } = given(options, CURVE_OPTIONS);
  check('options.over', over, [`one of ${AXIS_NAMES}`, CURVE_OPTIONS.over[1]]);
  checkSettings(chosen);
  const { network, notes, blanks } = takeOverWith(input, chosen);
  const request = { over, at: pointsOn(over, at), until: chosen.hours ? network.hours : undefined };
  checkCurve(network, request, blanks);
  const found = await inTurn(chosen.signal, (engine, workers) =>
    findCurve(engine, network, request, { workers, ...chosen }),
  );
  return asPrinted(curveJson(found, notes));
}

/** A link that holds the network, and opens it in the page. */
export function link(input: NetworkInput, options: LinkOptions = {}): string {
  const { base, view, lesson, step, seed, ...overrides } = given(options, LINK_OPTIONS);
  const keys = { view, lesson, step: step?.toString(), seed: seed?.toString() };
  return shareLink(pageAddress(base), takeOverWith(input, overrides).network, keys);
}

/** The reliability by any method. The default, `auto`, is exact where that is cheap. */
export function estimate(
  input: NetworkInput,
  options: OfLifetime<EstimateOptions>,
): Promise<WithLifetime<Result>>;
export function estimate(input: NetworkInput, options?: EstimateOptions): Promise<Result>;
export async function estimate(
  input: NetworkInput,
  options: EstimateOptions = {},
): Promise<WithLifetime<Result>> {
  const { hours, missingP, missingNodeP, missingRiskP, lifetime, ...settings } = given(
    options,
    ESTIMATE_OPTIONS,
  );
  checkSettings(settings);
  const { network: own, notes, blanks } = takeOver(input);
  const reading = {
    network: withOverrides(own, { hours, missingP, missingNodeP, missingRiskP }),
    notes,
    blanks,
  };
  checkAnswerable(reading, lifetime);
  const findings = await inTurn(settings.signal, async (engine, workers) => {
    // The time needs sharing only where there are two stages.
    const subject = await subjectOf(
      engine,
      reading,
      { scenario: [], lifetime },
      lifetime ? settings.seconds : undefined,
    );
    return find(subject, { alone: false }, { workers, ...settings });
  });
  const { version, downtimeHours, ...answer } = analysisJson(findings);
  return asPrinted(answer);
}

/** The exact reliability. Rejects with a `Refusal` past 1 GB, or past `seconds` of effort. */
export function solve(
  network: NetworkInput,
  options: OfLifetime<SolveOptions>,
): Promise<WithLifetime<Result>>;
export function solve(network: NetworkInput, options?: SolveOptions): Promise<Result>;
export async function solve(
  network: NetworkInput,
  options: SolveOptions = {},
): Promise<WithLifetime<Result>> {
  return estimate(network, { ...given(options, SOLVE_OPTIONS), method: 'exact' });
}

/** The layers, the layer-cuts and the super-cut. It needs no figures. */
export async function inspect(input: NetworkInput): Promise<Structure> {
  const { network, notes } = takeOver(input);
  const found = inspectWith((await sharedEngine()).core, network);
  return { ...found, warnings: [...notes, ...found.warnings] };
}
