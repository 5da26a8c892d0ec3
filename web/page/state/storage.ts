// Local storage that never throws: it may be blocked, full, or absent in a sandboxed frame.

function attempt<T>(use: (storage: Storage) => T): T | undefined {
  try {
    return use(localStorage);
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
