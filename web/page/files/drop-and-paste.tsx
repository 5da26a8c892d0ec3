import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { isLink } from '../../network/link';
import { dialog, editing } from '../state/modes';
import { openFiles, openText } from './opening';

const carriesFiles = (event: DragEvent): boolean => event.dataTransfer?.types.includes('Files') === true;

function paste({ clipboardData, target, defaultPrevented }: ClipboardEvent): void {
  if (!clipboardData || defaultPrevented || (dialog.peek() ?? 'open') !== 'open') return;
  const text = clipboardData.getData('text/plain');
  // A spreadsheet offers its cells both as text and as a picture.
  const isFile = [...clipboardData.files].some((file) => !file.type.startsWith('image/'));
  const typing = target instanceof Element && target.closest('input, textarea') !== null;
  if (isFile) openFiles(clipboardData.files);
  else if (!typing && text.trim() && (!editing.peek() || dialog.peek() || isLink(text))) openText(text);
}

/** Takes a file that is dropped or pasted anywhere on the page, and text that is pasted outside a field. */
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
