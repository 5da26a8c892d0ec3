// What an experiment showed, in words that a student can read. Nothing is claimed that chance could explain.

import { byCriterion } from '../network/criterion';
import { risksOf } from '../network/risks';
import { durationText, roundTo } from '../text/digits';
import { listed } from '../text/prose';
import { beatenOn, blind, type EvaluatedCase, type Evaluation } from './evaluation';
import { evidenceOf } from './evidence';
import { isOwn, type StudyMethod } from './methods';
import { capitalized, nameOf, percent, range, reliabilityMeaning, twoDigits } from './phrases';
import { defined, geometricMean, median, ratio } from './statistics';

export interface Verdict {
  readonly headline: string;
  /** By how much, why, and at what cost in time. */
  readonly sentences: readonly string[];
  /** Whether chance could explain it. */
  readonly evidence: readonly string[];
}

/** Closer than this, two times make no practical difference. */
const SAME_TIME = 1.1;

/** The paper's methods that are held against crude MCS, the most refined first. */
const challengers = ({ design }: Evaluation): StudyMethod[] =>
  design.methods.filter((method) => method !== 'mcs' && !isOwn(method)).reverse();

/** "0.37 to 0.73 times": a method's variance over crude MCS's. */
function varianceRange(cases: readonly EvaluatedCase[], method: StudyMethod): string | undefined {
  const ratios = defined(
    cases.map(({ summaries }) => ratio(summaries[method].variance, summaries.mcs.variance)),
  );
  return ratios.length > 0 ? `${range(ratios, twoDigits)} times` : undefined;
}

function headline(evaluation: Evaluation): string {
  const beaten = new Set(evaluation.cases.flatMap((each) => beatenOn(each, evaluation)));
  const leaders = evaluation.design.methods.filter((method) => !beaten.has(method)).reverse();
  if (evaluation.cases.every(blind)) return 'These runs cannot tell the methods apart.';
  if (beaten.size === 0) return 'No real difference in accuracy shows between the methods.';
  if (leaders.length === 0) return 'No method is the most accurate everywhere.';
  const names = capitalized(listed(leaders.map(nameOf)));
  if (leaders.length === 1) return `${names} is the most accurate for a given number of samples.`;
  return evaluation.cases.every((each) => leaders.every((method) => each.truth[method]))
    ? `${names} are the most accurate, with no real difference between them.`
    : `${names} are the most accurate, and these runs cannot tell them apart.`;
}

function questions({ design: { subjects } }: Evaluation): string | undefined {
  const asked = subjects.flatMap(({ name, network }) => {
    const meaning = reliabilityMeaning(network);
    return meaning ? `${subjects.length > 1 ? `on ${name}` : 'here'} the reliability is ${meaning}.` : [];
  });
  return asked.map(capitalized).join(' ') || undefined;
}

function howMuch(evaluation: Evaluation): string | undefined {
  const { cases } = evaluation;
  const known = cases.filter((each) => each.variancesKnown);
  const basis = known.length > 0 ? known : cases.filter((each) => !blind(each));
  const [first, ...rest] = challengers(evaluation).flatMap((method) => {
    const times = varianceRange(basis, method);
    return times ? { name: nameOf(method), times } : [];
  });
  if (!first)
    return known.length > 0 ? 'Nothing is left to chance here: every run gives the exact value.' : undefined;
  const needs = [
    `${first.name} needs ${first.times} as many samples as crude MCS`,
    ...rest.map(({ name, times }) => `${name} ${times} as many`),
  ].join(', and ');
  const where = known.length < cases.length ? ', on the networks where that can be done' : '';
  const source =
    known.length > 0
      ? `They are computed exactly${where}.`
      : 'Here they are measured from the runs, and so rough.';
  return `For the same accuracy, ${needs}. These are ratios of variances, which say how widely a method’s answers scatter. ${source}`;
}

function why({ cases }: Evaluation): string | undefined {
  // Under a demand, a cut can fall short without all its arcs being down.
  const cut = cases
    .filter(({ network }) => byCriterion(network, { connection: () => true, demand: () => false }))
    .filter(({ superCut, summaries }) => superCut.length > 0 && summaries.mcs.trueVariance);
  const shares = defined(cut.map(({ superCutFails, exact }) => ratio(superCutFails, exact?.fails)));
  if (shares.length === 0) return undefined;
  const covered = cut.filter(({ superCut, beta }) => superCut.every((arc) => arc < beta)).length;
  const shared = cut.some(({ network }) => risksOf(network).length > 0);
  const gain = `cBAT-MCS’s gain comes from the super-cut, a few arcs that cut the network if all of them fail${shared ? ' by themselves' : ''}. That is ${range(shares, percent)} of all failures, and it is computed instead of sampled.${shared ? ' cBAT-MCS still samples the failures that shared risks cause.' : ''}`;
  if (covered === 0)
    return `${gain} The arcs that BAT-MCS holds, the first in the list, do not include that cut.`;
  const where = covered < cut.length ? `in ${covered} of the ${cut.length} cases` : 'here';
  return `${gain} BAT-MCS gains as much ${where}, because the first arcs in the list happen to be that cut.`;
}

