// Small block diagrams that age, to practise on. A seed gives the same one in every release.
import { type Block, blockDiagram, weibull } from '../../../network/examples/over-time';
import type { Figures } from '../../../network/law';
import type { Network } from '../../../network/model';
import { at } from '../../framework/table';
import { seeded } from '../../practice/practice-network';

/** Stages in series, of blocks in parallel. Blocks with one letter have one law. */
const SHAPES = ['ab', 'a bb', 'aa b', 'a bc', 'aab', 'aa bb', 'a bb c', 'a bbb'];
const WEIBULL_SHAPES = [0.8, 1.5, 2, 2.5, 3];

/** One in three has a Weibull block, and so no closed form. */
export function practiceBlocks(seed: number): Network {
  const below = seeded(seed);
  const pick = <T>(items: readonly T[]): T => at(items, below(items.length));
  const [shape, life] = [pick(SHAPES), pick([1000, 10_000])];
  const rate = (): Figures => ({ failureRate: (1 + below(9)) / life });
  const laws = {
    a: rate(),
    b: below(3) ? rate() : weibull(pick(WEIBULL_SHAPES), ((1 + below(6)) * life) / 10),
    c: rate(),
  };
  const stages = shape
    .split(' ')
    .map((stage) => Array.from(stage, (letter): Block => [undefined, laws[letter as keyof typeof laws]]));
  return blockDiagram(`Practice network ${seed}`, stages);
}
