// The parts that a click in a table has pointed out on the graph.
import { computed, type ReadonlySignal, signal } from '@preact/signals';
import type { Network } from '../../network/model';
import type { Parts } from '../../network/parts';
import { network } from '../state/network';

const chosen = signal<{ readonly of: Network; readonly parts: Parts } | undefined>(undefined);

/** An edit may renumber the parts, so it ends the pointing. */
export const pointedOut: ReadonlySignal<Parts | undefined> = computed(() =>
  chosen.value?.of === network.value ? chosen.value.parts : undefined,
);

export const isPointedOut = (parts: Parts): boolean =>
  JSON.stringify(parts) === JSON.stringify(pointedOut.value);

/** Doing it again takes it back. */
export function pointOut(parts: Parts): void {
  chosen.value = isPointedOut(parts) ? undefined : { of: network.peek(), parts };
}
