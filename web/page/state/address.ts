// From the page to its address, so that a reload reopens what is on screen and Back returns to the place before.
// A place is a network, a view or the editor, and a lesson. Edits and other keys, such as a step, add no history.
import { batch, effect } from '@preact/signals';
import { formatFragment } from '../../network/link';
import { AddressBar } from './address-bar';
import { keeper } from './autosave';
import { followLink } from './follow-link';
import { dialog, editing } from './modes';
import { type Opened, opened, origin, switchTo } from './network';
import { embedded, type Keys, keys, returnToKeys, view } from './route';

/** A larger network would slow every edit, so the address names the saved work instead of holding it. */
const MOST_ARCS = 2000;

/** Some browsers refuse an address of a million characters. */
const MOST_CHARACTERS = 500_000;

/** What an entry of the browser's history holds besides its address. */
interface EntryState {
  readonly origin: string;
  readonly keys: Keys;
  readonly editing: boolean;
}

const bar = new AddressBar<EntryState>();

/** The last state of each network that this tab has shown. Back returns to that, and so undoes no edit. */
const latest = new Map<string, Opened>();

function fragmentOf({ network, work }: Opened): string {
  const large = work !== undefined && Math.max(network.arcs.length, network.nodes.length) > MOST_ARCS;
  const naming = (id: string) => new URLSearchParams({ work: id, ...keys.peek() }).toString();
  const id = keeper.holds(work, network) ? keeper.idOf(work) : undefined;
  if (large && id) return naming(id);
  const whole = formatFragment(network, keys.peek());
  return large && whole.length > MOST_CHARACTERS ? naming('unsaved') : whole;
}

const placeNow = (): string => [origin.value, view.value, keys.value.lesson, editing.value].join();

/** What the current entry stands for. */
let recorded: { place: string; shown: Opened; keys: Keys } | undefined;

function markRecorded(): void {
  recorded = { place: placeNow(), shown: opened.peek(), keys: keys.peek() };
  latest.set(origin.peek(), opened.peek());
}

function record(): void {
  const [before, shown] = [recorded, opened.peek()];
  const moved = before !== undefined && before.place !== placeNow();
  if (!moved && before?.shown === shown && before.keys === keys.peek()) return;
  markRecorded();
  const state = { origin: origin.peek(), keys: keys.peek(), editing: editing.peek() };
  const entry = { fragment: fragmentOf(shown), state };
  // An embedded page shares its history with the page around it.
  if (moved && !embedded.peek()) bar.push(entry);
  // An edit is written at once, or a quick reload would reopen the state before it.
  else if (before?.shown !== shown) bar.replace(entry);
  else bar.replaceSoon(entry);
}

/** False unless this tab has shown the entry's network since it was loaded. */
function returnTo(state: EntryState | null): boolean {
  const shown = state && latest.get(state.origin);
  if (!shown) return false;
  batch(() => {
    if (shown !== opened.peek()) switchTo(shown);
    returnToKeys(state.keys);
    editing.value = state.editing;
    dialog.value = undefined;
  });
  return true;
}

/** A damaged link stays in the address bar, where it can be mended, until something else changes. */
function arrived(sound: boolean): void {
  bar.dropWaiting();
  recorded = undefined;
  if (sound) record();
  else markRecorded();
}

/** Opens what the address names, now and whenever it changes, and writes every later change back. */
export function followAddress(): void {
  const packed = document.querySelector<HTMLMetaElement>('meta[name=layercut-link]')?.content ?? '';
  arrived(followLink(location.hash.slice(1) || packed, 'starting'));
  addEventListener('popstate', ({ state }) => arrived(returnTo(state) || followLink(location.hash, 'later')));
  effect(() => {
    void [opened.value, keys.value, editing.value];
    // One action may change the network and then the view. It makes one entry, after its work is saved.
    queueMicrotask(record);
  });
}
