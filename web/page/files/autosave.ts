// Saves every state of the user's own work as it comes, and says so when the browser will not keep one.
import { effect, untracked } from '@preact/signals';
import { showDialog } from '../state/modes';
import { opened, titleOf } from '../state/network';
import { showNotice, storageNotice } from '../state/notices';
import type { Opened } from '../state/opened';
import { embedded } from '../state/route';
import { listWork } from '../state/saved-work';
import { keeper } from '../state/work-keeper';
import { saveNetwork } from './saving';

/** The latest state of each piece of work that is in neither the browser's storage nor a file. */
const unkept = new Map<string, Opened>();

/** Work whose warning the user has dismissed, and so answers for. */
const waived = new Set<string>();

function warnOfUnkept(): void {
  const saves = [...unkept].map(([work, { network }]) => ({
    label: work === opened.peek().origin ? 'Save a file' : `Save ${titleOf(network)} as a file`,
    run: () => {
      saveNetwork(network, 'json');
      unkept.delete(work);
      warnOfUnkept();
    },
  }));
  if (saves.length === 0) {
    storageNotice.value = undefined;
    return;
  }
  const makeRoom = { label: 'Delete earlier work', run: () => showDialog('open') };
  storageNotice.value = {
    title: 'This browser is not keeping your work.',
    lines: ['Its storage is blocked or full.'],
    actions: listWork().length > 0 ? [...saves, makeRoom] : saves,
    onDismiss: () => {
      for (const work of unkept.keys()) waived.add(work);
      unkept.clear();
    },
  };
}

function keep(state: Opened): void {
  const { origin: work, own } = state;
  if (!own) return;
  const keeping = keeper.keep(state);
  if (keeping === 'not kept' && !waived.has(work)) unkept.set(work, state);
  else unkept.delete(work);
  if (keeping !== 'not kept') waived.delete(work);
  if (keeping !== 'apart') return;
  showNotice({
    title: 'This network was changed in another tab too.',
    lines: ['Both versions are kept.'],
    actions: [{ label: 'See earlier work', run: () => showDialog('open') }],
  });
}

/** Tries again to keep what did not fit. */
export function retryUnkept(): void {
  for (const state of [...unkept.values()]) keep(state);
  warnOfUnkept();
}

/** A page embedded in someone else's saves nothing. */
export function keepWorkSaved(): void {
  effect(() => {
    const state = opened.value;
    if (embedded.peek()) return;
    untracked(() => {
      keep(state);
      warnOfUnkept();
    });
  });
  addEventListener('beforeunload', (event) => {
    if (unkept.size > 0) event.preventDefault();
  });
}
