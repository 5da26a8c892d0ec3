import type { Marks } from '../drawing/marks';
import { isTwoTerminal } from '../network/question';
import type { Asked } from './asked';

export function superCutMarks({ engine, network, packed }: Asked): Marks {
  if (!isTwoTerminal(network)) return {};
  const found = engine.core.inspect(packed);
  const cut = new Set(found.layerCuts[found.superCut]?.arcs);
  return { arc: (index) => (cut.has(index) ? { cut: true } : undefined), legend: { cut: 'super-cut' } };
}
