// A network on screen. Cytoscape draws the nodes and arcs and owns the viewport; a canvas over it takes the
// lettering, and the whole of a network too large for Cytoscape to pan smoothly.
import cytoscape, { type Core } from 'cytoscape';
import { along, distanceToCurve } from './curves';
import { setElements, stylesheet, updateElements } from './elements';
import { type Box, boxAround, clamp, distance, type Point } from './geometry';
import { drawLettering } from './lettering';
import { type Content, type Figure, type Sizes, sizesAt } from './scene';
import { drawSketch } from './sketch';

export interface Hit {
  readonly kind: 'node' | 'arc';
  readonly index: number;
}

/** How near, in pixels, a pointer must come to a small node or to an arc. */
const REACH = 14;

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

/** Whether one figure is another after an edit: all its nodes but one are where they were. */
function continues(before: Figure, after: Figure): boolean {
  const cell = ({ x, y }: Point) => `${Math.round(x)} ${Math.round(y)}`;
  const places = new Set(before.points.map(cell));
  const kept = after.points.filter((point) => places.has(cell(point))).length;
  return kept >= Math.max(before.points.length, after.points.length) - 1;
}

export class Drawing {
  readonly cy: Core;
  readonly #host: HTMLElement;
  readonly #canvas = document.createElement('canvas');
  readonly #resizing = new ResizeObserver(() => this.#resize());
  #content: Content;
  #unit = 1;
  #fittedZoom = 1;
  /** Whether the viewport is still as `fit` left it. */
  #fitted = true;
  #restyling: ReturnType<typeof setTimeout> | undefined;

