import { effect, signal } from '@preact/signals';
import { opened } from './network';
import { embedded } from './route';
import { AUTOSAVE_KEY, readSavedWork, type SavedWork, writeSavedWork } from './saved-work';
import { readStored, writeStored } from './storage';

/** True while the browser holds no copy of the user's latest change. */
export const unsaved = signal(false);

/** Newest first. Read afresh each time, since another tab may have added to it. */
export const savedWork = (): SavedWork[] => readSavedWork(readStored(AUTOSAVE_KEY));

/** Saves every state of the user's own work. A page embedded in someone else's saves nothing. */
export function keepWorkSaved(): void {
  effect(() => {
    const { work, network } = opened.value;
    unsaved.value =
      work !== undefined &&
      !embedded.peek() &&
      !writeSavedWork({ work, network }, savedWork(), (text) => writeStored(AUTOSAVE_KEY, text));
  });
}
