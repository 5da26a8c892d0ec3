// A ranking needs a time. Until the user gives one it is made at a time from the system's own life, and says so.
import type { JSX } from 'preact';
import type { Lifetime } from '../../analysis/lifetime';
import type { Network } from '../../network/model';
import { missionTime } from '../../network/time-unit';
import { lifeUnit } from '../../report/lifetime';
import { roundTo } from '../../text/digits';
import { setMission } from '../state/mission';
import { untimed } from '../state/network';

export interface StandIn {
  readonly hours: number;
  /** What that time is to the system. */
  readonly near?: string;
}

/** The first of B10 and the median that the system has, rounded in its unit. */
export function standInFor(network: Network, life: Lifetime): StandIn {
  const times = [
    [life.b10.value, 'the B10 life'],
    [life.median.value, 'the median life'],
  ] as const;
  const [time, near] = times.find(([hours]) => hours > 0 && hours < Infinity) ?? [life.span / 4];
  const unit = lifeUnit(network, life).hours;
  return { hours: roundTo(roundTo(time / unit, 2) * unit, 12), near };
}

export function StandInNote({ hours, near }: StandIn): JSX.Element {
  const time = missionTime(untimed.value, hours);
  return (
    <p class="analyse-why" data-testid="stand-in">
      No mission time is set, so this is <strong>after {time}</strong>
      {near && `, about ${near}`}.{' '}
      <button type="button" class="link-button no-print" onClick={() => setMission(hours)}>
        Make that the mission
      </button>
    </p>
  );
}
