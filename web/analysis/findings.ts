// The work behind `run` and `report`, stage by stage within one time.

import type { Subject } from '../cli/subject';
import { note, progress } from '../cli/terminal';
import { inTime, outOfTime, type StageOptions, shareOf } from '../engine/deadline';
import { drawsSamples } from '../engine/methods';
import type { Result } from '../engine/result';
import { run, runInTime } from '../engine/run';
import type { RunOptions } from '../engine/settings';
import type { Network } from '../network/model';
import { withScenario } from '../network/scenario';
import { warningsOf } from '../report/answer';
import type { ReportFindings } from '../report/report';
import { Refusal } from '../text/refusal';
import { type Asked, ask } from './asked';
import { otherQuestionText } from './baseline';
import { type Spending, suggestDoubling, withTried } from './doubling';
import { findNodeReach } from './node-reach';
import { findWeakPoints, weakPointWarnings } from './weak-points';

/** What to find besides the answers. */
export interface Wanted {
  readonly weak: boolean;
  readonly spending: Spending | undefined;
  /** A plan of doubling, to hold against the suggestion. */
  readonly tried?: readonly number[] | undefined;
  readonly reach?: boolean;
}

export interface Findings
  extends Pick<ReportFindings, 'asked' | 'result' | 'comparison' | 'whatIf' | 'reach' | 'notes'>,
    Partial<Pick<ReportFindings, 'weak' | 'suggestion'>> {
  /** The stages of which nothing came in time. */
  readonly leftOut: readonly string[];
  /** All but the notes of reading, which have been shown. */
  readonly warnings: readonly string[];
}

/** The first answer is never left out. BAT has nothing to give until it is done, and no budget of its own. */
async function firstAnswer({ engine, packed }: Asked, options: StageOptions): Promise<Result> {
  if (options.method !== 'bat') return run(engine, packed, options);
  const result = await inTime(options, (timed) => run(engine, packed, timed));
  if (!result) throw new Refusal(outOfTime('BAT had listed every vector'));
  return result;
}

export async function find(
  { asked, notes, baseline, scenario, deadline }: Subject,
  { weak: ranks, spending, tried, reach: reaches }: Wanted,
  settings: RunOptions,
): Promise<Findings> {
  const { engine, network } = asked;
  const supposes = scenario.length > 0;
  let stages = [true, baseline, supposes, ranks, spending, tried, reaches].filter(Boolean).length;
  const next = () => shareOf({ ...settings, deadline }, stages--);
  // An exact method refuses a budget that is too small, and ends without using up a large one.
  const nextAnswer = () =>
    drawsSamples(settings.method ?? 'auto') ? next() : { ...next(), seconds: settings.seconds };
  const answerFor = (other: () => Network) =>
    runInTime(engine, () => ask(engine, other()).packed, nextAnswer());

  const result = await firstAnswer(asked, nextAnswer());
  const own = warningsOf(asked, result);
  const before = baseline && (await answerFor(() => baseline));
  const after = supposes ? await answerFor(() => withScenario(network, scenario)) : undefined;
  const weak = ranks ? await findWeakPoints(asked, result, next()) : undefined;
  const best = spending && (await suggestDoubling(asked, spending, result, next()));
  const suggestion = best && tried ? await withTried(asked, best, tried, nextAnswer()) : best;
  const reach = reaches ? await inTime(next(), (timed) => findNodeReach(asked, timed)) : undefined;
  const leftOut = [
    baseline && !before && 'the baseline had an answer',
    supposes && !after && 'the scenario had an answer',
    reaches && !reach && 'the weakest nodes were found',
  ].flatMap((what) => (what ? outOfTime(what) : []));
  return {
    ...{ asked, result, weak, suggestion, reach, notes, leftOut },
    comparison: before && { baseline, result: before },
    whatIf: after && { scenario, result: after },
    warnings: [
      ...own,
      ...(before?.warnings ?? []).map((line) => `Baseline: ${line}`),
      ...(after?.warnings ?? []).map((line) => `Scenario: ${line}`),
      before && otherQuestionText(network, baseline),
      ...(weak ? weakPointWarnings(weak) : []),
      suggestion?.shortfall,
      ...leftOut,
    ].filter((warning) => warning !== undefined),
  };
}

export function warn(warnings: readonly string[]): void {
  progress();
  for (const warning of warnings) note(`Warning: ${warning}`);
}
