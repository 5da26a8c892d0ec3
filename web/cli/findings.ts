// The work behind `run` and `report`.
import type { Engine } from '../engine/engine';
import type { Result } from '../engine/result';
import { run } from '../engine/run';
import type { RunOptions } from '../engine/settings';
import { checkStated } from '../network/gaps';
import type { Network } from '../network/model';
import { warningsOf } from '../report/answer';
import { type Asked, ask } from '../report/asked';
import { alignedWith, otherQuestionText } from '../report/baseline';
import type { ReportFindings } from '../report/report';
import { messageOf, Refusal } from '../text/refusal';
import type { Arguments } from './command';
import { type Loaded, loadNetwork, withFigures } from './load';
import { note, progress } from './terminal';

export interface Answered {
  readonly asked: Asked;
  readonly result: Result;
  readonly comparison: ReportFindings['comparison'];
  /** Those of the reading, the baseline's too. They have been shown. */
  readonly notes: readonly string[];
  /** These have not. */
  readonly warnings: readonly string[];
}

/** The answer, and the baseline's where `--baseline` or else `linkedBaseline` gives one. */
export async function answer(
  engine: Engine,
  args: Arguments,
  own: Loaded,
  options: RunOptions,
  linkedBaseline?: Network,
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
  const ofBaseline = (lines: readonly string[] = []) => lines.map((line) => `Baseline: ${line}`);
  const other = baseline && otherQuestionText(network, baseline);
  return {
    ...{ asked, result, comparison },
    notes: [...notes, ...ofBaseline(loaded?.notes)],
    warnings: [
      ...warningsOf(asked, result),
      ...ofBaseline(comparison?.result.warnings),
      ...(other ? [other] : []),
    ],
  };
}

export function warn(warnings: readonly string[]): void {
  progress();
  for (const warning of warnings) note(`Warning: ${warning}`);
}
