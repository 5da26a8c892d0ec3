// Lettering and land on a canvas.
import type { Box, Point } from '../../drawing/geometry';
import type { LandLayer } from '../../drawing/land';
import { BASELINE, type Pen, SUBSCRIPT, spansOf, type TextSpan, type Word } from '../../drawing/pen';

export class CanvasPen implements Pen {
  readonly #context: CanvasRenderingContext2D;
  readonly #family: string;

  constructor(context: CanvasRenderingContext2D) {
    this.#context = context;
    this.#family = getComputedStyle(context.canvas).fontFamily;
  }

  measure(word: Word, size: number): number {
    return spansOf(word).reduce((sum, span) => sum + this.#widthOf(span, size), 0);
  }

  write(word: Word, size: number, centre: Point, halo?: string): void {
    const context = this.#context;
    const left = centre.x - this.measure(word, size) / 2;
    Object.assign(context, { fillStyle: word.colour, lineWidth: size * 0.35, lineJoin: 'round' });
    if (halo) context.strokeStyle = halo;
    for (const paint of halo ? (['strokeText', 'fillText'] as const) : (['fillText'] as const)) {
      let x = left;
      for (const span of spansOf(word)) {
        const width = this.#widthOf(span, size);
        context[paint](
          span.text,
          x,
          centre.y + size * (BASELINE + (span.style === 'subscript' ? SUBSCRIPT.drop : 0)),
        );
        x += width;
      }
    }
  }

  plate({ left, top, width, height }: Box, colour: string, radius: number): void {
    this.#fill(colour, () => this.#context.roundRect(left, top, width, height, radius));
  }

  polygon(corners: readonly Point[], colour: string): void {
    this.#fill(colour, () => {
      for (const { x, y } of corners) this.#context.lineTo(x, y);
    });
  }

  #fill(colour: string, trace: () => void): void {
    this.#context.fillStyle = colour;
    this.#context.beginPath();
    trace();
    this.#context.fill();
  }

  /** Leaves the canvas set to the span's font. */
  #widthOf({ text, style }: TextSpan, size: number): number {
    const face =
      style === 'subscript'
        ? `${Math.round(size * SUBSCRIPT.size)}px`
        : `${style ?? ''} ${Math.round(size)}px`;
    this.#context.font = `${face} ${this.#family}`;
    return this.#context.measureText(text).width;
  }
}

export function drawLand(context: CanvasRenderingContext2D, layers: readonly LandLayer[]): void {
  for (const { way, fill, stroke } of layers) {
    const path = new Path2D(way);
    // Browsers draw a line of at most one device pixel many times faster than a wider one.
    Object.assign(context, { strokeStyle: stroke, lineWidth: 1 / devicePixelRatio });
    if (fill) {
      context.fillStyle = fill;
      context.fill(path, 'evenodd');
    }
    context.stroke(path);
  }
}
