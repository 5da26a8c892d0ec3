// Sets short labels, each where it covers nothing else.
import { type Box, clamp, distance, overlap, type Point, sharedArea, toward } from './geometry';
import type { Pen, Word } from './pen';
import type { GraphScene } from './scene';

/** Where a label's centre might go, given half its width and half its height. */
export type Places = (half: Point) => Iterable<Point>;

/** More labels of a kind than this cannot be read at once, and would slow panning. */
export const MOST_LABELS = 160;

/** In sizes of the type: the space between words, and a tag's margin on each side of its word. */
const SPACE = 0.4;
const TAG_MARGIN = 0.4;

interface Placing {
  /** Where no place is free, the one that covers least will do. */
  readonly insist?: boolean;
  /** What this reserved is no obstacle. */
  readonly owner?: object;
  /** Blanks out all that lies beneath. */
  readonly plate?: boolean;
}

/** The centre of a label whose side or corner is `gap` from a point, in one of the eight directions. */
export function touching(point: Point, angle: number, gap: number, half: Point): Point {
  const { x, y } = toward(point, angle, gap);
  return { x: x + Math.round(Math.cos(angle)) * half.x, y: y + Math.round(Math.sin(angle)) * half.y };
}

export const shortened = (name: string): string =>
  name.length > 24 ? `${[...name].slice(0, 22).join('')}…` : name;

function linesOf(words: readonly Word[]): Word[][] {
  const lines: Word[][] = [[]];
  for (const word of words) {
    if (word.below && word !== words[0]) lines.push([]);
    lines.at(-1)?.push(word);
  }
  return lines;
}

/** A label, or the disc that fits the box. */
interface Obstacle extends Box {
  readonly round?: boolean;
  readonly owner?: object | undefined;
}

function meets(box: Box, other: Obstacle): boolean {
  if (!overlap(box, other)) return false;
  const radius = other.width / 2;
  const centre = { x: other.left + radius, y: other.top + radius };
  const nearest = {
    x: clamp(centre.x, box.left, box.left + box.width),
    y: clamp(centre.y, box.top, box.top + box.height),
  };
  return !other.round || distance(centre, nearest) < radius;
}

export class Typesetter {
  readonly #scene: GraphScene;
  readonly #pen: Pen;
  readonly #taken: Obstacle[] = [];

  constructor(scene: GraphScene, pen: Pen) {
    this.#scene = scene;
    this.#pen = pen;
  }

  /** Keeps labels off a disc about this point. */
  reserve({ x, y }: Point, reach: number, owner?: object): void {
    this.#taken.push({
      left: x - reach,
      top: y - reach,
      width: 2 * reach,
      height: 2 * reach,
      round: true,
      owner,
    });
  }

  /** Writes at the first free place, if there is one, and says where. */
  place(
    words: readonly Word[],
    size: number,
    places: Places,
    { insist, owner, plate }: Placing,
  ): Box | undefined {
    const { palette, width: right, height: bottom } = this.#scene;
    const lines = linesOf(words).map((line) => {
      const widths = line.map(
        (word) => this.#pen.measure(word, size) + (word.tag ? 2 * TAG_MARGIN * size : 0),
      );
      return { line, widths, length: widths.reduce((sum, each) => sum + each + SPACE * size, -SPACE * size) };
    });
    const width = Math.max(...lines.map(({ length }) => length));
    const leading = size * (words.some(({ tag }) => tag) ? 1.3 : 1.15);
    const height = leading * lines.length;
    let chosen: Box | undefined;
    let least = Infinity;
    for (const { x, y } of places({ x: width / 2, y: height / 2 })) {
      const box = { left: x - width / 2, top: y - height / 2, width, height };
      if (box.left < 4 || box.top < 0 || box.left + width > right - 4 || box.top + height > bottom) continue;
      const obstacles = this.#taken.filter((other) => meets(box, other) && !(owner && other.owner === owner));
      const covered = obstacles.reduce((sum, other) => sum + sharedArea(box, other), 0);
      if (covered === 0 || (insist && covered < least)) [chosen, least] = [box, covered];
      if (covered === 0) break;
    }
    if (!chosen) return undefined;
    const { left, top } = chosen;
    this.#taken.push({ left: left - 5, top, width: width + 10, height });
    if (plate)
      this.#pen.plate({ left: left - 2, top, width: width + 4, height: height + 2 }, palette.paper, 2);
    lines.forEach(({ line, widths, length }, row) => {
      const box = { left: left + (width - length) / 2, top: top + row * leading, width: 0, height: leading };
      line.forEach((word, at) => {
        box.width = widths[at] ?? 0;
        if (word.tag) this.#pen.plate({ ...box }, word.tag, leading / 2);
        const centre = { x: box.left + box.width / 2, y: box.top + leading / 2 };
        this.#pen.write(word, size, centre, word.tag ? undefined : palette.paper);
        box.left += box.width + SPACE * size;
      });
    });
    return chosen;
  }
}
