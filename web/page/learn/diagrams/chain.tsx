// The two states of a part that is mended, and the rates between them.
import type { JSX } from 'preact';
import type { MarkovChain } from '../../../lessons/framework/diagram';
import type { Room } from '../../ui/use-room';

/** The drawing's own size, and the most that it grows in a large room. */
const [WIDTH, HEIGHT, MOST_SCALE] = [350, 150, 1.9];
/** A state's centre from the middle, its radius, and where an arrow ends beside it. */
const [APART, RADIUS, END] = [112, 30, 84];

/** Letters that stand for amounts are in italics. */
const symbols = (text: string) =>
  text.split(/(\bA\b|[λμ])/).map((piece, index) => (
    <tspan key={index} font-style={index % 2 ? 'italic' : undefined}>
      {piece}
    </tspan>
  ));

export function ChainView({ chain, room }: { chain: MarkovChain; room: Room }): JSX.Element {
  const { failing, mending, lit, shares } = chain;
  // In a low room the arrows flatten, so that the type need not shrink.
  const bow = room.height < HEIGHT ? 30 : 58;
  const scale = Math.min(MOST_SCALE, room.width / WIDTH, room.height / (bow + 70));
  const [width, height] = [room.width / scale, room.height / scale];
  const arrow = (kind: 'failing' | 'mending', side: 1 | -1) => (
    <g class="diagram-rate" data-current={lit === kind}>
      <g transform={`scale(${side})`}>
        <path d={`M${-END} -16Q0 ${-bow - 4} ${END - 6} -18`} fill="none" />
        <path d="M0 0l-11 -4v8z" transform={`translate(${END} -16) rotate(${bow / 2.4})`} />
      </g>
      <text y={-side * (bow / 2 + 24)}>{symbols(chain[kind])}</text>
    </g>
  );
  const state = (name: string, index: 0 | 1) => (
    <g class="diagram-state" data-failed={index === 1} transform={`translate(${index ? APART : -APART} 0)`}>
      <circle r={RADIUS} />
      <text>{name}</text>
      {shares && (
        <text y={RADIUS + 13} x={index ? 10 : -10}>
          {symbols(shares[index])}
        </text>
      )}
    </g>
  );
  const inShares = shares ? ` The share of the time up is ${shares[0]}, and down ${shares[1]}.` : '';
  return (
    <svg
      viewBox={`${-width / 2} ${-height / 2} ${width} ${height}`}
      role="img"
      aria-label={`Two states. From up to down: ${failing}. From down to up: ${mending}.${inShares}`}
    >
      {arrow('failing', 1)}
      {arrow('mending', -1)}
      {state('Up', 0)}
      {state('Down', 1)}
    </svg>
  );
}
