import { computed, effect, type ReadonlySignal, signal } from '@preact/signals';
import { type Palette, palettes } from '../../drawing/palette';
import { readStored, writeStored } from './storage';

const KEY = 'layercut.theme';
const system = matchMedia('(prefers-color-scheme: dark)');
const systemIsDark = signal(system.matches);
const choice = signal(readStored(KEY));

export const dark: ReadonlySignal<boolean> = computed(
  () => choice.value === 'dark' || (choice.value !== 'light' && systemIsDark.value),
);

/** Switching back to the system's theme follows the system again. */
export function toggleTheme(): void {
  const other = dark.value ? 'light' : 'dark';
  choice.value = dark.value === systemIsDark.value ? other : 'system';
  writeStored(KEY, choice.value);
}

const tokens = (palette: Palette): string =>
  Object.entries(palette)
    .map(([name, colour]) => `--${name.replace(/[A-Z]/g, '-$&').toLowerCase()}:${colour};`)
    .join('');

/** Gives the style sheets their colours. Print is always light. */
export function applyTheme(): void {
  document.head.appendChild(document.createElement('style')).textContent =
    `:root,.always-light{color-scheme:light;${tokens(palettes.light)}}` +
    `@media screen{:root[data-dark]{color-scheme:dark;${tokens(palettes.dark)}}}`;
  system.addEventListener('change', () => {
    systemIsDark.value = system.matches;
  });
  effect(() => void document.documentElement.toggleAttribute('data-dark', dark.value));
}
