// The parts that a click in a table has pointed out on the graph.
import { computed, type ReadonlySignal, signal } from '@preact/signals';
import type { Parts } from '../../drawing/marks';
import type { Network } from '../../network/model';
import { partsOf } from '../../report/parts';
import { network } from '../state/network';

const chosen = signal<{ readonly of: Network; readonly parts: readonly number[] } | undefined>(undefined);

/** An edit may renumber the parts, so it ends the pointing. */
const current = computed(() => (chosen.value?.of === network.value ? chosen.value.parts : undefined));

export const pointedOut: ReadonlySignal<Parts | undefined> = computed(
  () => current.value && partsOf(network.value, current.value),
);

export const isPointedOut = (parts: readonly number[]): boolean =>
  current.value?.length === parts.length && current.value.every((part, at) => part === parts[at]);

/** Doing it again takes it back. */
export function pointOut(parts: readonly number[]): void {
  chosen.value = isPointedOut(parts) ? undefined : { of: network.peek(), parts };
}
