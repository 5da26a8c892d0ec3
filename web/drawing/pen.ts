// What painting and lettering need of a surface, which is a canvas in the page and SVG in a picture.
import type { Curve } from './curves';
import type { Box, Point } from './geometry';

export interface Word {
  readonly text: string;
  readonly colour: string;
  /** A symbol, such as "a₁₂", is set as mathematics. */
  readonly style?: 'bold' | 'italic' | 'symbol';
  /** Given, the word stands on a tag of this colour. */
  readonly tag?: string;
  /** It begins a new line of its label. */
  readonly below?: boolean;
}

/** A shape is filled and then stroked, each only where its colour is given. */
export interface Ink {
  readonly fill?: string;
  readonly stroke?: string;
  readonly width?: number;
  /** The length of each dash, and of each gap. */
  readonly dash?: number;
  readonly opacity?: number;
  /** The ends of a stroke are round. */
  readonly round?: boolean;
}

export interface Pen {
  measure(word: Word, size: number): number;
  /** A halo of the paper's colour keeps the word clear of lines beneath it. */
  write(word: Word, size: number, centre: Point, halo?: string): void;
  plate(box: Box, colour: string, radius: number): void;
  /** Lines from corner to corner. Filled, each is closed, and one inside another is a hole. */
  outlines(lines: readonly (readonly Point[])[], ink: Ink): void;
  curves(curves: readonly Curve[], ink: Ink): void;
  disc(centre: Point, radius: number, ink: Ink): void;
}

export interface TextSpan {
  readonly text: string;
  readonly style?: 'italic' | 'bold' | 'subscript';
}

/** In sizes of the type: how far the baseline lies below the centre, and a subscript's size and drop. */
export const BASELINE = 0.35;
export const SUBSCRIPT = { size: 0.72, drop: 0.19 };

/** In a symbol, letters are italic and subscripts are true ones, which few fonts have as characters. */
export function spansOf({ text, style }: Word): TextSpan[] {
  if (style !== 'symbol') return [{ text, style }];
  return (text.match(/[₀-₉]+|\p{L}+|[^₀-₉\p{L}]+/gu) ?? []).map((piece) =>
    /[₀-₉]/.test(piece)
      ? { text: piece.normalize('NFKC'), style: 'subscript' }
      : { text: piece, style: /\p{L}/u.test(piece) ? 'italic' : undefined },
  );
}
