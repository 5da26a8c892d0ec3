// Small networks with risks, to practise on. A seed gives the same one in every release.
import { sketch } from '../../../network/examples/sketch';
import { chance } from '../../../network/law';
import type { Network } from '../../../network/model';
import { at } from '../../framework/table';
import { seeded } from '../../practice/practice-network';

const TRIANGLE = '0,0 120,-110 240,0';
const DIAMOND = '0,0 120,-80 120,80 240,0';
const CHAIN = '0,0 160,0 320,0';

/** Each falls to series and parallel steps in every case. `risks` has the arcs of each risk, from 1. */
const SHAPES = [
  { places: CHAIN, arcs: '1-2 1-2 2-3', risks: ['12'] },
  { places: CHAIN, arcs: '1-2 2-3 2-3', risks: ['23'] },
  { places: TRIANGLE, arcs: '1-2 1-3 2-3', risks: ['12'] },
  { places: DIAMOND, arcs: '1-2 1-3 2-4 3-4', risks: ['34'] },
  { places: CHAIN, arcs: '1-2 1-2 2-3 2-3', risks: ['12', '34'] },
  { places: CHAIN, arcs: '1-2 1-2 2-3 2-3', risks: ['13', '34'] },
  { places: TRIANGLE, arcs: '1-2 1-3 2-3', risks: ['13', '23'] },
  { places: DIAMOND, arcs: '1-2 1-3 2-4 3-4', risks: ['12', '24'] },
  { places: DIAMOND, arcs: '1-2 1-3 2-4 3-4', risks: ['13', '34'] },
];

const ARC_CHANCES = [0.7, 0.8, 0.9, 0.95];
const RISK_CHANCES = [0.8, 0.9, 0.95, 0.98];
const NAMES = [
  ['Power', 'Cooling'],
  ['Duct', 'Bridge'],
  ['Storm', 'Flood'],
];

export function practiceRisks(seed: number): Network {
  const below = seeded(seed);
  const pick = <T>(items: readonly T[]): T => at(items, below(items.length));
  const [shape, names] = [pick(SHAPES), pick(NAMES)];
  const network = sketch(`Practice network ${seed}`, shape.places, shape.arcs);
  const arcs = network.arcs.map((arc, index) => {
    const risks = names.filter((_, risk) => shape.risks[risk]?.includes(String(index + 1)));
    return { ...arc, law: chance(pick(ARC_CHANCES)), ...(risks.length > 0 && { risks }) };
  });
  const risks = shape.risks.map((_, risk) => ({ id: at(names, risk), law: chance(pick(RISK_CHANCES)) }));
  return { ...network, arcs, risks };
}
