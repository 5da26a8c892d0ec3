// A figure as Cytoscape's elements and style. Their ids are made from indices, never from names.
import type { Core, EdgeSingular, ElementDefinition, NodeSingular, StylesheetJson } from 'cytoscape';
import { type ArcLook, arcLook, type NodeLook, nodeLook } from '../../drawing/looks';
import type { Palette } from '../../drawing/palette';
import {
  arcWidth,
  type GraphContent,
  type GraphFigure,
  isTerminal,
  radiusOf,
  type Sizes,
} from '../../drawing/scene';

/** Replaces the elements. A simplified figure has none: sketch.ts draws it. */
export function setElements(cy: Core, figure: GraphFigure): void {
  cy.elements().remove();
  if (figure.simplified) return;
  const nodes = figure.points.map(
    (point, index): ElementDefinition => ({
      data: { id: `n${index}`, terminal: isTerminal(figure, index) },
      position: { ...point },
    }),
  );
  const arcs = figure.shape.ends.map(
    ([from, to], index): ElementDefinition => ({
      data: {
        id: `a${index}`,
        source: `n${from}`,
        target: `n${to}`,
        directed: figure.network.arcs[index]?.directed,
      },
    }),
  );
  cy.add([...nodes, ...arcs]);
}

/** Brings each element's place and look up to date, touching only those that differ. */
export function updateElements(cy: Core, { figure, marks, palette }: GraphContent): void {
  if (figure.simplified) return;
  const update = (id: string, look: object) => {
    const element = cy.getElementById(id);
    const key = JSON.stringify(look);
    if (element.data('key') !== key) element.data({ key, look });
    return element;
  };
  figure.points.forEach((point, index) => {
    const node = update(`n${index}`, nodeLook(marks.node?.(index) ?? {}, palette));
    if (node.position('x') !== point.x || node.position('y') !== point.y) node.position({ ...point });
  });
  figure.curves.forEach(({ bend }, index) => {
    update(`a${index}`, { ...arcLook(marks.arc?.(index) ?? {}, palette), bend });
  });
}

const ofNode = (node: NodeSingular): NodeLook => node.data('look');
const ofArc = (arc: EdgeSingular): ArcLook & { bend: number } => arc.data('look');

/** Cytoscape's lengths are in drawing units, so keeping to `sizes` takes a new style at each zoom. */
export function stylesheet(sizes: Sizes, zoom: number, palette: Palette): StylesheetJson {
  const stroke = sizes.stroke / zoom;
  const width = (arc: EdgeSingular) => arcWidth(ofArc(arc).weight, sizes) / zoom;
  const diameter = (node: NodeSingular) =>
    (2 * radiusOf(sizes, node.data('terminal'), ofNode(node).size)) / zoom;
  // Cytoscape sizes an arrow by this rule of its own, which the scale has to undo.
  const arrowScale = (arc: EdgeSingular) =>
    (stroke * 15 + width(arc) * 6) / Math.max((width(arc) * 13.37) ** 0.9, 29);
  const glow = { 'underlay-color': palette.glow, 'underlay-opacity': 0.5 };
  return [
    { selector: 'core', style: { 'active-bg-opacity': 0 } },
    { selector: 'node, edge', style: { events: 'no' } },
    {
      selector: 'node[look]',
      style: {
        width: diameter,
        height: diameter,
        'background-color': (node: NodeSingular) => ofNode(node).fill,
        'border-color': (node: NodeSingular) => ofNode(node).ring,
        'border-style': (node: NodeSingular) => (ofNode(node).dashed ? 'dashed' : 'solid'),
        'border-width': (node: NodeSingular) => stroke * 0.85 * ofNode(node).weight,
      },
    },
    {
      selector: 'node[look][?terminal]',
      style: {
        'outline-color': (node: NodeSingular) => ofNode(node).ring,
        'outline-width': Math.max(stroke * 0.7, 1.3 / zoom),
        'outline-offset': (5 * sizes.unit) / zoom,
      },
    },
    {
      selector: 'node[?look.glow]',
      style: { ...glow, 'underlay-shape': 'ellipse', 'underlay-padding': (10 * sizes.unit) / zoom },
    },
    {
      selector: 'edge[look]',
      style: {
        width,
        'curve-style': 'straight',
        'line-color': (arc: EdgeSingular) => ofArc(arc).colour,
        'line-opacity': (arc: EdgeSingular) => ofArc(arc).opacity,
        'line-style': (arc: EdgeSingular) => (ofArc(arc).dashed ? 'dashed' : 'solid'),
        'line-dash-pattern': [stroke * 3.5, stroke * 3],
        'z-index': (arc: EdgeSingular) => Math.round(ofArc(arc).weight * 10),
      },
    },
    {
      selector: 'edge[look][look.bend != 0]',
      style: {
        'curve-style': 'unbundled-bezier',
        'edge-distances': 'node-position',
        'control-point-distances': (arc: EdgeSingular) => [ofArc(arc).bend],
      },
    },
    {
      selector: 'edge[look][?directed]',
      style: {
        'target-arrow-shape': 'triangle-backcurve',
        'target-arrow-color': (arc: EdgeSingular) => ofArc(arc).colour,
        'target-distance-from-node': (arc: EdgeSingular) =>
          arc.target().data('terminal') ? (4 * sizes.unit) / zoom : 0,
        'arrow-scale': arrowScale,
      },
    },
    {
      selector: 'edge[?look.glow]',
      style: { ...glow, 'underlay-padding': (arc: EdgeSingular) => width(arc) / 2 + (6 * sizes.unit) / zoom },
    },
  ] as StylesheetJson;
}
