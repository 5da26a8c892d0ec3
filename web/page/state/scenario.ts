// What a user can do to the scenario and the baseline. Nothing here changes the network, but for `keepScenario`.
import { computed, type ReadonlySignal } from '@preact/signals';
import { type Hit, partNames } from '../../network/parts';
import {
  type Change,
  changesOf,
  changeTo,
  type Scenario,
  triedPlan,
  withChange,
  without,
} from '../../network/scenario';
import { briefChange, changesFrom, type NetworkChange } from '../../report/changes';
import { MOST_NAMED } from '../../report/listing';
import { orRefusal, Refusal } from '../../text/refusal';
import { counted } from '../../text/wording';
import { changeNetwork, changeStudy, network, scenario, shownNetwork, study, warnOfEdit } from './network';
import { announce } from './notices';

/** "Agg – Plant failed" */
export function changeText(change: Change): string {
  const words = briefChange(network.value, change);
  return `${words.name} ${words.change}`;
}

/** Returns the reason if it is refused. */
export function tryChange(change: Change, over: Scenario = scenario.peek()): string | undefined {
  const next = orRefusal(() => withChange(network.peek(), over, change));
  if (next instanceof Refusal) return next.message;
  changeStudy({ scenario: next });
  announce(`What if: ${next.map(changeText).join('; ')}.`);
  return undefined;
}

export function takeBack(change: Change): undefined {
  changeStudy({ scenario: without(scenario.peek(), change) });
  announce(`Took back: ${changeText(change)}.`);
}

export function takeBackAll(): void {
  changeStudy({ scenario: [] });
  announce('Took back the whole scenario.');
}

export function toggleFailure(part: number): string | undefined {
  const failure = changeTo(scenario.peek(), 'fail', part);
  return failure ? takeBack(failure) : tryChange({ kind: 'fail', part });
}

/** It ends the part's failure, which would hide it. */
export const improve = (part: number): string | undefined =>
  tryChange(
    { kind: 'improve', part, times: 1 },
    without(scenario.peek(), changeTo(scenario.peek(), 'fail', part)),
  );

/** The change that added this arc of the shown network, if the real one lacks it. */
export function changeBehind({ kind, index }: Hit): Change | undefined {
  if (kind !== 'arc' || index < network.value.arcs.length) return undefined;
  const fromTheEnd = shownNetwork.value.arcs.length - index;
  return changesOf(scenario.value, 'link').at(-fromTheEnd) ?? triedPlan(scenario.value);
}

/** Makes the scenario's changes to the network itself, as one edit. */
export function keepScenario(): void {
  const [before, changes] = [network.peek(), scenario.peek()];
  changeNetwork(shownNetwork.peek(), { scenario: [] });
  const lost = changesOf(changes, 'fail').map(({ part }) => part);
  warnOfEdit(
    `The network now has the scenario’s ${counted(changes.length, 'change')}.`,
    lost.length > 0
      ? [`p = 0 replaces the figures of ${partNames(before, lost, MOST_NAMED).join('; ')}.`]
      : [],
  );
}

const baseline = computed(() => study.value.baseline);

/** All that the baseline holds and the network does not. */
export const sincePinning: ReadonlySignal<NetworkChange[]> = computed(() =>
  baseline.value ? changesFrom(baseline.value, network.value) : [],
);

export const removedSincePinning = (): number =>
  sincePinning.value.filter(({ part }) => part === undefined).length;

export const pin = (): void => changeStudy({ baseline: network.peek() });
export const unpin = (): void => changeStudy({ baseline: undefined });
