// What the colours and dashes of one drawing mean: only those that it uses.

import type { Network } from '../network/model';
import { between } from './geometry';
import { arcLook, nodeLook } from './looks';
import { type ArcMark, type MarkMeaning, type Marks, MEANINGS, type NodeMark } from './marks';
import { ornamentOf } from './ornaments';
import { paintCurves, paintDisc } from './painter';
import type { Palette } from './palette';
import type { Pen } from './pen';
import { SvgPen } from './svg';

export interface LegendEntry {
  readonly meaning: MarkMeaning;
  readonly words: string;
  /** A sample, as SVG elements in a box of the size `SWATCH`. */
  readonly swatch: string;
}

export const SWATCH = { width: 26, height: 16 };

const SIZES = { arc: { stroke: 1.6, unit: 0.8 }, node: { stroke: 1.2, unit: 0.6 } };

/** The marks that show each meaning, on an arc or on a node. A scale is shown by several samples in a row. */
const SAMPLES: Record<MarkMeaning, readonly (ArcMark & NodeMark)[]> = {
  working: [{ state: 'working' }],
  failed: [{ state: 'failed', failed: true }],
  unknown: [{ state: 'unknown' }],
  path: [{ path: true }],
  cut: [{ cut: true }],
  flow: [{ flow: { amount: 1 } }],
  heat: [0, 0.25, 0.5, 0.75, 1].map((heat) => ({ heat })),
  picked: [{ picked: true }],
  faded: [{ faded: true }],
  reached: [{ reached: true }],
  shade: [{ shade: 0 }, { shade: 1 }],
  current: [{ current: true }],
  everyNode: [{}],
};

const across = (share: number) => ({ x: share * SWATCH.width, y: SWATCH.height / 2 });

function paintArcSamples(pen: Pen, samples: readonly ArcMark[], palette: Palette): void {
  samples.forEach((mark, at) => {
    const [from, to] = [across(at / samples.length), across((at + 1) / samples.length)];
    const [curve, look] = [{ from, to, control: between(from, to, 0.5), bend: 0 }, arcLook(mark, palette)];
    const width = look.weight * SIZES.arc.stroke;
    paintCurves(pen, { palette, sizes: SIZES.arc }, [curve], look, width);
    pen.outlines([ornamentOf(mark, curve, width)], { fill: look.colour });
  });
}

/** Of a scale, only the two ends fit. */
function paintNodeSamples(pen: Pen, samples: readonly NodeMark[], palette: Palette): void {
  const ends = samples.filter((_, at) => at === 0 || at === samples.length - 1);
  ends.forEach((mark, at) => {
    const look = nodeLook(mark, palette);
    const [share, radius] = samples.length > 1 ? [0.2 + 0.52 * at, 3.4] : [0.7, 4.4];
    paintDisc(pen, { palette, sizes: SIZES.node }, across(share), radius * look.size, look);
  });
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
    const pen = new SvgPen();
    if (onArc) paintArcSamples(pen, SAMPLES[meaning], palette);
    else paintNodeSamples(pen, SAMPLES[meaning], palette);
    return [{ meaning, words, swatch: pen.group() }];
  });
}
