// The words that go beside an arc or a node.

import { statesOf } from '../network/law';
import { type Arc, nodeName } from '../network/model';
import { arcName } from '../network/names';
import { formatP, subscript } from '../text/digits';
import { mixed, riskLook } from './looks';
import { type ArcMark, flowText, formatAmount, type NodeMark, type RiskMark } from './marks';
import type { Word } from './pen';
import { type GraphScene, namedInside, ROOM_FOR } from './scene';
import { shortened } from './typesetter';

/** "10", or the states' "0, 4, 10", or their range where they are many. */
export function capacityText({ capacity, law }: Arc): string {
  const amounts = [...new Set(statesOf(law)?.map((state) => state.capacity) ?? [capacity])]
    .filter((amount) => amount !== undefined)
    .sort((a, b) => a - b)
    .map(formatAmount);
  return amounts.length > 4 ? `${amounts[0]}–${amounts.at(-1)}` : amounts.join(', ');
}

/** An importance stands on a tag, so that nobody takes it for a probability. */
function labelOf({ palette }: GraphScene, { label, heat }: ArcMark | NodeMark): Word[] {
  if (!label) return [];
  if (heat === undefined) return [{ text: label, colour: palette.muted }];
  const tag = mixed(palette.paper, palette.heat, 0.1 + 0.25 * Math.min(1, heat || 0));
  return [{ text: label, colour: palette.ink, tag }];
}

/** A part that lacks a figure says so. */
export const chanceText = (p: number): string => (Number.isNaN(p) ? '?' : formatP(p));

/** What might be written beside an arc, from the most to the least. */
export function arcCaptions(scene: GraphScene, index: number, mark: ArcMark, room: number): Word[][] {
  const { placed, palette, p, graded } = scene;
  const arc = placed.network.arcs[index];
  const muted = (text: string | false | undefined): Word[] => (text ? [{ text, colour: palette.muted }] : []);
  const plain = mark.faded ? palette.muted : palette.ink;
  const colour = mark.cut ? palette.cut : mark.state === 'failed' ? palette.fails : plain;
  const symbol: Word = { text: mark.name ?? arcName(index), colour, style: 'symbol' };
  const name = arc?.name && mark.name === undefined ? [{ text: shortened(arc.name), colour }] : [];
  const flow = mark.flow && [
    { text: flowText(mark.flow), colour: mark.flow.amount ? palette.accent : palette.muted },
  ];
  const given = mark.label === undefined ? flow : labelOf(scene, mark);
  if (given?.length) return [[symbol, ...name, ...given], [symbol, ...given], given];
  const figures = !given && !graded && room >= ROOM_FOR.p;
  const amounts = figures && arc && placed.network.demand !== undefined && capacityText(arc);
  const capacity = muted(amounts && `cap ${amounts}`);
  const chance = muted(figures && !(amounts && statesOf(arc.law)) && chanceText(p[index] ?? 1));
  const captions = [
    [symbol, ...name, ...chance, ...capacity],
    [symbol, ...chance, ...capacity],
    [symbol, ...capacity],
    [symbol],
  ];
  return captions.filter((words, at) => words.length !== captions[at - 1]?.length);
}

/** What might be written on a risk's halo, from the most to the least. It is never nameless. */
export function riskCaptions(scene: GraphScene, index: number, mark: RiskMark): Word[][] {
  const { placed, palette, riskP, graded } = scene;
  const colour = mark.heat === undefined ? riskLook(mark, palette).colour : palette.risk;
  const id = shortened(placed.network.risks?.[index]?.id ?? '');
  const name: Word = { text: id, colour, style: 'italic' };
  if (mark.label) return [[name, ...labelOf(scene, mark)]];
  if (mark.failed) return [[name, { text: 'struck', colour }], [name]];
  const p = riskP[index];
  return p !== undefined && mark.label === undefined && !graded
    ? [[name, { text: chanceText(p), colour: palette.muted }], [name]]
    : [[name]];
}

/** A `leading` node is named however little room there is. */
export function nodeCaption(scene: GraphScene, index: number, leading: boolean): Word[] {
  const { placed, marks, palette, sizes, nodeP, graded } = scene;
  const node = placed.network.nodes[index];
  const mark = marks.node?.(index) ?? {};
  const role = placed.shape.roles.get(index);
  const roomy = sizes.room >= ROOM_FOR.names;
  const named =
    node &&
    !namedInside(scene, index) &&
    (leading || role || sizes.namesInside || (roomy && !placed.shortNames));
  const p = nodeP[index] ?? 1;
  const words: (Word | false | undefined)[] = [
    role && { text: role, colour: palette.ink, style: 'bold' },
    named && { text: shortened(nodeName(node)), colour: mark.faded ? palette.muted : palette.ink },
    mark.layer !== undefined &&
      roomy && { text: `L${subscript(mark.layer)}`, colour: palette.accent, style: 'symbol' },
    ...(roomy || leading || mark.shade === undefined ? labelOf(scene, mark) : []),
    mark.label === undefined && !graded && roomy && p !== 1 && { text: chanceText(p), colour: palette.muted },
  ];
  return words.filter((word) => typeof word === 'object');
}
