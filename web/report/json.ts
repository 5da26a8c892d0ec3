// Findings as the command prints them with `--json`, and as the API returns them.
import { version } from '../../package.json';
import type { Asked } from '../analysis/asked';
import type { CurveFindings } from '../analysis/axes';
import type { DoublingStep, Suggestion } from '../analysis/doubling';
import type { Findings, LifeFindings } from '../analysis/findings';
import type { Lifetime } from '../analysis/lifetime';
import { type PartRanking, valuesByKind, type WeakPoints } from '../analysis/weak-points';
import type { Result } from '../engine/result';
import { type PartNumber, partsJson } from '../network/parts';
import { questionOf } from '../network/question';
import { hasRisks } from '../network/risks';
import { capital } from '../text/wording';
import { askedText } from './answer';
import { isRough } from './answer-digits';
import { scenarioChanges } from './changes';
import { curveWarnings } from './curve';
import { lifeAskedText } from './lifetime';
import type {
  Analysis,
  Curve,
  DifferenceRecord,
  LifeRecord,
  Measure,
  PartsRecord,
  PlanRecord,
  ValueRecord,
  WithLifetime,
} from './records';
import { advisedStep, gainOver } from './suggestion';
import { allWarnings } from './warnings';

const valueJson = (result: Result): ValueRecord => {
  const { kind, atLeast, reliability, unreliability, standardError, interval, unreliabilityInterval } =
    result;
  return { kind, atLeast, reliability, unreliability, standardError, interval, unreliabilityInterval };
};

/** A network without risks has no field for them, here or in a ranking. */
function partsRecord({ network }: Asked, parts: readonly PartNumber[]): PartsRecord {
  const { risks, ...others } = partsJson(network, parts);
  return hasRisks(network) ? { ...others, risks } : others;
}

function rankingJson({ network }: Asked, ranking: PartRanking): Partial<Analysis> {
  const fields = (name: string, values: readonly number[]) => {
    const { arcs, nodes, risks } = valuesByKind(network, values);
    const ofRisks = hasRisks(network) && { [`risk${capital(name)}`]: risks };
    return { [name]: arcs, [`node${capital(name)}`]: nodes, ...ofRisks };
  };
  const measure = (name: Measure, values: readonly number[], errors: readonly number[]) => ({
    ...fields(name, values),
    ...(errors.length > 0 && fields(`${name}Errors`, errors)),
  });
  const rough = isRough(ranking.result);
  return {
    ...measure('importance', ranking.birnbaum, ranking.birnbaumErrors),
    ...measure('improvement', ranking.improvement, ranking.improvementErrors),
    ...(!rough && measure('criticality', ranking.criticality, ranking.criticalityErrors)),
    outagesPerYear: ranking.outages?.perYear,
    outagesPerYearError: ranking.outages?.perYearError,
    meanOutageHours: rough ? undefined : ranking.outages?.meanHours,
  };
}

const weakPointsJson = (asked: Asked, { ranking, singlePoints, cuts }: WeakPoints): Partial<Analysis> => ({
  ...(ranking && rankingJson(asked, ranking)),
  singlePointsOfFailure: singlePoints && partsRecord(asked, singlePoints),
  likeliestCuts: cuts?.map(({ parts, allFail }) => ({
    ...partsRecord(asked, parts),
    probability: allFail,
  })),
});

function differenceJson({ engine }: Asked, before: Result, after: Result): DifferenceRecord {
  const { gain, low, high, verdict } = engine.core.difference(before, after);
  return { gain, interval: [low, high], verdict };
}

function doublingJson(asked: Asked, suggestion: Suggestion): Analysis['doubling'] {
  // An empty plan would say that there is nothing to double.
  if (suggestion.shortfall && advisedStep(suggestion) === suggestion.steps[0]) return undefined;
  const stepJson = ({ parts, cost, result, proven }: DoublingStep): PlanRecord => {
    const { gain, low, high } = gainOver(asked, suggestion, result);
    return {
      ...partsRecord(asked, parts),
      cost,
      ...valueJson(result),
      gain,
      gainInterval: [low, high],
      proven,
    };
  };
  return { ...stepJson(advisedStep(suggestion)), curve: suggestion.steps.map(stepJson) };
}

const finite = (hours: number): number | null => (hours < Infinity ? hours : null);

function lifeJson(lifetime: Lifetime | undefined): LifeRecord | undefined {
  if (!lifetime) return undefined;
  const { mttf, b10, median, exact, samples } = lifetime;
  const ends = ({ low, high }: typeof mttf) => [finite(low), finite(high)] as const;
  return {
    ...{ mttfHours: finite(mttf.value), b10Hours: finite(b10.value), medianHours: finite(median.value) },
    lifetimeKind: exact ? 'exact' : 'sampled',
    ...((!exact || [mttf, b10, median].some(({ low, high }) => low < high)) && {
      ...{ mttfInterval: ends(mttf), b10Interval: ends(b10), medianInterval: ends(median) },
      lifetimeSamples: samples,
    }),
  };
}

const changesJson = ({ asked, scenario }: Findings | LifeFindings): string[] =>
  scenarioChanges(asked.network, scenario).map(({ name, change }) => `${name} ${change}`);

function lifeFindingsJson(findings: LifeFindings): WithLifetime<Analysis> {
  const { asked, lives, notes } = findings;
  return {
    question: questionOf(asked.network),
    questionText: lifeAskedText(asked.network),
    ...lifeJson(lives.own),
    seed: lives.own.seed,
    warnings: [...notes, ...allWarnings(findings)],
    baseline: lifeJson(lives.baseline),
    scenario: lives.scenario && { changes: changesJson(findings), ...lifeJson(lives.scenario) },
  };
}

function findingsJson(findings: Findings): Omit<Analysis, 'version'> {
  const { asked, result, alone, comparison, whatIf, weak, suggestion, lives, notes } = findings;
  const downtime = ({ unreliability }: Result) =>
    asked.repaired ? asked.engine.core.downtimePerYear(unreliability) : undefined;
  return {
    question: questionOf(asked.network),
    questionText: askedText(asked),
    ...result,
    warnings: [...notes, ...allWarnings(findings)],
    downtimeHours: downtime(result),
    ...lifeJson(lives?.own),
    failingAlone: alone && {
      ...alone,
      downtimeHours: downtime(alone),
      difference: differenceJson(asked, alone, result),
    },
    ...(weak && weakPointsJson(asked, weak)),
    doubling: suggestion && doublingJson(asked, suggestion),
    baseline: comparison && { ...comparison.result, ...lifeJson(lives?.baseline) },
    difference: comparison && differenceJson(asked, comparison.result, result),
    scenario: whatIf && {
      changes: changesJson(findings),
      ...whatIf.result,
      ...lifeJson(lives?.scenario),
      difference: differenceJson(asked, result, whatIf.result),
    },
  };
}

export const analysisJson = (findings: Findings | LifeFindings): WithLifetime<Analysis> => ({
  version,
  ...(findings.result ? findingsJson(findings) : lifeFindingsJson(findings)),
});

export const curveJson = (found: CurveFindings, notes: readonly string[]): Curve => ({
  over: found.over,
  points: found.points.map(({ at, result, hazard }) => ({
    at,
    ...(hazard && { hazard: hazard.value, hazardInterval: [hazard.low, hazard.high] }),
    ...valueJson(result),
  })),
  warnings: [...notes, ...curveWarnings(found)],
});
