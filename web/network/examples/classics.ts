// Well-known networks from outside the paper.
import { type Example, onMap, sketch } from './sketch';

const dodecahedron = sketch(
  'Dodecahedron',
  '100,0 210,0 170,-123 65,-200 -65,-200 -102,-314 267,-194 267,194 170,123 65,200 31,95 -81,59 -170,123 -65,200 -102,314 -330,0 -210,0 -170,-123 -81,-59 31,-95',
  '1-2 1-20 1-11 2-3 2-9 3-4 3-7 4-5 4-20 5-6 5-18 6-7 6-16 7-8 8-9 8-15 9-10 10-11 10-14 11-12 12-13 12-19 13-14 13-17 14-15 15-16 16-17 17-18 18-19 19-20',
);

const abilene = onMap(
  sketch(
    'Abilene backbone',
    '0,0 '.repeat(11).trim(),
    '1-2 1-4 2-3 2-4 3-6 4-5 5-6 5-8 6-9 7-8 8-9 7-11 9-10 10-11',
  ),
  [
    ['Seattle', -122.33, 47.61],
    ['Sunnyvale', -122.04, 37.37],
    ['Los Angeles', -118.24, 34.05],
    ['Denver', -104.98, 39.74],
    ['Kansas City', -94.58, 39.1],
    ['Houston', -95.37, 29.76],
    ['Chicago', -87.63, 41.88],
    ['Indianapolis', -86.16, 39.77],
    ['Atlanta', -84.39, 33.75],
    ['Washington', -77.04, 38.9],
    ['New York', -74.01, 40.71],
  ],
);

export const classics: readonly Example[] = [
  {
    name: 'abilene',
    teaches: 'A real backbone, Internet2’s of 2005: how likely is Seattle to reach New York?',
    note: 'The links are as the Internet Topology Zoo publishes them. The probabilities are only an illustration.',
    network: abilene,
  },
  {
    name: 'dodecahedron',
    teaches: 'The usual test for rare failures: 30 arcs, a billion vectors, terminals at opposite corners.',
    network: { ...dodecahedron, source: '16', sink: '1' },
  },
];
