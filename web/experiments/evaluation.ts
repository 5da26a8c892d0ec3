// The statistics of an experiment, from its runs.
import { grouped } from '../text/digits';
import { type ByMethod, byMethod, isOwn, type MethodPair, pairsOf, type StudyMethod } from './methods';
import type { Case, ExperimentRun, Results } from './results';
import { brownForsythe, defined, holmThreshold, mean, median, ratio, variance, welch } from './statistics';

/** Of one method on one case. A value is undefined where it lacks runs or the exact value. */
export interface Summary {
  readonly meanAbsoluteError: number | undefined;
  readonly rootMeanSquareError: number | undefined;
  /** The mean estimate less the exact R. */
  readonly errorOfMean: number | undefined;
  /** The same, in standard errors of that mean. */
  readonly standardScore: number | undefined;
  readonly observedVariance: number | undefined;
  /** Of one estimate, with the allocation that was really used. */
  readonly trueVariance: number | undefined;
  /** The true variance where this and all the paper's methods have one, else the observed. */
  readonly variance: number | undefined;
  /** How many of the intervals hold the exact value. */
  readonly covered: number | undefined;
  /** The median run's. */
  readonly seconds: number | undefined;
  /** The median time of the pilot that one of Layercut's own methods needs before a run. */
  readonly pilotSeconds: number | undefined;
  /** 1 / (variance × time), with any pilot. */
  readonly efficiency: number | undefined;
}

const TESTS = ['reliabilityP', 'runtimeP', 'varianceP'] as const;
export type Test = (typeof TESTS)[number];

export interface Comparison extends Readonly<Record<Test, number | undefined>> {
  readonly methods: MethodPair;
}

export interface EvaluatedCase extends Case {
  /** The name, with the sample count where the network has several. */
  readonly label: string;
  /** Of all the paper's methods. */
  readonly variancesKnown: boolean;
  readonly summaries: ByMethod<Summary>;
  readonly comparisons: readonly Comparison[];
}

export interface Evaluation extends Results {
  readonly cases: readonly EvaluatedCase[];
  /** For each test, the largest p-value that stands after Holm's correction over all cases and pairs. */
  readonly thresholds: Readonly<Record<Test, number>>;
}

export const pValuesOf = (cases: readonly EvaluatedCase[], test: Test): number[] =>
  defined(cases.flatMap((each) => each.comparisons.map((comparison) => comparison[test])));

/** The smaller of reliability and unreliability, which has the digits. */
function rarerSide({ exact, runs }: Case): 'works' | 'fails' {
  const typical = exact ?? runs.mcs[0]?.value;
  return typical && typical.works < typical.fails ? 'works' : 'fails';
}

const valuesOf = (of: Case, method: StudyMethod): number[] => {
  const side = rarerSide(of);
  return of.runs[method].map((run) => run.value[side]);
};

const timesOf = (runs: readonly ExperimentRun[]): number[] => runs.map((run) => run.seconds);

function summarize(of: Case, method: StudyMethod, variancesKnown: boolean): Summary {
  const runs = of.runs[method];
  const side = rarerSide(of);
  const exact = of.exact?.[side];
  const values = valuesOf(of, method);
  // An estimator with nothing left to chance still rounds in another way than the exact solver.
  const rounding = 1e-12 * (exact ?? 0);
  const errors = (exact === undefined ? [] : values.map((value) => value - exact))
    .map((error) => (side === 'works' ? error : -error))
    .map((error) => (Math.abs(error) <= rounding ? 0 : error));
  const covers = ({ [side]: { low, high } }: ExperimentRun) =>
    exact !== undefined && low - rounding <= exact && exact <= high + rounding;

  const observedVariance = variance(values);
  const trueVariance = ratio(of.truth[method]?.actual, of.samples);
  const bestKnown = (variancesKnown ? trueVariance : undefined) ?? observedVariance;
  const errorOfMean = mean(errors);
  const meanSquare = mean(errors.map((error) => error ** 2));
  const seconds = median(timesOf(runs));
  const pilotSeconds = isOwn(method) ? median(runs.map((run) => run.preparation)) : undefined;
  return {
    meanAbsoluteError: mean(errors.map(Math.abs)),
    rootMeanSquareError: meanSquare && Math.sqrt(meanSquare),
    errorOfMean,
    standardScore: ratio(errorOfMean, Math.sqrt((trueVariance ?? observedVariance ?? 0) / runs.length)),
    observedVariance,
    trueVariance,
    variance: bestKnown,
    covered: errors.length > 0 ? runs.filter(covers).length : undefined,
    seconds,
    pilotSeconds,
    efficiency: ratio(1, (bestKnown ?? 0) * ((seconds ?? 0) + (pilotSeconds ?? 0))),
  };
}

function compare(of: Case, methods: MethodPair): Comparison {
  const [a, b] = methods;
  const estimates = [valuesOf(of, a), valuesOf(of, b)] as const;
  return {
    methods,
    reliabilityP: welch(...estimates),
    runtimeP: welch(timesOf(of.runs[a]), timesOf(of.runs[b])),
    varianceP: brownForsythe(...estimates),
  };
}

export function evaluate(results: Results): Evaluation {
  const severalCounts = results.design.subjects.some((subject) => subject.samples.length > 1);
  const cases = results.cases.map((each) => {
    const variancesKnown = each.methods.every((method) => isOwn(method) || each.truth[method]);
    return {
      ...each,
      label: severalCounts ? `${each.name} at ${grouped(each.samples)}` : each.name,
      variancesKnown,
      summaries: byMethod((method) => summarize(each, method, variancesKnown)),
      comparisons: pairsOf(each.methods).map((pair) => compare(each, pair)),
    };
  });
  const thresholds = Object.fromEntries(TESTS.map((test) => [test, holmThreshold(pValuesOf(cases, test))]));
  return { ...results, cases, thresholds: thresholds as Evaluation['thresholds'] };
}

/** Closer than this, two variances make no practical difference. */
const SAME_VARIANCE = 1.05;

/** A run that draws no failure has no spread, which says nothing of its method. */
const unseen = ({ summaries }: EvaluatedCase, methods: readonly StudyMethod[]): boolean =>
  methods.some((method) => !summaries[method].observedVariance);

export const blind = (each: EvaluatedCase): boolean => !each.variancesKnown && unseen(each, each.methods);

/** The methods that vary more than another: by the true variances, or else by a corrected test. */
export function beatenOn(each: EvaluatedCase, { thresholds }: Evaluation): StudyMethod[] {
  return each.comparisons.flatMap(({ methods, varianceP = 1 }) => {
    const [a, b] = methods;
    const computed = each.variancesKnown && each.truth[a] && each.truth[b];
    if (!computed && (blind(each) || unseen(each, methods) || varianceP > thresholds.varianceP)) return [];
    const [first = 0, second = 0] = [each.summaries[a].variance, each.summaries[b].variance];
    if (first > second * SAME_VARIANCE) return [a];
    return second > first * SAME_VARIANCE ? [b] : [];
  });
}
