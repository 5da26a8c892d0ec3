// A network on screen. Cytoscape draws the nodes and arcs and owns the viewport; a canvas over it takes the
// lettering, and the whole of a network too large for Cytoscape to pan smoothly; two under it take the land and the halos.
import cytoscape, { type Core } from 'cytoscape';
import { distanceToCurve } from '../../drawing/curves';
import { type Box, boxAround, clamp, distance, overlap, type Point } from '../../drawing/geometry';
import { gapToHalo, gapToTies, halosOf } from '../../drawing/halos';
import { creditLand, landOf } from '../../drawing/land';
import { drawLettering } from '../../drawing/lettering';
import { paintHalos, paintNetwork } from '../../drawing/painter';
import {
  type GraphContent,
  type GraphScene,
  type PlacedNetwork,
  type Sizes,
  sizesAt,
} from '../../drawing/scene';
import { byKind, type Hit, type Parts, partsOf } from '../../network/parts';
import { membersOf } from '../../network/risks';
import { CanvasPen } from './canvas-pen';
import { elementsOf, STYLESHEET, showElements } from './elements';

/** How near, in pixels, a pointer must come to a small node or to an arc. */
const REACH = 14;

/** A tie ends on its arc, so it must be this many pixels nearer than the arc to be meant. */
const KNOT = 3;

/** The least length of a revealed arc, and of a typical one around it. */
const REVEALED_PIXELS = 80;

/** Restyling every element is too slow for each tick of a wheel. */
const RESTYLE_MILLISECONDS = 70;

function nearest<T>(items: readonly T[], gapTo: (item: T) => number): { index: number; gap: number } {
  let best = { index: -1, gap: Infinity };
  items.forEach((item, index) => {
    const gap = gapTo(item);
    if (gap < best.gap) best = { index, gap };
  });
  return best;
}

/** Whether one network is another after an edit: all its nodes but one are where they were. */
function continues(before: PlacedNetwork, after: PlacedNetwork): boolean {
  const cell = ({ x, y }: Point) => `${Math.round(x)} ${Math.round(y)}`;
  const [was, is] = [new Set(before.whole.map(cell)), new Set(after.whole.map(cell))];
  return [...is].filter((place) => was.has(place)).length >= Math.max(was.size, is.size) - 1;
}

function cleared(canvas: HTMLCanvasElement, width: number, height: number): CanvasPen | null {
  // Setting the size clears the canvas too.
  canvas.width = width * devicePixelRatio;
  canvas.height = height * devicePixelRatio;
  const context = canvas.getContext('2d');
  context?.scale(devicePixelRatio, devicePixelRatio);
  return context && new CanvasPen(context);
}

export const partsAt = (hit: Hit): Parts => byKind((kind) => (kind === hit.kind ? [hit.index] : []));

export class Drawing {
  readonly cy: Core;
  readonly #host: HTMLElement;
  readonly #land = document.createElement('canvas');
  readonly #halos = document.createElement('canvas');
  readonly #lettering = document.createElement('canvas');
  readonly #repaint = () => this.cy.forceRender();
  readonly #resizing = new ResizeObserver(() => this.#resize());
  #content: GraphContent;
  /** As last painted: the scene, and where the risks' names are. */
  #painted: { scene: GraphScene; names: Map<number, Box> } | undefined;
  #unit = 1;
  #fittedZoom = 1;
  /** Whether the viewport is still as `fit` left it. */
  #fitted = true;
  #restyling: ReturnType<typeof setTimeout> | undefined;

