// The autosave's first form: one list under one key. Its entries stay there until they are changed or deleted.
// The list also gets a copy of the latest work, where version 1 can hold it, for older copies of the page to open.
import * as v from 'valibot';
import { readStored, removeStored, writeStored } from './storage';

const KEY = 'layercut.autosave.v1';

const Entry = v.object({ work: v.string(), columns: v.unknown(), copy: v.optional(v.boolean()) });
export type FirstEntry = v.InferOutput<typeof Entry>;

/** Newest first. */
function allEntries(): FirstEntry[] {
  try {
    return v.parse(v.array(Entry), JSON.parse(readStored(KEY) ?? '[]'));
  } catch {
    return [];
  }
}

function write(entries: readonly FirstEntry[]): boolean {
  if (entries.length > 0) return writeStored(KEY, JSON.stringify(entries));
  removeStored(KEY);
  return true;
}

/** The work that an older page saved. */
export const firstEntries = (): FirstEntry[] => allEntries().filter(({ copy }) => !copy);

export function removeFirstEntry(work: string, which: 'copy' | 'original'): void {
  const entries = allEntries();
  const rest = entries.filter((entry) => entry.work !== work || Boolean(entry.copy) !== (which === 'copy'));
  if (rest.length < entries.length) write(rest);
}

/** Replaces the one copy. Where there is no room, there is then no copy, and so none that is out of date. */
export function copyForOlderPages(work: string, columns: unknown): void {
  const originals = firstEntries();
  if (!write([{ work, columns, copy: true }, ...originals])) write(originals);
}
