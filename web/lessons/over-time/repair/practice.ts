// Small networks with repair, to practise on. A seed gives the same one in every release.
import { blockDiagram } from '../../../network/examples/over-time';
import type { Network } from '../../../network/model';
import { at, range } from '../../framework/table';
import { seeded } from '../../practice/practice-network';

/** How many parts stand side by side in each stage. */
const SHAPES = [[1, 1], [2], [2, 1], [1, 2], [1, 1, 1], [2, 2]];

/** Availabilities that are easy to multiply, and low enough that a few events meet an outage. */
const PERCENTS_DOWN = [10, 20, 25, 30, 40];
const CYCLES = [40, 60, 80, 100, 120, 200];

export function practiceRepair(seed: number): Network {
  const below = seeded(seed);
  const pick = <T>(items: readonly T[]): T => at(items, below(items.length));
  const block = () => {
    const [cycle, down] = [pick(CYCLES), pick(PERCENTS_DOWN)];
    return [undefined, { mtbf: (cycle * (100 - down)) / 100, mttr: (cycle * down) / 100 }] as const;
  };
  return blockDiagram(
    `Practice network ${seed}`,
    pick(SHAPES).map((width) => range(width).map(block)),
  );
}
