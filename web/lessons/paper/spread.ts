// "Now do it 1,000 times": how far a method's estimates scatter.
import { type Frame, oneStep, type Scene } from '../framework/frame';
import { decimal } from '../framework/notation';
import { ifQuick, type Subject, seedOf } from '../framework/subject';
import type { LessonRun } from './run';

export const SPREAD_RUNS = 1000;
export const SPREAD_SECTION = 'Now do it 1,000 times';

/** The true variance of a run's estimate, with its trials shared out as they really are. */
export function varianceOf(subject: Subject, { settings }: LessonRun): number | undefined {
  const variance = ifQuick(
    (seconds) => subject.core.trueVariances(subject.packed, settings, [settings.samples], seconds)[0],
  );
  return variance && variance.actual / settings.samples;
}

export const deviationText = (variance: number): string => decimal(Math.sqrt(variance), 3);

/** The last of `runs` is the lesson's own, and the others are there to be compared with it. */
export function spreadScene(
  subject: Subject,
  runs: readonly LessonRun[],
  words: () => Pick<Frame, 'sentence' | 'formula'>,
): Scene {
  const methods = runs.map(({ settings: { method, samples, beta }, estimate, normalizationFactor }) => ({
    settings: { method, samples, beta },
    estimate,
    grain: normalizationFactor,
  }));
  let spread: Frame['spread'];
  return oneStep('spread', () => {
    spread ??= { methods, seed: seedOf(subject), exact: subject.exact?.works };
    return { ...words(), picture: { cut: runs.at(-1)?.arcs ?? [] }, spread };
  });
}

export interface Histogram {
  readonly bars: readonly { from: number; to: number; density: number }[];
  readonly deviation: number;
}

/**
 * Bars of about this width. Estimates are multiples of `grain`, so a bar spans a whole number of grains:
 * otherwise some bars would catch more possible values than their neighbours, and show a comb that is not there.
 */
export function histogram(estimates: readonly number[], grain: number, roughWidth: number): Histogram {
  const width = grain * Math.max(1, Math.round(roughWidth / grain));
  const counts = new Map<number, number>();
  for (const estimate of estimates) {
    const bar = Math.floor((estimate + grain / 2) / width);
    counts.set(bar, (counts.get(bar) ?? 0) + 1);
  }
  const bars = Array.from(counts, ([bar, count]) => {
    const from = bar * width - grain / 2;
    return { from, to: from + width, density: count / estimates.length / width };
  });
  const mean = estimates.reduce((sum, estimate) => sum + estimate, 0) / estimates.length;
  const squares = estimates.reduce((sum, estimate) => sum + (estimate - mean) ** 2, 0);
  return { bars, deviation: Math.sqrt(squares / (estimates.length - 1)) };
}
