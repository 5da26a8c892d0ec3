// The browser's storage, which never throws here: it may be blocked, full, or absent in a sandboxed frame.

function attempt<T>(use: (storage: Storage) => T, lasting: 'browser' | 'tab' = 'browser'): T | undefined {
  try {
    return use(lasting === 'tab' ? sessionStorage : localStorage);
  } catch {
    return undefined;
  }
}

export const readStored = (key: string): string | undefined =>
  attempt((storage) => storage.getItem(key)) ?? undefined;

/** False where the text could not be kept. What the key held before is then still there. */
export const writeStored = (key: string, text: string): boolean =>
  attempt((storage) => {
    storage.setItem(key, text);
    return true;
  }) ?? false;

export const removeStored = (key: string): void => attempt((storage) => storage.removeItem(key));

export const storedKeys = (): string[] =>
  attempt((storage) => Array.from({ length: storage.length }, (_, index) => storage.key(index) ?? '')) ?? [];

/** Lasts as long as the tab, through reloads. Text that does not fit clears the key, since what it held is stale. */
export const tabStorage = {
  read: (key: string): string | undefined => attempt((storage) => storage.getItem(key), 'tab') ?? undefined,
  write: (key: string, text: string): void =>
    attempt((storage) => {
      storage.removeItem(key);
      storage.setItem(key, text);
    }, 'tab'),
};
