// A network as Cytoscape's elements, and their stylesheet. Ids are made from indices, never from names.
import type { Core, ElementDefinition } from 'cytoscape';
import { arcLook, nodeLook } from '../../drawing/looks';
import { arcWidth, type GraphContent, isTerminal, RING_GAP, radiusOf, type Sizes } from '../../drawing/scene';

/** Elements take no events, so a drag pans from anywhere; `Drawing.hit` finds what was meant, in a sketch as well. */
export const STYLESHEET = `
  core { active-bg-opacity: 0; }
  node, edge { events: no; }
  node {
    width: data(diameter); height: data(diameter); background-color: data(fill);
    border-color: data(colour); border-width: data(width); underlay-shape: ellipse;
  }
  edge {
    curve-style: straight; width: data(width); line-color: data(colour); line-opacity: data(opacity);
    z-index: data(level);
  }
  .terminal { outline-color: data(colour); outline-width: data(ringWidth); outline-offset: data(ringGap); }
  .bent { curve-style: unbundled-bezier; edge-distances: node-position; control-point-distances: data(bend); }
  .directed {
    target-arrow-shape: triangle-backcurve; target-arrow-color: data(colour); arrow-scale: data(arrowScale);
    target-distance-from-node: data(ringGap);
  }
  node.dashed { border-style: dashed; }
  edge.dashed { line-style: dashed; line-dash-pattern: data(dashes); }
  .glowing { underlay-color: data(glow); underlay-opacity: 0.5; underlay-padding: data(glowReach); }
`;

/** Arrows grow with their arcs, from a least size that suits an arc this wide. Thinner arcs scale theirs down. */
const ARROW = { suitsWidth: 3.2, scale: 2.3 };

const classes = (flags: Record<string, boolean | undefined>): string[] =>
  Object.keys(flags).filter((name) => flags[name]);

/** `sizes` are in pixels and Cytoscape's lengths are in drawing units, so the elements hold for one zoom. */
export function elementsOf(
  { placed, marks, palette }: GraphContent,
  sizes: Sizes,
  zoom: number,
): ElementDefinition[] {
  const [stroke, unit] = [sizes.stroke / zoom, sizes.unit / zoom];
  const nodes = placed.points.map((point, index) => {
    const [look, terminal] = [nodeLook(marks.node?.(index) ?? {}, palette), isTerminal(placed, index)];
    return {
      position: { ...point },
      classes: classes({ terminal, dashed: look.dashed, glowing: look.glow }),
      data: {
        id: `n${index}`,
        diameter: (2 * radiusOf(sizes, terminal, look.size)) / zoom,
        fill: look.fill,
        colour: look.ring,
        width: stroke * 0.85 * look.weight,
        ringWidth: Math.max(stroke * 0.7, 1.3 / zoom),
        ringGap: (RING_GAP + 1) * unit,
        glow: palette.glow,
        glowReach: 10 * unit,
      },
    };
  });
  const arcs = placed.shape.ends.map(([from, to], index) => {
    const [look, bend] = [arcLook(marks.arc?.(index) ?? {}, palette), placed.curves[index]?.bend];
    const [width, directed] = [arcWidth(look.weight, sizes) / zoom, placed.network.arcs[index]?.directed];
    return {
      classes: classes({ directed, bent: bend !== 0, dashed: look.dashed, glowing: look.glow }),
      data: {
        id: `a${index}`,
        source: `n${from}`,
        target: `n${to}`,
        bend,
        width,
        colour: look.colour,
        opacity: look.opacity,
        level: Math.round(look.weight * 10),
        dashes: [stroke * 3.5, stroke * 3],
        arrowScale: (ARROW.scale * Math.min(1, width / ARROW.suitsWidth)) / Math.sqrt(look.weight),
        ringGap: isTerminal(placed, to) ? RING_GAP * unit : 0,
        glow: palette.glow,
        glowReach: width / 2 + 6 * unit,
      },
    };
  });
  return [...nodes, ...arcs];
}

/** Adds the elements, or updates them. Only those that differ are touched, since Cytoscape restyles all that are. */
export function showElements(cy: Core, elements: readonly ElementDefinition[]): void {
  cy.batch(() => {
    if (cy.elements().empty()) cy.add([...elements]);
    for (const definition of elements) {
      const [element, shown] = [cy.getElementById(definition.data.id ?? ''), JSON.stringify(definition)];
      if (element.scratch('_shown') !== shown) element.scratch('_shown', shown).json(definition);
    }
  });
}