function ownMethod({ cases }: Evaluation, method: StudyMethod): string {
  const isSolved = ({ truth, summaries }: EvaluatedCase) =>
    truth[method]?.actual === 0 && summaries.mcs.variance;
  const solved = cases.filter(isSolved).length;
  const sampled = cases.filter((each) => !isSolved(each) && each.summaries[method].variance);
  const times = varianceRange(sampled, method);
  const rough = sampled.some((each) => !each.variancesKnown || !each.truth[method]) ? 'roughly ' : '';
  const pilot = median(defined(cases.map(({ summaries }) => summaries[method].pilotSeconds)));
  const where = solved < cases.length ? `In ${solved} of the ${cases.length} cases` : 'Here';
  return [
    `${nameOf(method)} is Layercut’s own method, and not in the paper.`,
    solved > 0 && `${where} it leaves nothing to chance, and gives the exact value.`,
    times && `${solved > 0 ? 'Elsewhere it' : 'It'} needs ${rough}${times} as many samples as crude MCS.`,
    pilot &&
      `It first spends about ${durationText(roundTo(pilot, 1))} on its pilot, which the times of its runs leave out.`,
  ]
    .filter(Boolean)
    .join(' ');
}

const ownMethods = (evaluation: Evaluation): string | undefined =>
  evaluation.design.methods
    .filter(isOwn)
    .map((method) => ownMethod(evaluation, method))
    .join(' ') || undefined;

function unseenFailures({ cases }: Evaluation): string | undefined {
  const runs = cases.flatMap((each) => (each.exact?.fails === 0 ? [] : each.runs.mcs));
  const unseen = runs.filter(({ value, standardError }) => value.fails === 0 && standardError > 0).length;
  if (unseen <= runs.length / 4) return undefined;
  return `In ${percent(unseen / runs.length)} of its runs crude MCS drew no failure at all, so the scatter of the runs means little: raise the sample count.`;
}

function speed(evaluation: Evaluation): string | undefined {
  const { cases, thresholds } = evaluation;
  const typical = (method: StudyMethod, field: 'seconds' | 'efficiency') =>
    geometricMean(
      defined(cases.map(({ summaries }) => ratio(summaries[method][field], summaries.mcs[field]))),
    );
  const timeOf = (method: StudyMethod, factor: number) => {
    const proven = cases
      .flatMap(({ comparisons }) => comparisons)
      .some(
        ({ methods: [a, b], runtimeP = 1 }) => a === 'mcs' && b === method && runtimeP <= thresholds.runtimeP,
      );
    if (Math.max(factor, 1 / factor) < SAME_TIME) return 'about as long';
    const longer = factor >= 2 ? `${twoDigits(factor)} times as long` : `${percent(factor - 1)} longer`;
    const change = factor > 1 ? longer : `${percent(1 - factor)} less time`;
    return proven ? change : `${change} (which could be noise)`;
  };
  const clauses = (field: 'seconds' | 'efficiency', say: (method: StudyMethod, factor: number) => string) =>
    listed(
      challengers(evaluation).flatMap((method) => {
        const factor = typical(method, field);
        return factor ? say(method, factor) : [];
      }),
    );
  const times = clauses('seconds', (method, factor) => `${nameOf(method)} takes ${timeOf(method, factor)}`);
  if (!times || cases.every(({ summaries }) => !summaries.mcs.variance)) return undefined;
  const time = `Beside a run of crude MCS on this device, ${times}.`;
  const gains = clauses(
    'efficiency',
    (method, factor) => `${nameOf(method)} ${twoDigits(factor)} times as fast`,
  );
  if (!gains || !cases.every((each) => each.variancesKnown)) return time;
  return `${time} Counting samples and time together, that makes ${gains} at reaching a given accuracy.`;
}

export const verdictOf = (evaluation: Evaluation): Verdict => ({
  headline: headline(evaluation),
  sentences: defined(
    [questions, ownMethods, howMuch, why, unseenFailures, speed].map((say) => say(evaluation)),
  ),
  evidence: evidenceOf(evaluation),
});
