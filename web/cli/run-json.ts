// What `layercut run --json` prints. A field that has been released keeps its name and its meaning.
import { version } from '../../package.json';
import { isRough } from '../engine/digits';
import { questionOf } from '../network/question';
import { askedText } from '../report/answer';
import type { Asked } from '../report/asked';
import type { Suggestion } from '../report/doubling';
import { partsJson } from '../report/parts';
import { bestStep } from '../report/suggestion';
import type { PartRanking, WeakPoints } from '../report/weak-points';
import type { Answered } from './findings';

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
  singlePointsOfFailure: partsJson(asked.network, singlePoints),
  likeliestCuts: cuts.map(({ parts, allFail }) => ({
    ...partsJson(asked.network, parts),
    probability: allFail,
  })),
});

function doublingJson({ engine, network }: Asked, suggestion: Suggestion): object {
  const stepJson = ({ parts, cost, result, proven }: Suggestion['steps'][number]) => ({
    ...partsJson(network, parts),
    cost,
    reliability: result.reliability,
    unreliability: result.unreliability,
    standardError: result.standardError,
    gain: engine.core.difference(suggestion.steps[0].result, result).gain,
    proven,
  });
  return { ...stepJson(bestStep(suggestion)), curve: suggestion.steps.map(stepJson) };
}

export function runJson(
  answered: Answered,
  warnings: readonly string[],
  weak?: WeakPoints,
  suggestion?: Suggestion,
): object {
  const { asked, result, comparison, notes } = answered;
  const { core } = asked.engine;
  const difference = comparison && core.difference(comparison.result, result);
  return {
    version,
    question: questionOf(asked.network),
    questionText: askedText(asked),
    ...result,
    warnings: [...notes, ...warnings],
    downtimeHours: asked.repaired ? core.downtimePerYear(result.unreliability) : undefined,
    ...(weak && weakPointsJson(asked, weak)),
    doubling: suggestion && doublingJson(asked, suggestion),
    baseline: comparison?.result,
    difference: difference && {
      gain: difference.gain,
      interval: [difference.low, difference.high],
      verdict: difference.verdict,
    },
  };
}
