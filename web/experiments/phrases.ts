// Pieces of the generated sentences.

import { METHOD_NAMES } from '../engine/methods';
import type { Network } from '../network/model';
import { criterionText, isTwoTerminal, missionText } from '../network/question';
import { compact, exponential, grouped, padded } from '../text/digits';
import { counted } from '../text/wording';
import { type Design, totalSamples } from './design';
import type { StudyMethod } from './methods';

export const nameOf = (method: StudyMethod): string =>
  method === 'mcs' ? 'crude MCS' : METHOD_NAMES[method];

export const capitalized = (sentence: string): string =>
  sentence.replace(/^(?!cBAT)./, (first) => first.toUpperCase());

export const twoDigits = (value: number): string =>
  value === 0 ? '0' : value < 1e-6 ? exponential(value, 2) : padded(value, 2);

export const percent = (fraction: number): string =>
  fraction > 0 && fraction < 0.005 ? 'under 1%' : `${Math.round(100 * fraction)}%`;

/** "0.37 to 0.73", or the one value. */
export function range(values: readonly number[], format: (value: number) => string): string {
  const [low, high] = [Math.min(...values), Math.max(...values)].map(format);
  return low === high ? `${low}` : `${low} to ${high}`;
}

/** What is to be run, in one sentence. */
export function describe(design: Design): string {
  const { subjects, methods, runs, seed, beta } = design;
  const counts = [...new Set(subjects.flatMap(({ samples }) => samples))].map((count) => grouped(count));
  const sizes = new Intl.ListFormat('en-GB', { type: 'disjunction' }).format(counts);
  const networks = subjects.length === 1 ? subjects[0]?.name : counted(subjects.length, 'network');
  const total = compact(totalSamples(design), 'long');
  const settings = `${beta === undefined ? '' : `β = ${beta}, `}seed ${seed}`;
  return `On ${networks}, each of ${methods.length} methods makes ${counted(runs, 'run')} of ${sizes} samples: ${total} in all, ${settings}.`;
}

/** What R is on this network, unless it is what the paper means by it. */
export const reliabilityMeaning = (network: Network): string | undefined =>
  isTwoTerminal(network) && network.hours === undefined
    ? undefined
    : `the chance that ${criterionText(network)}${missionText(network)}`;