  constructor(host: HTMLElement, content: GraphContent) {
    this.#host = host;
    this.#content = content;
    this.cy = cytoscape({
      container: host,
      boxSelectionEnabled: false,
      autoungrabify: true,
      autounselectify: true,
    });
    this.cy.style(STYLESHEET);
    host.insertBefore(this.#halos, host.firstChild).className = 'graph-halos';
    host.insertBefore(this.#land, host.firstChild).className = 'graph-land';
    host.appendChild(this.#lettering).className = 'graph-lettering';
    document.fonts.addEventListener('loadingdone', this.#repaint);
    this.cy.on('render', () => this.#paint());
    this.cy.on('viewport', () => {
      this.#fitted = false;
    });
    this.cy.on('zoom', () => {
      clearTimeout(this.#restyling);
      this.#restyling = setTimeout(() => this.#restyle(), RESTYLE_MILLISECONDS);
    });
    this.#resize();
    this.#resizing.observe(host);
  }

  /** Where the nodes are, in drawing units. */
  get points(): readonly Point[] {
    return this.#content.placed.points;
  }

  get zoomedIn(): boolean {
    return this.cy.zoom() > this.#fittedZoom * 1.05;
  }

  /** The viewport stays as it is through an edit, and fits any other network. */
  show(content: GraphContent): void {
    const [before, after] = [this.#content.placed, content.placed];
    this.#content = content;
    const rebuilt = after.extent !== before.extent;
    if (rebuilt) this.cy.elements().remove();
    if (rebuilt && !(continues(before, after) && (this.zoomedIn || this.#shows(after.extent)))) this.fit();
    else this.#restyle();
    this.cy.forceRender();
  }

  /** Shows the whole network, with a margin for its labels. */
  fit(): void {
    const { extent, spacing, shortNames } = this.#content.placed;
    const box = boxAround(extent);
    const [width, height] = [this.cy.width(), this.cy.height()];
    const margin = (side: number, least: number, most: number) =>
      2 * clamp(side * 0.11, least * this.#unit, most * this.#unit);
    const zoom = Math.min(
      Math.max(40, width - margin(width, 34, shortNames ? 72 : 56)) / box.width,
      Math.max(40, height - margin(height, 24, 56)) / box.height,
      (340 * this.#unit) / spacing,
    );
    this.cy
      .minZoom(1e-50)
      .maxZoom(Math.max(zoom * 4, (600 * this.#unit) / spacing))
      .minZoom(zoom / 3);
    this.#centreOn(box, zoom);
    this.#fittedZoom = zoom;
    this.#fitted = true;
  }

  /** Brings these parts to the middle, near enough for their names to show. A roomy drawing is shown whole. */
  reveal(parts: Parts): void {
    this.fit();
    const nodes = this.#nodesOf(parts);
    const box = boxAround(nodes);
    const length = Math.min(this.#content.placed.spacing, Math.hypot(box.width, box.height) || Infinity);
    const zoom = Math.min(
      (0.6 * this.cy.width()) / box.width,
      (0.6 * this.cy.height()) / box.height,
      (REVEALED_PIXELS * this.#unit) / length,
      this.cy.maxZoom(),
    );
    if (nodes.length > 0 && zoom > 2 * this.#fittedZoom) this.#centreOn(box, zoom);
  }

  /** Pans to a part that is out of sight. */
  bringIntoView(hit: Hit): void {
    const nodes = this.#nodesOf(partsAt(hit));
    if (!this.#shows(nodes)) this.#centreOn(boxAround(nodes), this.cy.zoom());
  }

  zoomBy(factor: number, about: Point = { x: this.cy.width() / 2, y: this.cy.height() / 2 }): void {
    this.cy.zoom({ level: this.cy.zoom() * factor, renderedPosition: about });
  }

  /** From drawing units to pixels, in the viewport as it stands. */
  get toScreen(): (point: Point) => Point {
    const [zoom, pan] = [this.cy.zoom(), this.cy.pan()];
    return ({ x, y }) => ({ x: x * zoom + pan.x, y: y * zoom + pan.y });
  }

  /** Where a pointer is, in drawing units. */
  pointAt({ clientX, clientY }: MouseEvent): Point {
    const [box, zoom, pan] = [this.#host.getBoundingClientRect(), this.cy.zoom(), this.cy.pan()];
    return { x: (clientX - box.left - pan.x) / zoom, y: (clientY - box.top - pan.y) / zoom };
  }

  /** The risk whose name or halo is at this point. */
  riskAt(point: Point): number | undefined {
    const { index, gap } = this.#nearestRisk(point, gapToHalo);
    return gap <= REACH * 0.7 ? index : undefined;
  }

  /**
   * What a pointer at this point means, among the kinds asked for. A finger need not be exact. A risk is meant by its
   * name or a tie, since its halo lies under its parts.
   */
  hit(point: Point, { nodes = true, arcs = true, risks = true } = {}): Hit | undefined {
    const zoom = this.cy.zoom();
    const { radius } = this.#sizes();
    const node = nearest(nodes ? this.points : [], (other) => distance(point, other) * zoom);
    const arc = nearest(
      arcs ? this.#content.placed.curves : [],
      (curve) => distanceToCurve(point, curve) * zoom,
    );
    if (node.gap <= radius + 5) return { kind: 'node', index: node.index };
    const risk = risks ? this.#nearestRisk(point, gapToTies) : { index: -1, gap: Infinity };
    if (risk.gap <= Math.min(REACH, arc.gap - KNOT)) return { kind: 'risk', index: risk.index };
    if (arc.gap <= REACH && node.gap > REACH * 0.7) return { kind: 'arc', index: arc.index };
    return node.gap <= radius + REACH ? { kind: 'node', index: node.index } : undefined;
  }

  destroy(): void {
    clearTimeout(this.#restyling);
    this.#resizing.disconnect();
    document.fonts.removeEventListener('loadingdone', this.#repaint);
    this.cy.destroy();
  }

  #centreOn({ left, top, width, height }: Box, zoom: number): void {
    const x = this.cy.width() / 2 - zoom * (left + width / 2);
    const y = this.cy.height() / 2 - zoom * (top + height / 2);
    this.cy.viewport({ zoom, pan: { x, y } });
    this.#restyle();
  }

  #shows(points: readonly Point[]): boolean {
    const { x1, y1, x2, y2 } = this.cy.extent();
    return points.every(({ x, y }) => x >= x1 && x <= x2 && y >= y1 && y <= y2);
  }

  #sizes(): Sizes {
    return sizesAt(this.#content.placed, this.cy.zoom(), this.#unit);
  }

  #restyle(): void {
    clearTimeout(this.#restyling);
    if (!this.#content.placed.simplified)
      showElements(this.cy, elementsOf(this.#content, this.#sizes(), this.cy.zoom()));
  }

  #resize(): void {
    if (this.#host.clientWidth === 0 || this.#host.clientHeight === 0) return;
    this.#unit = Number.parseFloat(getComputedStyle(document.documentElement).fontSize) / 16;
    this.cy.resize();
    if (this.#fitted) this.fit();
    else this.#restyle();
  }

  #nearestRisk(point: Point, gapTo: typeof gapToHalo): { index: number; gap: number } {
    const at = this.toScreen(point);
    const { scene, names = [] } = this.#painted ?? {};
    const [index] = [...names].find(([, box]) => overlap(box, boxAround([at]))) ?? [];
    if (index !== undefined) return { index, gap: 0 };
    return nearest(scene ? halosOf(scene) : [], (halo) => gapTo(at, halo));
  }

  #nodesOf(parts: Parts): Point[] {
    const { network, shape, points } = this.#content.placed;
    const members = parts.risks.flatMap((risk) => membersOf(network)[risk] ?? []);
    const taken = partsOf(network, members);
    const [arcs, nodes] = [parts.arcs.concat(taken.arcs), parts.nodes.concat(taken.nodes)];
    return [...arcs.flatMap((arc) => shape.ends[arc] ?? []), ...nodes].flatMap((node) => points[node] ?? []);
  }

  #paint(): void {
    const [width, height] = [this.cy.width(), this.cy.height()];
    const scene = { ...this.#content, width, height, toScreen: this.toScreen, sizes: this.#sizes() };
    // Browsers draw a line of at most one device pixel many times faster than a wider one.
    const hairline = 1 / devicePixelRatio;
    const land = landOf(scene, hairline);
    this.#land.hidden = land.length === 0;
    const under = land.length > 0 && cleared(this.#land, width, height);
    if (under) for (const { lines, ink } of land) under.outlines(lines, ink);
    this.#halos.hidden = !scene.placed.network.risks;
    const behind = !this.#halos.hidden && cleared(this.#halos, width, height);
    if (behind) paintHalos(scene, behind);
    const over = cleared(this.#lettering, width, height);
    if (!over) return;
    if (scene.placed.simplified) paintNetwork(scene, over, hairline);
    if (under) creditLand(scene, over);
    this.#painted = { scene, names: drawLettering(scene, over) };
  }
}
