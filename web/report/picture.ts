// The network on paper.

import type { Posed } from '../analysis/asked';
import type { Marks } from '../drawing/marks';
import { pictureSvg } from '../drawing/picture';
import { elementCount, MOST_DRAWN } from '../drawing/scene';

/** As wide as the text of an A4 or a Letter sheet, and low enough to share one with the answer and the ranking. */
const SIZE = { width: 760, height: 380, unit: 0.95 };

/** An SVG, unless the network is too large to draw. */
export function printedPicture({ engine, network }: Posed, marks: Marks | undefined): string | undefined {
  if (elementCount(network) > MOST_DRAWN) return undefined;
  return pictureSvg(network, { ...SIZE, core: engine.core, marks });
}
