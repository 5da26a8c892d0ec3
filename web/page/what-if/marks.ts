import type { Marks } from '../../drawing/marks';
import { partNumber } from '../../network/parts';
import { triedPlan } from '../../network/scenario';
import { network, scenario, shownNetwork } from '../state/network';

/** Sets what only the scenario has apart from the rest: its twins, and its trial links. */
export function withAdditions(marks: Marks): Marks {
  const real = network.value.arcs.length;
  const doubled = new Set(triedPlan(scenario.value)?.parts);
  if (shownNetwork.value.arcs.length === real && doubled.size === 0) return marks;
  const picked = (kind: 'node' | 'risk') => (index: number) =>
    doubled.has(partNumber(network.value, kind, index))
      ? { ...marks[kind]?.(index), picked: true }
      : marks[kind]?.(index);
  return {
    arc: (index) => (index < real ? marks.arc?.(index) : { ...marks.arc?.(index), picked: true }),
    node: picked('node'),
    risk: picked('risk'),
    legend: { ...marks.legend, picked: 'added or doubled' },
  };
}
