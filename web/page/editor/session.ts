// What the parts of the editor share: the selection, and the way that an edit is made.

import { computed, type ReadonlySignal, signal } from '@preact/signals';
import type { Study } from '../../analysis/study';
import { correspond } from '../../network/correspondence';
import type { Network } from '../../network/model';
import { type Hit, partNumber, partsIn } from '../../network/parts';
import { sameNetwork } from '../../network/same';
import { counted } from '../../text/wording';
import { changeNetwork, network } from '../state/network';
import { announce, toast } from '../state/notices';
import { problemOf } from '../ui/fields';
import { heldWhile } from '../ui/held-while';
import { deleteArc, deleteNode, pinned } from './operations';
import { deleteRisk } from './risk-operations';

/** Which of the tables is asked for. */
export const listed = signal<Hit['kind']>('arc');

/** The risk whose row the mouse is on. */
export const pointedRisk = heldWhile<number>(network);

const chosen = signal<Hit | undefined>(undefined);

/** Nothing, once an undo has taken the chosen part away. */
export const selection: ReadonlySignal<Hit | undefined> = computed(() => {
  const hit = chosen.value;
  return hit && hit.index < partsIn(network.value, `${hit.kind}s`).length ? hit : undefined;
});

export function select(hit: Hit | undefined): void {
  chosen.value = hit;
}

export const selectedIndex = (kind: Hit['kind']): number | undefined =>
  selection.value?.kind === kind ? selection.value.index : undefined;

/** After the render that shows the selection. */
export function focusInspector(control: string): void {
  setTimeout(() => document.querySelector<HTMLElement>(`.editor-inspection ${control}`)?.focus());
}

/** In words, if any. A risk that goes with its last part takes its figures along, which should not pass unseen. */
export function lostRisks(before: Network, after: Network): string | undefined {
  if (!before.risks) return undefined;
  const { part } = correspond(before, after);
  const lost = before.risks.filter((_, index) => part(partNumber(before, 'risk', index)) === undefined);
  return lost[1] ? counted(lost.length, 'risk') : lost[0] && `the risk ${lost[0].id}`;
}

/** Makes one undoable edit. Where it is refused, returns the reason, as a field wants it. */
export function edit(change: (before: Network) => Network, amend?: Partial<Study>): string | undefined {
  return problemOf(() => {
    const before = network.peek();
    const next = change(before);
    if (sameNetwork(next, before)) return;
    const lost = lostRisks(before, next);
    if (lost) toast(`Deleted ${lost}.`);
    changeNetwork(next, amend);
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
  const without = { arc: deleteArc, node: deleteNode, risk: deleteRisk }[kind];
  if (act((before) => without(pin ? pinned(before) : before, index), `Deleted the ${kind}.`))
    select(undefined);
}
