// How each mark looks. No state differs by colour alone: each has a weight, a dash or an ornament of its own.
import { clamp } from './geometry';
import type { ArcMark, NodeMark, RiskMark } from './marks';
import type { Palette } from './palette';

export interface ArcLook {
  readonly colour: string;
  /** In widths of a plain arc. */
  readonly weight: number;
  readonly dashed: boolean;
  readonly opacity: number;
  readonly glow: boolean;
}

export interface NodeLook {
  readonly fill: string;
  readonly ring: string;
  readonly text: string;
  /** In widths of a plain ring, and in radii of a plain node. */
  readonly weight: number;
  readonly size: number;
  readonly dashed: boolean;
  readonly glow: boolean;
}

export interface RiskLook {
  /** Of its ties and its name. */
  readonly colour: string;
  /** The halo itself is this colour, seen through at this opacity. */
  readonly wash: string;
  readonly opacity: number;
  /** In widths of a plain halo, and of a plain tie. */
  readonly size: number;
  readonly weight: number;
  /** Of its ties, in their widths. */
  readonly dash: number | undefined;
}

export function mixed(from: string, to: string, share: number): string {
  const channel = (at: number) => {
    const [a, b] = [from, to].map((hex) => Number.parseInt(hex.slice(at, at + 2), 16)) as [number, number];
    return Math.round(a + (b - a) * share);
  };
  return `rgb(${[1, 3, 5].map(channel).join(',')})`;
}

/** Sixteen shades let a large network be drawn in as many strokes. */
const stepped = (value: number): number => Math.round(clamp(value || 0, 0, 1) * 16) / 16;

const heatColour = (heat: number, palette: Palette): string =>
  mixed(palette.ruleStrong, palette.heat, Math.sqrt(stepped(heat)));

function stroke(mark: ArcMark, palette: Palette): [colour: string, weight: number] {
  const { state, cut, path, heat, picked, flow, faded } = mark;
  if (cut) return [path ? palette.works : palette.cut, 2.8];
  if (picked) return [palette.accent, 2.1];
  if (state === 'failed') return [palette.fails, 0.9];
  if (path) return [palette.works, 2.1];
  if (flow?.amount)
    return [palette.accent, 1.1 + stepped(Math.abs(flow.amount) / (flow.capacity ?? Infinity))];
  if (heat !== undefined) return [heatColour(heat, palette), 0.7 + 2.8 * stepped(heat)];
  if (state === 'working') return [palette.works, 1.15];
  return state === 'unknown' || faded ? [palette.ruleStrong, 0.55] : [palette.arc, 1];
}

export function arcLook(mark: ArcMark, palette: Palette): ArcLook {
  const [colour, weight] = stroke(mark, palette);
  const dashed = mark.state === 'failed';
  const opacity = mark.faded ? 0.4 : dashed ? 0.6 : 1;
  return { colour, weight, dashed, opacity, glow: mark.current === true };
}

function paints(mark: NodeMark, palette: Palette): Partial<NodeLook> {
  const { failed, picked, reached, shade, heat, faded } = mark;
  if (picked) return { fill: palette.accentWash, ring: palette.accent, weight: 2 };
  if (failed) return { fill: palette.paper, ring: palette.fails, text: palette.fails };
  if (reached) return { fill: palette.works, ring: palette.works, text: palette.paper };
  if (shade !== undefined) {
    const share = stepped(shade);
    const text = share > 0.75 ? palette.paper : palette.ink;
    return { fill: mixed(palette.surface, palette.heat, share), text, size: 1 + 0.7 * share };
  }
  if (heat !== undefined) return { ring: heatColour(heat, palette), weight: 1 + 1.5 * stepped(heat) };
  return faded ? { ring: palette.ruleStrong, text: palette.muted, weight: 0.55 } : {};
}

export const nodeLook = (mark: NodeMark, palette: Palette): NodeLook => ({
  fill: palette.surface,
  ring: palette.ink,
  text: palette.ink,
  weight: 1,
  size: 1,
  dashed: mark.failed === true,
  glow: mark.current === true,
  ...paints(mark, palette),
});

function tints({ failed, cut, picked, heat, faded }: RiskMark, palette: Palette): Partial<RiskLook> {
  if (cut) return { colour: palette.cut, opacity: 0.22, size: 1.2, weight: 2.6, dash: undefined };
  if (failed) return { colour: palette.fails, weight: 1.8, dash: 3.5 };
  if (picked) return { colour: palette.accent, opacity: 0.22, weight: 1.8, dash: undefined };
  if (heat === undefined) return faded ? { colour: palette.ruleStrong, opacity: 0.08, weight: 0.6 } : {};
  const share = stepped(heat);
  const colour = mixed(palette.risk, palette.heat, Math.min(1, 2 * Math.sqrt(share)));
  return { colour, opacity: 0.1 + 0.22 * share, size: 0.9 + 0.6 * share, weight: 0.8 + 1.4 * share };
}

export function riskLook(mark: RiskMark, palette: Palette): RiskLook {
  const own = { colour: palette.risk, opacity: 0.15, size: 1, weight: 1, dash: 2, ...tints(mark, palette) };
  return mark.current
    ? { ...own, wash: palette.glow, opacity: 0.25, weight: Math.max(1.8, own.weight) }
    : { ...own, wash: own.colour };
}

/** Whether a risk is drawn in full even in a crowd. */
export const standsOut = ({ weight }: RiskLook): boolean => weight > 1.5;
