import { expect, it } from 'vitest';
import { distance } from '../../../web/drawing/geometry';
import { halosOf } from '../../../web/drawing/halos';
import { legendOf } from '../../../web/drawing/legend';
import { markWords, withFailedParts } from '../../../web/drawing/marks';
import { palettes } from '../../../web/drawing/palette';
import { pictureSvg } from '../../../web/drawing/picture';
import { contentOf, placeNetwork, sizesAt } from '../../../web/drawing/scene';
import { unflatten } from '../../../web/network/flat';
import { core } from '../../support/engine';

/** Four nodes in a row, 200 apart. The middle arc shares a risk with each of its neighbours. */
const row = (left = { id: 'left', p: 0.99 }) =>
  unflatten({
    source: '0',
    sink: '3',
    nodes: [0, 1, 2, 3].map((at) => ({
      id: `${at}`,
      x: 200 * at,
      y: 0,
      ...(at === 1 && { risks: [left.id] }),
    })),
    arcs: [[left.id], ['right', left.id], ['right']].map((risks, at) => ({
      from: `${at}`,
      to: `${at + 1}`,
      p: 0.9,
      risks,
    })),
    risks: [{ id: 'right', p: 0.98 }, left],
  });

const P = [0.9, 0.9, 0.9];

function sceneOf(network, marks = {}) {
  const placed = placeNetwork(network);
  const content = contentOf({ placed, marks, palette: palettes.light, p: P, nodeP: [], riskP: [] });
  return { ...content, sizes: sizesAt(placed, 1, 1), width: 600, height: 200, toScreen: (point) => point };
}

it('gives each risk the stretch of a shared arc that lies toward its other parts', () => {
  const scene = sceneOf(row());
  const [right, left] = halosOf(scene);
  const middle = (scene.placed.points[1].x + scene.placed.points[2].x) / 2;
  expect(left.sleeves[1].to.x + left.width / 2).toBeLessThan(middle);
  expect(right.sleeves[0].from.x - right.width / 2).toBeGreaterThan(middle);
});

it('ties all the parts of a risk, clear of a node that is none of them', () => {
  const scene = sceneOf(row());
  const [right, left] = halosOf(scene);
  expect([right, left].map(({ ties, discs }) => [ties.length, discs.length])).toEqual([
    [1, 0],
    [2, 1],
  ]);
  const [{ from, control, to }] = right.ties;
  const top = { x: (from.x + 2 * control.x + to.x) / 4, y: (from.y + 2 * control.y + to.y) / 4 };
  expect(distance(top, scene.placed.points[2])).toBeGreaterThan(scene.sizes.radius);
});

it('lights the parts of a risk that is pointed at', () => {
  const { marks } = sceneOf(row(), { risk: (index) => ({ current: index === 1 }) });
  expect([0, 1, 2].map((index) => marks.arc(index)?.current)).toEqual([true, true, undefined]);
  expect([0, 1].map((index) => marks.node(index)?.current)).toEqual([undefined, true]);
});

it.each([
  ['by its figure', row({ id: 'left', p: 0 }), {}],
  ['by a mark', row(), { arc: () => ({ state: 'working' }), risk: (index) => ({ failed: index === 1 }) }],
])('shows the parts of a risk that has struck %s as out, in words too', (_, network, given) => {
  const marks = withFailedParts(given, network, P);
  const failed = (kind, count) =>
    Array.from({ length: count }, (_, index) => markWords(marks, { kind, index }) === 'failed');
  expect(failed('arc', 3)).toEqual([true, true, false]);
  expect(failed('node', 3)).toEqual([false, true, false]);
  expect(markWords(marks, { kind: 'risk', index: 1 })).toBe('struck');
  expect(pictureSvg(network, { width: 900, height: 400, unit: 1, core, marks: given })).toMatch(/>struck</);
});

it('explains halos only where there are some, and a ranking that reaches only risks', () => {
  const words = (network, marks) => legendOf(network, marks, palettes.light).map((entry) => entry.words);
  expect(words(row(), { risk: () => ({ heat: 1 }) })).toEqual(['importance', 'fail together']);
  expect(words({ ...row(), risks: undefined }, {})).toEqual([]);
});

it('writes a risk’s id as text, beside its figure', () => {
  const svg = pictureSvg(row({ id: '<b>&"x', p: 0.97 }), { width: 900, height: 400, unit: 1, core });
  expect(svg).toContain('&lt;b&gt;&amp;');
  expect(svg).not.toMatch(/<b>|NaN/);
  expect(svg).toContain('>0.97<');
});

it('shapes no halo that lies out of view', () => {
  const halos = halosOf({ ...sceneOf(row()), width: 100 });
  expect(halos.map(({ sleeves }) => sleeves.length)).toEqual([0, 2]);
});
