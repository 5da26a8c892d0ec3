// What the parts of the editor share: the selection, and the way that an edit is made.

import { computed, type ReadonlySignal, signal } from '@preact/signals';
import type { Study } from '../../analysis/study';
import type { Network } from '../../network/model';
import { type Hit, partsIn } from '../../network/parts';
import { sameNetwork } from '../../network/same';
import { changeNetwork, network } from '../state/network';
import { announce, toast } from '../state/notices';
import { problemOf } from '../ui/fields';
import { deleteArc, deleteNode, pinned } from './operations';

/** Which of the two tables is shown. */
export const listed = signal<Hit['kind']>('arc');

const chosen = signal<Hit | undefined>(undefined);

/** Nothing, once an undo has taken the chosen node or arc away. */
export const selection: ReadonlySignal<Hit | undefined> = computed(() => {
  const hit = chosen.value;
  return hit && hit.index < partsIn(network.value, `${hit.kind}s`).length ? hit : undefined;
});

export function select(hit: Hit | undefined): void {
  chosen.value = hit;
}

export const selectedIndex = (kind: Hit['kind']): number | undefined =>
  selection.value?.kind === kind ? selection.value.index : undefined;

/** Makes one undoable edit. Where it is refused, returns the reason, as a field wants it. */
export function edit(change: (before: Network) => Network, amend?: Partial<Study>): string | undefined {
  return problemOf(() => {
    const next = change(network.peek());
    if (!sameNetwork(next, network.peek())) changeNetwork(next, amend);
  });
}

/** An edit that has no field to show a refusal in. `done` is for screen readers. */
export function act(change: (before: Network) => Network, done: string): boolean {
  const refusal = edit(change);
  if (refusal) toast(refusal);
  else announce(done);
  return !refusal;
}

/** With `pin`, the rest of the drawing stays where it is. */
export function remove({ kind, index }: Hit, pin = false): void {
  const without = kind === 'arc' ? deleteArc : deleteNode;
  if (act((before) => without(pin ? pinned(before) : before, index), `Deleted the ${kind}.`))
    select(undefined);
}
