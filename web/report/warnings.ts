import { ask } from '../analysis/asked';
import type { Findings, LifeFindings } from '../analysis/findings';
import { atTheStart } from '../analysis/lifetime';
import { warningsOf } from './answer';
import { otherQuestionText } from './comparison';
import { curveWarnings } from './curve';
import { weakPointWarnings } from './weak-points';
import { whyZero } from './zero';

const about = (what: string, warnings: readonly string[] = []): string[] =>
  warnings.map((line) => `${what}: ${line}`);

/** They start with the reason for a life of 0, unless a reliability of 0 has given it. */
export function lifeWarnings({ asked, result, lives }: Findings | LifeFindings): string[] {
  if (!lives) return [];
  const { own, baseline, scenario, curve } = lives;
  const why = !result && own.mttf.high === 0 && whyZero(ask(asked.engine, atTheStart(asked.network)), false);
  return [
    ...(why ? [why] : []),
    ...own.warnings,
    ...about('Baseline', baseline?.warnings),
    ...about('Scenario', scenario?.warnings),
    ...about('Curve', curve && curveWarnings(curve)),
  ];
}

const chanceWarnings = ({ asked, result, comparison, whatIf, weak, suggestion }: Findings) => [
  ...warningsOf(asked, result),
  ...about('Baseline', comparison?.result.warnings),
  ...about('Scenario', whatIf?.result.warnings),
  ...(weak ? weakPointWarnings(weak) : []),
  suggestion?.shortfall,
];

/** Those of every stage, without the notes of reading. */
export function allWarnings(findings: Findings | LifeFindings): string[] {
  const { asked, baseline, leftOut } = findings;
  return [
    ...(findings.result ? chanceWarnings(findings) : []),
    baseline && otherQuestionText(asked.network, baseline),
    ...lifeWarnings(findings),
    ...leftOut,
  ].filter((warning) => warning !== undefined);
}
