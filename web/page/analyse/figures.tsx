import type { JSX } from 'preact';
import { withUnitsJoined } from '../../engine/digits';

/** Numbers from engine/digits.ts, with 2.5e-8 set as 2.5 × 10⁻⁸. */
export function Figures({ text }: { text: string }): JSX.Element {
  const parts = withUnitsJoined(text).split(/(?<=\d)e(-\d+)/);
  return (
    <>
      {parts.map((part, index) =>
        index % 2 === 0 ? (
          part
        ) : (
          <span class="analyse-power">
            {'\u00a0×\u00a010'}
            <sup>{part.replace('-', '−')}</sup>
          </span>
        ),
      )}
    </>
  );
}
