// SVG as text. Users' names go in escaped, and as text that can be searched and copied.
import { encodeEntities } from '../network/reading/entities';
import type { Curve } from './curves';
import type { Box, Point } from './geometry';
import { BASELINE, type Ink, type Pen, SUBSCRIPT, spansOf, type TextSpan, type Word } from './pen';

const round = (value: number): number => Math.round(value * 10) / 10;

export const pair = ({ x, y }: Point): string => `${round(x)} ${round(y)}`;

/** XML has no way to write most control characters. */
export const escaped = (text: string): string =>
  encodeEntities(text.replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, ' '));

/** For an `<img>`, in which an SVG can run nothing. */
export const svgAddress = (svg: string): string => `data:image/svg+xml,${encodeURIComponent(svg)}`;

export const svgOpening = (width: number, height: number): string =>
  `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" fill="none" role="img">`;

function paints({ fill, stroke, width = 1, dash, opacity = 1, round: capped }: Ink): string {
  return [
    fill && `fill="${fill}"`,
    stroke && `stroke="${stroke}" stroke-width="${round(width)}"`,
    dash && `stroke-dasharray="${round(dash)}"`,
    capped && 'stroke-linecap="round"',
    opacity < 1 && `opacity="${opacity}"`,
  ]
    .filter(Boolean)
    .join(' ');
}

/** In sizes of the type, a little over the widths of Times. Any other character is as wide as a digit. */
const WIDTHS: readonly (readonly [RegExp, number])[] = [
  [/[\s.,:;'|/ijlt]/, 0.3],
  [/[-()frI]/, 0.37],
  [/[sJ]/, 0.43],
  [/[acez]/, 0.48],
  [/[mw%]/, 0.83],
  [/[MW∞…]|[^\0-\u2e7f]/u, 1],
  [/\p{Lu}/u, 0.72],
];

const widthOf = (character: string): number => WIDTHS.find(([kind]) => kind.test(character))?.[1] ?? 0.54;

/** Words whose widths are known well enough to hold them to. */
const LATIN_WORD = /^[ -\u017f…–∞]{3,}$/;

const WIDENING = { bold: 1.08, italic: 1, subscript: SUBSCRIPT.size };

function markup(spans: readonly TextSpan[], size: number): string {
  const drop = (at: number) => (spans[at]?.style === 'subscript' ? round(size * SUBSCRIPT.drop) : 0);
  const faces = {
    bold: '',
    italic: ' font-style="italic"',
    subscript: ` font-size="${round(size * SUBSCRIPT.size)}"`,
  };
  return spans
    .map(({ text, style }, at) => {
      const shift = drop(at) - drop(at - 1);
      const attributes = `${style ? faces[style] : ''}${shift ? ` dy="${shift}"` : ''}`;
      return attributes ? `<tspan${attributes}>${escaped(text)}</tspan>` : escaped(text);
    })
    .join('');
}

/** The reader's font is not known, so each word is fitted to the room that was measured for it. */
export class SvgPen implements Pen {
  readonly #elements: string[] = [];

  measure(word: Word, size: number): number {
    const widths = spansOf(word).flatMap(({ text, style }) =>
      [...text].map((character) => widthOf(character) * (style ? WIDENING[style] : 1)),
    );
    return size * widths.reduce((sum, width) => sum + width, 0);
  }

  write(word: Word, size: number, { x, y }: Point, halo?: string): void {
    const fitted = word.style !== 'symbol' && LATIN_WORD.test(word.text);
    const length = fitted
      ? ` textLength="${round(this.measure(word, size))}" lengthAdjust="spacingAndGlyphs"`
      : '';
    const face = `font-size="${round(size)}"${word.style === 'bold' ? ' font-weight="bold"' : ''}${length}`;
    const text = (paint: string) =>
      `<text x="${round(x)}" y="${round(y + size * BASELINE)}" ${face} ${paint}>${markup(spansOf(word), size)}</text>`;
    // Office programs ignore `paint-order`, so the halo is a text of its own.
    if (halo)
      this.#elements.push(text(`stroke="${halo}" stroke-width="${round(size * 0.35)}" aria-hidden="true"`));
    this.#elements.push(text(`fill="${word.colour}"`));
  }

  plate({ left, top, width, height }: Box, colour: string, radius: number): void {
    this.#elements.push(
      `<rect x="${round(left)}" y="${round(top)}" width="${round(width)}" height="${round(height)}" rx="${round(radius)}" fill="${colour}"/>`,
    );
  }

  outlines(lines: readonly (readonly Point[])[], ink: Ink): void {
    const drawn = lines.filter((line) => line.length > 0);
    const way = (line: readonly Point[]) => `M${line.map(pair).join(' ')}${ink.fill ? 'z' : ''}`;
    this.#path(drawn.map(way), ink);
  }

  curves(curves: readonly Curve[], ink: Ink): void {
    const way = ({ from, control, to, bend }: Curve) =>
      `M${pair(from)}${bend ? `Q${pair(control)} ` : 'L'}${pair(to)}`;
    this.#path(curves.map(way), ink);
  }

  disc({ x, y }: Point, radius: number, ink: Ink): void {
    this.#elements.push(`<circle cx="${round(x)}" cy="${round(y)}" r="${round(radius)}" ${paints(ink)}/>`);
  }

  #path(ways: readonly string[], ink: Ink): void {
    if (ways.length > 0) this.#elements.push(`<path d="${ways.join('')}" ${paints(ink)}/>`);
  }

  /** All that was drawn. */
  group(): string {
    const family = "'STIX Two Text', 'Times New Roman', Times, 'Liberation Serif', serif";
    return [
      `<g font-family="${family}" text-anchor="middle" stroke-linejoin="round" fill-rule="evenodd">`,
      ...this.#elements,
      '</g>',
    ].join('\n');
  }
}
