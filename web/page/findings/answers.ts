// The answers that the page finds unasked, and the time that it allows each finding.

import { useMemo, useRef } from 'preact/hooks';
import { type Asked, ask } from '../../analysis/asked';
import { answerTo, type FindOptions } from '../../analysis/findings';
import type { Memory } from '../../analysis/memory';
import { type Result, smallerSide } from '../../engine/result';
import { DEFAULT_GOAL } from '../../engine/settings';
import { withHours, withoutHours } from '../../network/mission';
import type { Network } from '../../network/model';
import { missionTime } from '../../network/time-unit';
import { askedText } from '../../report/answer';
import { engine } from '../state/engine';
import { origin, network as realNetwork, shownNetwork, untimed } from '../state/network';
import { heldWhile } from '../ui/held-while';
import { type Job, useJob, type Watched } from '../ui/job';

/** Each press of "Allow more time" multiplies the time by this: 30 s, then 3 min, then 18 min. */
const MORE_TIME = 6;

/** The seconds that each finding may take, where the user has allowed more than usual. An edit ends that, unless it is of the mission time. */
export const allowed = heldWhile<number>(untimed);

export const nextAllowance = (): number => MORE_TIME * (allowed.value ?? DEFAULT_GOAL.seconds);

export function allowMoreTime(): void {
  allowed.value = nextAllowance();
}

/** Whether it was the time that ended the run. */
export const wantsTime = (result: Result): boolean =>
  !result.exact &&
  (result.warnings.length > 0 ||
    result.kind === 'bounds' ||
    !(result.standardError < DEFAULT_GOAL.relativeError * smallerSide(result).value));

const memory: Memory = [];

/** With the time that is allowed, and with what the panels, the editor's live answer and the report have found. */
export const findOptions = (signal: AbortSignal, report?: (fraction: number) => void): FindOptions => ({
  ...{ signal, memory, seconds: allowed.value },
  onProgress: ({ fraction }) => report?.(fraction),
});

/** At its own mission time, unless other `hours` are given. */
export const useAsked = (network: Network, hours = network.hours): Asked =>
  useMemo(() => ask(engine, withHours(network, hours)), [network, hours]);

/** With the mission time in the unit that its box has. */
export function askedInBrief(asked: Asked): string {
  const [{ hours }, network] = [asked.network, withoutHours(asked.network)];
  const mission = hours === undefined ? '' : ` after ${missionTime(network, hours)} without repair`;
  return askedText({ ...asked, network }) + mission;
}

/** The answer of `auto`, which nobody has to ask for. */
export const useAnswer = (asked: Asked, wanted = true): Job<Result> =>
  useJob<Result>(
    (signal, report) =>
      answerTo(asked, {
        ...findOptions(signal),
        onProgress: ({ fraction, soFar }) => report(fraction, soFar),
      }),
    [asked, allowed.value],
    wanted,
  );

export interface Answering {
  readonly asked: Asked;
  readonly job: Job<Result>;
}

/** The real network's answer, and the one on show, which is the same job unless there is a scenario. */
export function useAnswers(hours?: number, wanted = true): { real: Answering; shown: Answering } {
  const [asked, supposed] = [useAsked(realNetwork.value, hours), useAsked(shownNetwork.value, hours)];
  const differs = shownNetwork.value !== realNetwork.value;
  const [job, other] = [useAnswer(asked, wanted), useAnswer(supposed, wanted && differs)];
  return { real: { asked, job }, shown: differs ? { asked: supposed, job: other } : { asked, job } };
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

export const isAwaited = ({ state }: Watched): boolean => ['idle', 'running'].includes(state.value.status);
