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

/** The keys that work in every view. */
export function listenForShortcuts(): void {
  addEventListener('keydown', onKeyDown);
  document.addEventListener('fullscreenchange', () => document.fullscreenElement || setPresenting(false));
}
