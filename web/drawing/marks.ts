// What a view can say about arcs, nodes and risks.

import { neverWorks } from '../network/law';
import type { Network } from '../network/model';
import type { Hit } from '../network/parts';
import { formatP, roundTo } from '../text/digits';

interface PartMark {
  /** What this step is about. */
  readonly current?: boolean;
  /** Chosen by the user. */
  readonly picked?: boolean;
  /** Of no concern just now. */
  readonly faded?: boolean;
  /** Importance, from 0 to 1. Its `label` is drawn as a tag, and no part's p is written. */
  readonly heat?: number;
  /** Written in place of the part's p. */
  readonly label?: string;
}

export interface ArcMark extends PartMark {
  readonly state?: 'working' | 'failed' | 'unknown';
  readonly cut?: boolean;
  readonly path?: boolean;
  /** Written in place of the arc's number, as in "b₂". */
  readonly name?: string;
  /** An amount below 0 runs against the arc, from its `to` to its `from`. */
  readonly flow?: { readonly amount: number; readonly capacity?: number };
}

export interface NodeMark extends PartMark {
  readonly reached?: boolean;
  readonly failed?: boolean;
  /** Written beside the node as L₁, L₂, … */
  readonly layer?: number;
  /** From 0 to 1: the node grows and darkens with it. */
  readonly shade?: number;
}

/** What it says shows on the risk's halo. A risk that is `current` or `picked` lights its parts. */
export interface RiskMark extends PartMark {
  /** It has struck, and its parts are drawn as out. */
  readonly failed?: boolean;
  readonly cut?: boolean;
}

/** Everything that a legend can explain, in its order there, with its usual words. */
export const MEANINGS = {
  working: 'working',
  failed: 'failed',
  unknown: 'not yet decided',
  path: 'on the path',
  cut: 'in the cut',
  flow: 'flow / capacity',
  heat: 'importance',
  picked: 'chosen',
  faded: 'set aside',
  reached: 'reached',
  shade: 'less likely to be reached',
  current: 'current',
  everyNode: 'every node is a sink',
} as const;

export type MarkMeaning = keyof typeof MEANINGS;

export interface Marks {
  readonly arc?: (index: number) => ArcMark | undefined;
  readonly node?: (index: number) => NodeMark | undefined;
  readonly risk?: (index: number) => RiskMark | undefined;
  /** The view's own words for its marks. False leaves one out of the legend. */
  readonly legend?: Partial<Record<MarkMeaning, string | false>>;
}

/** Each node shaded by its own chance of being reached, so that the weakest stand out. */
export function reachMarks(chances: readonly number[]): Marks {
  const worst = chances.reduce((most, chance) => Math.max(most, 1 - chance), 0);
  return {
    node(index) {
      const chance = chances[index];
      return chance === undefined
        ? undefined
        : { shade: (1 - chance) / (worst || 1), label: chance < 1 ? `R = ${formatP(chance)}` : '' };
    },
  };
}

/** A part that can never work is drawn as failed, unless the view gives it a state. */
export function withFailedParts(marks: Marks, { nodes }: Network, p: readonly number[]): Marks {
  const down = nodes.map(({ law }) => neverWorks(law));
  if (!p.includes(0) && !down.includes(true)) return marks;
  return {
    ...marks,
    arc(index) {
      const mark = marks.arc?.(index);
      return p[index] === 0 ? { ...mark, state: mark?.state ?? 'failed' } : mark;
    },
    node(index) {
      const mark = marks.node?.(index);
      return down[index] ? { ...mark, failed: mark?.failed ?? true } : mark;
    },
  };
}

/** An amount of flow, without the noise that adding decimals leaves. */
export const formatAmount = (amount: number): string => String(roundTo(amount, 10));

export const flowText = ({ amount, capacity = Infinity }: NonNullable<ArcMark['flow']>): string =>
  `${formatAmount(Math.abs(amount))} / ${capacity < Infinity ? formatAmount(capacity) : '∞'}`;

/** The same marks in words, for the table and for screen readers. */
export function markWords(marks: Marks, { kind, index }: Hit): string {
  const mark: ArcMark & NodeMark = marks[kind]?.(index) ?? {};
  const { state, layer, flow, heat, label } = mark;
  const words = (meaning: MarkMeaning) => marks.legend?.[meaning] || MEANINGS[meaning];
  const flags = ['failed', 'reached', 'cut', 'path', 'picked', 'faded', 'current'] as const;
  return [
    state && words(state),
    ...flags.map((flag) => mark[flag] && words(flag)),
    layer !== undefined && `layer ${layer}`,
    flow && `flow ${flowText(flow)}${flow.amount < 0 ? ' backward' : ''}`,
    heat === undefined ? label : `${words('heat')} ${label ?? `${Math.round(heat * 100)}% of the greatest`}`,
  ]
    .filter(Boolean)
    .join(', ');
}
