// Keeps the address bar and the page in step, so that the address always reopens what is on screen.
import { batch, effect } from '@preact/signals';
import { exampleNetwork } from '../../network/examples';
import { type Fragment, formatFragment, parseFragment } from '../../network/link';
import type { Network } from '../../network/model';
import { messageOf } from '../../network/refusal';
import { savedWork } from './autosave';
import { dialog, editing } from './modes';
import { network, opened, startWith, switchTo, titleOf } from './network';
import { errorNotice, showNotice } from './notices';
import { embedded, keys, replaceKeys } from './route';
import type { SavedWork } from './saved-work';

/** Safari allows a hundred changes of address in thirty seconds. */
const PAUSE_MILLISECONDS = 320;

/** A larger network of the user's own stays out of the address, and reopens from the autosave. */
const MOST_ARCS = 2000;

/** Links round positions, so it is the links that are compared. */
const sameLink = (a: Network, b: Network): boolean =>
  a.arcs.length === b.arcs.length && formatFragment(a) === formatFragment(b);

function offerWayBack(own: SavedWork): void {
  showNotice({
    title: `Your own network, ${titleOf(own.network)}, is kept.`,
    actions: [{ label: 'Go back to it', run: () => switchTo(own) }],
  });
}

function openLinked(linked: Network): void {
  const shown = opened.peek();
  if (sameLink(linked, shown.network)) return;
  const saved = embedded.peek() ? [] : savedWork();
  const known = saved.find((each) => sameLink(linked, each.network));
  switchTo(known ?? { network: linked });
  const own = shown.work === undefined ? saved[0] : { work: shown.work, network: shown.network };
  if (own && !known) offerWayBack(own);
}

function follow(fragment: string, starting: boolean): boolean {
  let link: Fragment | undefined;
  let refusal = '';
  try {
    link = parseFragment(fragment);
  } catch (error) {
    refusal = messageOf(error);
  }
  batch(() => {
    if (link) replaceKeys(link.keys);
    if (starting) {
      const [own] = embedded.peek() ? [] : savedWork();
      startWith(own ?? { network: link?.network ?? exampleNetwork('bridge') });
    }
    if (link?.network) openLinked(link.network);
    editing.value = false;
    dialog.value = undefined;
    errorNotice.value = link
      ? undefined
      : { title: refusal, lines: [`What you see is ${titleOf(network.peek())}, not the link’s network.`] };
  });
  return link !== undefined;
}

function write(): void {
  const { network: shown, work } = opened.peek();
  const fits = work === undefined || Math.max(shown.arcs.length, shown.nodes.length) <= MOST_ARCS;
  const fragment = fits ? formatFragment(shown, keys.peek()) : new URLSearchParams(keys.peek()).toString();
  try {
    history.replaceState(null, '', `#${fragment}`);
  } catch {
    // A sandboxed frame may not change its address.
  }
}

/** Opens what the address names, now and whenever it changes, and writes every later change back. */
export function followAddress(): void {
  const packed = document.querySelector<HTMLMetaElement>('meta[name=layercut-link]')?.content ?? '';
  // A damaged link stays in the address bar, where it can be mended, until something else changes.
  let silent = !follow(location.hash.slice(1) || packed, true);
  let pause: ReturnType<typeof setTimeout> | undefined;
  let due = false;
  const writeAndPause = () => {
    write();
    due = false;
    clearTimeout(pause);
    pause = setTimeout(() => {
      pause = undefined;
      if (due) writeAndPause();
    }, PAUSE_MILLISECONDS);
  };
  let written: Network | undefined;
  effect(() => {
    const [shown] = [network.value, keys.value];
    // An edit is written at once, or a quick reload would reopen the state before it.
    due = !silent;
    if (due && (pause === undefined || shown !== written)) writeAndPause();
    [written, silent] = [shown, false];
  });
  addEventListener('hashchange', (event) => {
    due = false;
    follow(new URL(event.newURL).hash, false);
  });
}
