// What an experiment showed, in a few sentences. Nothing is claimed that chance could explain.
import { PAPER_METHODS, type PaperMethod } from '../engine/calls/sampling';
import { counted } from '../network/wording';
import { type AnalysedCase, type Analysis, pValuesOf, type Test } from './analysis';
import { capitalized, listed, nameOf, percent, range, twoDigits } from './phrases';
import { defined, geometricMean, ratio, SIGNIFICANCE, sum } from './statistics';

export interface Verdict {
  readonly headline: string;
  readonly sentences: readonly string[];
}

/** Closer than these, two variances, or two times, make no practical difference. */
const SAME_VARIANCE = 1.05;
const SAME_TIME = 1.1;

const varianceRatios = (cases: readonly AnalysedCase[], a: PaperMethod, b: PaperMethod): number[] =>
  defined(cases.map(({ summaries }) => ratio(summaries[a].variance, summaries[b].variance)));

/** A run that draws no failure has no spread, which says nothing of its method. */
const blind = ({ variancesKnown, summaries }: AnalysedCase): boolean =>
  !variancesKnown && PAPER_METHODS.some((method) => !summaries[method].observedVariance);

/** The methods that vary more than another: by the true variances, or else by a corrected test. */
function beatenOn(each: AnalysedCase, { thresholds }: Analysis): PaperMethod[] {
  return each.comparisons.flatMap(({ methods: [a, b], varianceP = 1 }) => {
    if (blind(each) || (!each.variancesKnown && varianceP > thresholds.varianceP)) return [];
    const [first = 0, second = 0] = [each.summaries[a].variance, each.summaries[b].variance];
    if (first > second * SAME_VARIANCE) return [a];
    return second > first * SAME_VARIANCE ? [b] : [];
  });
}

function headline(analysis: Analysis): string {
  const beaten = new Set(analysis.cases.flatMap((each) => beatenOn(each, analysis)));
  const leaders = PAPER_METHODS.filter((method) => !beaten.has(method)).reverse();
  if (analysis.cases.every(blind)) return 'These runs cannot tell the methods apart.';
  if (beaten.size === 0) return 'No real difference in accuracy shows between the three methods.';
  if (leaders.length === 0) return 'No method is the most accurate everywhere.';
  const names = capitalized(listed(leaders.map(nameOf)));
  return leaders.length === 1
    ? `${names} is the most accurate for a given number of samples.`
    : `${names} are the most accurate, with no real difference between them.`;
}

function howMuch({ cases }: Analysis): string | undefined {
  const known = cases.filter((each) => each.variancesKnown);
  const basis = known.length > 0 ? known : cases.filter((each) => !blind(each));
  const [cut, bat] = [varianceRatios(basis, 'cbat-mcs', 'mcs'), varianceRatios(basis, 'bat-mcs', 'mcs')];
  if (cut.length === 0)
    return known.length > 0 ? 'Nothing is left to chance here: every run gives the exact value.' : undefined;
  const part = known.length < cases.length ? `Where it can be computed, the true` : 'The true';
  const kind = known.length > 0 ? part : 'The true variance is out of reach. The observed, and so rough,';
  const sizes = `${range(cut, twoDigits)} times crude MCS’s, and that of BAT-MCS ${range(bat, twoDigits)} times`;
  return `${kind} variance of cBAT-MCS is ${sizes}; the samples needed for a given error go in the same proportion.`;
}

function why({ cases }: Analysis): string | undefined {
  const cut = cases.filter(({ superCut, summaries }) => superCut.length > 0 && summaries.mcs.trueVariance);
  const shares = defined(cut.map(({ superCutFails, exact }) => ratio(superCutFails, exact?.fails)));
  if (shares.length === 0) return undefined;
  const covered = cut.filter(({ superCut, beta }) => superCut.every((arc) => arc < beta)).length;
  const gain = `cBAT-MCS computes the failures in which the whole super-cut is down (${range(shares, percent)} of all failures) and samples only the rest.`;
  if (covered === 0)
    return `${gain} BAT-MCS fixes the first β arcs instead, which here do not hold that cut.`;
  const where = covered < cut.length ? `in ${covered} of the ${cut.length} cases` : 'here';
  return `${gain} BAT-MCS does the same ${where}, because its first β arcs happen to hold that cut.`;
}

function tally(analysis: Analysis, test: Test) {
  const pValues = pValuesOf(analysis.cases, test);
  return {
    tests: pValues.length,
    raw: pValues.filter((p) => p < SIGNIFICANCE).length,
    corrected: pValues.filter((p) => p <= analysis.thresholds[test]).length,
  };
}

