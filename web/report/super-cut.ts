import type { Posed } from '../analysis/asked';
import { shapeOf } from '../analysis/inspect';
import type { Marks } from '../drawing/marks';
import { pack } from '../engine/pack';
import { isTwoTerminal } from '../network/question';

export function superCutMarks({ engine, network }: Posed): Marks {
  if (!isTwoTerminal(network)) return {};
  const found = engine.core.inspect(pack(shapeOf(network)));
  const cut = new Set(found.layerCuts[found.superCut]?.arcs);
  return { arc: (index) => (cut.has(index) ? { cut: true } : undefined), legend: { cut: 'super-cut' } };
}
