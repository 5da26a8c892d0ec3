// From the page to its address, so that a reload reopens what is on screen and Back returns to the place before.
// A place is a network, a view or the editor, and a lesson. Edits and other keys, such as a step, add no history,
// but a drag of the mission time does.
import { batch, effect } from '@preact/signals';
import { formatFragment } from '../../network/link';
import { AddressBar } from './address-bar';
import { followLink } from './follow-link';
import { linkKeys, viewKeys } from './link';
import { drags, setMission } from './mission';
import { dialog, editing } from './modes';
import { opened, origin, startWith, switchTo } from './network';
import { showNotice } from './notices';
import type { Opened } from './opened';
import { embedded, type Keys, keys, returnToKeys, view } from './route';
import { recall, remember } from './tab-memory';
import { keeper } from './work-keeper';

/** A larger network would slow every edit, so the address names the saved work instead of holding it. */
const MOST_ARCS = 2000;

/** Some browsers refuse an address of a million characters. */
const MOST_CHARACTERS = 500_000;

/** What an entry of the browser's history holds besides its address. */
interface EntryState {
  readonly origin: string;
  readonly keys: Keys;
  readonly editing: boolean;
  /** Between entries of one place that a drag has parted, the mission time goes back and forward too. */
  readonly place?: string;
  readonly drags?: number;
  readonly hours?: number;
}

const bar = new AddressBar<EntryState>();

function fragmentOf(state: Opened): string {
  const { network, own } = state;
  const large = own && Math.max(network.arcs.length, network.nodes.length) > MOST_ARCS;
  const naming = (id: string) => new URLSearchParams({ work: id, ...linkKeys() }).toString();
  const id = keeper.holding(state)?.id;
  if (large && id) return naming(id);
  const whole = formatFragment(network, linkKeys());
  return large && whole.length > MOST_CHARACTERS ? naming('unsaved') : whole;
}

const placeNow = (): string => [origin.value, view.value, keys.value.lesson, editing.value].join();

/** What the current entry stands for. */
let recorded: { place: string; drags: number; shown: Opened; keys: Keys } | undefined;

function markRecorded(): void {
  recorded = { place: placeNow(), drags: drags.peek(), shown: opened.peek(), keys: keys.peek() };
}

function record(): void {
  const [before, shown] = [recorded, opened.peek()];
  const moved = before !== undefined && (before.place !== placeNow() || before.drags !== drags.peek());
  if (!moved && before?.shown === shown && before.keys === keys.peek()) return;
  markRecorded();
  const state = {
    origin: shown.origin,
    keys: viewKeys(),
    editing: editing.peek(),
    place: placeNow(),
    drags: drags.peek(),
    hours: shown.network.hours,
  };
  const entry = { fragment: fragmentOf(shown), state };
  // An embedded page shares its history with the page around it.
  if (moved && !embedded.peek()) bar.push(entry);
  // An edit is written at once, or an address that is copied straight after would lack it.
  else if (before?.shown !== shown) bar.replace(entry);
  else bar.replaceSoon(entry);
}

/** False unless this tab remembers the entry's network. */
function returnTo(entry: EntryState | null, when: 'starting' | 'later'): boolean {
  const recalled = entry && recall(entry.origin);
  if (!recalled) return false;
  const overDrag = when === 'later' && entry.place === placeNow() && entry.drags !== drags.peek();
  batch(() => {
    (when === 'starting' ? startWith : switchTo)(recalled.state);
    if (overDrag) setMission(entry.hours);
    drags.value = entry.drags ?? 0;
    returnToKeys(entry.keys);
    editing.value = entry.editing;
    dialog.value = undefined;
    if (recalled.changedElsewhere && when === 'starting')
      showNotice({
        title: 'This network was changed in another tab.',
        lines: ['This is its latest version.'],
      });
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

/**
 * Opens what the address names, now and whenever it changes, and writes every later change back. `leaveEditor` is called
 * while the network that was being edited is still on show.
 */
export function followAddress(leaveEditor: () => void): void {
  const packed = document.querySelector<HTMLMetaElement>('meta[name=layercut-link]')?.content ?? '';
  arrived(returnTo(history.state, 'starting') || followLink(location.hash.slice(1) || packed, 'starting'));
  addEventListener('popstate', ({ state }) => {
    if (editing.peek()) leaveEditor();
    arrived(returnTo(state, 'later') || followLink(location.hash, 'later'));
  });
  effect(() => {
    void [opened.value, keys.value, editing.value];
    // One action may change the network and then the view. It makes one entry, after its work is saved.
    queueMicrotask(record);
  });
  effect(() => {
    const state = opened.value;
    if (!embedded.peek()) queueMicrotask(() => remember(state));
  });
}
