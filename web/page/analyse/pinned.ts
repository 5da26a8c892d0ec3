// The baseline of a what-if, and the link key `baseline` that carries it.
import { computed, effect, type ReadonlySignal, signal, untracked } from '@preact/signals';
import { gapsOf } from '../../network/gaps';
import type { Network } from '../../network/model';
import { sameNetwork } from '../../network/same';
import { alignedWith, baselineFromKey, baselineKey, renamesSince } from '../../report/baseline';
import { changesFrom, type NetworkChange } from '../../report/changes';
import { messageOf } from '../../text/refusal';
import { act } from '../editor/session';
import { network, origin } from '../state/network';
import { showNotice } from '../state/notices';
import { keys, setKeys, view } from '../state/route';

/** A larger baseline would make the address too long to handle, and lasts only as long as the tab. */
const MOST_ARCS_LINKED = 10_000;

const pinned = signal<{ readonly of: string; readonly network: Network } | undefined>(undefined);

/** It belongs to one network and its edits. */
const own = computed(() => (pinned.value?.of === origin.value ? pinned.value.network : undefined));

let lastAligned: Network | undefined;

/** Under the open network's names and question. It stays the same object through edits that leave those alone. */
export const baseline: ReadonlySignal<Network | undefined> = computed(() => {
  const named = own.value && alignedWith(network.value, own.value, renamesSince(own.value, network.value));
  // One that lacks figures has no answer to compare with.
  const aligned = named && gapsOf(named).length === 0 ? named : undefined;
  if (!aligned || !lastAligned || !sameNetwork(aligned, lastAligned)) lastAligned = aligned;
  return lastAligned;
});

/** There is a comparison to show only while there are some. */
export const changes: ReadonlySignal<NetworkChange[]> = computed(() =>
  baseline.value ? changesFrom(baseline.value, network.value) : [],
);

export function pin(): void {
  pinned.value = { of: origin.peek(), network: network.peek() };
}

export function pinIfNone(): void {
  if (!own.peek()) pin();
}

/** One undoable edit, held against the network before it unless a baseline is pinned already. */
export function whatIf(change: (before: Network) => Network, done: string): void {
  pinIfNone();
  act(change, done);
}

/** The value of the key that goes with the baseline and the open network, if any does. */
export const linkedBaseline: ReadonlySignal<string | undefined> = computed(() => {
  const aligned = baseline.value;
  if (!own.value || !aligned || changes.value.length === 0 || aligned.arcs.length > MOST_ARCS_LINKED)
    return undefined;
  // A renamed node can be followed only by its new id.
  return baselineKey(aligned.arcs === own.value.arcs ? own.value : aligned);
});

function adopt(key: string | undefined): void {
  try {
    pinned.value = key ? { of: origin.peek(), network: baselineFromKey(key) } : undefined;
  } catch (error) {
    pinned.value = undefined;
    showNotice({
      title: 'The link’s baseline could not be read, so nothing is compared.',
      lines: [messageOf(error)],
    });
  }
}

let seen = { keys: keys.peek(), origin: origin.peek() };
let written: string | undefined;

effect(() => {
  const [before, now] = [seen, { keys: keys.value, origin: origin.value }];
  seen = now;
  if (view.value !== 'analyse') return;
  // Only a link brings new keys together with another network, or a value that was not written here.
  const followed =
    now.keys !== before.keys && (now.origin !== before.origin || now.keys.baseline !== written);
  if (followed) untracked(() => adopt(now.keys.baseline));
  written = linkedBaseline.value;
  setKeys({ baseline: written });
});
