// The keys of the page's link, apart from the network's. address.ts keeps them and the address bar in step.
import { computed, type ReadonlySignal, signal } from '@preact/signals';

export type Keys = Readonly<Record<string, string>>;
type KeyPatch = Readonly<Record<string, string | undefined>>;

export const views = ['learn', 'analyse', 'compare'] as const;
export type View = (typeof views)[number];

const current = signal<Keys>({});

export const keys: ReadonlySignal<Keys> = computed(() => current.value);

export const view: ReadonlySignal<View> = computed(
  () => views.find((name) => name === current.value.view) ?? 'learn',
);

export const embedded: ReadonlySignal<boolean> = computed(() => current.value.embed === '1');

function patched(base: Keys, patch: KeyPatch): Keys {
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

export function replaceKeys(next: Keys): void {
  current.value = next;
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
