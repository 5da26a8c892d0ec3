// What `run` and `report` are asked about: a network, with its baseline and its scenario.

import { type Asked, ask } from '../analysis/asked';
import { alignedWith } from '../analysis/baseline';
import { readStudy, type Study } from '../analysis/study';
import { Deadline } from '../engine/deadline';
import type { Engine } from '../engine/engine';
import { checkStated } from '../network/gaps';
import { messageOf, Refusal } from '../text/refusal';
import type { Arguments } from './command';
import { type Loaded, loadNetwork, withFigures } from './load';

export interface Subject extends Pick<Study, 'scenario' | 'baseline'> {
  readonly asked: Asked;
  /** With `--seconds`. It has run since the files were read. */
  readonly deadline: Deadline | undefined;
  /** Those of the reading, the baseline's too. They have been shown. */
  readonly notes: readonly string[];
}

/** That of a link, from these of its keys. Refused if any cannot be read. */
export function linkedStudy({ network, keys }: Loaded, only: readonly string[]): Study {
  const { study, problems } = readStudy(network, Object.fromEntries(only.map((key) => [key, keys[key]])));
  if (problems.length > 0) throw new Refusal(problems.join(' '));
  return study;
}

/** The baseline is that of `--baseline`, or else the study's. */
export async function subjectOf(
  engine: Engine,
  args: Arguments,
  own: Loaded,
  study: Study,
): Promise<Subject> {
  const { network, notes } = withFigures(own);
  const operand = args.text('baseline');
  const loaded = operand === undefined ? undefined : await loadNetwork(operand, args);
  // Starting a worker is part of starting up.
  await engine.withWorkers(1, undefined, ([worker]) => worker.ready);
  const seconds = args.number('seconds');
  const deadline = seconds === undefined ? undefined : new Deadline(seconds);
  const given = loaded?.network ?? study.baseline;
  const baseline = given && alignedWith(network, given);
  try {
    if (baseline) checkStated(baseline, loaded?.blanks);
  } catch (error) {
    throw new Refusal(`Baseline: ${messageOf(error)}`);
  }
  const ofBaseline = (loaded?.notes ?? []).map((line) => `Baseline: ${line}`);
  return {
    asked: ask(engine, network),
    deadline,
    baseline,
    scenario: study.scenario,
    notes: [...notes, ...ofBaseline],
  };
}
