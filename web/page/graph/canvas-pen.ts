// The pen that draws on a canvas.
import type { Curve } from '../../drawing/curves';
import type { Box, Point } from '../../drawing/geometry';
import {
  BASELINE,
  type Ink,
  type Pen,
  SUBSCRIPT,
  spansOf,
  type TextSpan,
  type Word,
} from '../../drawing/pen';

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
    this.#paint({ fill: colour }, (path) => path.roundRect(left, top, width, height, radius));
  }

  outlines(lines: readonly (readonly Point[])[], ink: Ink): void {
    this.#paint(ink, (path) => {
      for (const line of lines) {
        for (const [at, { x, y }] of line.entries()) path[at === 0 ? 'moveTo' : 'lineTo'](x, y);
        if (ink.fill) path.closePath();
      }
    });
  }

  curves(curves: readonly Curve[], ink: Ink): void {
    this.#paint(ink, (path) => {
      for (const { from, control, to, bend } of curves) {
        path.moveTo(from.x, from.y);
        if (bend) path.quadraticCurveTo(control.x, control.y, to.x, to.y);
        else path.lineTo(to.x, to.y);
      }
    });
  }

  disc({ x, y }: Point, radius: number, ink: Ink): void {
    this.#paint(ink, (path) => path.arc(x, y, radius, 0, 2 * Math.PI));
  }

  #paint({ fill, stroke, width = 1, dash, opacity = 1, round }: Ink, trace: (path: Path2D) => void): void {
    const [context, path] = [this.#context, new Path2D()];
    trace(path);
    context.globalAlpha = opacity;
    if (fill) {
      context.fillStyle = fill;
      context.fill(path, 'evenodd');
    }
    if (stroke) {
      Object.assign(context, { strokeStyle: stroke, lineWidth: width, lineCap: round ? 'round' : 'butt' });
      context.setLineDash(dash ? [dash] : []);
      context.stroke(path);
      context.setLineDash([]);
    }
    context.globalAlpha = 1;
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
