import { effect } from '@preact/signals';
import { showDialog } from './modes';
import { opened } from './network';
import { type Notice, storageNotice } from './notices';
import { embedded } from './route';
import { AUTOSAVE_KEY, readSavedWork, type SavedWork, writeSavedWork } from './saved-work';
import { readStored, writeStored } from './storage';

const notKept: Notice = {
  title: 'This browser is not keeping your work.',
  lines: ['Its storage is blocked or full.'],
  actions: [{ label: 'Save a file', run: () => showDialog('save') }],
};

/** Newest first. Read afresh each time, since another tab may have added to it. */
export const savedWork = (): SavedWork[] => readSavedWork(readStored(AUTOSAVE_KEY));

/**
 * Saves every state of the user's own work, and says so once for each piece that the browser will not keep.
 * A page embedded in someone else's saves nothing.
 */
export function keepWorkSaved(): void {
  let warnedAbout: string | undefined;
  effect(() => {
    const { work, network } = opened.value;
    if (work === undefined || embedded.peek()) return;
    const kept = writeSavedWork({ work, network }, readStored(AUTOSAVE_KEY), (text) =>
      writeStored(AUTOSAVE_KEY, text),
    );
    if (kept) storageNotice.value = undefined;
    else if (work !== warnedAbout) storageNotice.value = notKept;
    warnedAbout = kept ? undefined : work;
  });
}
