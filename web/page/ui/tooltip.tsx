import './overlays.css';
import { type ComponentChildren, createPortal, type JSX } from 'preact';
import { useId, useLayoutEffect, useRef, useState } from 'preact/hooks';
import { floatBeside } from './floating';

interface TooltipProps {
  tip: ComponentChildren;
  /** A name for screen readers, where the children are only a mark. */
  label?: string;
  children: ComponentChildren;
}

/** Explains its children on hover, focus or tap. Escape dismisses it. */
export function Tooltip({ tip, label, children }: TooltipProps): JSX.Element {
  const [shown, setShown] = useState(false);
  const anchor = useRef<HTMLButtonElement>(null);
  const bubble = useRef<HTMLDivElement>(null);
  const id = useId();
  useLayoutEffect(() => {
    if (!bubble.current || !anchor.current) return;
    return floatBeside(bubble.current, anchor.current, 'above', {
      keydown: (event) => event.key === 'Escape' && setShown(false),
      pointerdown: () => setShown(false),
    });
  }, [shown]);
  return (
    <>
      <button
        type="button"
        class="term"
        ref={anchor}
        aria-label={label}
        aria-describedby={shown ? id : undefined}
        onMouseEnter={() => setShown(true)}
        onMouseLeave={() => setShown(false)}
        onFocus={() => setShown(true)}
        onBlur={() => setShown(false)}
        onClick={(event) => {
          // Asking what a cell means is not choosing its row.
          event.stopPropagation();
          setShown(true);
        }}
      >
        {children}
      </button>
      {shown &&
        createPortal(
          <div class="popup tooltip" role="tooltip" id={id} ref={bubble}>
            {tip}
          </div>,
          anchor.current?.closest('dialog') ?? document.body,
        )}
    </>
  );
}