  constructor(host: HTMLElement, content: Content) {
    this.#host = host;
    this.#content = content;
    this.cy = cytoscape({
      container: host,
      boxSelectionEnabled: false,
      autoungrabify: true,
      autounselectify: true,
    });
    host.appendChild(this.#canvas).className = 'graph-lettering';
    this.cy.on('render', () => this.#paint());
    this.cy.on('viewport', () => {
      this.#fitted = false;
    });
    this.cy.on('zoom', () => {
      clearTimeout(this.#restyling);
      this.#restyling = setTimeout(() => this.#restyle(), RESTYLE_MILLISECONDS);
    });
    setElements(this.cy, content.figure);
    updateElements(this.cy, content);
    this.#resize();
    this.#resizing.observe(host);
  }

  get figure(): Figure {
    return this.#content.figure;
  }

  get zoomedIn(): boolean {
    return this.cy.zoom() > this.#fittedZoom * 1.05;
  }

  /** The viewport stays as it is through an edit, and fits any other network. */
  show(content: Content): void {
    const before = this.#content;
    this.#content = content;
    const rebuilt = content.figure.network !== before.figure.network;
    this.cy.batch(() => {
      if (rebuilt) setElements(this.cy, content.figure);
      updateElements(this.cy, content);
    });
    if (rebuilt && !(continues(before.figure, content.figure) && (this.zoomedIn || this.#showsAll())))
      this.fit();
    else if (rebuilt || content.palette !== before.palette) this.#restyle();
    this.cy.forceRender();
  }

  /** Shows the whole network, with a margin for its labels. */
  fit(): void {
    const { points, curves, spacing, shortNames } = this.figure;
    const box = boxAround([...points, ...curves.map((curve) => along(curve, 0.5))]);
    const [width, height] = [this.cy.width(), this.cy.height()];
    const margin = (side: number, most: number) => 2 * clamp(side * 0.11, 34 * this.#unit, most * this.#unit);
    const zoom = Math.min(
      Math.max(40, width - margin(width, shortNames ? 72 : 56)) / box.width,
      Math.max(40, height - margin(height, 60)) / box.height,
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

  /** Brings these nodes to the middle, near enough for their names to show. A roomy drawing is shown whole. */
  reveal(nodes: readonly number[]): void {
    this.fit();
    const box = boxAround(nodes.flatMap((node) => this.figure.points[node] ?? []));
    const length = Math.min(this.figure.spacing, Math.hypot(box.width, box.height) || Infinity);
    const zoom = Math.min(
      (0.6 * this.cy.width()) / box.width,
      (0.6 * this.cy.height()) / box.height,
      (REVEALED_PIXELS * this.#unit) / length,
      this.cy.maxZoom(),
    );
    if (nodes.length > 0 && zoom > 2 * this.#fittedZoom) this.#centreOn(box, zoom);
  }

  zoomBy(factor: number, about: Point = { x: this.cy.width() / 2, y: this.cy.height() / 2 }): void {
    this.cy.zoom({ level: this.cy.zoom() * factor, renderedPosition: about });
  }

  toScreen({ x, y }: Point): Point {
    const [zoom, pan] = [this.cy.zoom(), this.cy.pan()];
    return { x: x * zoom + pan.x, y: y * zoom + pan.y };
  }

  /** Where a pointer is, in drawing units. */
  pointAt({ clientX, clientY }: MouseEvent): Point {
    const [box, zoom, pan] = [this.#host.getBoundingClientRect(), this.cy.zoom(), this.cy.pan()];
    return { x: (clientX - box.left - pan.x) / zoom, y: (clientY - box.top - pan.y) / zoom };
  }

  /** What a pointer at this point means, among the kinds asked for. A finger need not be exact. */
  hit(point: Point, { nodes = true, arcs = true } = {}): Hit | undefined {
    const zoom = this.cy.zoom();
    const { radius } = this.#sizes();
    const node = nearest(nodes ? this.figure.points : [], (other) => distance(point, other) * zoom);
    const arc = nearest(arcs ? this.figure.curves : [], (curve) => distanceToCurve(point, curve) * zoom);
    if (node.gap <= radius + 5) return { kind: 'node', index: node.index };
    if (arc.gap <= REACH && node.gap > REACH * 0.7) return { kind: 'arc', index: arc.index };
    return node.gap <= radius + REACH ? { kind: 'node', index: node.index } : undefined;
  }

  destroy(): void {
    clearTimeout(this.#restyling);
    this.#resizing.disconnect();
    this.cy.destroy();
  }

  #centreOn({ left, top, width, height }: Box, zoom: number): void {
    const x = this.cy.width() / 2 - zoom * (left + width / 2);
    const y = this.cy.height() / 2 - zoom * (top + height / 2);
    this.cy.viewport({ zoom, pan: { x, y } });
    this.#restyle();
  }

  #showsAll(): boolean {
    const { x1, y1, x2, y2 } = this.cy.extent();
    return this.figure.points.every(({ x, y }) => x >= x1 && x <= x2 && y >= y1 && y <= y2);
  }

  #sizes(): Sizes {
    return sizesAt(this.figure, this.cy.zoom(), this.#unit);
  }

  #restyle(): void {
    clearTimeout(this.#restyling);
    this.cy.style(stylesheet(this.#sizes(), this.cy.zoom(), this.#content.palette));
  }

  #resize(): void {
    if (this.#host.clientWidth === 0 || this.#host.clientHeight === 0) return;
    this.#unit = Number.parseFloat(getComputedStyle(document.documentElement).fontSize) / 16;
    this.cy.resize();
    if (this.#fitted) this.fit();
    else this.#restyle();
  }

  #paint(): void {
    const [width, height] = [this.cy.width(), this.cy.height()];
    const context = this.#canvas.getContext('2d');
    if (!context) return;
    // Setting the size clears the canvas too.
    this.#canvas.width = width * devicePixelRatio;
    this.#canvas.height = height * devicePixelRatio;
    context.scale(devicePixelRatio, devicePixelRatio);
    const toScreen = (point: Point) => this.toScreen(point);
    const scene = { ...this.#content, context, width, height, toScreen, sizes: this.#sizes() };
    if (this.figure.simplified) drawSketch(scene);
    drawLettering(scene);
  }
}
