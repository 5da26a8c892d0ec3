// A network as a self-contained SVG, drawn by the rules of the graph view: for slides, handouts, reports and thumbnails.
import type { Core } from '../engine/core';
import type { Network } from '../network/model';
import { withChances } from './chances';
import { boxAround, type Point } from './geometry';
import { creditLand, landOf } from './land';
import { legendOf, SWATCH } from './legend';
import { drawLettering } from './lettering';
import { type Marks, withFailedParts } from './marks';
import { paintHalos, paintNetwork } from './painter';
import { type Palette, palettes } from './palette';
import { contentOf, type GraphContent, type GraphScene, placeNetwork, sizesAt } from './scene';
import { escaped, pair, SvgPen, svgOpening } from './svg';

export interface PictureOptions {
  readonly width: number;
  readonly height: number;
  /** The size of type and strokes, where 1 is the page's. */
  readonly unit: number;
  /** It gives the parts' chances. Without it the picture has no lettering, no legend and no background. */
  readonly core?: Core;
  /** False leaves the lettering to the nodes and the risks. */
  readonly arcLabels?: boolean;
  readonly marks?: Marks;
  /** False leaves out the line that explains the marks. */
  readonly legend?: boolean;
  /** The network that this one was derived from, whose places and scale it keeps. */
  readonly within?: Network;
  /** Black on white, unless given. */
  readonly palette?: Palette;
}

const WHITE: Palette = { ...palettes.light, paper: '#ffffff', surface: '#ffffff' };

/** In the picture's units: the legend's type, and the height of its lines. */
const LEGEND = { type: 12, line: 22 };

/** The legend in lines from the top left corner, in the picture's units. */
function legendLines(
  network: Network,
  marks: Marks,
  palette: Palette,
  room: number,
): { svg: string; height: number } {
  const pen = new SvgPen();
  const at = { x: Infinity, y: -LEGEND.line };
  const swatches = legendOf(network, marks, palette).map(({ words, swatch }) => {
    const word = { text: words, colour: palette.muted };
    const width = pen.measure(word, LEGEND.type);
    const indent = swatch ? SWATCH.width + 6 : 0;
    if (at.x + indent + width > room) Object.assign(at, { x: 12, y: at.y + LEGEND.line });
    const moved = swatch ? `<g transform="translate(${pair(at)})">${swatch}</g>` : '';
    pen.write(word, LEGEND.type, { x: at.x + indent + width / 2, y: at.y + SWATCH.height / 2 });
    at.x += indent + width + 16;
    return moved;
  });
  return { svg: swatches.join('') + pen.group(), height: at.y + LEGEND.line };
}

function sceneOf(content: GraphContent, { width, unit, core }: PictureOptions, height: number): GraphScene {
  const { placed } = content;
  const box = boxAround(placed.extent);
  // Captions stand beside the terminals, so lettering needs wide margins.
  const margin = core ? { x: 105 * unit, y: 56 * unit } : { x: 22 * unit, y: 20 * unit };
  const zoom = Math.min(
    Math.max(width / 2, width - 2 * margin.x) / (box.width || 1),
    Math.max(height / 2, height - 2 * margin.y) / (box.height || 1),
  );
  const toScreen = ({ x, y }: Point): Point => ({
    x: width / 2 + (x - box.left - box.width / 2) * zoom,
    y: height / 2 + (y - box.top - box.height / 2) * zoom,
  });
  const lettered = sizesAt(placed, zoom, unit);
  const plain = Math.min(7 * unit, lettered.radius);
  const sizes = core
    ? lettered
    : { ...lettered, radius: plain, terminalRadius: 6.5 * unit, stroke: 1.8 * unit };
  return { ...content, sizes, width, height, toScreen };
}

export function pictureSvg(given: Network, options: PictureOptions): string {
  const { width, height, unit, core, within, arcLabels = true, legend = true, palette = WHITE } = options;
  const { network, ...chances } = core
    ? withChances(core, given)
    : { network: given, p: [], nodeP: [], riskP: [] };
  const marks = withFailedParts(options.marks ?? {}, network, chances.p);
  const key = core && legend ? legendLines(network, marks, palette, width / unit) : { svg: '', height: 0 };
  const strip = key.height && (key.height + 6) * unit;
  const content = contentOf({ placed: placeNetwork(network, within), marks, palette, ...chances });
  const scene = sceneOf(content, options, height - strip);
  const [land, pen] = [landOf(scene, unit * 0.8), new SvgPen()];
  for (const { lines, ink } of land) pen.outlines(lines, ink);
  paintHalos(scene, pen);
  paintNetwork(scene, pen);
  if (core) drawLettering(scene, pen, arcLabels);
  if (core && land.length > 0) creditLand(scene, pen);
  const paper = (top: number) =>
    `<rect y="${top}" width="${width}" height="${height - top}" fill="${palette.paper}"/>`;
  const moved = `<g transform="translate(0 ${scene.height + 6 * unit}) scale(${unit})">${key.svg}</g>`;
  return [
    svgOpening(width, height),
    `<title>${escaped(network.name || 'Network')}</title>`,
    ...(core ? [paper(0)] : []),
    pen.group(),
    ...(strip ? [paper(scene.height), moved] : []),
    '</svg>\n',
  ].join('\n');
}
