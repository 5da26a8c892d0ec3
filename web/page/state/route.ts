// The keys of the page's link, apart from the network's. address.ts keeps them and the address bar in step.
import { batch, computed, type ReadonlySignal, signal } from '@preact/signals';

export type Keys = Readonly<Record<string, string>>;
export type KeyPatch = Readonly<Record<string, string | undefined>>;

export const views = ['learn', 'analyse', 'compare'] as const;
export type View = (typeof views)[number];

const current = signal<Keys>({});

export const keys: ReadonlySignal<Keys> = computed(() => current.value);

export const view: ReadonlySignal<View> = computed(
  () => views.find((name) => name === current.value.view) ?? 'learn',
);

export const embedded: ReadonlySignal<boolean> = computed(() => current.value.embed === '1');

export function patched(base: Keys, patch: KeyPatch): Keys {
  const entries = Object.entries({ ...base, ...patch });
  return Object.fromEntries(entries.filter((entry): entry is [string, string] => entry[1] !== undefined));
}

/** Changes some keys; `undefined` removes one. */
export function setKeys(patch: KeyPatch): void {
  const before = current.peek();
  if (Object.entries(patch).some(([key, value]) => before[key] !== value)) {
    current.value = patched(before, patch);
  }
}

/** Goes up whenever all the keys are replaced, as by a link, so that the view can start afresh. */
export const arrivals = signal(0);

export function replaceKeys(next: Keys): void {
  batch(() => {
    current.value = next;
    arrivals.value++;
  });
}

const leftAt = new Map<View, Keys>();

/** Shows a view as it was left. Each view has keys of its own, so two may both use `seed`. */
export function goTo(target: View, patch: KeyPatch = {}): void {
  const before = current.peek();
  leftAt.set(view.peek(), before);
  current.value = patched(leftAt.get(target) ?? {}, {
    view: target === 'learn' ? undefined : target,
    embed: before.embed,
    ...patch,
  });
}

/** Removes a key of a view, shown or left, if it has this value. */
export function dropKey(of: View, key: string, value: string): void {
  const [shown, left] = [view.peek() === of, leftAt.get(of)];
  if (shown && current.peek()[key] === value) setKeys({ [key]: undefined });
  if (left?.[key] === value) leftAt.set(of, patched(left, { [key]: undefined }));
}

/** Shows keys that the page had before, as Back does. The view that is left can be returned to as it was. */
export function returnToKeys(earlier: Keys): void {
  leftAt.set(view.peek(), current.peek());
  replaceKeys(earlier);
}
