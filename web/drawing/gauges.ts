// How far each part has aged: a dial that fills with the chance that the part has failed.
import { along } from './curves';
import { clamp, distance, ORIGIN, type Point, toward } from './geometry';
import { halosOf } from './halos';
import { hasOrnament } from './ornaments';
import type { Palette } from './palette';
import type { Pen } from './pen';
import { curveOnScreen, type GraphScene, inView, nodeRadius, type Sizes } from './scene';

/** Corners in a whole turn of a dial. */
const CORNERS = 32;

/** In sixteenths of a rem. With less room than this, dials would hide the network, so each is a speck of the area that it would fill. */
const LEAST_ROOM = 15;

export const gaugeRadius = ({ room, unit }: Sizes): number => clamp(2 + room * 0.055, 3, 9) * unit;

/** It fills clockwise from the top. It has no ring of ink, which would pass for a node. */
export function paintGauge(pen: Pen, palette: Palette, at: Point, radius: number, wear: number): void {
  pen.disc(at, radius, { fill: palette.failsWash });
  const steps = Math.ceil(wear * CORNERS);
  const rim = Array.from({ length: steps + 1 }, (_, step) =>
    toward(at, 2 * Math.PI * ((wear * step) / steps - 0.25), radius),
  );
  if (steps > 0) pen.outlines([[at, ...rim]], { fill: palette.fails });
  pen.disc(at, radius, { stroke: palette.fails, width: radius / 9 });
}

/** On the middle of an arc, on the shoulder of a node, and on a risk's first tie. */
function gaugesOf(scene: GraphScene): { at: Point; wear: number }[] {
  const { placed, marks, sizes, toScreen } = scene;
  const radius = gaugeRadius(sizes);
  const onArcs = placed.curves.flatMap((line, index) => {
    const mark = marks.arc?.(index);
    if (mark?.wear === undefined || !inView(scene, along(line, 0.5))) return [];
    if (sizes.room < LEAST_ROOM) return { at: toScreen(along(line, 0.5)), wear: mark.wear };
    const curve = curveOnScreen(scene, index);
    if (distance(curve.from, curve.to) < 3 * radius) return [];
    return { at: along(curve, hasOrnament(mark) ? 0.3 : 0.5), wear: mark.wear };
  });
  const onNodes = placed.points.flatMap((point, index) => {
    const wear = marks.node?.(index)?.wear;
    if (wear === undefined || !inView(scene, point)) return [];
    return {
      at: toward(
        toScreen(point),
        -Math.PI / 4,
        sizes.room < LEAST_ROOM ? 0 : nodeRadius(scene, index) + 0.8 * radius,
      ),
      wear,
    };
  });
  const onRisks = halosOf(scene).flatMap(
    ({ width, ties: [tie], sleeves: [sleeve], discs: [disc] }, index) => {
      const wear = marks.risk?.(index)?.wear;
      if (wear === undefined || width === 0) return [];
      const aside = sleeve ? along(sleeve, 0.9) : toward(disc?.at ?? ORIGIN, Math.PI / 4, disc?.radius ?? 0);
      return { at: tie ? along(tie, 0.5) : aside, wear };
    },
  );
  return [...onArcs, ...onNodes, ...onRisks];
}

/** Returns the places of the dials, for labels to keep off. */
export function drawGauges(scene: GraphScene, pen: Pen): Point[] {
  const { marks, palette, sizes } = scene;
  if (!marks.legend?.wear) return [];
  const gauges = gaugesOf(scene);
  if (sizes.room >= LEAST_ROOM) {
    for (const { at, wear } of gauges) paintGauge(pen, palette, at, gaugeRadius(sizes), wear);
    return gauges.map(({ at }) => at);
  }
  const reach = Math.max(1.2, 0.22 * sizes.room) * sizes.unit;
  for (const { at, wear } of gauges) pen.disc(at, reach * Math.sqrt(wear), { fill: palette.fails });
  return [];
}
