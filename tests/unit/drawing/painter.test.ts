import { expect, it } from 'vitest';
import { paintNetwork } from '../../../web/drawing/painter';
import { palettes } from '../../../web/drawing/palette';
import { contentOf, placeNetwork, sizesAt } from '../../../web/drawing/scene';
import { arc } from '../../support/laws';

/** Five nodes in a row, 100 apart, joined by one-way arcs. */
const row = placeNetwork({
  source: '0',
  sink: '4',
  nodes: [0, 1, 2, 3, 4].map((at) => ({ id: String(at), x: 100 * at, y: 0 })),
  arcs: [0, 1, 2, 3].map((at) => ({ ...arc(String(at), String(at + 1), 0.9), directed: true })),
});

/** How many arcs each stroke held, and how many arrowheads and discs there were. */
function painted({ zoom = 1, width = 500, marks = {}, hairline }) {
  const seen = { strokes: [], heads: 0, discs: 0 };
  const pen = {
    curves: (curves) => seen.strokes.push(curves.length),
    outlines: (lines) => (seen.heads += lines.length),
    disc: () => seen.discs++,
  };
  const content = contentOf({ placed: row, marks, palette: palettes.light, p: [], nodeP: [], riskP: [] });
  const toScreen = ({ x, y }) => ({ x: x * zoom, y: y * zoom });
  paintNetwork({ ...content, sizes: sizesAt(row, zoom, 1), width, height: 100, toScreen }, pen, hairline);
  return seen;
}

it('strokes like arcs together, with the heaviest last', () => {
  const marks = { arc: (index) => (index === 0 ? { cut: true } : undefined) };
  expect(painted({ marks }).strokes).toEqual([3, 1]);
});

it('leaves arrows and plain nodes out of a crowded sketch, but never out of a picture', () => {
  const whole = { strokes: [4], heads: 4, discs: 7 };
  expect(painted({ zoom: 0.1, hairline: 1 })).toEqual({ strokes: [4], heads: 0, discs: 4 });
  expect(painted({ zoom: 1, hairline: 1 })).toEqual(whole);
  expect(painted({ zoom: 0.1 })).toEqual(whole);
});

it('paints nothing that lies out of view', () => {
  expect(painted({ width: 150 })).toEqual({ strokes: [2], heads: 2, discs: 3 });
});
