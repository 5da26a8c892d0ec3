// Shares the wheel and the fingers between a drawing and the page around it.

import { clamp, distance, type Point } from '../../drawing/geometry';
import type { Drawing } from './drawing';

/** A press that moves farther than this, in pixels, is a drag. */
export const TAP_SLOP = 8;

export const clientPoint = ({ clientX, clientY }: MouseEvent): Point => ({ x: clientX, y: clientY });

/**
 * One finger and the wheel scroll the page, as they do over any picture, until the drawing is zoomed in;
 * two fingers, or the wheel with Ctrl, always zoom. Cytoscape sees only the events that are let through.
 */
export function shareGestures(
  frame: HTMLElement,
  drawing: Drawing,
  onTap: (event: PointerEvent) => void,
  signal: AbortSignal,
): void {
  const options = { capture: true, passive: false, signal };
  const pageScrolls = () => document.documentElement.scrollHeight > innerHeight + 1 || self !== top;
  const onWheel = (event: WheelEvent) => {
    event.stopPropagation();
    if (pageScrolls() && !event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 30);
    const factor = Math.exp(-clamp(pixels * (event.ctrlKey ? 0.01 : 0.002), -0.3, 0.3));
    drawing.zoomBy(factor, drawing.toScreen(drawing.pointAt(event)));
  };
  const onTouch = (event: TouchEvent) => {
    if (event.touches.length > 1 || drawing.zoomedIn) return;
    event.stopPropagation();
  };
  frame.addEventListener('wheel', onWheel, options);
  frame.addEventListener('touchstart', onTouch, options);
  frame.addEventListener('touchmove', onTouch, options);

  let pressedAt: Point | undefined;
  const onDown = (event: PointerEvent) => {
    pressedAt = event.isPrimary && event.button === 0 ? clientPoint(event) : undefined;
  };
  const onUp = (event: PointerEvent) => {
    if (pressedAt && distance(pressedAt, clientPoint(event)) <= TAP_SLOP) onTap(event);
    pressedAt = undefined;
  };
  frame.addEventListener('pointerdown', onDown, options);
  frame.addEventListener('pointerup', onUp, options);
}
