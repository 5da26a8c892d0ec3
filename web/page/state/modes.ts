// What the page is doing that no link records.
import { computed, type ReadonlySignal, signal } from '@preact/signals';

export const dialog = signal<'open' | 'save' | 'share' | 'gallery' | undefined>(undefined);

export function showDialog(name: typeof dialog.value): void {
  dialog.value = name;
}

/** While on, the editor stands in for the current view. */
export const editing = signal(false);

const presentMode = signal(false);

export const presenting: ReadonlySignal<boolean> = computed(() => presentMode.value);

/** Present mode fills the screen where the browser allows it, and the window elsewhere. */
export async function setPresenting(on: boolean): Promise<void> {
  const root = document.documentElement;
  root.toggleAttribute('data-presenting', on);
  presentMode.value = on;
  try {
    if (on) await root.requestFullscreen();
    // The mode may have ended again while the browser was filling the screen.
    if (!presentMode.peek() && document.fullscreenElement) await document.exitFullscreen();
  } catch {
    // A frame without the permission, or a phone without the feature.
  }
}

/**
 * What a tap on the editor's drawing does, and whether dragging a node draws an arc or moves the node. Shift gives
 * the other drag. Fail and Improve only add to the scenario, so the arc that they draw is a trial link.
 */
export const tool = signal<'draw' | 'move' | 'fail' | 'improve'>('draw');
