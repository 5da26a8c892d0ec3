// The network on paper.

import type { Posed } from '../analysis/asked';
import type { Marks } from '../drawing/marks';
import { pictureSvg } from '../drawing/picture';
import { elementCount, MOST_DRAWN } from '../drawing/scene';
import { pack } from '../engine/pack';
import { lacksOnlyHours } from '../network/gaps';
import { ages } from '../network/law';
import type { Part } from '../network/model';
import { risksOf } from '../network/risks';

/** As wide as the text of an A4 or a Letter sheet, and low enough to share one with the answer and the ranking. */
const SIZE = { width: 760, height: 380, unit: 0.95 };

/** An SVG, unless the network is too large to draw. */
export function printedPicture({ engine, network }: Posed, marks: Marks | undefined): string | undefined {
  if (elementCount(network) > MOST_DRAWN) return undefined;
  // Where the lifetime is the only answer, the long-run chance of a repaired part has no part in it.
  const isTimeless = lacksOnlyHours(network);
  const inUse = (parts: readonly Part[], chances: readonly number[]) =>
    isTimeless ? chances.map((chance, at) => (ages(parts[at]?.law) ? Number.NaN : chance)) : chances;
  const p = inUse(network.arcs, engine.core.arcProbabilities(pack(network)));
  const nodeP = inUse(network.nodes, engine.core.nodeProbabilities(pack(network)));
  const riskP = inUse(risksOf(network), engine.core.riskProbabilities(pack(network)));
  return pictureSvg(network, { ...SIZE, p, nodeP, riskP, marks });
}
