// The autosave's first form: one list under one key. Its entries stay there until they are changed or deleted.
// An entry marked as a copy repeats a piece of work that is kept in a later form.
import * as v from 'valibot';
import { readStoredAs, removeStored, writeStored } from './storage';

const KEY = 'layercut.autosave.v1';

const Entry = v.object({ work: v.string(), columns: v.unknown(), copy: v.optional(v.boolean()) });

/** Newest first. */
const allEntries = () => readStoredAs(v.array(Entry), KEY) ?? [];

/** The work that an older page saved. */
export const firstEntries = () => allEntries().filter(({ copy }) => !copy);

export function removeFirstEntry(work: string, which: 'copy' | 'original'): void {
  const entries = allEntries();
  const rest = entries.filter((entry) => entry.work !== work || Boolean(entry.copy) !== (which === 'copy'));
  if (rest.length === entries.length) return;
  if (rest.length > 0) writeStored(KEY, JSON.stringify(rest));
  else removeStored(KEY);
}
