// What has been computed lately, so that the panels, the editor's live answer and the report compute it once.
import { useMemo, useRef } from 'preact/hooks';
import type { NodeReach } from '../../engine/calls/decisions';
import type { Result } from '../../engine/result';
import { run } from '../../engine/run';
import type { RunOptions } from '../../engine/settings';
import type { Network } from '../../network/model';
import { type Asked, ask } from '../../report/asked';
import { type Spending, type Suggestion, spendingKeys, suggestDoubling } from '../../report/doubling';
import { findNodeReach } from '../../report/node-reach';
import { findWeakPoints, type WeakPoints } from '../../report/weak-points';
import { engine } from '../state/engine';
import { origin } from '../state/network';
import { type Job, useJob } from './job';

/** Enough for a few undos to be answered at once; a large network's ranking takes megabytes. */
const MOST_KEPT = 16;

let kept: { network: Network; key: string; value: unknown }[] = [];

async function remembered<Value>(
  { network }: Asked,
  key: string,
  compute: () => Promise<Value>,
): Promise<Value> {
  const known = kept.find((entry) => entry.network === network && entry.key === key);
  const entry = known ?? { network, key, value: await compute() };
  kept = [entry, ...kept.filter((other) => other !== entry)].slice(0, MOST_KEPT);
  return entry.value as Value;
}

export const answerTo = (asked: Asked, options: RunOptions): Promise<Result> =>
  remembered(asked, 'answer', () => run(engine, asked.packed, options));

export const weakPointsOf = (asked: Asked, result: Result, options: RunOptions): Promise<WeakPoints> =>
  remembered(asked, `weak ${result.samples}`, () => findWeakPoints(asked, result, options));

export const suggestionFor = (
  asked: Asked,
  spending: Spending,
  result: Result,
  options: RunOptions,
): Promise<Suggestion> =>
  remembered(asked, `${result.samples} ${JSON.stringify(spendingKeys(asked.network, spending))}`, () =>
    suggestDoubling(asked, spending, result, options),
  );

export const nodeReachOf = (asked: Asked, options: RunOptions): Promise<NodeReach> =>
  remembered(asked, 'reach', () => findNodeReach(asked, options));

export const useAsked = (network: Network): Asked => useMemo(() => ask(engine, network), [network]);

/** The answer of `auto`, which nobody has to ask for. */
export const useAnswer = (asked: Asked, wanted = true): Job<Result> =>
  useJob<Result>(
    (signal, report) =>
      answerTo(asked, { signal, onProgress: ({ fraction, soFar }) => report(fraction, soFar) }),
    [asked],
    wanted,
  );

/** The answer once it has stopped changing, be it finished or stopped early. */
export function settled(job: Job<Result>): Result | undefined {
  const { status, value } = job.state.value;
  return status === 'done' || status === 'cancelled' ? value : undefined;
}

/**
 * What to show: `current`, or while that is `awaited`, the last there was for an earlier edit of this network,
 * marked as stale. Most answers take a few milliseconds, and blanking the page for them would make it flicker.
 */
export function useLatest<Value>(
  current: Value | undefined,
  awaited: boolean,
): { shown?: Value; stale: boolean } {
  const last = useRef<{ of: string; value: Value | undefined }>(undefined);
  if (current !== undefined || !awaited || last.current?.of !== origin.value)
    last.current = { of: origin.value, value: current };
  return { shown: last.current.value, stale: current === undefined && last.current.value !== undefined };
}

export const isAwaited = <Value>({ state }: Job<Value>): boolean =>
  ['idle', 'running'].includes(state.value.status);
