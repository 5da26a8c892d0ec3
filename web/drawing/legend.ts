// What the colours and dashes of one drawing mean: only those that it uses.

import type { Network } from '../network/model';
import { PART_KINDS, partsIn } from '../network/parts';
import { paintGauge } from './gauges';
import { between, type Point } from './geometry';
import { NOTATIONS, type Notation, notationsOf } from './law-captions';
import { arcLook, nodeLook, riskLook } from './looks';
import { type ArcMark, type MarkMeaning, type Marks, MEANINGS, type NodeMark, type RiskMark } from './marks';
import { ornamentOf } from './ornaments';
import { paintAlike, paintCurves, paintDisc } from './painter';
import type { Palette } from './palette';
import type { Pen } from './pen';
import { SvgPen } from './svg';

export interface LegendEntry {
  readonly meaning: MarkMeaning | Notation;
  readonly words: string;
  /** A sample, as SVG elements in a box of the size `SWATCH`. A notation is its own sample. */
  readonly swatch?: string;
}

export const SWATCH = { width: 26, height: 16 };

const SIZES = { arc: { stroke: 1.6, unit: 0.8 }, node: { stroke: 1.2, unit: 0.6 } };

/** The marks that show each meaning, on an arc, a node or a risk. A scale is shown by several samples in a row. */
const SAMPLES: Record<MarkMeaning, readonly (ArcMark & NodeMark)[]> = {
  working: [{ state: 'working' }],
  failed: [{ state: 'failed', failed: true }],
  struck: [{ failed: true }],
  unknown: [{ state: 'unknown' }],
  path: [{ path: true }],
  cut: [{ cut: true }],
  flow: [{ flow: { amount: 1 } }],
  heat: [0, 0.25, 0.5, 0.75, 1].map((heat) => ({ heat })),
  wear: [{ wear: 0.15 }, { wear: 0.7 }],
  picked: [{ picked: true }],
  faded: [{ faded: true }],
  reached: [{ reached: true }],
  shade: [{ shade: 0 }, { shade: 1 }],
  current: [{ current: true }],
  risk: [{}],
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

/** Two sleeves and their tie. Of a scale, the top. */
function paintRiskSample(pen: Pen, samples: readonly RiskMark[], palette: Palette): void {
  const line = (from: Point, to: Point) => ({ from, to, control: between(from, to, 0.5), bend: 0 });
  const knots = [3, SWATCH.height - 3].map((y) => ({ x: SWATCH.width / 2, y })) as [Point, Point];
  const sleeves = knots.map(({ y }) => line({ x: 3, y }, { x: SWATCH.width - 3, y }));
  const look = riskLook(samples.at(-1) ?? {}, palette);
  const halo = { width: 6, sleeves, discs: [], ties: [line(...knots)], knots };
  paintAlike(pen, { palette, sizes: SIZES.node }, [halo], { ...look, opacity: look.opacity + 0.1 });
}

function paintGaugeSamples(pen: Pen, samples: readonly ArcMark[], palette: Palette): void {
  for (const [at, { wear = 0 }] of samples.entries())
    paintGauge(pen, palette, across(0.24 + 0.52 * at), 5.4, wear);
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

const riskMeanings = (mark: RiskMark) =>
  [
    'risk',
    mark.failed && 'struck',
    mark.heat !== undefined && 'heat',
    ...(['cut', 'picked', 'faded', 'current'] as const).filter((flag) => mark[flag]),
  ] as const;

/** Importances, shades and a view's own labels take the place of a part's figures. */
function notationsIn(network: Network, marks: Marks): LegendEntry[] {
  const used = new Set<Notation>();
  for (const kind of PART_KINDS) {
    for (const [index, { law }] of partsIn(network, `${kind}s`).entries()) {
      const { heat, shade, label }: NodeMark = marks[kind]?.(index) ?? {};
      if ((heat ?? shade) !== undefined) return [];
      if (label === undefined) for (const notation of notationsOf(law, network.hours)) used.add(notation);
    }
  }
  return (Object.keys(NOTATIONS) as Notation[])
    .filter((meaning) => used.has(meaning))
    .map((meaning) => ({ meaning, words: NOTATIONS[meaning] }));
}

export function legendOf(network: Network, marks: Marks, palette: Palette): LegendEntry[] {
  const { arcs, nodes, risks = [], alsoTo } = network;
  const onArcs = new Set<unknown>(arcs.flatMap((_, index) => arcMeanings(marks.arc?.(index) ?? {})));
  const onNodes = new Set<unknown>(nodes.flatMap((_, index) => nodeMeanings(marks.node?.(index) ?? {})));
  const onRisks = new Set<unknown>(risks.flatMap((_, index) => riskMeanings(marks.risk?.(index) ?? {})));
  if (alsoTo === 'all') onNodes.add('everyNode');
  const kinds = [
    [new Set<unknown>(marks.legend?.wear ? ['wear'] : []), paintGaugeSamples],
    [onArcs, paintArcSamples],
    [onNodes, paintNodeSamples],
    [onRisks, paintRiskSample],
  ] as const;
  const marked = (Object.keys(MEANINGS) as MarkMeaning[]).flatMap((meaning) => {
    const words = marks.legend?.[meaning] ?? MEANINGS[meaning];
    const [, paint] = kinds.find(([used]) => used.has(meaning)) ?? [];
    if (!words || !paint) return [];
    const pen = new SvgPen();
    paint(pen, SAMPLES[meaning], palette);
    return [{ meaning, words, swatch: pen.group() }];
  });
  return [...marked, ...notationsIn(network, marks)];
}
