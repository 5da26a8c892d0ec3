// The land under a network whose coordinates are a map. The outlines are Natural Earth's, at 1:110 million.
import { feature, mesh } from 'topojson-client';
import atlas from 'world-atlas/countries-110m.json';
import { type Box, boxAround, overlap, type Point } from './geometry';
import { mixed } from './looks';
import type { Ink, Pen } from './pen';
import type { GraphScene } from './scene';

/** In degrees of latitude. In a narrower view the outlines are too coarse, and would put towns in the sea. */
const NARROWEST_VIEW = 1.2;

/** Antarctica's outline runs round the pole, and has no inside on a flat map. */
const SOUTHERN_LIMIT = -60;

/** Longitudes and latitudes. */
interface Outline {
  readonly points: readonly Point[];
  readonly box: Box;
}

/** A line that crosses the 180th meridian carries on past it. */
function outlineOf(places: readonly (readonly number[])[]): Outline {
  let x = places[0]?.[0] ?? 0;
  const points = places.map(([longitude = 0, y = 0]) => {
    x = longitude - 360 * Math.round((longitude - x) / 360);
    return { x, y };
  });
  return { points, box: boxAround(points) };
}

type Atlas = Parameters<typeof mesh>[0];

function unpacked(): { coasts: Outline[]; borders: Outline[] } {
  const world = atlas as unknown as Atlas;
  const land = feature(world, 'land') as unknown as GeoJSON.FeatureCollection<GeoJSON.MultiPolygon>;
  const countries = world.objects.countries as Parameters<typeof mesh>[1];
  return {
    coasts: land.features
      .flatMap(({ geometry }) => geometry.coordinates.flat().map(outlineOf))
      .filter(({ box }) => box.top > SOUTHERN_LIMIT),
    borders: mesh(world, countries, (one, other) => one !== other).coordinates.map(outlineOf),
  };
}

let outlines: ReturnType<typeof unpacked> | undefined;

/** Leaves out the points of a stretch that runs beyond one side of the view. */
function trimmed(points: readonly Point[], width: number, height: number): Point[] {
  const sides = points.map(
    ({ x, y }) =>
      Number(x < -2) | (Number(x > width + 2) << 1) | (Number(y < -2) << 2) | (Number(y > height + 2) << 3),
  );
  let kept = 0;
  return points.filter((_, at) => {
    const side = sides[at] ?? 0;
    if (kept & side & (sides[at + 1] ?? 0)) return false;
    kept = side;
    return true;
  });
}

/** The coasts and then the borders that are in view, in lines so wide; nothing where the network is no map. */
export function landOf(scene: GraphScene, lineWidth: number): { lines: Point[][]; ink: Ink }[] {
  const { placed, palette, toScreen, width, height } = scene;
  const { map } = placed;
  if (!map) return [];
  const origin = toScreen({ x: -map.west * map.xPerDegree, y: map.north * map.yPerDegree });
  const next = toScreen({ x: (1 - map.west) * map.xPerDegree, y: (map.north + 1) * map.yPerDegree });
  const degree = { x: next.x - origin.x, y: next.y - origin.y };
  const view = {
    left: -origin.x / degree.x,
    top: (origin.y - height) / degree.y,
    width: width / degree.x,
    height: height / degree.y,
  };
  if (!(Math.max(width, height) / degree.y >= NARROWEST_VIEW)) return [];
  const onScreen = (lines: readonly Outline[]) =>
    [-360, 0, 360].flatMap((turn) =>
      lines
        .filter(({ box }) => overlap({ ...box, left: box.left + turn }, view))
        .map(({ points }) =>
          points.map(({ x, y }) => ({ x: origin.x + (x + turn) * degree.x, y: origin.y - y * degree.y })),
        )
        .map((points) => trimmed(points, width, height)),
    );
  outlines ??= unpacked();
  const tint = (share: number) => mixed(palette.paper, palette.ruleStrong, share);
  return [
    { lines: onScreen(outlines.coasts), ink: { fill: tint(0.1), stroke: tint(0.4), width: lineWidth } },
    { lines: onScreen(outlines.borders), ink: { stroke: tint(0.32), width: lineWidth } },
  ].filter(({ lines }) => lines.length > 0);
}

export function creditLand({ palette, sizes, width, height }: GraphScene, pen: Pen): void {
  const [credit, size] = [{ text: 'Map: Natural Earth', colour: palette.muted }, 10 * sizes.unit];
  pen.write(credit, size, { x: width - size - pen.measure(credit, size) / 2, y: height - size * 0.7 });
}
