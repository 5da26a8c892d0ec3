import type { CurveKind, PackedNetwork, Probability } from '../pack';
import type { ExactLimits } from './exact';
import type { Estimate } from './sampling';

/**
 * A figure, which may be Infinity, with its 95% interval. Both ends of an exact one are its value. That of a hazard is
 * NaN where only the interval is known.
 */
export interface Measure {
  readonly value: number;
  readonly low: number;
  readonly high: number;
}

/** How many hours the system lasts without repair. */
export interface SystemLife {
  /** The mean, which is Infinity where the system may last for ever. */
  readonly mttf: Measure;
  /** When R(t) is first down to 0.9, and to 0.5: 0 if it starts there or below, and Infinity if it stays above. */
  readonly b10: Measure;
  readonly median: Measure;
  /** Roughly when R(t) has made nearly all of its fall. It is 0 where R(t) never falls. */
  readonly span: number;
  /** How many lives were drawn. */
  readonly samples: number;
  readonly warnings: readonly string[];
}

/** Lives are drawn until the first of these limits. `seconds` counts effort. */
export interface LifeSampling {
  readonly seed: number;
  readonly samples?: number | undefined;
  readonly seconds?: number | undefined;
  readonly relativeError?: number | undefined;
}

/** What one set of lives says of a time. */
export interface SampledPoint {
  readonly estimate: Estimate;
  /** Whether so few lives end before it, or after it, that R deserves a run of its own. */
  readonly rare: boolean;
  readonly hazard: Measure;
  /** Where too few end near it: the three times for `hazardBetween`. */
  readonly around: readonly number[];
}

export interface Sighting extends Pick<Estimate, 'value' | 'works' | 'fails'> {
  readonly hours: number;
}

/** The exact ones throw OverBudget past 1 GB or their limit. A network needs a mission time, but any will do. */
export interface LifetimeCalls {
  exactLife(network: PackedNetwork, limits?: ExactLimits): SystemLife;
  /** The span alone, of R(t) or of A(t). */
  exactSpan(network: PackedNetwork, axis: CurveKind, limits?: ExactLimits): number;
  /** R(t), and failures an hour. */
  exactHazards(
    network: PackedNetwork,
    hours: readonly number[],
    limits?: ExactLimits,
  ): { value: Probability; hazard: Measure }[];
  sampledCurve(
    network: PackedNetwork,
    hours: readonly number[],
    sampling: LifeSampling,
  ): { points: SampledPoint[]; samples: number };
  /** The hazard at the second of three times. */
  hazardBetween(around: readonly Sighting[]): Measure;
  sampledLife(network: PackedNetwork, sampling: LifeSampling): SystemLife;
}
