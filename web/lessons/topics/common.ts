// What the lessons beyond the paper share: their refusals, and their ways of writing and drawing.

import type { Probability } from '../../engine/calls/search';
import { grouped, subscript, superscript } from '../../text/digits';
import { abridged, type Term } from '../../text/prose';
import { Refusal } from '../../text/refusal';
import type { Picture, Scene } from '../frame';
import { decimal, setText } from '../notation';
import { type Subject, TooLarge } from '../subject';

export function needPath(subject: Subject): void {
  if (!subject.search(subject.coordinates.map(() => 1)).connected)
    throw new Refusal(
      'No path leads from the source to the sink, so R = 0 and there is nothing to work out.',
    );
}

/** A trace whose only refusals are of size. */
export function withinLimit<T>(trace: () => T): T {
  try {
    return trace();
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    throw new TooLarge(error.message.replace(/\d{4,}/, (digits) => grouped(Number(digits))));
  }
}

export const withSteps = (scenes: readonly (Scene | false | undefined)[]): Scene[] =>
  scenes.filter((scene): scene is Scene => Boolean(scene && scene.rows !== 0));

export const term = (text: string, tex: string, meaning?: string): Term => ({
  text,
  tex,
  ...(meaning && { meaning }),
});

/** "8.8 × 10⁻⁵". */
export function scientific(value: number, digits: number): string {
  const [mantissa, power] = value.toExponential(digits - 1).split('e');
  return `${Number(mantissa)} × 10${superscript(Number(power))}`;
}

/** A plain decimal, unless it is very small. */
export const figure = (value: number, digits = 6): string =>
  (value === 0 || Math.abs(value) >= 1e-4 ? decimal(value, digits) : scientific(value, digits)).replace(
    '-',
    '−',
  );

/** The chance of working, as "1 − 2 × 10⁻¹⁸" where a decimal would pass it off as certain. */
export const chance = ({ works, fails }: Probability, digits = 6): string =>
  fails > 0 && decimal(works) === '1' ? `1 − ${figure(fails, 3)}` : figure(works, digits);

export const product = (factors: readonly string[]): string => abridged(factors, 7, '…').join(' × ');

export const pathName = (index: number): string => `P${subscript(index + 1)}`;
export const cutName = (index: number): string => `C${subscript(index + 1)}`;

/** All of them by default, as a table must have. */
export const partSet = (subject: Subject, parts: readonly number[], most = Infinity): string =>
  setText(
    parts.map((part) => subject.name(part)),
    most,
  );

/** The factors of the chance that all these parts work, or fail. */
export const allIn = (subject: Subject, parts: readonly number[], state: 0 | 1): string =>
  subject.factors(
    parts.map(() => state),
    parts,
  );

const nodesAmong = ({ network }: Subject, parts: readonly number[]) =>
  parts.filter((part) => part >= network.arcs.length);

export const pathPicture = (subject: Subject, parts: readonly number[]): Picture => ({
  path: parts,
  current: nodesAmong(subject, parts),
});

/** The cut has failed, and the nodes that the source still reaches are filled. */
export function cutPicture(subject: Subject, parts: readonly number[]): Picture {
  const states = subject.coordinates.map((_, part) => (parts.includes(part) ? 0 : 1));
  return { states, cut: parts, reached: subject.search(states).layers.flatMap(({ nodes }) => nodes) };
}

export const capital = (words: string): string => words.charAt(0).toUpperCase() + words.slice(1);
