// Which labels a drawing carries, and where each would best go. Cytoscape's own labels have one style each,
// and overprint one another.
import { nodeName } from '../network/model';
import { drawOrnaments, letterArcs } from './arc-lettering';
import { nodeCaptions } from './captions';
import { drawGauges, gaugeRadius } from './gauges';
import { type Box, bearing, clamp, ORIGIN } from './geometry';
import { nodeLook } from './looks';
import type { Pen } from './pen';
import { letterRisks, reserveTies } from './risk-lettering';
import { type GraphScene, inView, isTerminal, namedInside, nodeRadius, RING_GAP, ROOM_FOR } from './scene';
import { MOST_LABELS, type Places, Typesetter, touching } from './typesetter';

/** So many terminals are captioned even where they overprint, and so many of the deepest shades where all cannot be. */
const MOST_INSISTED = 6;

/** Below, above, to the sides or on a diagonal: first those farthest from the node's arcs. */
function aroundNode({ placed, toScreen, width }: GraphScene, node: number, gap: number): Places {
  const at = placed.points[node] ?? ORIGIN;
  const arcs = (placed.shape.neighbours[node] ?? []).map((other) =>
    bearing(at, placed.points[other] ?? ORIGIN),
  );
  // A long name, or a life, needs a wider berth. Of the directions that have it, the first in the list wins.
  const law = placed.network.nodes[node]?.law;
  const harmless = placed.shortNames && law?.kind !== 'lifetime' && !law?.units ? 0.85 : 0.1;
  const crowding = (angle: number) =>
    arcs.reduce((most, arc) => Math.max(most, Math.cos(arc - angle)), harmless);
  const angles = [2, 6, 0, 4, 1, 3, 7, 5].map((eighth) => (eighth * Math.PI) / 4);
  angles.sort((a, b) => crowding(a) - crowding(b));
  return (half) =>
    angles.map((angle) => {
      const { x, y } = touching(toScreen(at), angle, gap, half);
      // Straight above or below, a name at the edge of the view may slide into it.
      return { x: Math.abs(Math.cos(angle)) < 0.1 ? clamp(x, half.x + 5, width - half.x - 5) : x, y };
    });
}

/** Returns where the risks' names went, by risk. */
export function drawLettering(scene: GraphScene, pen: Pen, arcLabels = true): Map<number, Box> {
  const { placed, marks, palette, sizes, toScreen } = scene;
  const setter = new Typesetter(scene, pen);
  const isVisible = (node: number) => inView(scene, placed.points[node] ?? ORIGIN);
  const visible = [...placed.points.keys()].filter(isVisible);
  const reach = (node: number) =>
    nodeRadius(scene, node) + (isTerminal(placed, node) ? RING_GAP * sizes.unit : 0);
  drawOrnaments(scene, pen);
  for (const at of drawGauges(scene, pen)) setter.reserve(at, gaugeRadius(sizes));
  for (const index of visible) {
    const [node, at] = [placed.network.nodes[index], toScreen(placed.points[index] ?? ORIGIN)];
    if (sizes.room >= ROOM_FOR.names || isTerminal(placed, index)) setter.reserve(at, reach(index));
    if (!node || !namedInside(scene, index)) continue;
    const text = nodeName(node);
    const size = Math.min(sizes.type * 1.1, (sizes.radius * 2.7) / Math.max(2.2, text.length + 0.3));
    pen.write({ text, colour: nodeLook(marks.node?.(index) ?? {}, palette).text }, size, at);
  }
  const done = new Set<number>();
  const caption = (nodes: readonly number[], leading: boolean, insist: boolean) => {
    for (const node of nodes.filter((each) => !done.has(each)).slice(0, MOST_LABELS)) {
      done.add(node);
      const captions = nodeCaptions(scene, node, leading);
      const size = Math.max(sizes.type * 0.88, (insist ? 13 : 11.5) * sizes.unit);
      const places = aroundNode(scene, node, reach(node) + 3 * sizes.unit);
      captions.some((words, at) =>
        setter.place(words, size, places, { insist: insist && !captions[at + 1] }),
      );
    }
  };
  const terminals = [...placed.shape.roles.keys()].filter(isVisible);
  const current = visible.filter((node) => marks.node?.(node)?.current);
  const strength = (node: number) => marks.node?.(node)?.shade ?? marks.node?.(node)?.heat ?? 0;
  const degree = (node: number) => placed.shape.neighbours[node]?.length ?? 0;
  const strongest = visible.filter((node) => strength(node) > 0).sort((a, b) => strength(b) - strength(a));
  caption([...new Set([...terminals.slice(0, MOST_INSISTED), ...current])], true, true);
  caption([...new Set([...terminals, ...strongest.slice(0, MOST_INSISTED)])], true, false);
  reserveTies(scene, setter);
  const pressing = letterRisks(scene, setter, true);
  if (arcLabels) letterArcs(scene, setter, true);
  const busiest = visible.toSorted((a, b) => degree(b) - degree(a));
  caption(busiest, false, false);
  if (arcLabels) letterArcs(scene, setter, false);
  return new Map([...pressing, ...letterRisks(scene, setter, false)]);
}
