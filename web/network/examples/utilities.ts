// Networks of the kinds that engineers bring. Both are invented, figures and all.
import { HOURS_A_YEAR as YEAR } from '../figure';
import { lawOf } from '../law';
import type { Arc, Network } from '../model';
import { type Example, multiState, onMap, sketch } from './sketch';

const repaired = (
  name: string,
  from: string,
  to: string,
  years: number,
  mttr: number,
  directed = false,
): Arc => ({
  name,
  from,
  to,
  ...(directed && { directed }),
  law: lawOf({ mtbf: years * YEAR, mttr }),
});

const water: Network = {
  name: 'Town water',
  source: 'Lake',
  sink: 'Hospital',
  alsoFrom: ['Wells'],
  alsoTo: ['School', 'Hilltop'],
  nodes: [
    { id: 'Lake', x: 0, y: -90 },
    { id: 'Works', x: 130, y: -90, law: lawOf({ mtbf: 2 * YEAR, mttr: 12 }) },
    { id: 'Wells', x: 130, y: 110, law: lawOf({ mtbf: YEAR, mttr: 72 }) },
    { id: 'Market', x: 270, y: -90 },
    { id: 'Mill', x: 270, y: 110 },
    { id: 'Square', x: 380, y: 10 },
    { id: 'School', x: 490, y: -90 },
    { id: 'Hospital', x: 490, y: 110 },
    { id: 'Hilltop', x: 630, y: -90 },
  ],
  arcs: [
    repaired('Intake', 'Lake', 'Works', 10, 48, true),
    repaired('Main pump', 'Works', 'Market', 1, 24, true),
    repaired('Well pump', 'Wells', 'Mill', 0.5, 36, true),
    repaired('River main', 'Market', 'Mill', 4, 72),
    repaired('High Street', 'Market', 'Square', 3, 10),
    repaired('Mill Lane', 'Mill', 'Square', 2, 10),
    repaired('North main', 'Market', 'School', 5, 16),
    repaired('South main', 'Mill', 'Hospital', 5, 16),
    repaired('Church Road', 'Square', 'Hospital', 3, 10),
    repaired('East main', 'School', 'Hospital', 6, 16),
    repaired('Booster', 'School', 'Hilltop', 2, 8, true),
  ],
};

const cables = onMap(
  sketch(
    'Baltic backbone',
    Array(9).fill('0,0').join(' '),
    '1-2:0.995 1-3:0.998 2-4:0.99 2-5:0.98 3-5:0.995 4-6:0.998 5-7:0.99 4-8:0.97 7-8:0.995 6-9:0.98 8-9:0.985 2-3:0.97',
  ),
  [
    ['Hamburg', 9.99, 53.55],
    ['Gothenburg', 11.97, 57.71],
    ['Berlin', 13.4, 52.52],
    ['Stockholm', 18.07, 59.33],
    ['Gdańsk', 18.65, 54.35],
    ['Umeå', 20.26, 63.83],
    ['Vilnius', 25.28, 54.69],
    ['Riga', 24.11, 56.95],
    ['Helsinki', 24.94, 60.17],
  ],
);

/** In Gb/s. The cables under the sea can also lose half of their wavelengths. */
const CAPACITIES = [
  100,
  100,
  100,
  40,
  100,
  40,
  100,
  '0:0.02 20:0.05 40:0.93',
  100,
  '0:0.02 20:0.04 40:0.94',
  '0:0.01 50:0.03 100:0.96',
  40,
];

const backbone: Network = {
  ...cables,
  demand: 80,
  arcs: cables.arcs.map((arc, at) => {
    const capacity = CAPACITIES[at];
    return { ...arc, ...(typeof capacity === 'string' ? { law: multiState(capacity) } : { capacity }) };
  }),
};

export const utilities: readonly Example[] = [
  {
    name: 'water',
    teaches:
      'Two sources, pumps and repair times: do the hospital, the school and the hilltop all get water?',
    note: 'The town and its figures are invented.',
    network: water,
  },
  {
    name: 'backbone',
    teaches: 'Cables with capacities: do 80 Gb/s still get from Hamburg to Helsinki?',
    note: 'The cities are real; the cables and their figures are invented. Capacities are in Gb/s.',
    network: backbone,
  },
];
