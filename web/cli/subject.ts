// What `run` and `report` are asked about: a network, with its baseline and its scenario.
import { checkStated } from '../network/gaps';
import type { Network } from '../network/model';
import { alignedWith } from '../report/baseline';
import { readStudy, type Study } from '../report/study';
import { messageOf, Refusal } from '../text/refusal';
import type { Arguments } from './command';
import { type Loaded, loadNetwork, withFigures } from './load';

export interface Subject extends Pick<Study, 'scenario' | 'baseline'> {
  readonly network: Network;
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
export async function subjectOf(args: Arguments, own: Loaded, study: Study): Promise<Subject> {
  const { network, notes } = withFigures(own);
  const operand = args.text('baseline');
  const loaded = operand === undefined ? undefined : await loadNetwork(operand, args);
  const given = loaded?.network ?? study.baseline;
  const baseline = given && alignedWith(network, given);
  try {
    if (baseline) checkStated(baseline, loaded?.blanks);
  } catch (error) {
    throw new Refusal(`Baseline: ${messageOf(error)}`);
  }
  const ofBaseline = (loaded?.notes ?? []).map((line) => `Baseline: ${line}`);
  return { network, baseline, scenario: study.scenario, notes: [...notes, ...ofBaseline] };
}
