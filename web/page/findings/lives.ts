// The lifetimes that the page finds unasked, and the curves over time. No mission time changes either.

import { useMemo } from 'preact/hooks';
import { findCurve, finePoints } from '../../analysis/axes';
import type { CurvePoint } from '../../analysis/curve';
import { lifetimeOf } from '../../analysis/findings';
import { findLifetime, type Lifetime } from '../../analysis/lifetime';
import { recalled } from '../../analysis/memory';
import { hasEveryFigure } from '../../network/gaps';
import { withoutHours } from '../../network/mission';
import type { Network } from '../../network/model';
import { HOUR, type TimeUnit, timeUnitFor } from '../../network/time-unit';
import { lifeUnit } from '../../report/lifetime';
import { roundTo } from '../../text/digits';
import { engine } from '../state/engine';
import { shownUntimed, study, untimed } from '../state/network';
import { type Job, type Report, useJob } from '../ui/job';
import { allowed, findOptions, isAwaited, useLatest } from './answers';

export interface Living {
  /** Without its mission time. */
  readonly network: Network;
  readonly job: Job<Lifetime>;
}

/** The same job twice, unless there is a scenario. */
export interface Lives {
  readonly real: Living;
  readonly shown: Living;
}

/** An exact lifetime can take a minute. After so many milliseconds, a rough one is shown while it does. */
const WAIT = 3000;
const ROUGH = { method: 'mcs', seconds: 1 } as const;

async function lifeWithPreview(
  network: Network,
  signal: AbortSignal,
  report: Report<Lifetime>,
): Promise<Lifetime> {
  let done = 0;
  const tell = (fraction: number, soFar?: Lifetime) => {
    done = fraction;
    report(fraction, soFar);
  };
  // Whatever stops the preview stops the lifetime too, which says so.
  const preview = () =>
    findLifetime(engine, network, { ...ROUGH, signal }).then(
      (rough) => tell(done, rough),
      () => {},
    );
  const timer = setTimeout(preview, WAIT);
  return lifetimeOf(engine, network, findOptions(signal, tell)).finally(() => clearTimeout(timer));
}

function useLife(network: Network, wanted: boolean): Living {
  const job = useJob<Lifetime>(
    (signal, report) => lifeWithPreview(network, signal, report),
    [network, allowed.value, wanted],
    wanted,
  );
  return useMemo(() => ({ network, job }), [job]);
}

export function useLives(wanted: boolean): Lives {
  const differs = shownUntimed.value !== untimed.value;
  const [real, other] = [useLife(untimed.value, wanted), useLife(shownUntimed.value, wanted && differs)];
  return { real, shown: differs ? other : real };
}

/** The pinned baseline's life; or `real` itself, where there is no other to give. */
export function useBaselineLife(real: Living, wanted: boolean): Living {
  const baseline = withoutHours(study.value.baseline ?? real.network);
  const differs = wanted && hasEveryFigure(baseline) && baseline !== real.network;
  const life = useLife(baseline, differs);
  return differs ? life : real;
}

/** The lifetime with its network, or an earlier edit's while it is awaited. */
export function useLatestLife({ network, job }: Living) {
  const life = job.state.value.value;
  const current = useMemo(() => life && { network, life }, [network, life]);
  return useLatest(current, isAwaited(job));
}

export type TimeAxis = 'time' | 'hazard' | 'availability';

export interface TimeCurve {
  readonly over: TimeAxis;
  readonly points: readonly CurvePoint[];
  /** In hours. */
  readonly until: number;
  readonly unit: TimeUnit;
  /** Absent with repair. */
  readonly life?: Lifetime | undefined;
}

/** Those at the twentieths of the axis, which are enough to read. */
export const roundPoints = ({ points, until }: TimeCurve): CurvePoint[] =>
  points.filter(({ at }) => Number.isInteger(roundTo((20 * at) / until, 9)));

/** One in which the end of the axis is a round number. */
const unitOfAxis = (network: Network, until: number): TimeUnit =>
  [until / 2, until / 8]
    .map((hours) => timeUnitFor(network, hours))
    .find(({ hours }) => roundTo(until / hours, 2) === roundTo(until / hours, 9)) ?? HOUR;

/**
 * A curve without repair waits for the lifetimes, and runs as far as the longer of them, so that a scenario's can be held
 * against the network's own. `end` says otherwise.
 */
export function useTimeCurve(lives: Lives, of: keyof Lives, over: TimeAxis, { end = 0, wanted = true } = {}) {
  const { network } = lives[of];
  const lifeOf = (which: keyof Lives) =>
    over === 'availability' ? undefined : lives[which].job.state.value.value;
  const [real, shown, life] = [lifeOf('real'), lifeOf('shown'), lifeOf(of)];
  const until = end || (real && shown && Math.max(real.span, shown.span));
  const job = useJob<TimeCurve>(
    async (signal, report) => {
      const withPoints = (points: readonly CurvePoint[], last: number): TimeCurve => {
        const unit = real && !end ? lifeUnit(lives.real.network, real) : unitOfAxis(network, last);
        return { over, points, until: last, unit, life };
      };
      // The axis can be dragged along while a slow curve is still to come.
      if (until && over === 'time') report(0, withPoints([], until));
      const options = findOptions(signal, report);
      const at = until ? finePoints(network, life, until) : undefined;
      const { points } = await recalled(network, `${over} ${until}`, options, () =>
        findCurve(engine, network, { over, until, at }, options),
      );
      return withPoints(points, until ?? points.at(-1)?.at ?? 1);
    },
    [network, over, until, real, life, allowed.value, wanted],
    wanted && (over === 'availability' || (real !== undefined && shown !== undefined)),
  );
  const ended =
    over === 'availability'
      ? undefined
      : [lives.real.job, lives.shown.job].find((each) => each.state.value.value === undefined);
  const watched = ended ?? job;
  return { job: watched, ...useLatest(job.state.value.value, wanted && isAwaited(watched)) };
}
