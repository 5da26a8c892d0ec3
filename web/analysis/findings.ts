// All that can be found of a network as it is, stage by stage. The page, the command, the report and the API show these.
import type { NodeReach } from '../engine/calls/decisions';
import { inTime, outOfTime, type StageOptions, shareOf } from '../engine/deadline';
import type { Engine } from '../engine/engine';
import { drawsSamples } from '../engine/methods';
import type { Result } from '../engine/result';
import { run, runInTime } from '../engine/run';
import { DEFAULT_GOAL, DEFAULT_SEED, type Progress } from '../engine/settings';
import { gapsOf } from '../network/gaps';
import type { Network } from '../network/model';
import { hasRisks } from '../network/risks';
import { sameNetwork } from '../network/same';
import { type Scenario, withScenario } from '../network/scenario';
import { Refusal } from '../text/refusal';
import { type Asked, ask } from './asked';
import { type CurveFindings, evenly, findCurve, finePoints } from './axes';
import { type Spending, type Suggestion, suggestDoubling, withTried } from './doubling';
import { findLifetime, type Lifetime } from './lifetime';
import { type Memory, recalled } from './memory';
import type { Subject } from './subject';
import { findWeakPoints, type WeakPoints } from './weak-points';

/** What to find besides the answers. */
export interface Wanted {
  readonly weak?: boolean | undefined;
  readonly spending?: Spending | undefined;
  /** A plan of doubling, to hold against the suggestion. */
  readonly tried?: readonly number[] | undefined;
  readonly reach?: boolean;
  /** R(t), to go with a lifetime. */
  readonly curve?: boolean;
  /** False to do without what the sharing of risks costs. */
  readonly alone?: false;
}

/** The network's lifetime, and those to hold against it. */
export interface Lives {
  readonly own: Lifetime;
  readonly baseline?: Lifetime | undefined;
  readonly scenario?: Lifetime | undefined;
  readonly curve?: CurveFindings | undefined;
}

interface Found extends Pick<Subject, 'asked' | 'notes' | 'baseline' | 'scenario'> {
  readonly lives?: Lives | undefined;
  /** A warning for each stage of which nothing came in time. */
  readonly leftOut: readonly string[];
}

/** Of a network that ages and has no mission time. */
export interface LifeFindings extends Found {
  readonly lives: Lives;
  readonly result?: undefined;
}

/** All is of the real network, but for `whatIf`. */
export interface Findings extends Found {
  readonly asked: Asked;
  readonly result: Result;
  /** Where there are risks: the answer if each part failed as often, but alone. */
  readonly alone?: Result | undefined;
  /** The baseline, and its answer. */
  readonly comparison?: { readonly baseline: Network; readonly result: Result } | undefined;
  /** The scenario, and the answer with it. */
  readonly whatIf?: { readonly scenario: Scenario; readonly result: Result } | undefined;
  readonly weak?: WeakPoints | undefined;
  readonly suggestion?: Suggestion | undefined;
  readonly reach?: NodeReach | undefined;
}

export interface FindOptions extends StageOptions {
  readonly memory?: Memory;
}

/** It is never left out. BAT has nothing to give until it is done, and no budget of its own. */
export const answerTo = ({ engine, network, packed }: Asked, options: FindOptions): Promise<Result> =>
  recalled(network, 'answer', options, async () => {
    if (options.method !== 'bat') return run(engine, packed, options);
    const result = await inTime(options, (timed) => run(engine, packed, timed));
    if (!result) throw new Refusal(outOfTime('BAT had listed every vector'));
    return result;
  });

/** What sharing costs is an aside. It gets at most this share of the time, which usually lets `rare` finish its pilot. */
const ALONE = { share: 0.4, relativeError: 0.02 };

/** The answer if each part failed as often, but alone. It is by `auto`, whichever method the network's own is by. */
export function answerAlone(
  { engine, network, packed }: Asked,
  options: FindOptions,
): Promise<Result | undefined> {
  const { seconds = DEFAULT_GOAL.seconds, seed, workers, signal } = options;
  const deadline = options.deadline?.share(1);
  const goal = {
    seconds: Math.min(ALONE.share * seconds, deadline?.seconds ?? Infinity),
    relativeError: ALONE.relativeError,
  };
  return recalled(network, 'alone', options, () =>
    runInTime(engine, () => ({ ...packed, alone: true }), { ...goal, seed, workers, signal, deadline }),
  );
}

/** A network's lifetime is the same whatever its mission, so one that differs only in that has it at once. */
export function lifetimeOf(engine: Engine, network: Network, options: FindOptions): Promise<Lifetime> {
  const isAlike = (other: Network) =>
    other.arcs === network.arcs && sameNetwork({ ...other, hours: network.hours }, network);
  const known = options.memory?.find((entry) => entry.key.endsWith(' lifetime') && isAlike(entry.network));
  return recalled(known?.network ?? network, 'lifetime', options, () =>
    findLifetime(engine, network, options),
  );
}

export const weakPointsOf = (asked: Asked, result: Result, options: FindOptions): Promise<WeakPoints> =>
  recalled(asked.network, `weak ${result.samples}`, options, () => findWeakPoints(asked, result, options));

export const spendingKey = ({ budget, costs, otherRoute = false }: Spending): string =>
  JSON.stringify([budget, costs && [costs.other, ...costs.byPart], otherRoute]);

export const suggestionFor = (
  asked: Asked,
  spending: Spending,
  result: Result,
  options: FindOptions,
): Promise<Suggestion> =>
  recalled(asked.network, `${result.samples} ${spendingKey(spending)}`, options, () =>
    suggestDoubling(asked, spending, result, options),
  );

