import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { isLink } from '../../network/link';
import { quote } from '../../text/wording';
import { dialog, editing } from '../state/modes';
import { isSeveralCells } from '../ui/transfer';
import { declinePaste, openFiles, openText } from './opening';

const carriesFiles = (event: DragEvent): boolean => event.dataTransfer?.types.includes('Files') === true;

const TEXT_FIELD = 'textarea, input:not([type=checkbox], [type=radio], [type=range], [type=file])';

/** A name or a number, which a hyphen or a decimal comma would let pass for an arc. */
const WORD = /^[\p{L}\p{M}\p{N}\p{Pd}_.'’%]+(,\d*%?)?$/u;

function paste(event: ClipboardEvent): void {
  const { clipboardData, target } = event;
  if (!clipboardData || event.defaultPrevented || (dialog.peek() ?? 'open') !== 'open') return;
  const within = (selector: string) => target instanceof Element && target.closest(selector) !== null;
  const text = clipboardData.getData('text/plain');
  const inEditor = editing.peek() && !document.querySelector('dialog[open]');
  // A spreadsheet offers its cells both as text and as a picture.
  if ([...clipboardData.files].some((file) => !file.type.startsWith('image/')))
    openFiles(clipboardData.files);
  else if (text.trim() === '' || (within(TEXT_FIELD) && !(inEditor && isSeveralCells(text)))) return;
  else if (isSeveralCells(text) || isLink(text) || !(inEditor || WORD.test(text.trim()))) openText(text);
  // This was more likely meant for a field.
  else declinePaste(text, `No field had the focus for ${quote(text.trim())}.`);
  event.preventDefault();
}

/** Takes a file that is dropped or pasted anywhere on the page, and pasted text that no field has a use for. */
export function DropAndPaste(): JSX.Element | null {
  // Entering a child comes before leaving its parent, so only a count tells when the drag has left the window.
  const [depth, setDepth] = useState(0);
  useEffect(() => {
    const listening = new AbortController();
    const onDrag = (
      type: 'dragenter' | 'dragleave' | 'dragover' | 'drop',
      act?: (event: DragEvent) => void,
    ) => {
      const listener = (event: DragEvent) => {
        if (!carriesFiles(event)) return;
        event.preventDefault();
        act?.(event);
      };
      addEventListener(type, listener, listening);
    };
    onDrag('dragover');
    onDrag('dragenter', () => setDepth((count) => count + 1));
    onDrag('dragleave', () => setDepth((count) => Math.max(0, count - 1)));
    onDrag('drop', (event) => {
      setDepth(0);
      openFiles(event.dataTransfer?.files ?? null);
    });
    addEventListener('paste', paste, listening);
    return () => listening.abort();
  }, []);
  return depth > 0 ? <div class="files-drop-veil">Drop the file to open it</div> : null;
}
