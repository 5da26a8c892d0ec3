// Dragging the mission time along a curve, by pointer or by keyboard.
import type { ComponentProps, TargetedPointerEvent } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { clamp } from '../../drawing/geometry';
import { roundDown, roundTo } from '../../text/digits';
import type { TimeCurve } from '../findings/lives';
import { cancelDrag, dragging, dragTo, endDrag, followDrag, missionHours } from '../state/mission';
import { isIdle } from '../ui/job';

/** An axis has at least so many steps. More are smoother under a pointer, and slower by keyboard. */
const LEAST_STEPS = 80;
const STEPS_A_PAGE = 10;

/** In milliseconds: after so long a rest, the time under the handle is worth more than what is still being computed. */
const REST = 400;
/** Key presses that are closer than this are one drag. */
const KEY_PAUSE = 1500;

/** In hours: 1, 2 or 5 times a power of ten of the axis's unit, so that every time on the way is round. */
export const stepOf = ({ until, unit }: TimeCurve): number =>
  roundDown(until / unit.hours / LEAST_STEPS) * unit.hours;

let movedAt = 0;

/**
 * A new time cancels every job, which ends its worker. So the findings follow the handle only when the last have come:
 * with each frame on a small network, and on a large one when the handle rests.
 */
function keepUp(): void {
  if (!dragging.peek()) return;
  if (isIdle() || performance.now() - movedAt > REST) followDrag();
  requestAnimationFrame(keepUp);
}

function moveTo(curve: TimeCurve, steps: number): void {
  const [step, begun] = [stepOf(curve), dragging.peek()];
  const hours = roundTo(clamp(steps, 1, Math.floor(curve.until / step + 1e-9)) * step, 12);
  if (hours !== missionHours.peek()) movedAt = performance.now();
  dragTo(hours);
  if (!begun) requestAnimationFrame(keepUp);
}

/** How many steps from 0 a key leads to, from so many. */
const KEYS: Record<string, (steps: number) => number> = {
  ArrowRight: (steps) => Math.floor(steps) + 1,
  ArrowUp: (steps) => Math.floor(steps) + 1,
  ArrowLeft: (steps) => Math.ceil(steps) - 1,
  ArrowDown: (steps) => Math.ceil(steps) - 1,
  PageUp: (steps) => Math.round(steps) + STEPS_A_PAGE,
  PageDown: (steps) => Math.round(steps) - STEPS_A_PAGE,
  Home: () => 0,
  End: () => Infinity,
};

/** For an element that spans the curve's axis. Without a mission, the keys start `from` these hours. */
export function useTimeDrag(curve: TimeCurve | undefined, from = 0): ComponentProps<'div'> {
  const keys = useRef({ upAt: -Infinity, resumes: false });
  const pointer = useRef<{ id: number; isDragging: boolean }>(undefined);
  useEffect(() => () => endDrag(), []);
  if (!curve) return {};
  const point = ({ clientX, currentTarget }: TargetedPointerEvent<HTMLDivElement>) => {
    const { left, width } = currentTarget.getBoundingClientRect();
    moveTo(curve, Math.round((((clientX - left) / width) * curve.until) / stepOf(curve)));
  };
  const cancel = () => {
    pointer.current = undefined;
    cancelDrag();
  };
  const endKeys = () => {
    if (pointer.current || !dragging.peek()) return;
    endDrag(keys.current.resumes);
    keys.current.upAt = performance.now();
  };
  return {
    onPointerDown(event) {
      if (event.button !== 0 || !event.isPrimary) return;
      event.currentTarget.setPointerCapture(event.pointerId);
      // A finger may be about to scroll the page.
      pointer.current = { id: event.pointerId, isDragging: event.pointerType !== 'touch' };
      keys.current.upAt = -Infinity;
      if (pointer.current.isDragging) point(event);
    },
    onPointerMove(event) {
      if (pointer.current?.id !== event.pointerId) return;
      pointer.current.isDragging ||= Math.abs(event.movementX) > Math.abs(event.movementY);
      if (pointer.current.isDragging) point(event);
    },
    onPointerUp(event) {
      if (pointer.current?.id !== event.pointerId) return;
      pointer.current = undefined;
      point(event);
      endDrag();
    },
    onPointerCancel: cancel,
    onKeyDown(event) {
      if (event.key === 'Escape' && dragging.peek()) {
        event.preventDefault();
        return cancel();
      }
      const move = Object.hasOwn(KEYS, event.key) && KEYS[event.key];
      if (!move || event.altKey || event.ctrlKey || event.metaKey) return;
      event.preventDefault();
      if (!dragging.peek()) keys.current.resumes = performance.now() - keys.current.upAt < KEY_PAUSE;
      moveTo(curve, move(roundTo((missionHours.peek() ?? from) / stepOf(curve), 9)));
    },
    onKeyUp: endKeys,
    onBlur: endKeys,
  };
}
