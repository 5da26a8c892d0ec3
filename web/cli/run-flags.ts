// The flags that `run` and `report` share.

import { type PartCosts, parseCosts, readCosts } from '../analysis/costs';
import type { Spending } from '../analysis/doubling';
import { askedSpending, readStudy, type Study } from '../analysis/study';
import { type Subject, subjectOf } from '../analysis/subject';
import type { Engine } from '../engine/engine';
import { METHOD_NAMES } from '../engine/methods';
import { checkSettings, methodNamed, type Progress, type RunOptions } from '../engine/settings';
import type { Network } from '../network/model';
import { decode } from '../network/reading/decode';
import { isRange, reliabilityText } from '../report/answer-digits';
import { durationText } from '../text/digits';
import { Refusal } from '../text/refusal';
import { counted } from '../text/wording';
import type { Arguments, Flags } from './command';
import { fileBytes, type Loaded, loadNetwork, NETWORK_FLAGS } from './load';
import { progress } from './terminal';

/** Those that `curve` has too. */
export const SHARED_RUN_FLAGS: Flags = {
  seconds: { value: 'S', help: 'the time for the whole command, which its stages share' },
  seed: { value: 'K', help: 'the seed of the random numbers (1)' },
  workers: { value: 'W', help: 'how many threads to sample on' },
};

export const RUN_FLAGS: Flags = {
  method: { value: 'NAME', help: Object.keys(METHOD_NAMES).join(', ') },
  samples: { value: 'N', help: 'stop after this many samples' },
  'relative-error': { value: 'E', help: 'stop when the standard error is this share of min(R, 1 − R)' },
  ...SHARED_RUN_FLAGS,
  beta: { value: 'B', help: "the length of BAT-MCS's supervectors" },
  importance: { help: 'rank the parts by what mending each would gain, and list the likeliest cuts' },
  double: { value: 'N', help: 'suggest which parts to double, up to this many' },
  budget: { value: 'B', help: 'suggest which parts to double for this much; needs --costs' },
  costs: {
    value: 'LIST',
    help: 'what doubling costs: a1=3,NAME=40,*=5, or a file with a part and a cost a row',
  },
  baseline: { value: 'NETWORK', help: 'compare with this network' },
  ...NETWORK_FLAGS,
  json: { help: 'print JSON' },
};

function showProgress({ fraction, soFar, predictedSeconds }: Progress): void {
  const detail = soFar
    ? `R ${isRange(soFar) ? 'is' : '≈'} ${reliabilityText(soFar)} from ${counted(soFar.samples, 'sample')}`
    : predictedSeconds && `of about ${durationText(predictedSeconds)}`;
  progress(`${Math.floor(100 * fraction)}% ${detail || ''}`);
}

export function optionsOf(args: Arguments): RunOptions {
  const method = args.text('method')?.toLowerCase();
  const settings = {
    method: method === undefined ? undefined : methodNamed(method),
    samples: args.number('samples'),
    seconds: args.number('seconds'),
    relativeError: args.number('relative-error'),
    seed: args.number('seed'),
    beta: args.number('beta'),
    workers: args.number('workers'),
  };
  checkSettings(settings);
  return { ...settings, onProgress: showProgress };
}

const costsFrom = async (network: Network, text: string): Promise<PartCosts> =>
  text.includes('=') ? parseCosts(network, text) : readCosts(network, decode(await fileBytes(text)).text);

/** Nothing, unless a suggestion is asked for. */
export async function spendingFrom(args: Arguments, network: Network): Promise<Spending | undefined> {
  const list = args.texts('costs')?.join(',');
  const costs = list === undefined ? undefined : await costsFrom(network, list);
  return askedSpending({ double: args.number('double'), budget: args.number('budget'), costs }, '--');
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
): Promise<Subject> {
  const operand = args.text('baseline');
  const linked = study.baseline && { network: study.baseline, notes: [] };
  const baseline = operand === undefined ? linked : await loadNetwork(operand, args);
  return subjectOf(engine, own, { scenario: study.scenario, baseline, seconds: args.number('seconds') });
}
