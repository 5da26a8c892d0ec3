// Small networks that each make one point.
import { chance } from '../law';
import type { Network } from '../model';
import { type Example, multiState, sketch } from './sketch';

const flowBridge: Network = {
  name: 'Six-arc bridge',
  source: 's',
  sink: 't',
  demand: 3,
  nodes: [
    { id: 's', x: 0, y: 0 },
    { id: 'a', x: 150, y: -100 },
    { id: 'b', x: 150, y: 100 },
    { id: 't', x: 300, y: 0 },
  ],
  arcs: [
    ['s', 'a', '0:0.05 1:0.1 2:0.25 3:0.6'],
    ['a', 't', '0:0.1 1:0.3 2:0.6'],
    ['a', 'b', '0:0.1 1:0.9'],
    ['b', 'a', '0:0.1 1:0.9'],
    ['s', 'b', '0:0.1 1:0.9'],
    ['b', 't', '0:0.05 1:0.25 2:0.7'],
  ].map(([from = '', to = '', states = '']) => ({ from, to, directed: true, law: multiState(states) })),
};

const sharedSupply: Network = {
  name: 'Shared supply',
  source: 's',
  sink: 't',
  nodes: [
    { id: 's', x: 0, y: 0 },
    { id: 't', x: 240, y: 0 },
  ],
  arcs: ['Pump 1', 'Pump 2'].map((name) => ({
    name,
    from: 's',
    to: 't',
    law: chance(0.95),
    risks: ['Supply'],
  })),
  risks: [{ id: 'Supply', law: chance(0.99) }],
};

export const teaching: readonly Example[] = [
  {
    name: 'bridge',
    teaches: 'The paper’s worked example: the smallest network that is neither series nor parallel.',
    network: sketch('Bridge', '0,0 120,-80 120,80 240,0', '1-2:0.9 1-3:0.8 2-3:0.7 2-4:0.6 3-4:0.5'),
  },
  {
    name: 'series',
    teaches: 'Every arc must work, so the probabilities multiply and each arc is a cut.',
    network: sketch('Series', '0,0 120,0 240,0 360,0', '1-2:0.9 2-3:0.8 3-4:0.7'),
  },
  {
    name: 'parallel',
    teaches: 'One working arc is enough, so the chances of failure multiply.',
    network: sketch('Parallel', '0,0 240,0', '1-2:0.9 1-2:0.8 1-2:0.7'),
  },
  {
    name: 'one-way',
    teaches: 'Arcs with a direction: one that points back belongs to no layer-cut.',
    network: sketch(
      'One-way arcs',
      '0,0 170,-80 100,80 240,80 340,0',
      '1>2:0.9 1>3:0.8 2-3:0.7 4>2:0.6 3>4:0.9 2>5:0.6 4-5:0.8',
    ),
  },
  {
    name: 'bottleneck',
    teaches: 'The first arcs are no cut, and the weak ones come last: cBAT-MCS clearly beats BAT-MCS.',
    network: sketch(
      'Bottleneck',
      '0,0 130,-120 130,0 130,120 260,-70 260,70 380,0',
      '1-2 1-3 1-4 2-3 3-4 2-5 3-5 3-6 4-6 5-6 5-7:0.7 6-7:0.6',
    ),
  },
  {
    name: 'hidden-cut',
    teaches: 'The smallest cut, a₅ alone, is no layer-cut, so the super-cut misses it.',
    network: sketch(
      'Hidden cut',
      '0,0 30,-120 180,0 150,-120 310,0 410,-70 410,70 510,0',
      '1-2 1-3 2-4 3-4 3-5 5-6 5-7 6-7 6-8 7-8',
    ),
  },
  {
    name: 'flow-bridge',
    teaches: 'Arcs that can carry more or less: how likely is a flow of 3 to get through?',
    network: flowBridge,
  },
  {
    name: 'shared-supply',
    teaches: 'Two pumps on one power supply: the spare is no help when the supply fails.',
    network: sharedSupply,
  },
];
