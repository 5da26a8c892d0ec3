import type { Findings, LifeFindings, Lives } from '../analysis/findings';
import { warningsOf } from './answer';
import { otherQuestionText } from './comparison';
import { curveWarnings } from './curve';
import { weakPointWarnings } from './weak-points';

const about = (what: string, warnings: readonly string[] = []): string[] =>
  warnings.map((line) => `${what}: ${line}`);

export const lifeWarnings = ({ own, baseline, scenario, curve }: Lives): string[] => [
  ...own.warnings,
  ...about('Baseline', baseline?.warnings),
  ...about('Scenario', scenario?.warnings),
  ...about('Curve', curve && curveWarnings(curve)),
];

const chanceWarnings = ({ asked, result, comparison, whatIf, weak, suggestion }: Findings) => [
  ...warningsOf(asked, result),
  ...about('Baseline', comparison?.result.warnings),
  ...about('Scenario', whatIf?.result.warnings),
  ...(weak ? weakPointWarnings(weak) : []),
  suggestion?.shortfall,
];

/** Those of every stage, without the notes of reading. */
export function allWarnings(findings: Findings | LifeFindings): string[] {
  const { asked, baseline, lives, leftOut } = findings;
  return [
    ...(findings.result ? chanceWarnings(findings) : []),
    baseline && otherQuestionText(asked.network, baseline),
    ...(lives ? lifeWarnings(lives) : []),
    ...leftOut,
  ].filter((warning) => warning !== undefined);
}
