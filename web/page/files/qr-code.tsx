import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { encode } from 'uqr';

/** Dark on light in either theme, with the four clear modules around it that scanners need. */
export function QrCode({ text }: { text: string }): JSX.Element {
  const { size, path } = useMemo(() => {
    // The lowest error correction gives the largest modules, which is what counts across a room.
    const { size, data } = encode(text, { ecc: 'L', boostEcc: true, border: 4 });
    const squares = data.flatMap((row, y) => row.map((dark, x) => (dark ? `M${x} ${y}h1v1h-1z` : '')));
    return { size, path: squares.join('') };
  }, [text]);
  return (
    <svg
      class="files-qr"
      viewBox={`0 0 ${size} ${size}`}
      role="img"
      aria-label="QR code of the link"
      shape-rendering="crispEdges"
    >
      <rect width={size} height={size} fill="#fff" />
      <path d={path} fill="#000" />
    </svg>
  );
}
