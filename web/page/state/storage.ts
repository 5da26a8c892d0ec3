// The browser's storage, which never throws here: it may be blocked, full, or absent in a sandboxed frame.
import * as v from 'valibot';
import { attempted } from '../../network/plumbing';

export const readStored = (key: string): string | undefined =>
  attempted(() => localStorage.getItem(key)) ?? undefined;

/** Nothing, unless the key holds JSON of this shape. */
export const readStoredAs = <Schema extends v.GenericSchema>(schema: Schema, key: string) =>
  attempted(() => v.parse(schema, JSON.parse(readStored(key) ?? '')));

/** False where the text could not be kept. What the key held before is then still there. */
export const writeStored = (key: string, text: string): boolean =>
  attempted(() => {
    localStorage.setItem(key, text);
    return true;
  }) ?? false;

export const removeStored = (key: string): void => attempted(() => localStorage.removeItem(key));

export const storedKeys = (): string[] =>
  attempted(() => Array.from({ length: localStorage.length }, (_, at) => localStorage.key(at) ?? '')) ?? [];

/** Lasts as long as the tab, through reloads. Text that does not fit clears the key, since what it held is stale. */
export const tabStorage = {
  read: (key: string): string | undefined => attempted(() => sessionStorage.getItem(key)) ?? undefined,
  write: (key: string, text: string): void =>
    attempted(() => {
      sessionStorage.removeItem(key);
      sessionStorage.setItem(key, text);
    }),
};
