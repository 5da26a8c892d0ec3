// The work behind `run` and `report`.
import type { Engine } from '../engine/engine';
import type { Result } from '../engine/result';
import { run } from '../engine/run';
import type { RunOptions } from '../engine/settings';
import { checkStated } from '../network/gaps';
import { withScenario } from '../network/scenario';
import { warningsOf } from '../report/answer';
import { type Asked, ask } from '../report/asked';
import { alignedWith, otherQuestionText } from '../report/baseline';
import type { ReportFindings } from '../report/report';
import { readStudy, type Study } from '../report/study';
import { messageOf, Refusal } from '../text/refusal';
import type { Arguments } from './command';
import { type Loaded, loadNetwork, withFigures } from './load';
import { note, progress } from './terminal';

export interface Answered {
  readonly asked: Asked;
  readonly result: Result;
  readonly comparison: ReportFindings['comparison'];
  readonly whatIf: ReportFindings['whatIf'];
  /** Those of the reading, the baseline's too. They have been shown. */
  readonly notes: readonly string[];
  /** These have not. */
  readonly warnings: readonly string[];
}

/** That of a link, from these of its keys. Refused if any cannot be read. */
export function linkedStudy({ network, keys }: Loaded, only: readonly string[]): Study {
  const { study, problems } = readStudy(network, Object.fromEntries(only.map((key) => [key, keys[key]])));
  if (problems.length > 0) throw new Refusal(problems.join(' '));
  return study;
}

/** The answer; the baseline's, where `--baseline` or else the study gives one; and the scenario's. */
export async function answer(
  engine: Engine,
  args: Arguments,
  own: Loaded,
  options: RunOptions,
  { scenario, baseline: linkedBaseline }: Study,
): Promise<Answered> {
  const { network, notes } = withFigures(own);
  const asked = ask(engine, network);
  const operand = args.text('baseline');
  const loaded = operand === undefined ? undefined : await loadNetwork(operand, args);
  const given = loaded?.network ?? linkedBaseline;
  const baseline = given && alignedWith(network, given);
  try {
    if (baseline) checkStated(baseline, loaded?.blanks);
  } catch (error) {
    throw new Refusal(`Baseline: ${messageOf(error)}`);
  }
  const result = await run(engine, asked.packed, options);
  const comparison = baseline && {
    baseline,
    result: await run(engine, ask(engine, baseline).packed, options),
  };
  const supposed = scenario.length > 0 ? ask(engine, withScenario(network, scenario)) : undefined;
  const whatIf = supposed && { scenario, result: await run(engine, supposed.packed, options) };
  const ofBaseline = (lines: readonly string[] = []) => lines.map((line) => `Baseline: ${line}`);
  const other = baseline && otherQuestionText(network, baseline);
  return {
    ...{ asked, result, comparison, whatIf },
    notes: [...notes, ...ofBaseline(loaded?.notes)],
    warnings: [
      ...warningsOf(asked, result),
      ...ofBaseline(comparison?.result.warnings),
      ...(whatIf?.result.warnings ?? []).map((line) => `Scenario: ${line}`),
      ...(other ? [other] : []),
    ],
  };
}

export function warn(warnings: readonly string[]): void {
  progress();
  for (const warning of warnings) note(`Warning: ${warning}`);
}
