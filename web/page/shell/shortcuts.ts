import { presenting, setPresenting } from '../state/modes';
import { redo, undo } from '../state/network';
import { ownsKey } from '../ui/keys';

/** A field with nothing typed since its last change has nothing of its own to undo. */
const isSettledField = ({ target }: KeyboardEvent): boolean =>
  target instanceof HTMLElement && target.matches('main :is(select, [data-settled])');

function onKeyDown(event: KeyboardEvent): void {
  if (ownsKey(event) && (event.defaultPrevented || !isSettledField(event))) return;
  if (event.key === 'Escape' && presenting.value) void setPresenting(false);
  const key = (event.ctrlKey || event.metaKey) && !event.altKey ? event.key.toLowerCase() : '';
  if (key !== 'z' && key !== 'y') return;
  event.preventDefault();
  (key === 'y' || event.shiftKey ? redo : undo)();
}

function onFullscreenChange(): void {
  if (!document.fullscreenElement) void setPresenting(false);
}

/** The keys that work in every view, until the returned function is called. */
export function listenForShortcuts(): () => void {
  const listening = new AbortController();
  addEventListener('keydown', onKeyDown, { signal: listening.signal });
  document.addEventListener('fullscreenchange', onFullscreenChange, { signal: listening.signal });
  return () => listening.abort();
}
