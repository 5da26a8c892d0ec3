// What the colours and dashes of one drawing mean: only those that it uses.

import type { Network } from '../network/model';
import { between } from './geometry';
import { arcLook, nodeLook } from './looks';
import { type ArcMark, type MarkMeaning, type Marks, MEANINGS, type NodeMark } from './marks';
import { ornamentOf } from './ornaments';
import type { Palette } from './palette';
import { pair, svgArc, svgNode, svgPolygon } from './svg';

export interface LegendEntry {
  readonly meaning: MarkMeaning;
  readonly words: string;
  /** A sample, as SVG elements in a box of the size `SWATCH`. */
  readonly swatch: string;
}

export const SWATCH = { width: 26, height: 16 };

const STROKE = 1.6;

/** A scale is shown by several samples in a row. */
const ARC_SAMPLES: Partial<Record<MarkMeaning, readonly ArcMark[]>> = {
  working: [{ state: 'working' }],
  failed: [{ state: 'failed' }],
  unknown: [{ state: 'unknown' }],
  path: [{ path: true }],
  cut: [{ cut: true }],
  flow: [{ flow: { amount: 1 } }],
  heat: [0, 0.25, 0.5, 0.75, 1].map((heat) => ({ heat })),
  picked: [{ picked: true }],
  faded: [{ faded: true }],
  current: [{ current: true }],
};

const NODE_SAMPLES: Partial<Record<MarkMeaning, readonly NodeMark[]>> = {
  failed: [{ failed: true }],
  heat: [{ heat: 0 }, { heat: 1 }],
  picked: [{ picked: true }],
  faded: [{ faded: true }],
  reached: [{ reached: true }],
  shade: [{ shade: 0 }, { shade: 1 }],
  current: [{ current: true }],
  everyNode: [{}],
};

const across = (share: number) => ({ x: share * SWATCH.width, y: SWATCH.height / 2 });

function arcSwatch(samples: readonly ArcMark[], palette: Palette): string {
  const pieces = samples.map((mark, at) => {
    const [from, to] = [across(at / samples.length), across((at + 1) / samples.length)];
    const look = arcLook(mark, palette);
    const width = look.weight * STROKE;
    const ornament = ornamentOf(mark, { from, to, control: between(from, to, 0.5), bend: 0 }, width);
    return (
      svgArc(`M${pair(from)}L${pair(to)}`, look, width, STROKE, palette.glow) +
      svgPolygon(ornament, look.colour)
    );
  });
  return pieces.join('');
}

function nodeSwatch(samples: readonly NodeMark[], palette: Palette): string {
  const discs = samples.map((mark, at) => {
    const look = nodeLook(mark, palette);
    const centre = across(samples.length > 1 ? 0.2 + 0.52 * at : 0.7);
    return svgNode(centre, look, (samples.length > 1 ? 3.4 : 4.4) * look.size, 1.2, palette.glow);
  });
  return discs.join('');
}

/** A mark that another one covers is not in use. */
function arcMeanings({ state, cut, path, flow, heat, picked, faded, current }: ArcMark) {
  const covered = cut || path || picked || flow?.amount || heat !== undefined;
  return [
    (state === 'failed' || !covered) && state,
    cut && 'cut',
    path && 'path',
    flow && 'flow',
    heat !== undefined && 'heat',
    picked && 'picked',
    faded && 'faded',
    current && 'current',
  ] as const;
}

const nodeMeanings = (mark: NodeMark) =>
  [
    ...(['failed', 'reached', 'picked', 'faded', 'current'] as const).filter((flag) => mark[flag]),
    ...(['heat', 'shade'] as const).filter((scale) => mark[scale] !== undefined),
  ] as const;

export function legendOf({ arcs, nodes, alsoTo }: Network, marks: Marks, palette: Palette): LegendEntry[] {
  const onArcs = new Set(arcs.flatMap((_, index) => arcMeanings(marks.arc?.(index) ?? {}).filter(Boolean)));
  const onNodes = new Set<MarkMeaning>(nodes.flatMap((_, index) => nodeMeanings(marks.node?.(index) ?? {})));
  if (alsoTo === 'all') onNodes.add('everyNode');
  return (Object.keys(MEANINGS) as MarkMeaning[]).flatMap((meaning) => {
    const words = marks.legend?.[meaning] ?? MEANINGS[meaning];
    const onArc = (onArcs as Set<unknown>).has(meaning);
    if (!words || !(onArc || onNodes.has(meaning))) return [];
    const swatch = onArc
      ? arcSwatch(ARC_SAMPLES[meaning] ?? [], palette)
      : nodeSwatch(NODE_SAMPLES[meaning] ?? [], palette);
    return [{ meaning, words, swatch }];
  });
}
