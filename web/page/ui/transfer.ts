// Text and files that pass between the page and the user.
import { toast } from '../state/notices';

/** Outside an open modal dialog everything is inert. */
const activeLayer = (): Element => document.querySelector('dialog[open]') ?? document.body;

export function download(fileName: string, content: string | Blob, type = 'text/plain;charset=utf-8'): void {
  const link = activeLayer().appendChild(document.createElement('a'));
  link.href = URL.createObjectURL(typeof content === 'string' ? new Blob([content], { type }) : content);
  link.download = fileName;
  link.click();
  link.remove();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/** Whether pasted text is more than one cell's worth. */
export const isSeveralCells = (text: string): boolean => /[\t\n\r]/.test(text.trim());

/** The older way, which still works over plain HTTP and in frames that may not use the clipboard. */
function copyBySelection(text: string): boolean {
  const focused = document.activeElement;
  const area = activeLayer().appendChild(document.createElement('textarea'));
  area.className = 'visually-hidden';
  area.value = text;
  area.select();
  const copied = document.execCommand('copy');
  area.remove();
  if (focused instanceof HTMLElement) focused.focus();
  return copied;
}

/** Copies, and tells the user whether it worked. */
export async function copyText(text: string): Promise<boolean> {
  let copied = true;
  try {
    await navigator.clipboard.writeText(text);
  } catch {
    copied = copyBySelection(text);
  }
  toast(copied ? 'Copied' : 'This browser does not let the page copy. Select the text, or save it instead.');
  return copied;
}
