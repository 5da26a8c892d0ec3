import type { Findings } from '../analysis/findings';
import { warningsOf } from './answer';
import { otherQuestionText } from './comparison';
import { weakPointWarnings } from './weak-points';

/** Those of every stage, without the notes of reading. */
export function allWarnings(findings: Findings): string[] {
  const { asked, result, comparison, whatIf, weak, suggestion, leftOut } = findings;
  return [
    ...warningsOf(asked, result),
    ...(comparison?.result.warnings ?? []).map((line) => `Baseline: ${line}`),
    ...(whatIf?.result.warnings ?? []).map((line) => `Scenario: ${line}`),
    comparison && otherQuestionText(asked.network, comparison.baseline),
    ...(weak ? weakPointWarnings(weak) : []),
    suggestion?.shortfall,
    ...leftOut,
  ].filter((warning) => warning !== undefined);
}
