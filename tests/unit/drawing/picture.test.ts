import { readFileSync } from 'node:fs';
import { SaxesParser } from 'saxes';
import { describe, expect, it } from 'vitest';
import { legendOf } from '../../../web/drawing/legend';
import { arcLook, nodeLook } from '../../../web/drawing/looks';
import { markWords, reachMarks } from '../../../web/drawing/marks';
import { ornamentOf } from '../../../web/drawing/ornaments';
import { palettes } from '../../../web/drawing/palette';
import { pictureSvg } from '../../../web/drawing/picture';
import { exampleNetwork } from '../../../web/network/examples';
import { formatFragment, parseFragment } from '../../../web/network/link';
import { projected } from '../../../web/network/map-frame';
import { readNetwork } from '../../../web/network/read';
import { core } from '../../support/engine';
import { arc } from '../../support/laws';
import { describeShared, sharedPath } from '../../support/shared';

const bridge = exampleNetwork('bridge');

const picture = (network, options = {}) =>
  pictureSvg(network, { width: 900, height: 560, unit: 1, core, ...options });

/** Each text but its halo, with the markup of italics and subscripts taken out. */
const texts = (svg) =>
  [...svg.matchAll(/<text [^>]*fill=[^>]*>(.*?)<\/text>/g)].map(([, text]) => text.replace(/<[^>]+>/g, ''));

const centres = (svg) => [
  ...new Set(
    [...svg.split('<text')[0].matchAll(/<circle cx="(\S+)" cy="(\S+)"/g)].map(([, x, y]) => `${x} ${y}`),
  ),
];

const points = (way) => [...way.matchAll(/(-?[\d.]+) (-?[\d.]+)/g)].map(([, x, y]) => ({ x: +x, y: +y }));

describe('lettering', () => {
  it('keeps every name as text', () => {
    const name = '</text><script>&\u0001';
    const network = {
      ...bridge,
      name,
      nodes: bridge.nodes.with(1, { ...bridge.nodes[1], label: name }),
      arcs: bridge.arcs.with(0, { ...bridge.arcs[0], name: '<b>L-17' }),
    };
    const svg = picture(network, { marks: { arc: () => ({ cut: true }), legend: { cut: name } } });
    expect(() => new SaxesParser().write(svg).close()).not.toThrow();
    expect(svg).not.toMatch(/<script|<b>/);
    expect(texts(svg)).toContain('&lt;b&gt;L-17');
  });

  it('marks every source and sink, or says that every node is a sink', () => {
    const roles = (network) => texts(picture(network)).filter((text) => /source|sink/.test(text));
    expect(roles({ ...bridge, alsoFrom: ['2'], alsoTo: ['3'] })).toEqual([
      'source',
      'source',
      'sink',
      'sink',
    ]);
    expect(roles({ ...bridge, alsoTo: 'all' })).toEqual(['source', 'every node is a sink']);
  });

  it('writes capacities only where the question is about flow', () => {
    const network = { ...bridge, arcs: bridge.arcs.map((arc) => ({ ...arc, capacity: 2.5 })) };
    expect(texts(picture(network))).not.toContain('cap 2.5');
    expect(texts(picture({ ...network, demand: 1 })).filter((text) => text === 'cap 2.5')).toHaveLength(5);
  });

  it('writes no probability beside importances or shades', () => {
    const ranked = { arc: (index) => (index === 0 ? { heat: 1, label: '38%' } : undefined) };
    const figures = (marks) => texts(picture(bridge, { marks })).filter((text) => /\.|%/.test(text));
    expect(figures(ranked)).toEqual(['38%']);
    expect(figures(reachMarks([1, 0.95, 0.94, 0.766])).sort()).toEqual(['R = 0.766', 'R = 0.94', 'R = 0.95']);
  });

  it('gives a flow its amount and its direction', () => {
    const marks = { arc: () => ({ flow: { amount: -(0.1 + 0.2), capacity: 3 } }) };
    expect(texts(picture(bridge, { marks }))).toContain('0.3 / 3');
    expect(markWords(marks, { kind: 'arc', index: 0 })).toBe('flow 0.3 / 3 backward');
    const line = { from: { x: 0, y: 0 }, control: { x: 50, y: 0 }, to: { x: 100, y: 0 }, bend: 0 };
    const tip = (amount) => Math.sign(ornamentOf({ flow: { amount } }, line, 2)[0].x - 50);
    expect([tip(2), tip(-2)]).toEqual([1, -1]);
  });
});

it('draws a derived network at the places and the scale of its original', () => {
  const rest = {
    ...bridge,
    sink: '2',
    nodes: [{ id: '2' }, { id: '1' }],
    arcs: [arc('1', '2', 0.5)],
  };
  const svg = picture(rest, { within: bridge, marks: { arc: () => ({ name: 'b₂' }) } });
  expect(centres(picture(bridge))).toEqual(expect.arrayContaining(centres(svg)));
  expect(centres(svg)).toHaveLength(2);
  expect(texts(svg)).toEqual(expect.arrayContaining(['b2', '0.5']));
});

