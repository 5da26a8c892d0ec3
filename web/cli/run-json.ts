// What `layercut run --json` prints. A field that has been released keeps its name and its meaning.
import { version } from '../../package.json';
import type { Asked } from '../analysis/asked';
import type { Suggestion } from '../analysis/doubling';
import type { Findings } from '../analysis/findings';
import type { PartRanking, WeakPoints } from '../analysis/weak-points';
import { isRough } from '../engine/digits';
import type { Result } from '../engine/result';
import { partsJson } from '../network/parts';
import { questionOf } from '../network/question';
import { askedText } from '../report/answer';
import { scenarioChanges } from '../report/changes';
import { advisedStep, gainOver } from '../report/suggestion';
import { allWarnings } from '../report/warnings';

function rankingJson({ network }: Asked, ranking: PartRanking): object {
  const count = network.arcs.length;
  const twins = (arcs: string, nodes: string, values: readonly number[], errors: readonly number[]) => ({
    [arcs]: values.slice(0, count),
    [nodes]: values.slice(count),
    ...(errors.length > 0 && {
      [`${arcs}Errors`]: errors.slice(0, count),
      [`${nodes}Errors`]: errors.slice(count),
    }),
  });
  const rough = isRough(ranking.result);
  return {
    ...twins('importance', 'nodeImportance', ranking.birnbaum, ranking.birnbaumErrors),
    ...twins('improvement', 'nodeImprovement', ranking.improvement, ranking.improvementErrors),
    ...(!rough && twins('criticality', 'nodeCriticality', ranking.criticality, ranking.criticalityErrors)),
    outagesPerYear: ranking.outages?.perYear,
    outagesPerYearError: ranking.outages?.perYearError,
    meanOutageHours: rough ? undefined : ranking.outages?.meanHours,
  };
}

const weakPointsJson = (asked: Asked, { ranking, singlePoints, cuts }: WeakPoints): object => ({
  ...(ranking && rankingJson(asked, ranking)),
  singlePointsOfFailure: singlePoints && partsJson(asked.network, singlePoints),
  likeliestCuts: cuts?.map(({ parts, allFail }) => ({
    ...partsJson(asked.network, parts),
    probability: allFail,
  })),
});

function differenceJson({ engine }: Asked, before: Result, after: Result) {
  const { gain, low, high, verdict } = engine.core.difference(before, after);
  return { gain, interval: [low, high], verdict };
}

function doublingJson(asked: Asked, suggestion: Suggestion): object | undefined {
  // An empty plan would say that there is nothing to double.
  if (suggestion.shortfall && advisedStep(suggestion) === suggestion.steps[0]) return undefined;
  const gainJson = (result: Result) => {
    const { gain, low, high } = gainOver(asked, suggestion, result);
    return { gain, gainInterval: [low, high] };
  };
  const stepJson = ({ parts, cost, result, proven }: Suggestion['steps'][number]) => ({
    ...partsJson(asked.network, parts),
    cost,
    kind: result.kind,
    atLeast: result.atLeast,
    reliability: result.reliability,
    unreliability: result.unreliability,
    standardError: result.standardError,
    interval: result.interval,
    unreliabilityInterval: result.unreliabilityInterval,
    ...gainJson(result),
    proven,
  });
  return { ...stepJson(advisedStep(suggestion)), curve: suggestion.steps.map(stepJson) };
}

export function runJson(findings: Findings): object {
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