function means(analysis: Analysis): string | undefined {
  const { tests, raw, corrected } = tally(analysis, 'reliabilityP');
  if (tests === 0) return undefined;
  const count = `${raw} of ${counted(tests, 'Welch test')} below 0.05, ${corrected || 'none'} after Holm’s correction`;
  return corrected === 0
    ? `The means show no real difference, as befits unbiased methods (${count}).`
    : `Some means differ (${count}). All three are unbiased, so that is chance, or too few failures for the test.`;
}

function spreads(analysis: Analysis): string | undefined {
  const { tests, raw, corrected } = tally(analysis, 'varianceP');
  if (tests === 0) return undefined;
  const count = `${raw} of ${counted(tests, 'Brown–Forsythe test')}, ${corrected || 'none'} after correction`;
  if (corrected > 0) return `The spreads do differ (${count}).`;
  return analysis.cases.some((each) => beatenOn(each, analysis).length > 0)
    ? `The runs are too few to prove the difference in spread by themselves (${count}).`
    : `Nor do the spreads (${count}).`;
}

const evidence = (analysis: Analysis): string | undefined =>
  defined([means(analysis), spreads(analysis)]).join(' ') || undefined;

function unseenFailures({ cases }: Analysis): string | undefined {
  const runs = cases.flatMap((each) => (each.exact?.fails === 0 ? [] : each.runs.mcs));
  const unseen = runs.filter(({ value, standardError }) => value.fails === 0 && standardError > 0).length;
  if (unseen <= runs.length / 4) return undefined;
  return `In ${percent(unseen / runs.length)} of its runs crude MCS drew no failure at all, so the observed spreads and their tests mean little: raise the sample count.`;
}

function speed({ cases, thresholds }: Analysis): string | undefined {
  const typical = (method: PaperMethod, field: 'seconds' | 'efficiency') =>
    geometricMean(
      defined(cases.map(({ summaries }) => ratio(summaries[method][field], summaries.mcs[field]))),
    );
  const [bat, cut] = [typical('bat-mcs', 'seconds'), typical('cbat-mcs', 'seconds')];
  if (!bat || !cut || cases.every(({ summaries }) => !summaries.mcs.variance)) return undefined;
  const against = (method: PaperMethod, factor: number) => {
    const proven = cases
      .flatMap(({ comparisons }) => comparisons)
      .some(
        ({ methods: [a, b], runtimeP = 1 }) => a === 'mcs' && b === method && runtimeP <= thresholds.runtimeP,
      );
    if (Math.max(factor, 1 / factor) < SAME_TIME) return 'about the same time';
    const change = factor > 1 ? `${percent(factor - 1)} more time` : `${percent(1 - factor)} less time`;
    return proven ? change : `${change} (which could be noise)`;
  };
  const [batTime, cutTime] = [against('bat-mcs', bat), against('cbat-mcs', cut)];
  const both =
    batTime === cutTime ? `both take ${cutTime}` : `cBAT-MCS takes ${cutTime} and BAT-MCS ${batTime}`;
  const time = `On this device, against crude MCS, ${both}`;
  const [batGain, cutGain] = [typical('bat-mcs', 'efficiency'), typical('cbat-mcs', 'efficiency')];
  if (!batGain || !cutGain || !cases.every((each) => each.variancesKnown)) return `${time}.`;
  return `${time}. Counting both variance and time, cBAT-MCS is about ${twoDigits(cutGain)} times as efficient as crude MCS, and BAT-MCS ${twoDigits(batGain)} times.`;
}

function coverage({ cases }: Analysis): string | undefined {
  const solved = cases.filter(({ exact }) => exact);
  if (solved.length === 0) return 'With no exact value within reach, errors and coverage cannot be measured.';
  const total = (count: (each: AnalysedCase, method: PaperMethod) => number) =>
    sum(solved.flatMap((each) => PAPER_METHODS.map((method) => count(each, method))));
  const runs = total((each, method) => each.runs[method].length);
  const covered = total((each, method) => each.summaries[method].covered ?? 0);
  if (runs === 0) return undefined;
  return `The 95% intervals held the exact value in ${((100 * covered) / runs).toFixed(1)}% of ${counted(runs, 'run')}.`;
}

export function verdictOf(analysis: Analysis): Verdict {
  const few = analysis.design.runs < 2;
  const sentences = [howMuch, why, unseenFailures, evidence, speed, coverage].map((say) => say(analysis));
  return {
    headline: headline(analysis),
    sentences: defined([
      ...sentences,
      few ? 'A single run shows no spread, so nothing was tested.' : undefined,
    ]),
  };
}
