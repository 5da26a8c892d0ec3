// From a link to the page: which network and which keys a fragment asks for.
import { batch } from '@preact/signals';
import { exampleNetwork } from '../../network/examples';
import { formatFragment, parseFragment } from '../../network/link';
import type { Network } from '../../network/model';
import { messageOf, Refusal } from '../../text/refusal';
import { quote } from '../../text/wording';
import { keeper } from './autosave';
import { dialog, editing } from './modes';
import { network, type Opened, opened, startWith, switchTo, titleOf } from './network';
import { errorNotice, showNotice } from './notices';
import { embedded, type Keys, keys, replaceKeys, views } from './route';
import { findWork, listWork, type SavedWork, unreadable } from './saved-work';

const earlierWork = (): SavedWork[] => (embedded.peek() ? [] : listWork());

/** The first of these pieces that can be read and passes the test. No later one is read. */
function firstOf(pieces: readonly SavedWork[], test: (network: Network) => boolean): Opened | undefined {
  for (const piece of pieces) {
    const own = keeper.take(piece);
    if (own && test(own.network)) return own;
  }
  return undefined;
}

const latestWork = (): Opened | undefined => firstOf(earlierWork(), () => true);

/** Links round positions, so it is the links that are compared. */
const sameLink = (a: Network, b: Network): boolean =>
  a.arcs.length === b.arcs.length && formatFragment(a) === formatFragment(b);

/** A link to the user's own work, as in a reloaded tab, opens that work and not a copy. */
function asOwnWork(linked: Network): Opened | undefined {
  const alike = earlierWork().filter(({ name, arcs }) => name === linked.name && arcs === linked.arcs.length);
  return firstOf(alike, (own) => sameLink(own, linked));
}

function workWithId(id: string): Opened {
  const piece = findWork(id);
  if (!piece) {
    throw new Refusal(
      'This address names a network that was too large for it, and that this browser does not hold. Open its file.',
    );
  }
  const own = keeper.take(piece);
  if (!own) throw unreadable();
  return own;
}

/** Shows the link's keys, and returns the network that it names, if any. */
function read(fragment: string): Opened | undefined {
  const link = parseFragment(fragment);
  const { work, ...viewKeys } = link.keys;
  replaceKeys(viewKeys);
  if (link.network) return asOwnWork(link.network) ?? { network: link.network };
  return work === undefined ? undefined : workWithId(work);
}

/** Shows a network that the user did not open, with the way back to their own. */
export function showNetwork(named: Opened): void {
  const shown = opened.peek();
  const same = named.work === undefined ? sameLink(named.network, shown.network) : named.work === shown.work;
  if (same) return;
  switchTo(named);
  const own = named.work === undefined && (shown.work === undefined ? latestWork() : shown);
  if (!own) return;
  showNotice({
    title: `Your own network, ${titleOf(own.network)}, is kept.`,
    actions: [{ label: 'Go back to it', run: () => switchTo(own) }],
  });
}

function checkView({ view }: Keys): void {
  if (view === undefined || views.some((name) => name === view)) return;
  errorNotice.value = { title: `There is no view ${quote(view)}. The views are ${views.join(', ')}.` };
}

/** Shows what a fragment names. False if it is damaged, and then the page says so. */
export function followLink(fragment: string, when: 'starting' | 'later'): boolean {
  return batch(() => {
    let named: Opened | undefined;
    let refusal: string | undefined;
    try {
      named = read(fragment);
    } catch (error) {
      refusal = messageOf(error);
    }
    if (when === 'starting') {
      const own = named?.work === undefined ? latestWork() : named;
      startWith(own ?? named ?? { network: exampleNetwork('bridge') });
    }
    if (named) showNetwork(named);
    editing.value = false;
    dialog.value = undefined;
    errorNotice.value = refusal
      ? { title: refusal, lines: [`What you see is ${titleOf(network.peek())}, not the link’s network.`] }
      : undefined;
    checkView(keys.peek());
    return refusal === undefined;
  });
}
