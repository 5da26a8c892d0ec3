import type { JSX } from 'preact';

/** An arc's name as mathematics: an italic a with its number below the line. */
export const ArcName = ({ index }: { index: number }): JSX.Element => (
  <span>
    <i>a</i>
    <sub>{index + 1}</sub>
  </span>
);
