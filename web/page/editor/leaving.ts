// Leaving the editor loses nothing that was typed in it, and gives none of that to another network.
import { effect } from '@preact/signals';
import { editing } from '../state/modes';
import { origin } from '../state/network';
import { toast } from '../state/notices';
import { commitFocusedField } from '../ui/fields';
import { addNewArc, isBegun, newArc } from './new-arc';
import { listed } from './session';

/** False where a new row remains, which could not be added. */
function takeTyped(): boolean {
  commitFocusedField();
  if (!isBegun(newArc.peek())) return true;
  const index = addNewArc();
  if (index !== undefined) toast(`Added a${index + 1}.`);
  return index !== undefined;
}

/** Takes what was typed, before the page moves on. */
export function leave(): void {
  if (!takeTyped()) toast('The unfinished arc is kept in the editor.');
}

/** The refused text that Done has already stopped for. */
let pointedOut: { field: HTMLInputElement; text: string } | undefined;

const rendered = (): Promise<void> => Promise.resolve();

/** For Done: takes what was typed, or else stays and points to what is wrong. */
export async function mayLeave(): Promise<boolean> {
  const taken = takeTyped();
  if (!taken) listed.value = 'arc';
  await rendered();
  const field = document.querySelector<HTMLInputElement>(
    taken ? '.editor-table input[aria-invalid]' : '.editor-table tfoot input',
  );
  if (!field || (taken && field === pointedOut?.field && field.value === pointedOut.text)) return taken;
  const emptyEnd = [
    ...document.querySelectorAll<HTMLInputElement>('.editor-table tfoot [role=combobox]'),
  ].find(({ value }) => !taken && value.trim() === '');
  (emptyEnd ?? field).focus({ preventScroll: true });
  (field.closest('tfoot') ?? field).scrollIntoView({ block: 'center' });
  pointedOut = { field, text: field.value };
  if (taken) toast('Mend this cell, or press Done again to leave it as it was.');
  return false;
}

effect(() => {
  if (!editing.value) return;
  const edited = origin.value;
  return () => void (origin.peek() === edited && leave());
});

addEventListener('pagehide', commitFocusedField);
