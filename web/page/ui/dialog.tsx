import './overlays.css';
import type { ComponentChildren, JSX } from 'preact';
import { useId, useLayoutEffect, useRef } from 'preact/hooks';
import { announcement } from '../state/notices';
import { Announcer } from './announcer';
import { IconButton } from './button';

interface DialogProps {
  title: string;
  /** Called on Escape, the close button, or a press outside. */
  onClose: () => void;
  wide?: boolean;
  children: ComponentChildren;
}

/** Modal for as long as it is mounted; focus then returns to where it was. */
export function Dialog({ title, onClose, wide, children }: DialogProps): JSX.Element {
  const element = useRef<HTMLDialogElement>(null);
  const saidBefore = useRef(announcement.peek());
  const titleId = useId();
  useLayoutEffect(() => {
    const dialog = element.current;
    dialog?.showModal();
    return () => dialog?.close();
  }, []);
  return (
    <dialog
      ref={element}
      class={wide ? 'dialog dialog-wide' : 'dialog'}
      aria-labelledby={titleId}
      onCancel={(event) => {
        // A dismissed file picker's event bubbles here too.
        if (event.target === element.current) onClose();
      }}
      onPointerDown={(event) => event.target === element.current && onClose()}
    >
      <div class="apart dialog-head">
        <h2 id={titleId}>{title}</h2>
        <IconButton icon="close" label="Close" onClick={onClose} />
      </div>
      <div class="dialog-body">{children}</div>
      <Announcer quietAbout={saidBefore.current} />
    </dialog>
  );
}
