// Networks of the kinds that engineers bring. All are invented, figures and all.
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

const fibre = (from: string, to: string, years: number, duct?: string): Arc => ({
  from,
  to,
  law: lawOf({ mtbf: years * YEAR, mttr: 8 }),
  ...(duct && { risks: [duct] }),
});

/** No one fibre is a cut. The duct that is damaged least often holds both crossings of the river. */
const ducts: Network = {
  name: 'Backbone with ducts',
  source: 'Westport',
  sink: 'Eastgate',
  nodes: [
    { id: 'Westport', x: -40, y: 0 },
    { id: 'Ashby', x: 120, y: -125 },
    { id: 'Brook', x: 120, y: 125 },
    { id: 'Quay', x: 280, y: -60 },
    { id: 'Ferry', x: 280, y: 60 },
    { id: 'Castle', x: 450, y: -60 },
    { id: 'Dale', x: 450, y: 60 },
    { id: 'Eastgate', x: 600, y: 0 },
  ],
  arcs: [
    fibre('Westport', 'Ashby', 1, 'Railway'),
    fibre('Westport', 'Brook', 1.5),
    fibre('Ashby', 'Brook', 0.5, 'Canal'),
    fibre('Ashby', 'Quay', 1, 'Railway'),
    fibre('Brook', 'Ferry', 1, 'Canal'),
    fibre('Quay', 'Ferry', 2),
    fibre('Quay', 'Castle', 2, 'Old bridge'),
    fibre('Ferry', 'Dale', 2, 'Old bridge'),
    fibre('Castle', 'Dale', 2, 'Ring road'),
    fibre('Castle', 'Eastgate', 1),
    fibre('Dale', 'Eastgate', 1.5, 'Ring road'),
  ],
  risks: [
    { id: 'Railway', law: lawOf({ mtbf: 2 * YEAR, mttr: 24 }) },
    { id: 'Canal', law: lawOf({ mtbf: 4 * YEAR, mttr: 36 }) },
    { id: 'Old bridge', law: lawOf({ mtbf: 12 * YEAR, mttr: 48 }) },
    { id: 'Ring road', law: lawOf({ mtbf: 1.5 * YEAR, mttr: 12 }) },
  ],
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
  {
    name: 'ducts',
    teaches: 'Two routes all the way, but some fibres share a duct: which duct should be mended first?',
    note: 'The towns, the ducts and their figures are invented.',
    network: ducts,
  },
];
