// What a view can say about arcs and nodes, and how each thing looks. No state differs by colour alone.
import type { Palette } from './palette';

export interface ArcMark {
  readonly state?: 'working' | 'failed' | 'unknown';
  readonly cut?: boolean;
  readonly current?: boolean;
  readonly path?: boolean;
  /** Importance, from 0 to 1. */
  readonly heat?: number;
  /** Written in place of the arc's p. */
  readonly label?: string;
}

export interface NodeMark {
  readonly reached?: boolean;
  readonly current?: boolean;
  readonly failed?: boolean;
  /** Written beside the node as L₁, L₂, … */
  readonly layer?: number;
  /** Written beside the node. */
  readonly label?: string;
}

/** Arcs and nodes, by index. */
export interface Parts {
  readonly arcs: readonly number[];
  readonly nodes: readonly number[];
}

/** By index. */
export interface Marks {
  readonly arc?: (index: number) => ArcMark | undefined;
  readonly node?: (index: number) => NodeMark | undefined;
}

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
  readonly dashed: boolean;
  readonly glow: boolean;
}

function mixed(from: string, to: string, share: number): string {
  const channel = (at: number) => {
    const [a, b] = [from, to].map((hex) => Number.parseInt(hex.slice(at, at + 2), 16)) as [number, number];
    return Math.round(a + (b - a) * share);
  };
  return `rgb(${[1, 3, 5].map(channel).join(',')})`;
}

function stroke({ state, cut, path, heat }: ArcMark, palette: Palette): [colour: string, weight: number] {
  if (cut) return [path ? palette.works : palette.cut, 2.8];
  if (state === 'failed') return [palette.fails, 0.9];
  if (path) return [palette.works, 2.1];
  if (heat !== undefined) {
    // Sixteen shades let a large network be drawn in as many strokes.
    const shade = Math.round(Math.max(0, Math.min(1, heat || 0)) * 16) / 16;
    return [mixed(palette.ruleStrong, palette.heat, Math.sqrt(shade)), 0.7 + 2.8 * shade];
  }
  if (state === 'working') return [palette.works, 1.15];
  return state === 'unknown' ? [palette.ruleStrong, 0.55] : [palette.arc, 1];
}

export function arcLook(mark: ArcMark, palette: Palette): ArcLook {
  const [colour, weight] = stroke(mark, palette);
  const dashed = mark.state === 'failed';
  return { colour, weight, dashed, opacity: dashed ? 0.6 : 1, glow: mark.current === true };
}

export function nodeLook({ reached, failed, current }: NodeMark, palette: Palette): NodeLook {
  const shared = { dashed: failed === true, glow: current === true };
  if (failed) return { fill: palette.paper, ring: palette.fails, text: palette.fails, ...shared };
  if (reached) return { fill: palette.works, ring: palette.works, text: palette.paper, ...shared };
  return { fill: palette.surface, ring: palette.ink, text: palette.ink, ...shared };
}

const listed = (words: readonly (string | false | undefined)[]): string => words.filter(Boolean).join(', ');

/** The same marks in words, for the table. */
export const arcWords = ({ state, cut, path, current, heat, label }: ArcMark): string =>
  listed([
    state === 'unknown' ? 'not yet decided' : state,
    cut && 'in the cut',
    path && 'on the path',
    current && 'current',
    label ?? (heat !== undefined && `importance ${Math.round(heat * 100)}% of the greatest`),
  ]);

export const nodeWords = ({ reached, failed, current, layer, label }: NodeMark): string =>
  listed([
    failed && 'failed',
    reached && 'reached',
    layer !== undefined && `layer ${layer}`,
    current && 'current',
    label,
  ]);
