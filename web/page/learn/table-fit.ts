// Keeping what matters of a lesson's table in view.

/** Smaller type than this is worse than scrolling. */
const LEAST_PIXELS = 13;

/** Makes the type a little smaller where that saves scrolling sideways, since the system's fonts differ in width. */
export function fitWidth(scroller: HTMLElement): void {
  const table = scroller.querySelector('table');
  if (!table) return;
  table.style.fontSize = '';
  const share = scroller.clientWidth / table.offsetWidth;
  // The margin is for the current cell, which is bold.
  const pixels = 0.97 * share * Number.parseFloat(getComputedStyle(table).fontSize);
  if (share < 1 && pixels >= LEAST_PIXELS) table.style.fontSize = `${pixels}px`;
}

/** Scrolls the table alone, never the page, until the current row and its focused cells are in view. */
export function keepInView(scroller: HTMLElement): void {
  const row = scroller.querySelector<HTMLElement>('tr[aria-current]');
  if (!row) {
    scroller.scrollTo(0, 0);
    return;
  }
  const box = scroller.getBoundingClientRect();
  const { top, bottom, height } = row.getBoundingClientRect();
  const head = scroller.querySelector('thead')?.offsetHeight ?? 0;
  // Where there is room, a neighbour shows on each side.
  const margin = scroller.clientHeight > head + 4 * height ? height : 0;
  scroller.scrollTop += Math.min(
    top - margin - head - box.top,
    Math.max(0, bottom + margin - box.top - scroller.clientHeight),
  );
  const pinned = scroller.querySelector<HTMLElement>('[data-pinned] th')?.offsetWidth ?? 0;
  const kept = row.querySelector<HTMLElement>('[data-kept]');
  const keptWidth = kept && getComputedStyle(kept).position === 'sticky' ? kept.offsetWidth : 0;
  for (const cell of [...row.querySelectorAll('[data-focus]')].reverse()) {
    const { left, right } = cell.getBoundingClientRect();
    const isCovered = kept && cell.compareDocumentPosition(kept) & Node.DOCUMENT_POSITION_FOLLOWING;
    scroller.scrollLeft += Math.min(
      left - pinned - box.left,
      Math.max(0, right + (isCovered ? keptWidth : 0) - box.left - scroller.clientWidth),
    );
  }
}
