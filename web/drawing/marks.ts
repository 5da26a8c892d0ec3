// What a view can say about arcs, nodes and risks.

import { ages, neverWorks } from '../network/law';
import type { Network } from '../network/model';
import { type Hit, partNumber, partsIn, partsOf } from '../network/parts';
import { membersOf, risksOf } from '../network/risks';
import { formatP, percentText, roundTo } from '../text/digits';

interface PartMark {
  /** What this step is about. */
  readonly current?: boolean;
  /** Chosen by the user. */
  readonly picked?: boolean;
  /** Of no concern just now. */
  readonly faded?: boolean;
  /** Importance, from 0 to 1. Its `label` is drawn as a tag, and no part's p is written. */
  readonly heat?: number;
  /** The chance that it has failed by the time on show. It is drawn where the legend has words for it. */
  readonly wear?: number;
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

/** What it says shows on the risk's halo. A risk that is `current` lights its parts. */
export interface RiskMark extends PartMark {
  /** It has struck, and its parts are drawn as out. */
  readonly failed?: boolean;
  readonly cut?: boolean;
}

/** Everything that a legend can explain, in its order there, with its usual words. */
export const MEANINGS = {
  working: 'working',
  failed: 'failed',
  struck: 'struck',
  unknown: 'not yet decided',
  path: 'on the path',
  cut: 'in the cut',
  flow: 'flow / capacity',
  heat: 'importance',
  wear: 'chance of failing by then',
  picked: 'chosen',
  faded: 'set aside',
  reached: 'reached',
  shade: 'less likely to be reached',
  current: 'current',
  risk: 'fail together',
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

/** Adds to each part that ages its chance of having failed by the end of the mission. `fails` is by part. */
export function withWear(marks: Marks, network: Network, fails: readonly number[]): Marks {
  const worn = (kind: Hit['kind']) => (index: number) =>
    ages(partsIn(network, `${kind}s`)[index]?.law)
      ? { ...marks[kind]?.(index), wear: fails[partNumber(network, kind, index)] }
      : marks[kind]?.(index);
  const legend = { ...marks.legend, wear: MEANINGS.wear };
  return { arc: worn('arc'), node: worn('node'), risk: worn('risk'), legend };
}

/** Adds a mark to the arcs and nodes of each risk that has this flag. */
function passedOn(
  marks: Marks,
  network: Network,
  flag: 'failed' | 'current',
  added: ArcMark & NodeMark,
): Marks {
  const members = membersOf(network).flatMap((parts, risk) => (marks.risk?.(risk)?.[flag] ? parts : []));
  if (members.length === 0) return marks;
  const parts = partsOf(network, members);
  const [arcs, nodes] = [new Set(parts.arcs), new Set(parts.nodes)];
  const { failed, ...ofArc } = added;
  const { state, ...ofNode } = added;
  return {
    ...marks,
    arc: (index) => (arcs.has(index) ? { ...marks.arc?.(index), ...ofArc } : marks.arc?.(index)),
    node: (index) => (nodes.has(index) ? { ...marks.node?.(index), ...ofNode } : marks.node?.(index)),
  };
}

export const withLitMembers = (marks: Marks, network: Network): Marks =>
  passedOn(marks, network, 'current', { current: true });

/**
 * A part that can never work is drawn as failed, unless the view gives it a state. A part whose risk has struck is
 * out, whatever its own state.
 */
export function withFailedParts(marks: Marks, network: Network, p: readonly number[]): Marks {
  const [down = [], struck = []] = [network.nodes, risksOf(network)].map((parts) =>
    parts.map(({ law }) => neverWorks(law)),
  );
  const certain = p.includes(0) || down.includes(true) || struck.includes(true);
  const own = certain ? withCertainFailures(marks, p, down, struck) : marks;
  return passedOn(own, network, 'failed', { state: 'failed', failed: true });
}

function withCertainFailures(marks: Marks, p: readonly number[], down: boolean[], struck: boolean[]): Marks {
  const failedIf = <Mark extends RiskMark>(certain: boolean | undefined, mark: Mark | undefined) =>
    certain ? { ...mark, failed: mark?.failed ?? true } : mark;
  return {
    ...marks,
    arc(index) {
      const mark = marks.arc?.(index);
      return p[index] === 0 ? { ...mark, state: mark?.state ?? 'failed' } : mark;
    },
    node: (index) => failedIf(down[index], marks.node?.(index)),
    risk: (index) => failedIf(struck[index], marks.risk?.(index)),
  };
}

/** An amount of flow, without the noise that adding decimals leaves. */
export const formatAmount = (amount: number): string => String(roundTo(amount, 10));

export const flowText = ({ amount, capacity = Infinity }: NonNullable<ArcMark['flow']>): string =>
  `${formatAmount(Math.abs(amount))} / ${capacity < Infinity ? formatAmount(capacity) : '∞'}`;

/** The same marks in words, for the table and for screen readers. */
export function markWords(marks: Marks, { kind, index }: Hit): string {
  const mark: ArcMark & NodeMark = marks[kind]?.(index) ?? {};
  const { state, layer, flow, heat, wear, label } = mark;
  const words = (meaning: MarkMeaning) => marks.legend?.[meaning] || MEANINGS[meaning];
  const flags = ['failed', 'reached', 'cut', 'path', 'picked', 'faded', 'current'] as const;
  return [
    state && words(state),
    ...flags.map((flag) => mark[flag] && words(flag === 'failed' && kind === 'risk' ? 'struck' : flag)),
    layer !== undefined && `layer ${layer}`,
    flow && `flow ${flowText(flow)}${flow.amount < 0 ? ' backward' : ''}`,
    heat === undefined ? label : `${words('heat')} ${label ?? `${Math.round(heat * 100)}% of the greatest`}`,
    wear !== undefined && `${percentText(wear, 2)} ${words('wear')}`,
  ]
    .filter(Boolean)
    .join(', ');
}
