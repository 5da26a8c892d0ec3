import type { JSX } from 'preact';
import { withUnitsJoined } from '../../text/digits';

/** Numbers in text, with 2.5e-8 set as 2.5 × 10⁻⁸. */
export function Numbers({ text }: { text: string }): JSX.Element {
  const pieces = withUnitsJoined(text).split(/(?<=\d)e(-\d+)/);
  return (
    <>
      {pieces.map((piece, index) =>
        index % 2 === 0 ? (
          piece
        ) : (
          <span class="unbroken">
            {'\u00a0×\u00a010'}
            <sup>{piece.replace('-', '−')}</sup>
          </span>
        ),
      )}
    </>
  );
}
