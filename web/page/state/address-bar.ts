// Writes the address bar and the browser's history, no faster than a browser allows, and again if it refuses.

/** Safari allows a hundred changes of address in thirty seconds. */
const PAUSE_MILLISECONDS = 320;
/** Each refusal doubles the pause, up to this: a sandboxed frame refuses for ever. */
const LONGEST_PAUSE_MILLISECONDS = 5000;

interface AddressEntry<State> {
  readonly fragment: string;
  readonly state: State;
}

interface Write<State> extends AddressEntry<State> {
  readonly how: 'pushState' | 'replaceState';
}

/** Safari and Firefox refuse by throwing, and Chromium by doing nothing. */
function written<State>({ how, fragment, state }: Write<State>): boolean {
  try {
    history[how](state, '', `#${fragment}`);
    return location.hash === `#${fragment}`;
  } catch {
    return false;
  }
}

export class AddressBar<State> {
  /** Oldest first. */
  #waiting: Write<State>[] = [];
  #pause: ReturnType<typeof setTimeout> | undefined;
  #refusals = 0;

  /** Adds an entry, once the one that it follows is up to date. */
  push(entry: AddressEntry<State>): void {
    this.#waiting.push({ ...entry, how: 'pushState' });
    this.#write();
  }

  replace(entry: AddressEntry<State>): void {
    this.#amend(entry);
    this.#write();
  }

  /** For changes that come in bursts, of which only the last matters. */
  replaceSoon(entry: AddressEntry<State>): void {
    this.#amend(entry);
    if (this.#pause === undefined) this.#write();
  }

  /** The browser has moved to another entry, so what was waiting for the last one must not be written. */
  dropWaiting(): void {
    this.#waiting = [];
  }

  #amend(entry: AddressEntry<State>): void {
    this.#waiting.push({ ...entry, how: this.#waiting.pop()?.how ?? 'replaceState' });
  }

  #write(): void {
    while (this.#waiting[0] && written(this.#waiting[0])) this.#waiting.shift();
    this.#refusals = this.#waiting.length > 0 ? this.#refusals + 1 : 0;
    clearTimeout(this.#pause);
    this.#pause = setTimeout(
      () => {
        this.#pause = undefined;
        if (this.#waiting.length > 0) this.#write();
      },
      Math.min(PAUSE_MILLISECONDS * 2 ** this.#refusals, LONGEST_PAUSE_MILLISECONDS),
    );
  }
}
