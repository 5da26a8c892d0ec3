// Small networks to practise on. A seed gives the same one in every release, since printed sheets name it.
import { sketch } from '../../network/examples/sketch';
import type { Network } from '../../network/model';
import { at } from '../framework/table';

/** Whole numbers below a bound, from a linear congruential generator: enough to choose an exercise. */
export function seeded(seed: number): (bound: number) => number {
  let state = Math.imul(seed % 2 ** 32, 0x9e3779b1);
  return (bound) => {
    state = Math.imul(state ^ (state >>> 15), 1664525) + 1013904223;
    return Math.floor(((state >>> 0) / 2 ** 32) * bound);
  };
}

const DIAMOND = '0,0 120,-80 120,80 240,0';
const HOUSE = '0,0 100,-80 160,80 220,-80 320,0';
const KITE = '0,0 110,0 220,-80 220,80 330,0';
const TAILED = '0,0 110,-80 110,80 220,0 330,0';

/** A tangled shape does not reduce to one arc by series and parallel steps alone. */
const SHAPES = [
  { places: DIAMOND, arcs: '1-2 1-3 2-3 2-4 3-4', tangled: true },
  { places: DIAMOND, arcs: '1-2 1-3 2>3 2-4 3-4', tangled: true },
  { places: DIAMOND, arcs: '1-2 1-3 1-4 2-4 3-4', tangled: false },
  { places: HOUSE, arcs: '1-2 1-3 2-4 3-5 4-5', tangled: false },
  { places: KITE, arcs: '1-2 2-3 2-4 3-5 4-5', tangled: false },
  { places: TAILED, arcs: '1-2 1-3 2-4 3-4 4-5', tangled: false },
  { places: HOUSE, arcs: '1-2 1-3 2-3 2-4 3-5 4-5', tangled: true },
  { places: HOUSE, arcs: '1-2 1-3 2-4 3-4 3-5 4-5', tangled: true },
  { places: KITE, arcs: '1-2 2-3 2-4 3-4 3-5 4-5', tangled: true },
  { places: KITE, arcs: '1-2 2-3 2-4 2-5 3-5 4-5', tangled: false },
  { places: TAILED, arcs: '1-2 1-3 2-3 2-4 3-4 4-5', tangled: true },
  { places: HOUSE, arcs: '1-2 1-3 2-3 2-4 3-4 3-5 4-5', tangled: true },
];

const CHANCES = [0.5, 0.6, 0.7, 0.8, 0.9];

export interface PracticeShape {
  readonly mostArcs?: number;
  /** By default, either sort. */
  readonly tangled?: boolean;
}

/** Five to seven arcs in a shuffled order, with probabilities that are easy to multiply. */
export function practiceNetwork(seed: number, { mostArcs = 7, tangled }: PracticeShape = {}): Network {
  const below = seeded(seed);
  const shapes = SHAPES.filter(
    (shape) => shape.arcs.split(' ').length <= mostArcs && shape.tangled === (tangled ?? shape.tangled),
  );
  const shape = at(shapes, below(shapes.length));
  const arcs: string[] = [];
  for (const arc of shape.arcs.split(' '))
    arcs.splice(below(arcs.length + 1), 0, `${arc}:${at(CHANCES, below(CHANCES.length))}`);
  return sketch(`Practice network ${seed}`, shape.places, arcs.join(' '));
}
