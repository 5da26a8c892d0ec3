import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { along, curves } from '../../../web/drawing/curves';
import { positions } from '../../../web/drawing/positions';
import { topology } from '../../../web/drawing/topology';
import { exampleNetwork } from '../../../web/network/examples';
import { readNetwork } from '../../../web/network/read';
import { arc } from '../../support/laws';
import { describeShared, sharedPath } from '../../support/shared';

const gap = (a, b) => Math.hypot(a.x - b.x, a.y - b.y);
const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;
const unplaced = (network) => ({ ...network, nodes: network.nodes.map(({ id }) => ({ id })) });

const build = (places, pairs) => ({
  source: '0',
  sink: '1',
  nodes: places.map((place, index) => ({ id: String(index), ...place })),
  arcs: pairs
    .map((pair) => pair.map((node) => String(node % places.length)))
    .filter(([from, to]) => from !== to)
    .map(([from, to]) => arc(from, to, 0.9)),
});

function expectApart(points) {
  expect(points.every(({ x, y }) => Number.isFinite(x + y))).toBe(true);
  expect(new Set(points.map(({ x, y }) => `${x} ${y}`)).size).toBe(points.length);
}

const pairs = fc.array(fc.tuple(fc.nat(99), fc.nat(99)), { maxLength: 60, size: 'max' });

describe('a layout', () => {
  it('puts the source left of the sink and no two nodes together, the same each time', () => {
    fc.assert(
      fc.property(fc.integer({ min: 2, max: 40 }), pairs, (count, arcs) => {
        const points = positions(build(Array(count).fill({}), arcs));
        expectApart(points);
        expect(points[0].x).toBeLessThan(points[1].x);
        expect(positions(build(Array(count).fill({}), arcs))).toEqual(points);
      }),
    );
  });

  it('unfolds a grid, with all its arcs about as long', () => {
    const grid = unplaced(exampleNetwork('grid-12x12'));
    const points = positions(grid);
    const lengths = topology(grid).ends.map(([from, to]) => gap(points[from], points[to]));
    expect(Math.max(...lengths) / Math.min(...lengths)).toBeLessThan(1.5);
    expect(gap(points[0], points[143]) / mean(lengths)).toBeCloseTo(11 * Math.SQRT2, -0.5);
  });
});

describe('given coordinates', () => {
  it('are kept as they are at a drawing’s scale, and in shape at any other', () => {
    const places = [
      { x: 0, y: 0 },
      { x: 400, y: 0 },
      { x: 100, y: 300 },
    ];
    expect(positions(build(places, [[0, 1]]))).toEqual(places);
    const tiny = places.map(({ x, y }) => ({ x: 7 + x / 1e5, y: y / 1e5 - 50 }));
    const [a, b, c] = positions(build(tiny, [[0, 1]]));
    expect((c.y - a.y) / (b.x - a.x)).toBeCloseTo(0.75);
  });

  it('put a node that has none among its neighbours', () => {
    const places = [{ x: 0, y: 0 }, { x: 400, y: 0 }, { x: 900, y: 900 }, {}];
    expect(
      positions(
        build(places, [
          [0, 3],
          [3, 1],
        ]),
      )[3],
    ).toEqual({ x: 200, y: 0 });
  });

  it('may be missing, equal or extreme, and the nodes are still apart', () => {
    const coordinate = fc.oneof(
      fc.constantFrom(0, 1, 100, undefined),
      fc.double({ noNaN: true, noDefaultInfinity: true }),
    );
    const places = fc.array(fc.record({ x: coordinate, y: coordinate }), { minLength: 2, maxLength: 20 });
    fc.assert(
      fc.property(places, pairs, (given, arcs) => expectApart(positions(build(given, arcs)))),
      { numRuns: 500 },
    );
  });
});

describe('an arc’s line', () => {
  const middles = (network) =>
    curves(topology(network), positions(network)).map((curve) => along(curve, 0.5));

  it('keeps clear of parallel arcs, whichever way they point', () => {
    const ys = middles(
      build(
        [
          { x: 0, y: 0 },
          { x: 300, y: 0 },
        ],
        [
          [0, 1],
          [1, 0],
          [0, 1],
        ],
      ),
    ).map(({ y }) => y);
    expect(Math.min(ys[1] - ys[0], ys[2] - ys[1])).toBeGreaterThan(40);
  });

  it('goes round a node in its way', () => {
    const [middle] = middles(
      build(
        [
          { x: 0, y: 0 },
          { x: 300, y: 0 },
          { x: 150, y: 0 },
        ],
        [[0, 1]],
      ),
    );
    expect(Math.abs(middle.y)).toBeGreaterThan(40);
  });
});

describeShared('real networks', () => {
  const read = (path) => readNetwork(readFileSync(sharedPath(`real-networks/${path}`))).network;

  it('have a place of its own for every node of the Topology Zoo', () => {
    for (const file of readdirSync(sharedPath('real-networks/zoo-gml')))
      expectApart(positions(read(`zoo-gml/${file}`)));
  });

  it('lay out the western power grid with joined nodes far nearer than others', () => {
    const grid = read('power/us-western-grid.gml');
    const points = positions(grid);
    const joined = mean(topology(grid).ends.map(([from, to]) => gap(points[from], points[to])));
    const others = mean(
      points.map((point, index) => gap(point, points[(index * 1237 + 2000) % points.length])),
    );
    expect(others / joined).toBeGreaterThan(10);
  });
});
