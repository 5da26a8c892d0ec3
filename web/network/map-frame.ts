// Longitudes and latitudes as drawing coordinates, and the frame that leads back to them.
import { roundTo } from '../text/digits';
import type { MapFrame } from './model';

export interface Point {
  readonly x: number;
  readonly y: number;
}

/** The side of a drawing grows with the root of its nodes, so that neighbours lie as far apart as in the examples. */
const SIDE_PER_NODE = 200;
/** Near a pole a degree of longitude shrinks to nothing, and the drawing with it. */
const LEAST_NARROWING = 0.2;

function rangeOf(values: readonly number[]): [least: number, most: number] {
  return [
    values.reduce((a, b) => Math.min(a, b), Infinity),
    values.reduce((a, b) => Math.max(a, b), -Infinity),
  ];
}

export const isOnEarth = ({ x, y }: Point): boolean => x >= -180 && x <= 360 && Math.abs(y) <= 90;

/**
 * Places, with y upward, as a drawing with y downward. Places `inDegrees` are narrowed as a map is, and get its frame
 * if they all lie on the earth.
 */
export function projected(
  places: readonly (Point | undefined)[],
  inDegrees = true,
): { points: (Point | undefined)[]; map?: MapFrame } {
  const known = places.filter((place) => place !== undefined);
  const [west, east] = rangeOf(known.map(({ x }) => x));
  const [south, north] = rangeOf(known.map(({ y }) => y));
  const isMap = inDegrees && known.length > 0 && known.every(isOnEarth);
  const narrowing = isMap ? Math.max(LEAST_NARROWING, Math.cos(((south + north) / 2) * (Math.PI / 180))) : 1;
  const extent = Math.max((east - west) * narrowing, north - south, 1e-9);
  const scale = (SIDE_PER_NODE * Math.sqrt(known.length)) / extent;
  const round = (distance: number): number => Math.round(distance * scale * 10) / 10;
  const points = places.map(
    (place) => place && { x: round((place.x - west) * narrowing), y: round(north - place.y) },
  );
  const short = (value: number): number => roundTo(value, 7);
  const map = { west, north, xPerDegree: short(scale * narrowing), yPerDegree: short(scale) };
  return isMap ? { points, map } : { points };
}

export const frameText = ({ west, north, xPerDegree, yPerDegree }: MapFrame): string =>
  [west, north, xPerDegree, yPerDegree].join(' ');

/** From four numbers in that order, however they are parted. A frame changes no answer, so a bad one is just dropped. */
export function parseFrame(text: string): MapFrame | undefined {
  const numbers = text.match(/-?\d[\d.]*(e[+-]?\d+)?/g)?.map(Number) ?? [];
  const [west = 0, north = 0, xPerDegree = 0, yPerDegree = 0] = numbers;
  const sound = numbers.length === 4 && numbers.every(Number.isFinite) && isOnEarth({ x: west, y: north });
  return sound && xPerDegree > 0 && yPerDegree > 0 ? { west, north, xPerDegree, yPerDegree } : undefined;
}
