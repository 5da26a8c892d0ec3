import type { Marks } from '../drawing/marks';
import { shapeOf } from '../engine/inspect';
import { pack } from '../engine/pack';
import { isTwoTerminal } from '../network/question';
import type { Asked } from './asked';

export function superCutMarks({ engine, network }: Pick<Asked, 'engine' | 'network'>): Marks {
  if (!isTwoTerminal(network)) return {};
  const found = engine.core.inspect(pack(shapeOf(network)));
  const cut = new Set(found.layerCuts[found.superCut]?.arcs);
  return { arc: (index) => (cut.has(index) ? { cut: true } : undefined), legend: { cut: 'super-cut' } };
}
