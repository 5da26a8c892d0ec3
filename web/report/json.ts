// Findings as the command prints them with `--json`, and as the API returns them.
import { version } from '../../package.json';
import type { Asked } from '../analysis/asked';
import type { CurveFindings } from '../analysis/axes';
import type { DoublingStep, Suggestion } from '../analysis/doubling';
import type { Findings } from '../analysis/findings';
import { type PartRanking, valuesByKind, type WeakPoints } from '../analysis/weak-points';
import type { Result } from '../engine/result';
import { partsJson } from '../network/parts';
import { questionOf } from '../network/question';
import { askedText } from './answer';
import { isRough } from './answer-digits';
import { scenarioChanges } from './changes';
import { curveWarnings } from './curve';
import type { Analysis, Curve, DifferenceRecord, Measure, PlanRecord, ValueRecord } from './records';
import { advisedStep, gainOver } from './suggestion';
import { allWarnings } from './warnings';

const valueJson = (result: Result): ValueRecord => {
  const { kind, atLeast, reliability, unreliability, standardError, interval, unreliabilityInterval } =
    result;
  return { kind, atLeast, reliability, unreliability, standardError, interval, unreliabilityInterval };
};

function rankingJson({ network }: Asked, ranking: PartRanking): Partial<Analysis> {
  const measure = <Name extends Measure>(
    ofArcs: Name,
    ofNodes: `node${Capitalize<Name>}`,
    values: readonly number[],
    errors: readonly number[],
  ) => {
    const [{ arcs, nodes }, spread] = [valuesByKind(network, values), valuesByKind(network, errors)];
    const ofErrors = { [`${ofArcs}Errors`]: spread.arcs, [`${ofNodes}Errors`]: spread.nodes };
    return { [ofArcs]: arcs, [ofNodes]: nodes, ...(errors.length > 0 && ofErrors) };
  };
  const rough = isRough(ranking.result);
  return {
    ...measure('importance', 'nodeImportance', ranking.birnbaum, ranking.birnbaumErrors),
    ...measure('improvement', 'nodeImprovement', ranking.improvement, ranking.improvementErrors),
    ...(!rough && measure('criticality', 'nodeCriticality', ranking.criticality, ranking.criticalityErrors)),
    outagesPerYear: ranking.outages?.perYear,
    outagesPerYearError: ranking.outages?.perYearError,
    meanOutageHours: rough ? undefined : ranking.outages?.meanHours,
  };
}

const weakPointsJson = (asked: Asked, { ranking, singlePoints, cuts }: WeakPoints): Partial<Analysis> => ({
  ...(ranking && rankingJson(asked, ranking)),
  singlePointsOfFailure: singlePoints && partsJson(asked.network, singlePoints),
  likeliestCuts: cuts?.map(({ parts, allFail }) => ({
    ...partsJson(asked.network, parts),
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
      ...partsJson(asked.network, parts),
      cost,
      ...valueJson(result),
      gain,
      gainInterval: [low, high],
      proven,
    };
  };
  return { ...stepJson(advisedStep(suggestion)), curve: suggestion.steps.map(stepJson) };
}

export function analysisJson(findings: Findings): Analysis {
  const { asked, result, comparison, whatIf, weak, suggestion, notes } = findings;
  const { core } = asked.engine;
  return {
    version,
    question: questionOf(asked.network),
    questionText: askedText(asked),
    ...result,
    warnings: [...notes, ...allWarnings(findings)],
    downtimeHours: asked.repaired ? core.downtimePerYear(result.unreliability) : undefined,
    ...(weak && weakPointsJson(asked, weak)),
    doubling: suggestion && doublingJson(asked, suggestion),
    baseline: comparison?.result,
    difference: comparison && differenceJson(asked, comparison.result, result),
    scenario: whatIf && {
      changes: scenarioChanges(asked.network, whatIf.scenario).map(({ name, change }) => `${name} ${change}`),
      ...whatIf.result,
      difference: differenceJson(asked, result, whatIf.result),
    },
  };
}

export const curveJson = (found: CurveFindings, notes: readonly string[]): Curve => ({
  over: found.over,
  points: found.points.map(({ at, result }) => ({ at, ...valueJson(result) })),
  warnings: [...notes, ...curveWarnings(found)],
});
