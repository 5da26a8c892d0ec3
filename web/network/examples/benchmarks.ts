// The ten networks of Table 9, reconstructed from their reliabilities, each drawn without a crossing.
import { type Example, sketch } from './sketch';

const BENCHMARKS: readonly { teaches: string; places: string; arcs: string; note?: string }[] = [
  {
    teaches: 'The bridge again, with every arc at 0.9.',
    places: '0,0 120,-80 120,80 240,0',
    arcs: '1-2 1-3 2-3 2-4 3-4',
  },
  {
    teaches: 'Two layer-cuts tie in size and probability; the one nearest the source wins.',
    places: '0,0 110,-70 110,70 250,-70 250,70 360,0',
    arcs: '1-2 1-3 2-3 2-4 3-4 3-5 4-6 5-6',
  },
  {
    teaches: 'A wheel: every cut has three arcs or more, so failures are scarce.',
    places: '0,0 150,-120 150,120 150,0 300,0',
    arcs: '1-2 1-3 1-4 2-4 2-5 3-4 3-5 4-5',
  },
  {
    teaches: 'A strip of triangles: 512 vectors, still easy to list.',
    places: '0,0 110,-70 110,70 250,70 250,-70 360,0',
    arcs: '1-2 1-3 2-3 2-5 3-4 3-5 4-5 4-6 5-6',
  },
  {
    teaches: 'Long, thin detours add little to the reliability.',
    places: '0,0 100,-100 100,100 180,0 260,-100 380,100 320,0 380,-100 480,0',
    arcs: '1-2 1-3 2-3 2-5 3-4 3-6 4-5 5-7 5-8 6-7 6-9 8-9',
  },
  {
    teaches: 'Two-way and one-way arcs in one network.',
    places: '0,0 130,0 250,-150 250,150 250,0 370,0 500,0',
    arcs: '1-2 1-3 1-4 3>2 2>4 2-5 3-6 3-7 5>4 4-6 4-7 6>5 6-7',
    note: 'No undirected graph of the printed size has the printed R. This one has 7 nodes and 13 links, four of them one-way (m = 22); other one-way networks match too.',
  },
  {
    teaches: 'A well-meshed middle cannot make up for two arcs at each terminal.',
    places: '0,0 100,-110 100,110 230,-110 300,110 300,0 370,-110 470,0',
    arcs: '1-2 1-3 2-3 2-4 3-4 3-5 4-6 4-7 5-6 5-8 6-7 7-8',
  },
  {
    teaches: 'One weak end: two arcs leave the source, and three reach the sink.',
    places: '0,0 100,-90 100,90 190,0 300,-90 300,90 430,-90 480,30',
    arcs: '1-2 1-3 2-4 2-5 3-4 3-6 4-6 5-6 5-7 5-8 6-8 7-8',
    note: 'The printed R belongs to this graph of 8 nodes and 12 links, not to one of 9 and 14. The eighth row of Table 12 stays near 9.1e-3 at every sample size, which suggests that the paper simulated a different graph.',
  },
  {
    teaches: 'A super-cut of three arcs, with seven supervectors to share the trials.',
    places: '0,0 130,-120 130,0 200,120 270,0 270,-120 400,0',
    arcs: '1-2 1-3 1-4 2-3 2-5 2-6 3-4 3-5 4-7 5-6 5-7 6-7',
  },
  {
    teaches: 'Three separate routes with cross-links, and 8,192 vectors.',
    places: '0,0 130,0 130,-120 130,120 270,-120 270,120 270,0 400,0',
    arcs: '1-2 1-3 1-4 2-3 2-4 2-7 3-5 4-6 5-7 5-8 6-7 6-8 7-8',
  },
];

export const benchmarks: readonly Example[] = BENCHMARKS.map(({ places, arcs, ...words }, index) => ({
  name: `benchmark-${index + 1}`,
  network: sketch(`Benchmark ${index + 1}`, places, arcs),
  ...words,
}));