describe('the legend', () => {
  const words = (marks) => legendOf(bridge, marks, palettes.light).map((entry) => entry.words);

  it('holds only what can be seen, in the view’s own words', () => {
    expect(words({})).toEqual([]);
    const arc = (index) =>
      [{ state: 'working', path: true }, { state: 'failed', cut: true }, { current: true }][index];
    expect(words({ arc, legend: { cut: 'super-cut', current: false } })).toEqual([
      'failed',
      'on the path',
      'super-cut',
    ]);
  });

  it('has no two states that differ by colour alone', () => {
    const line = { from: { x: 0, y: 0 }, control: { x: 50, y: 0 }, to: { x: 100, y: 0 }, bend: 0 };
    const states = ['working', 'failed', 'unknown'].map((state) => ({ state }));
    const flags = (...names) => names.map((name) => ({ [name]: true }));
    const arcs = [
      ...states,
      ...flags('path', 'cut', 'picked', 'faded', 'current'),
      { flow: { amount: 1 } },
    ].map((mark) =>
      JSON.stringify([{ ...arcLook(mark, palettes.light), colour: '' }, ornamentOf(mark, line, 2)]),
    );
    const nodes = [{}, { shade: 1 }, ...flags('reached', 'failed', 'picked', 'faded', 'current')].map(
      (mark) => {
        const { fill, ring, text, ...shape } = nodeLook(mark, palettes.light);
        return JSON.stringify([shape, fill === ring]);
      },
    );
    expect([new Set(arcs).size, new Set(nodes).size]).toEqual([arcs.length, nodes.length]);
  });
});

describe('the land', () => {
  /** No other outline is both filled and stroked. */
  const LAND = /<path d="([^"]*)z" fill="[^"]*" stroke=/;

  /** For each node, by the even-odd rule, whether it is drawn on land. */
  function ashore(network) {
    const svg = picture(network);
    const rings = LAND.exec(svg)?.[1].split('z').map(points) ?? [];
    const crosses = ({ x, y }, a, b) =>
      a.y > y !== b.y > y && x < a.x + ((y - a.y) * (b.x - a.x)) / (b.y - a.y);
    return points(centres(svg).join(' ')).map(
      (node) =>
        rings.flatMap((ring) => ring.filter((a, at) => crosses(node, a, ring.at(at - 1)))).length % 2 === 1,
    );
  }

  /** The source and the sink are drawn last, so they are the last two places. */
  function mapped(...places) {
    const { points: placed, map } = projected(places.map(([x, y]) => ({ x, y })));
    const nodes = placed.map((point, at) => ({ id: String(at), ...point }));
    return { source: nodes.at(-2).id, sink: nodes.at(-1).id, nodes, arcs: [], map };
  }

  it('lies under Denver, Madrid and Brasília, and not under the Atlantic or Hudson Bay', () => {
    const network = mapped([-105, 39.7], [-3.7, 40.4], [-47.9, -15.8], [-40, 30], [-85, 60]);
    expect(ashore(network)).toEqual([true, true, true, false, false]);
  });

  it('carries on across the 180th meridian', () => {
    const network = mapped([134, -24], [185, 66.8], [255, 39.7], [200, 0], [170, 45]);
    expect(ashore(network)).toEqual([true, true, true, false, false]);
  });

  it('comes through a link, with its credit', () => {
    const abilene = { ...exampleNetwork('abilene'), name: 'Changed' };
    expect(texts(picture(parseFragment(formatFragment(abilene)).network))).toContain('Map: Natural Earth');
  });

  it('is left out under a drawing, and under a town, for which it is too coarse', () => {
    for (const network of [bridge, exampleNetwork('grid-6x6'), mapped([-0.1, 51.5], [-0.2, 51.45])])
      expect(picture(network)).not.toMatch(new RegExp(`${LAND.source}|Natural Earth`));
  });

  describeShared('under real networks', () => {
    const read = (path) => readNetwork(readFileSync(sharedPath(`real-networks/${path}`))).network;

    it.each([
      'zoo-gml/GtsHungary.gml',
      'zoo-gml/Cernet.gml',
      'zoo-gml/Geant2012.gml',
      'node-link/sndlib_germany50.json',
    ])('holds most nodes of %s', (path) => {
      const found = ashore(read(path));
      expect(found.filter(Boolean).length / found.length).toBeGreaterThan(0.75);
    });

    it.each([
      'water/Net3.inp',
      'node-link/sndlib_india35.json',
      'node-link/sndlib_zib54.json',
      'cytoscape/smallDemo.cyjs',
    ])('is not under %s', (path) => expect(picture(read(path))).not.toMatch(LAND));
  });
});
