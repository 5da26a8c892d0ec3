// The flags that `run` and `report` share.

import { type PartCosts, parseCosts, readCosts } from '../analysis/costs';
import type { Spending } from '../analysis/doubling';
import { DECISIONS, SETTINGS } from '../analysis/options';
import { askedSpending, readStudy, type Study } from '../analysis/study';
import { checkTimed, type Subject, subjectOf } from '../analysis/subject';
import type { Engine } from '../engine/engine';
import { checkSettings, type Progress, type RunOptions } from '../engine/settings';
import type { Network } from '../network/model';
import { decode } from '../network/reading/decode';
import { isRange, reliabilityText } from '../report/answer-digits';
import { durationText } from '../text/digits';
import { Refusal } from '../text/refusal';
import { counted } from '../text/wording';
import { type Arguments, type Flags, JSON_FLAG } from './command';
import { fileBytes, type Loaded, loadNetwork, NETWORK_FLAGS } from './load';
import { flagsOf, optionsFrom } from './options';
import { progress } from './terminal';

export const RUN_FLAGS: Flags = { ...flagsOf({ ...SETTINGS, ...DECISIONS }), ...NETWORK_FLAGS, ...JSON_FLAG };

function showProgress({ fraction, soFar, predictedSeconds }: Progress): void {
  const detail = soFar
    ? `R ${isRange(soFar) ? 'is' : '≈'} ${reliabilityText(soFar)} from ${counted(soFar.samples, 'sample')}`
    : predictedSeconds && `of about ${durationText(predictedSeconds)}`;
  progress(`${Math.floor(100 * fraction)}% ${detail || ''}`);
}

export function optionsOf(args: Arguments): RunOptions {
  const method = args.text('method')?.toLowerCase() as RunOptions['method'];
  const settings = { ...optionsFrom<RunOptions>(args, SETTINGS), method };
  checkSettings(settings);
  return { ...settings, onProgress: showProgress };
}

const costsFrom = async (network: Network, text: string): Promise<PartCosts> =>
  text.includes('=') ? parseCosts(network, text) : readCosts(network, decode(await fileBytes(text)).text);

export async function spendingFrom(args: Arguments, network: Network): Promise<Partial<Spending>> {
  const list = args.texts('costs')?.join(',');
  const costs = list === undefined ? undefined : await costsFrom(network, list);
  const [double, budget] = [args.number('double'), args.number('budget')];
  return askedSpending({ double, budget, costs, otherRoute: args.has('other-route') }, '--');
}

/** That of a link, from these of its keys. Refused if any cannot be read. */
export function linkedStudy({ network, keys }: Loaded, only: readonly string[]): Study {
  const { study, problems } = readStudy(network, Object.fromEntries(only.map((key) => [key, keys[key]])));
  if (problems.length > 0) throw new Refusal(problems.join(' '));
  return study;
}

/** The baseline is that of `--baseline`, or else the study's. */
export async function subjectFrom(
  engine: Engine,
  args: Arguments,
  own: Loaded,
  study: Study,
  lifetime = args.has('lifetime'),
): Promise<Subject> {
  const operand = args.text('baseline');
  const linked = study.baseline && { network: study.baseline, notes: [] };
  const baseline = operand === undefined ? linked : await loadNetwork(operand, args);
  const about = { scenario: study.scenario, baseline, lifetime };
  const subject = await subjectOf(engine, own, about, args.number('seconds'));
  checkTimed(own.network, (flag) => args.has(flag));
  return subject;
}
