// A network as a self-contained SVG, drawn by the rules of the graph view: for slides, handouts and thumbnails.
import type { Network } from '../../network/model';
import { encodeEntities } from '../../network/reading/entities';
import { along } from '../graph/curves';
import { bearing, boxAround, distance, ORIGIN, type Point, toward } from '../graph/geometry';
import { drawLettering } from '../graph/lettering';
import { arcLook, type Marks, nodeLook } from '../graph/marks';
import { type Palette, palettes } from '../graph/palette';
import { positions } from '../graph/positions';
import { arcWidth, figureOf, isTerminal, type Scene, sizesAt } from '../graph/scene';

export interface PictureOptions {
  readonly width: number;
  readonly height: number;
  /** The size of type and strokes, where 1 is the page's. */
  readonly unit: number;
  /** Each arc's p. Without it the picture has no lettering and no background. */
  readonly p?: readonly number[];
  /** False leaves the lettering to the nodes. */
  readonly arcLabels?: boolean;
  readonly marks?: Marks;
  /** Black on white, unless given. */
  readonly palette?: Palette;
}

type Stage = Omit<Scene, 'context'>;

const WHITE: Palette = { ...palettes.light, paper: '#ffffff', surface: '#ffffff' };

const round = (value: number): number => Math.round(value * 10) / 10;
const pair = ({ x, y }: Point): string => `${round(x)} ${round(y)}`;

/** XML has no way to write most control characters. */
const escaped = (text: string): string => encodeEntities(text.replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, ' '));

const ringRadius = ({ sizes }: Stage): number => sizes.terminalRadius + 3.5 * sizes.unit;

function arrowhead(stage: Stage, index: number, colour: string, width: number): string {
  const { figure, sizes, toScreen } = stage;
  const curve = figure.curves[index];
  if (!curve) return '';
  const end = toScreen(curve.to);
  const reach = isTerminal(figure, figure.shape.ends[index]?.[1] ?? -1) ? ringRadius(stage) : sizes.radius;
  const back = bearing(
    end,
    toScreen(along(curve, Math.max(0, 1 - reach / distance(toScreen(curve.from), end)))),
  );
  const tip = toward(end, back, reach);
  const length = sizes.stroke * 5 + width * 2;
  const corners = [
    toward(tip, back + 0.42, length),
    toward(tip, back, length * 0.75),
    toward(tip, back - 0.42, length),
  ];
  return `<path d="M${[tip, ...corners].map(pair).join(' ')}z" fill="${colour}"/>`;
}

function arcsOf(stage: Stage): string[] {
  const { figure, marks, palette, sizes, toScreen } = stage;
  return figure.curves.map(({ from, control, to, bend }, index) => {
    const { colour, weight, dashed } = arcLook(marks.arc?.(index) ?? {}, palette);
    const width = arcWidth(weight, sizes);
    const way = `M${pair(toScreen(from))}${bend ? `Q${pair(toScreen(control))} ` : 'L'}${pair(toScreen(to))}`;
    const dashes = dashed ? ` stroke-dasharray="${round(sizes.stroke * 3.5)}"` : '';
    const head = figure.network.arcs[index]?.directed ? arrowhead(stage, index, colour, width) : '';
    return `<path d="${way}" stroke="${colour}" stroke-width="${round(width)}"${dashes}/>${head}`;
  });
}

function nodesOf(stage: Stage): string[] {
  const { figure, marks, palette, sizes, toScreen } = stage;
  const { source, sink } = figure.shape;
  const others = [...figure.points.keys()].filter((node) => !isTerminal(figure, node));
  return [...others, source, sink].map((node) => {
    const { x, y } = toScreen(figure.points[node] ?? ORIGIN);
    const { fill, ring } = nodeLook(marks.node?.(node) ?? {}, palette);
    const disc = (radius: number) =>
      `<circle cx="${round(x)}" cy="${round(y)}" r="${round(radius)}" fill="${fill}" stroke="${ring}" stroke-width="${round(sizes.stroke * 0.85)}"/>`;
    return isTerminal(figure, node)
      ? disc(ringRadius(stage)) + disc(sizes.terminalRadius)
      : disc(sizes.radius);
  });
}

/** The graph view sets its labels on a canvas. Here it gets one that measures as usual, but writes SVG. */
function letteringOf(stage: Stage): string[] {
  const canvas = document.body.appendChild(document.createElement('canvas'));
  canvas.style.fontFamily = 'var(--serif)';
  const context = canvas.getContext('2d');
  const texts: string[] = [];
  if (context) {
    const write = (paint: () => string) => (text: string, x: number, y: number) => {
      const [, italic, bold, size] = /^(italic )?(bold )?([\d.]+)px/.exec(context.font) ?? [];
      const face = `font-size="${size}"${italic ? ' font-style="italic"' : ''}${bold ? ' font-weight="bold"' : ''}`;
      texts.push(`<text x="${round(x)}" y="${round(y)}" ${face} ${paint()}>${escaped(text)}</text>`);
    };
    context.fillText = write(() => `fill="${context.fillStyle}"`);
    context.strokeText = write(
      () => `stroke="${context.strokeStyle}" stroke-width="${round(context.lineWidth)}" aria-hidden="true"`,
    );
    drawLettering({ ...stage, context });
  }
  const family = escaped(getComputedStyle(canvas).fontFamily);
  canvas.remove();
  return [`<g font-family="${family}" stroke-linejoin="round">`, ...texts, '</g>'];
}

export function pictureSvg(network: Network, options: PictureOptions): string {
  const { width, height, unit, p, arcLabels = true, marks = {}, palette = WHITE } = options;
  const figure = figureOf(network, positions(network));
  const box = boxAround(figure.points);
  // Captions stand beside the terminals, so lettering needs wide margins.
  const margin = p ? { x: 105 * unit, y: 56 * unit } : { x: 22 * unit, y: 20 * unit };
  const zoom = Math.min(
    (width - 2 * margin.x) / (box.width || 1),
    (height - 2 * margin.y) / (box.height || 1),
  );
  const toScreen = ({ x, y }: Point): Point => ({
    x: width / 2 + (x - box.left - box.width / 2) * zoom,
    y: height / 2 + (y - box.top - box.height / 2) * zoom,
  });
  const lettered = sizesAt(figure, zoom, unit);
  const plain = Math.min(7 * unit, lettered.radius);
  const sizes = p ? lettered : { ...lettered, radius: plain, terminalRadius: 6.5 * unit, stroke: 1.8 * unit };
  const stage: Stage = { figure, marks, palette, p: p ?? [], sizes, width, height, toScreen };
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" fill="none" role="img">`,
    `<title>${escaped(network.name || 'Network')}</title>`,
    ...(p ? [`<rect width="${width}" height="${height}" fill="${palette.paper}"/>`] : []),
    ...arcsOf(stage),
    ...nodesOf(stage),
    ...(p ? letteringOf(arcLabels ? stage : { ...stage, figure: { ...figure, curves: [] } }) : []),
    '</svg>\n',
  ].join('\n');
}

/** For an `<img>`, in which an SVG can run nothing. */
export const svgAddress = (svg: string): string => `data:image/svg+xml,${encodeURIComponent(svg)}`;
