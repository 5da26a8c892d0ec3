// Sets short labels on a canvas, with italics and true subscripts, each where it covers nothing else.
import { type Box, overlap, type Point } from './geometry';
import type { Scene } from './scene';

export interface Run {
  readonly text: string;
  readonly colour: string;
  readonly style?: 'italic' | 'bold' | 'subscript';
}

/** Where a label's centre might go, given half its width and half its height. */
export type Places = (half: Point) => Iterable<Point>;

/** More labels of a kind than this cannot be read at once, and would slow panning. */
export const MOST_LABELS = 160;

interface Placing {
  /** Where no place is free, the first in view will do. */
  readonly insist?: boolean;
  /** What this reserved is no obstacle. */
  readonly owner?: object;
  /** Blanks out all that lies beneath. */
  readonly plate?: boolean;
}

export class Typesetter {
  readonly #scene: Scene;
  readonly #family: string;
  readonly #taken: (Box & { owner?: object })[] = [];

  constructor(scene: Scene) {
    this.#scene = scene;
    this.#family = getComputedStyle(scene.context.canvas).fontFamily;
  }

  /** Keeps labels off a square about this point. */
  reserve({ x, y }: Point, reach: number, owner?: object): void {
    this.#taken.push({ left: x - reach, top: y - reach, width: 2 * reach, height: 2 * reach, owner });
  }

  /** Writes at the first free place, and says whether there was one. */
  place(runs: readonly Run[], size: number, places: Places, { insist, owner, plate }: Placing): boolean {
    const { context, palette, width: right, height: bottom } = this.#scene;
    const width = this.#measure(runs, size);
    const height = size * 1.15;
    let chosen: Box | undefined;
    for (const { x, y } of places({ x: width / 2, y: height / 2 })) {
      const box = { left: x - width / 2, top: y - height / 2, width, height };
      if (box.left < 4 || box.top < 0 || box.left + width > right - 4 || box.top + height > bottom) continue;
      const free = !this.#taken.some((other) => overlap(box, other) && !(owner && other.owner === owner));
      if (free || (insist && !chosen)) chosen = box;
      if (free) break;
    }
    if (!chosen) return false;
    this.#taken.push({ ...chosen, left: chosen.left - 5, width: width + 10 });
    context.fillStyle = palette.paper;
    if (plate) context.fillRect(chosen.left - 2, chosen.top, width + 4, height + 2);
    this.write(runs, size, { x: chosen.left + width / 2, y: chosen.top + height / 2 }, true);
    return true;
  }

  /** A halo of the paper's colour keeps the text clear of lines beneath it. */
  write(runs: readonly Run[], size: number, centre: Point, halo: boolean): void {
    const { context, palette } = this.#scene;
    const left = centre.x - this.#measure(runs, size) / 2;
    Object.assign(context, { strokeStyle: palette.paper, lineWidth: size * 0.35, lineJoin: 'round' });
    for (const paint of halo ? (['strokeText', 'fillText'] as const) : (['fillText'] as const)) {
      let x = left;
      for (const run of runs) {
        const width = this.#measure([run], size);
        context.fillStyle = run.colour;
        context[paint](run.text, x, centre.y + size * (run.style === 'subscript' ? 0.54 : 0.35));
        x += width;
      }
    }
  }

  /** Leaves the canvas set to the last run's font. */
  #measure(runs: readonly Run[], size: number): number {
    const { context } = this.#scene;
    return runs.reduce((sum, { text, style }) => {
      const face =
        style === 'subscript' ? `${Math.round(size * 0.72)}px` : `${style ?? ''} ${Math.round(size)}px`;
      context.font = `${face} ${this.#family}`;
      return sum + context.measureText(text).width;
    }, 0);
  }
}
