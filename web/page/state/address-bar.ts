// Writes the address bar and the browser's history, no faster than a browser allows.

/** Safari allows a hundred changes of address in thirty seconds. */
const PAUSE_MILLISECONDS = 320;

export interface AddressEntry<State> {
  readonly fragment: string;
  readonly state: State;
}

export class AddressBar<State> {
  #waiting: AddressEntry<State> | undefined;
  #pause: ReturnType<typeof setTimeout> | undefined;

  /** Adds an entry, once the one that it follows is up to date. */
  push(entry: AddressEntry<State>): void {
    if (this.#waiting) this.replace(this.#waiting);
    this.#write('pushState', entry);
  }

  replace(entry: AddressEntry<State>): void {
    this.#write('replaceState', entry);
  }

  /** For changes that come in bursts, of which only the last matters. */
  replaceSoon(entry: AddressEntry<State>): void {
    if (this.#pause === undefined) this.replace(entry);
    else this.#waiting = entry;
  }

  /** The browser has moved to another entry, so what was waiting for the last one must not be written. */
  dropWaiting(): void {
    this.#waiting = undefined;
  }

  #write(how: 'pushState' | 'replaceState', { fragment, state }: AddressEntry<State>): void {
    try {
      history[how](state, '', `#${fragment}`);
    } catch {
      // A sandboxed frame may not change its address.
    }
    this.#waiting = undefined;
    clearTimeout(this.#pause);
    this.#pause = setTimeout(() => {
      this.#pause = undefined;
      if (this.#waiting) this.replace(this.#waiting);
    }, PAUSE_MILLISECONDS);
  }
}
