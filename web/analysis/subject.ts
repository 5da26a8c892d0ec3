// What an analysis is about: a network, with its baseline and its scenario.
import { Deadline } from '../engine/deadline';
import type { Engine } from '../engine/engine';
import { type Blanks, checkStated } from '../network/gaps';
import type { Network } from '../network/model';
import { Refusal } from '../text/refusal';
import { type Asked, ask } from './asked';
import { alignedWith } from './baseline';
import type { Study } from './study';

/** A network, and what is known of its reading. */
export interface Reading {
  readonly network: Network;
  /** What was assumed. */
  readonly notes: readonly string[];
  readonly blanks?: Blanks;
}

export interface Subject extends Pick<Study, 'scenario' | 'baseline'> {
  readonly asked: Asked;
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

/** Refuses a network or a baseline that lacks figures. Given `seconds`, the deadline runs from here. */
export async function subjectOf(
  engine: Engine,
  { network, notes, blanks }: Reading,
  { scenario, baseline: given }: { scenario: Study['scenario']; baseline?: Reading },
  seconds: number | undefined,
): Promise<Subject> {
  checkStated(network, blanks);
  // Starting a worker is part of starting up.
  await engine.withWorkers(1, undefined, ([worker]) => worker.ready);
  const deadline = seconds === undefined ? undefined : new Deadline(seconds);
  const baseline = given && alignedWith(network, given.network);
  if (baseline) ofBaseline(() => checkStated(baseline, given.blanks));
  const more = (given?.notes ?? []).map((line) => `Baseline: ${line}`);
  return { asked: ask(engine, network), deadline, baseline, scenario, notes: [...notes, ...more] };
}
