import type { AnswerKind, Chance, Estimate } from './calls/sampling';
import type { Method } from './methods';
import type { Probability } from './pack';

/** An answer, as the API returns it and `layercut run --json` prints it. */
export interface Result {
  /** The method that gave the answer; never `auto`. */
  readonly method: Exclude<Method, 'auto'>;
  /** Where it is `bounds`, only the intervals answer the question. */
  readonly kind: AnswerKind;
  /**
   * Of bounds that come from sampling: the chance of which the trials may have missed some. The lower end of its interval
   * is sampled, and the upper end guaranteed. Without this, both ends of bounds are guaranteed.
   */
  readonly atLeast?: Chance;
  /** Of bounds, their middle; or with `atLeast`, what the trials found. */
  readonly reliability: number;
  /** Computed in its own right, so it keeps its digits when it is tiny. */
  readonly unreliability: number;
  /** Whether `kind` is `exact`. */
  readonly exact: boolean;
  /** Of bounds, half their width. */
  readonly standardError: number;
  /** 95% intervals, or the bounds. */
  readonly interval: readonly [number, number];
  readonly unreliabilityInterval: readonly [number, number];
  readonly samples: number;
  readonly seed: number;
  /** Computing only. */
  readonly seconds: number;
  readonly warnings: readonly string[];
  /** Why `auto` chose the method. */
  readonly reason?: string;
}

/** What the paper's algorithms see in a network, with nodes by id and arcs numbered from 1. */
export interface Structure {
  readonly nodes: number;
  readonly arcs: number;
  /** Absent where there are none. */
  readonly risks?: number;
  readonly source: string;
  readonly sink: string;
  readonly layers: string[][];
  readonly layerCuts: number[][];
  /** Empty where no path exists. */
  readonly superCut: number[];
  readonly warnings: string[];
}

export function resultOf(
  estimate: Estimate,
  { method, samples, seed, seconds }: Pick<Result, 'method' | 'samples' | 'seed' | 'seconds'>,
): Result {
  return {
    method,
    kind: estimate.kind,
    ...(estimate.atLeast && { atLeast: estimate.atLeast }),
    reliability: estimate.value.works,
    unreliability: estimate.value.fails,
    exact: estimate.kind === 'exact',
    standardError: estimate.standardError,
    interval: [estimate.works.low, estimate.works.high],
    unreliabilityInterval: [estimate.fails.low, estimate.fails.high],
    samples,
    seed,
    seconds,
    warnings: estimate.warnings,
  };
}

/** The smaller of the two chances, which has the digits, and its interval. */
export function smallerSide(result: Result): { value: number; low: number; high: number; fails: boolean } {
  const fails = result.unreliability <= result.reliability;
  const [low, high] = fails ? result.unreliabilityInterval : result.interval;
  return { value: fails ? result.unreliability : result.reliability, low, high, fails };
}

const certain = (value: Probability): Estimate => ({
  value,
  standardError: 0,
  works: { low: value.works, high: value.works },
  fails: { low: value.fails, high: value.fails },
  kind: 'exact',
  warnings: [],
});

export const exactResult = (value: Probability, seed: number): Result =>
  resultOf(certain(value), { method: 'exact', samples: 0, seed, seconds: 0 });
