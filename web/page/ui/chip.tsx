import './chips.css';
import type { ComponentProps, JSX } from 'preact';
import { Icon } from './icon';

/** An item of a `ul.chips`, which a press removes. */
export const Chip = ({ children, ...button }: ComponentProps<'button'>): JSX.Element => (
  <li>
    <button type="button" {...button}>
      <span class="clipped">{children}</span>
      <Icon name="close" />
    </button>
  </li>
);
