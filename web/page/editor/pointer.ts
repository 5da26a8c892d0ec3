// Editing on the drawing, the same by mouse, pen and finger.

import { batch, signal } from '@preact/signals';
import { distance, ORIGIN, type Point } from '../../drawing/geometry';
import { nameOfNodeAt } from '../../network/names';
import { type Hit, partNumber } from '../../network/parts';
import type { Drawing } from '../graph/drawing';
import { clientPoint, TAP_SLOP } from '../graph/gestures';
import { tool } from '../state/modes';
import { network } from '../state/network';
import { toast } from '../state/notices';
import { changeBehind, changeText, improve, toggleFailure } from '../state/scenario';
import { gather, gathering, toggleGathered } from './gathering';
import { addArc, addNode, commonP, moveNode, pinned } from './operations';
import { act, select } from './session';
import { tryLink } from './trial-link';

const isTrying = (): boolean => tool.value === 'fail' || tool.value === 'improve';

/** The node being moved, in drawing units. */
export const carried = signal<{ index: number; at: Point } | undefined>(undefined);

/** The arc being drawn, in pixels, and the node that it would end at. */
export const band = signal<{ from: Point; to: Point; target?: number } | undefined>(undefined);

/** Within this many pixels, a node lines up with another. */
const SNAP = 7;

function aligned(drawing: Drawing, point: Point, except = -1): Point {
  const { points } = drawing;
  const others = points.length > 60 ? [] : points.filter((_, index) => index !== except);
  const snapped = (axis: 'x' | 'y') =>
    others.find((other) => Math.abs(other[axis] - point[axis]) * drawing.cy.zoom() < SNAP)?.[axis] ??
    point[axis];
  return { x: snapped('x'), y: snapped('y') };
}

/** What the tool does to a part that is tapped, or picked by keyboard. */
export function applyTool(hit: Hit): void {
  const added = changeBehind(hit);
  if (added) {
    toast(`Only in the scenario: ${changeText(added)}.`);
    return;
  }
  if (gathering.value) {
    toggleGathered(hit);
    return;
  }
  select(hit);
  const part = partNumber(network.peek(), hit.kind, hit.index);
  const refusal = isTrying() && (tool.value === 'fail' ? toggleFailure : improve)(part);
  if (refusal) toast(refusal);
}

/** With `adding`, the part joins the one that is selected. True where it adds a node. */
function tap(drawing: Drawing, point: Point, adding: boolean): boolean {
  const hit = drawing.hit(point, { risks: !adding && !gathering.value });
  if (hit && adding && !gathering.value) gather();
  if (hit) applyTool(hit);
  else if (tool.value !== 'draw' || gathering.value) select(undefined);
  else if (act((before) => addNode(before, aligned(drawing, point)), 'Added a node.')) {
    select({ kind: 'node', index: network.value.nodes.length - 1 });
    return true;
  }
  return false;
}

/** An arc that ends on empty paper ends at a new node. */
function drawArc(drawing: Drawing, start: number, point: Point): boolean {
  const end = drawing.hit(point, { arcs: false, risks: false })?.index;
  if (end === start) return false;
  if (isTrying()) {
    const [from, to] = [start, end].map((index) => network.peek().nodes[index ?? -1]?.id);
    if (from !== undefined && to !== undefined) tryLink(from, to);
    return false;
  }
  const drawn = act(
    (before) => {
      const next = end === undefined ? addNode(before, aligned(drawing, point)) : pinned(before);
      return addArc(next, next.nodes[start]?.id ?? '', next.nodes.at(end ?? -1)?.id ?? '');
    },
    `Added an arc from ${nameOfNodeAt(network.value, start)}.`,
  );
  if (!drawn) return false;
  const { arcs, nodes } = network.value;
  // Where nodes are the blocks and arcs mere wires, it is the new node that wants figures.
  const isBlock = end === undefined && nodes.some(({ law }) => law) && commonP(arcs) === 1;
  select(isBlock ? { kind: 'node', index: nodes.length - 1 } : { kind: 'arc', index: arcs.length - 1 });
  return true;
}

interface Press {
  readonly at: Point;
  readonly node: number | undefined;
  readonly moves: boolean;
  dragging: boolean;
}

/** `onDrawn` follows a part drawn with a mouse, when a keyboard is likely at hand. */
export function editByPointer(
  frame: HTMLElement,
  drawing: Drawing,
  signal: AbortSignal,
  onDrawn: () => void,
): void {
  let press: Press | undefined;
  const release = () => {
    press = undefined;
    carried.value = undefined;
    band.value = undefined;
    drawing.cy.userPanningEnabled(true);
  };
  const onDown = (event: PointerEvent) => {
    release();
    if (!event.isPrimary || event.button !== 0) return;
    // What is half typed belongs to the old selection, and leaving the field commits it.
    if (document.activeElement instanceof HTMLElement) document.activeElement.blur();
    const hit = drawing.hit(drawing.pointAt(event));
    const node = hit?.kind === 'node' && !gathering.value ? hit.index : undefined;
    press = {
      at: clientPoint(event),
      node,
      moves: (tool.value === 'move') !== event.shiftKey,
      dragging: false,
    };
    drawing.cy.userPanningEnabled(node === undefined);
  };
  const onMove = (event: PointerEvent) => {
    if (!press || !event.isPrimary) return;
    press.dragging ||= distance(press.at, clientPoint(event)) > TAP_SLOP;
    if (!press.dragging || press.node === undefined) return;
    const point = drawing.pointAt(event);
    if (press.moves) {
      carried.value = { index: press.node, at: aligned(drawing, point, press.node) };
      return;
    }
    const { points } = drawing;
    const target = drawing.hit(point, { arcs: false, risks: false })?.index;
    const to = drawing.toScreen(points[target ?? -1] ?? point);
    band.value = { from: drawing.toScreen(points[press.node] ?? ORIGIN), to, target };
  };
  const onUp = (event: PointerEvent) => {
    if (!press) return;
    const [{ dragging, node }, moved, point] = [press, carried.value, drawing.pointAt(event)];
    const onPaper = frame.contains(document.elementFromPoint(event.clientX, event.clientY));
    batch(() => {
      release();
      if (dragging && moved) act((before) => moveNode(before, moved.index, moved.at), 'Moved the node.');
      const drawn = dragging
        ? !moved && node !== undefined && onPaper && drawArc(drawing, node, point)
        : tap(drawing, point, event.shiftKey || event.ctrlKey || event.metaKey);
      if (drawn && event.pointerType === 'mouse') onDrawn();
    });
  };
  // A finger on a node drags the node, not the page.
  const holdPage = (event: TouchEvent) =>
    press?.node !== undefined && event.cancelable && event.preventDefault();
  frame.addEventListener('pointerdown', onDown, { capture: true, signal });
  frame.addEventListener('touchstart', holdPage, { capture: true, passive: false, signal });
  addEventListener('pointermove', onMove, { signal });
  addEventListener('pointerup', onUp, { signal });
  addEventListener('pointercancel', release, { signal });
  addEventListener('keydown', (event) => event.key === 'Escape' && release(), { signal });
}
