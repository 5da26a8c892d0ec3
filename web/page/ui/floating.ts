const MARGIN = 8;

/** Puts a fixed element beside its anchor, on the preferred side if there is room, and inside the window. */
export function floatBeside(element: HTMLElement, anchor: Element, prefer: 'above' | 'below'): void {
  const box = anchor.getBoundingClientRect();
  const { offsetWidth: width, offsetHeight: height } = element;
  const above = box.top - height - MARGIN / 2;
  const below = box.bottom + MARGIN / 2;
  const goesAbove = above >= MARGIN && (prefer === 'above' || below + height > innerHeight - MARGIN);
  const left = prefer === 'above' ? box.left + (box.width - width) / 2 : box.left;
  const lastLeft = document.documentElement.clientWidth - width - MARGIN;
  element.style.left = `${Math.max(MARGIN, Math.min(left, lastLeft))}px`;
  element.style.top = `${goesAbove ? above : Math.max(MARGIN, Math.min(below, innerHeight - height - MARGIN))}px`;
}