/** Where every node must be reached: each node's own chance of that, and the weakest. */
export function nodeReachOf({ engine, network, packed }: Asked, options: FindOptions): Promise<NodeReach> {
  const { seconds = DEFAULT_GOAL.seconds, seed = DEFAULT_SEED } = options;
  return recalled(network, 'reach', options, () =>
    engine.call('reachOfNodes', [packed, seed, seconds], options),
  );
}

/** Hands out the options of one stage after another. They share the deadline, and their progress is told as that of the whole. */
function stagesOf(count: number, options: FindOptions) {
  let started = 0;
  const next = (): FindOptions => {
    const done = started++;
    const tell = (stage: Progress) =>
      options.onProgress?.({ ...stage, fraction: (done + stage.fraction) / count });
    return shareOf({ ...options, onProgress: options.onProgress && tell }, count - done);
  };
  // An exact method refuses a budget that is too small, and ends without using up a large one.
  const nextAnswer = () =>
    drawsSamples(options.method ?? 'auto') ? next() : { ...next(), seconds: options.seconds };
  return { next, nextAnswer };
}

type Stages = ReturnType<typeof stagesOf>;

/** Of the things that were wanted and not found, by what would have been done with more time. */
const lateOnes = (things: readonly (string | false | undefined)[]): string[] =>
  things.flatMap((what) => (what ? outOfTime(what) : []));

/** With the B10 life and the median among them, so that even a coarse line passes through both. */
function timesToDraw(network: Network, life: Lifetime): number[] {
  const { span, b10, median } = life;
  const marked = [b10.value, median.value].filter((hours) => hours < span);
  return [...new Set([...(finePoints(network, life, span) ?? evenly(span)), ...marked])].sort(
    (a, b) => a - b,
  );
}

/** What goes with the network's own lifetime. */
async function livesBeside(
  own: Lifetime,
  { asked: { engine, network }, baseline, supposed }: Subject,
  wanted: Wanted,
  { next, nextAnswer }: Stages,
): Promise<Pick<LifeFindings, 'lives' | 'leftOut'>> {
  const lifeOf = (other: Network) => inTime(nextAnswer(), (timed) => lifetimeOf(engine, other, timed));
  const before = baseline && (await lifeOf(baseline));
  const after = supposed && (await lifeOf(supposed));
  const curve = wanted.curve
    ? await inTime(next(), (timed) =>
        findCurve(engine, network, { over: 'time', at: timesToDraw(network, own) }, timed),
      )
    : undefined;
  return {
    lives: { own, baseline: before, scenario: after, curve },
    leftOut: lateOnes([
      baseline && !before && 'the baseline had a lifetime',
      supposed && !after && 'the scenario had a lifetime',
      wanted.curve && !curve && 'the curve was drawn',
    ]),
  };
}

/** The first answer is never left out. For a network that has only a lifetime, it is that. */
export async function find(
  given: Subject,
  wanted: Wanted,
  options: FindOptions,
): Promise<Findings | LifeFindings> {
  const { notes, baseline, scenario, deadline, lifetime } = given;
  const { engine, network } = given.asked;
  const supposed = scenario.length > 0 ? (given.supposed ?? withScenario(network, scenario)) : undefined;
  const subject = { ...given, supposed };
  const { curve, ...atOneTime } = wanted;
  const networks = [network, baseline, supposed];
  const [ofLives, ofChances] = [
    lifetime ? [...networks, curve] : [],
    [...networks, ...Object.values(atOneTime)],
  ];
  const isTimeless = lifetime && gapsOf(network).length > 0;
  const count = [...ofLives, ...(isTimeless ? [] : ofChances)].filter(Boolean).length;
  const stages = stagesOf(count, { ...options, deadline });
  const { next, nextAnswer } = stages;
  const about = { asked: given.asked, notes, baseline, scenario };
  if (isTimeless) {
    const own = await lifetimeOf(engine, network, nextAnswer());
    return { ...about, ...(await livesBeside(own, subject, wanted, stages)) };
  }

  const [asked, { spending, tried }] = [ask(engine, network), wanted];
  const answerFor = (other: Network, stage = nextAnswer()) =>
    recalled(other, 'answer', stage, () => runInTime(engine, () => ask(engine, other).packed, stage));

  const result = await answerTo(asked, nextAnswer());
  const before = baseline && (await answerFor(baseline));
  const after = supposed && (await answerFor(supposed));
  const own = lifetime && (await inTime(nextAnswer(), (timed) => lifetimeOf(engine, network, timed)));
  const ofLife = own ? await livesBeside(own, subject, wanted, stages) : undefined;
  const weak = wanted.weak ? await weakPointsOf(asked, result, next()) : undefined;
  const best = spending && (await suggestionFor(asked, spending, result, next()));
  const suggestion = best && tried ? await withTried(asked, best, tried, nextAnswer()) : best;
  const reach = wanted.reach ? await inTime(next(), (timed) => nodeReachOf(asked, timed)) : undefined;
  // It has no share of its own, and so takes nothing from what was asked for.
  const shares = hasRisks(network) && wanted.alone !== false;
  const alone = shares ? await answerAlone(asked, { ...options, deadline }) : undefined;
  return {
    ...about,
    ...{ asked, result, alone, weak, suggestion, reach, lives: ofLife?.lives },
    comparison: before && { baseline, result: before },
    whatIf: after && { scenario, result: after },
    leftOut: lateOnes([
      baseline && !before && 'the baseline had an answer',
      supposed && !after && 'the scenario had an answer',
      lifetime && !own && 'the lifetime was found',
      wanted.reach && !reach && 'the weakest nodes were found',
      shares && !alone && 'the same parts failing alone had an answer',
    ]).concat(ofLife?.leftOut ?? []),
  };
}
