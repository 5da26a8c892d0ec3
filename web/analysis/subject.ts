// What an analysis is about: a network, with its baseline and its scenario.
import { Deadline } from '../engine/deadline';
import type { Engine } from '../engine/engine';
import { type Blanks, checkStated, gapsOf, hasAgeingParts } from '../network/gaps';
import type { Network } from '../network/model';
import { Refusal } from '../text/refusal';
import type { Posed } from './asked';
import { alignedWith } from './baseline';
import { checkLifetime } from './lifetime';
import type { Study } from './study';

/** A network, and what is known of its reading. */
export interface Reading {
  readonly network: Network;
  /** What was assumed. */
  readonly notes: readonly string[];
  readonly blanks?: Blanks;
}

export interface Subject extends Pick<Study, 'scenario' | 'baseline'> {
  readonly asked: Posed;
  /** Whether the lifetime is asked for. A network that has gaps then has that alone. */
  readonly lifetime?: boolean | undefined;
  /** The network with the scenario, where a memory may know it already. */
  readonly supposed?: Network;
  /** Without it, `seconds` is for each stage. */
  readonly deadline?: Deadline | undefined;
  /** Those of the reading, the baseline's too. */
  readonly notes: readonly string[];
}

/** A refusal of `step` says that it is about the baseline. */
export function ofBaseline<Value>(step: () => Value): Value {
  try {
    return step();
  } catch (error) {
    throw error instanceof Refusal ? new Refusal(`Baseline: ${error.message}`) : error;
  }
}

/** Refuses a network that lacks figures for what is asked of it, or that is asked a lifetime and does not age. */
export function checkAnswerable({ network, blanks }: Reading, lifetime = false): void {
  (lifetime ? checkLifetime : checkStated)(network, blanks);
  if (lifetime && !hasAgeingParts(network))
    throw new Refusal(
      'A lifetime (--lifetime) needs parts with a failure rate, an MTBF or a life. Here every part has a fixed probability, so nothing ages.',
    );
}

/** Refuses an option that is about one moment, where the network has only a lifetime. */
export function checkTimed(
  network: Network,
  isGiven: (option: 'importance' | 'double' | 'budget') => boolean,
): void {
  const flag = (['importance', 'double', 'budget'] as const).find(isGiven);
  if (flag && gapsOf(network).length > 0)
    throw new Refusal(
      `--${flag} (${flag}) needs a mission time, since the parts that matter most change as they age. Give --hours T (hours), or ask for the lifetime alone.`,
    );
}

/** Refuses a network or a baseline that lacks figures. Given `seconds`, the deadline runs from here. */
export async function subjectOf(
  engine: Engine,
  reading: Reading,
  { scenario, lifetime, baseline: given }: Pick<Subject, 'scenario' | 'lifetime'> & { baseline?: Reading },
  seconds: number | undefined,
): Promise<Subject> {
  const { network, notes } = reading;
  checkAnswerable(reading, lifetime);
  // Starting a worker is part of starting up.
  await engine.withWorkers(1, undefined, ([worker]) => worker.ready);
  const deadline = seconds === undefined ? undefined : new Deadline(seconds);
  const baseline = given && alignedWith(network, given.network);
  const check = gapsOf(network).length > 0 ? checkLifetime : checkStated;
  if (baseline) ofBaseline(() => check(baseline, given.blanks));
  const more = (given?.notes ?? []).map((line) => `Baseline: ${line}`);
  return { asked: { engine, network }, lifetime, deadline, baseline, scenario, notes: [...notes, ...more] };
}
