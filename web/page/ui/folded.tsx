import './controls.css';
import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
import { Icon } from './icon';

interface FoldedProps {
  title: ComponentChildren;
  /** Whether it starts open. */
  open?: boolean;
  children: ComponentChildren;
}

/** A section kept out of the way until asked for. Its content exists only while it is open. */
export function Folded({ title, open = false, children }: FoldedProps): JSX.Element {
  const [isOpen, setOpen] = useState(open);
  return (
    <details class="folded" open={isOpen} onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>
        <Icon name="chevron" />
        <span>{title}</span>
      </summary>
      {isOpen && <div class="folded-body">{children}</div>}
    </details>
  );
}
