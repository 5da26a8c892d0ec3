// The parts that a click in a table has pointed out on the graph.

import type { Parts } from '../../network/parts';
import { untimed } from '../state/network';
import { heldWhile } from '../ui/held-while';

/** An edit may renumber the parts, so it ends the pointing. */
export const pointedOut = heldWhile<Parts>(untimed);

export const isPointedOut = (parts: Parts): boolean =>
  JSON.stringify(parts) === JSON.stringify(pointedOut.value);

/** Doing it again takes it back. */
export function pointOut(parts: Parts): void {
  pointedOut.value = isPointedOut(parts) ? undefined : parts;
}
