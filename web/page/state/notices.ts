// What the page tells the user outside a view: an error, notes on what was read, and passing remarks.
import { signal } from '@preact/signals';
import { messageOf } from '../../text/refusal';

export interface NoticeAction {
  readonly label: string;
  readonly run: () => void;
}

export interface Notice {
  readonly title: string;
  readonly lines?: readonly string[];
  /** Shown only when asked for. */
  readonly folded?: readonly string[];
  readonly actions?: readonly NoticeAction[];
  readonly onDismiss?: () => void;
}

/** Each stays until it is dismissed or replaced, or another network is opened. */
export const errorNotice = signal<Notice | undefined>(undefined);
export const notice = signal<Notice | undefined>(undefined);

/** It outlasts the network on screen, since it may be about one that has been left. */
export const storageNotice = signal<Notice | undefined>(undefined);

export const announcement = signal('');
export const toastText = signal('');

export function showError(error: unknown): void {
  errorNotice.value = { title: messageOf(error) };
}

export function showNotice(next: Notice): void {
  notice.value = next;
}

export function clearNotices(): void {
  errorNotice.value = undefined;
  notice.value = undefined;
}

/** Says this to screen readers. */
export function announce(text: string): void {
  // A live region speaks only when it changes, so a repeat differs by a space.
  announcement.value = announcement.peek() === text ? `${text}\u00a0` : text;
}

const TOAST_MILLISECONDS = 2600;
let toastTimer: ReturnType<typeof setTimeout> | undefined;

/** Shows a few words for a moment, and announces them. */
export function toast(text: string): void {
  toastText.value = text;
  announce(text);
  clearTimeout(toastTimer);
  toastTimer = setTimeout(() => {
    toastText.value = '';
  }, TOAST_MILLISECONDS);
}
