// The words that go beside an arc or a node.

import { type Law, statesOf } from '../network/law';
import { type Arc, nodeName } from '../network/model';
import { arcName } from '../network/names';
import { subscript } from '../text/digits';
import { lawWords, unitsText } from './law-captions';
import { mixed, riskLook } from './looks';
import { type ArcMark, flowText, formatAmount, type NodeMark, type RiskMark } from './marks';
import type { Word } from './pen';
import { type GraphScene, namedInside, ROOM_FOR } from './scene';
import { shortened } from './typesetter';

/** "10", or the states' "0, 4, 10", or their range where they are many. Of several units, "10 each". */
export function capacityText({ capacity, law }: Arc): string {
  const amounts = [...new Set(statesOf(law)?.map((state) => state.capacity) ?? [capacity])]
    .filter((amount) => amount !== undefined)
    .sort((a, b) => a - b)
    .map(formatAmount);
  const text = amounts.length > 4 ? `${amounts[0]}–${amounts.at(-1)}` : amounts.join(', ');
  return text && law.units ? `${text} each` : text;
}

/** An importance stands on a tag, so that nobody takes it for a probability. */
function labelOf({ palette }: GraphScene, { label, heat }: ArcMark | NodeMark): Word[] {
  if (!label) return [];
  if (heat === undefined) return [{ text: label, colour: palette.muted }];
  const tag = mixed(palette.paper, palette.heat, 0.1 + 0.25 * Math.min(1, heat || 0));
  return [{ text: label, colour: palette.ink, tag }];
}

const muted = ({ palette }: GraphScene, text: string | false | undefined): Word[] =>
  text ? [{ text, colour: palette.muted }] : [];

const figuresIn = ({ palette }: GraphScene, law: Law | undefined, p: number): Word[] =>
  lawWords(law, p).map((word) => ({ ...word, colour: palette.muted }));

/** Without those that are empty or repeat the one before. One of several lines is tried on one line too. */
const shrinking = (captions: Word[][]): Word[][] =>
  captions
    .filter(({ length }, at) => length > 0 && length !== captions[at - 1]?.length)
    .flatMap((words) =>
      words.some(({ below }) => below) ? [words, words.map(({ below, ...word }) => word)] : [words],
    );

/** What might be written beside an arc, from the most to the least. */
export function arcCaptions(scene: GraphScene, index: number, mark: ArcMark, room: number): Word[][] {
  const { placed, palette, p, graded } = scene;
  const arc = placed.network.arcs[index];
  const plain = mark.faded ? palette.muted : palette.ink;
  const colour = mark.cut ? palette.cut : mark.state === 'failed' ? palette.fails : plain;
  const symbol: Word = { text: mark.name ?? arcName(index), colour, style: 'symbol' };
  const name = arc?.name && mark.name === undefined ? [{ text: shortened(arc.name), colour }] : [];
  const flow = mark.flow && [
    { text: flowText(mark.flow), colour: mark.flow.amount ? palette.accent : palette.muted },
  ];
  const given = mark.label === undefined ? flow : labelOf(scene, mark);
  const units = muted(scene, room >= ROOM_FOR.p && unitsText(arc?.law));
  if (given?.length)
    return shrinking([
      [symbol, ...name, ...given, ...units],
      [symbol, ...name, ...given],
      [symbol, ...given],
      given,
    ]);
  const figures = !given && !graded && room >= ROOM_FOR.p;
  const amounts = figures && arc && placed.network.demand !== undefined && capacityText(arc);
  const capacity = muted(scene, amounts && `cap ${amounts}`);
  const chance =
    figures && !(amounts && statesOf(arc.law)) ? figuresIn(scene, arc?.law, p[index] ?? 1) : units;
  return shrinking([
    [symbol, ...name, ...chance, ...capacity],
    [symbol, ...chance, ...capacity],
    [symbol, ...units, ...capacity],
    [symbol, ...capacity],
    [symbol],
  ]);
}

/** What might be written on a risk's halo, from the most to the least. It is never nameless. */
export function riskCaptions(scene: GraphScene, index: number, mark: RiskMark): Word[][] {
  const { placed, palette, riskP, graded } = scene;
  const colour = mark.heat === undefined ? riskLook(mark, palette).colour : palette.risk;
  const { id = '', law } = placed.network.risks?.[index] ?? {};
  const name: Word = { text: shortened(id), colour, style: 'italic' };
  if (mark.label) return [[name, ...labelOf(scene, mark)]];
  if (mark.failed) return [[name, { text: 'struck', colour }], [name]];
  const p = riskP[index];
  return p !== undefined && mark.label === undefined && !graded
    ? shrinking([[name, ...figuresIn(scene, law, p)], [name]])
    : [[name]];
}

/** From the most to the least. A `leading` node is named however little room there is. */
export function nodeCaptions(scene: GraphScene, index: number, leading: boolean): Word[][] {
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
  ];
  const least = words.filter((word) => typeof word === 'object');
  const law = node?.law;
  const isPlain = law?.kind !== 'lifetime' && !law?.units;
  const units = muted(scene, roomy && unitsText(law));
  const told = mark.label === undefined && !graded && roomy && (p !== 1 || !isPlain);
  const most = [...least, ...(told ? figuresIn(scene, law, p) : units)];
  // A bare p is short, and where it has no room neither has the name.
  return shrinking(isPlain ? [most] : [most, [...least, ...units], least]);
}
