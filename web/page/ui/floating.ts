const MARGIN = 8;

type Side = 'above' | 'below';
type Listeners = { [Type in keyof WindowEventMap]?: (event: WindowEventMap[Type]) => void };

/** On the preferred side if there is room, and inside the window. */
function place(element: HTMLElement, anchor: Element, prefer: Side): void {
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

/** Keeps a fixed element beside its anchor, and listens to the whole page, until the returned function is called. */
export function floatBeside(element: HTMLElement, anchor: Element, prefer: Side, listeners: Listeners = {}) {
  const listening = new AbortController();
  const scroll = () => place(element, anchor, prefer);
  scroll();
  for (const [type, listener] of Object.entries({ scroll, ...listeners }))
    addEventListener(type, listener as EventListener, { capture: true, signal: listening.signal });
  return () => listening.abort();
}
