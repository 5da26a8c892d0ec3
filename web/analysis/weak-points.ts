// Where a network is weak: what mending each part would gain, its single points of failure, its likeliest cuts.
import type { Gains, RankedPlace } from '../engine/calls/decisions';
import type { Importance, MinimalCut } from '../engine/calls/weak-points';
import { inTime, type StageOptions } from '../engine/deadline';
import { exactResult, type Result } from '../engine/result';
import { wearsOut } from '../network/law';
import type { Network } from '../network/model';
import {
  type ByKind,
  byKind,
  hitOf,
  kindOf,
  numbered,
  partAt,
  partNumber,
  partsIn,
  partsOf,
} from '../network/parts';
import { sinksOf, sourcesOf } from '../network/question';
import { hasRisks, membersOf } from '../network/risks';
import type { Asked } from './asked';
import { importance, TOO_LATE } from './importance';

/** Values by part. The errors are standard errors, and there are none where the values are exact. */
export interface PartRanking extends Gains {
  readonly birnbaum: readonly number[];
  readonly birnbaumErrors: readonly number[];
  readonly byGain: readonly RankedPlace[];
  /** Without the nodes that never fail: the terminals among them would always lead, and none can be mended. */
  readonly byBirnbaum: readonly RankedPlace[];
  /** The risks among themselves. */
  readonly risksByGain: readonly RankedPlace[];
  /** The answer that the shares are of. If it is rough, they are not to be shown. */
  readonly result: Result;
}

export interface WeakPoints {
  /** Absent where it is withheld. */
  readonly ranking?: PartRanking;
  readonly withheld?: string;
  readonly chances: { readonly works: readonly number[]; readonly fails: readonly number[] };
  /** The parts that can fail, and stop the system if they do. Absent, like the cuts, where the time ran out. */
  readonly singlePoints?: readonly number[] | undefined;
  /** Whether the system is down with every part at its best, so that no single failure can stop it. */
  readonly down: boolean;
  /** Those that would, but are said never to fail. Terminals are left out, as that goes without saying, and so are parts that a risk can take out. */
  readonly trusted: readonly number[];
  readonly cuts?: readonly MinimalCut[] | undefined;
}

/** A list by part, as one list for each kind. */
export const valuesByKind = (network: Network, values: readonly number[]): ByKind<number> =>
  byKind((kind, list) =>
    values.slice(partNumber(network, kind, 0), partNumber(network, kind, partsIn(network, list).length)),
  );

const CUTS_LISTED = 5;

function rank(
  { engine, network, packed }: Asked,
  found: Importance,
  fails: readonly number[],
  given: Result,
  { signal }: StageOptions,
): Promise<PartRanking> {
  const { values: birnbaum, errors: birnbaumErrors, reliability } = found;
  const result = reliability ? exactResult(reliability, given.seed) : given;
  return engine.withWorkers(1, signal, async ([worker]) => {
    const gains = await worker.call('gains', packed, birnbaum, birnbaumErrors, result);
    const byGain = await worker.call('rankParts', gains.improvement, gains.improvementErrors);
    const rankSome = (
      counts: (part: number) => boolean,
      values: readonly number[],
      errors: readonly number[],
    ) => {
      const only = (column: readonly number[]) => column.map((value, part) => (counts(part) ? value : 0));
      return worker.call('rankParts', only(values), only(errors));
    };
    const canBeMended = (part: number) => kindOf(network, part) === 'arc' || Boolean(fails[part]);
    const byBirnbaum = await rankSome(canBeMended, birnbaum, birnbaumErrors);
    const risksByGain = hasRisks(network)
      ? await rankSome((part) => kindOf(network, part) === 'risk', gains.improvement, gains.improvementErrors)
      : [];
    return { ...gains, birnbaum, birnbaumErrors, byGain, byBirnbaum, risksByGain, result };
  });
}

export async function findWeakPoints(
  asked: Asked,
  result: Result,
  options: StageOptions = {},
): Promise<WeakPoints> {
  const { engine, network, packed } = asked;
  const chancesToCome = engine.call('partChances', [packed], { signal: options.signal });
  const ranked = async (): Promise<Pick<WeakPoints, 'ranking' | 'withheld'>> => {
    const found = await importance(engine, packed, result, options);
    if (found.withheld) return { withheld: found.withheld };
    const { fails } = await chancesToCome;
    const ranking = await inTime(options, (timed) => rank(asked, found, fails, result, timed));
    return ranking ? { ranking } : { withheld: TOO_LATE };
  };
  const structure = async () => ({
    chances: await chancesToCome,
    needed: await inTime(options, ({ signal }) => engine.call('singlePoints', [packed], { signal })),
    cuts: await inTime(options, ({ signal }) =>
      engine.call('likeliestCuts', [packed, CUTS_LISTED], { signal }),
    ),
  });
  const [ranking, { chances, needed, cuts }] = await Promise.all([ranked(), structure()]);
  const terminals = new Set([...sourcesOf(network), ...sinksOf(network)]);
  const isTerminal = (part: number) => {
    const { kind, index } = hitOf(network, part);
    return kind === 'node' && terminals.has(network.nodes[index]?.id ?? '');
  };
  // Early in a life, the chance of failing may be 0, or too small to hold in a number.
  const canFail = (part: number) =>
    Boolean(chances.fails[part]) || (network.hours !== undefined && wearsOut(partAt(network, part)?.law));
  const atRisk = new Set(
    membersOf(network).flatMap((members, risk) =>
      canFail(partNumber(network, 'risk', risk)) ? members : [],
    ),
  );
  return {
    ...ranking,
    chances,
    down: needed?.length === 0 && result.reliability === 0,
    singlePoints: needed?.filter(canFail),
    trusted: needed?.filter((part) => !canFail(part) && !atRisk.has(part) && !isTerminal(part)) ?? [],
    cuts,
  };
}

/** The single points of failure of a scenario's network that the real one lacks, by their numbers in the scenario's. */
export async function newSinglePoints(real: Asked, supposed: Asked, signal: AbortSignal): Promise<number[]> {
  const { engine, network, packed } = supposed;
  const before = partsOf(real.network, await engine.call('singlePoints', [real.packed], { signal }));
  const known = new Set(numbered(network, before));
  const now = await engine.call('singlePoints', [packed], { signal });
  const { fails } = await engine.call('partChances', [packed], { signal });
  return now.filter((part) => fails[part] && !known.has(part));
}
