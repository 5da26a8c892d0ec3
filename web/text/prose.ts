// Prose with mathematics in it, as data. A string is always plain text, so users' names stay text.
import { grouped } from './digits';

/** A piece of mathematics. */
export interface Term {
  /** As it is read aloud and exported. */
  readonly text: string;
  readonly tex: string;
  /** What the symbol stands for. */
  readonly meaning?: string;
}

export const term = (text: string, tex: string, meaning?: string): Term => ({
  text,
  tex,
  ...(meaning && { meaning }),
});

/** A mark beside a value that the paper prints otherwise: what it prints, and why ours differs. */
export interface PaperMark {
  readonly note: string;
}

export type Text = readonly (string | Term | PaperMark)[];

type Insert = Text[number] | Text | number | undefined;

/** A template tag. Nested texts are spliced in, counts get their commas, and undefined is left out. */
export function t(strings: TemplateStringsArray, ...inserts: Insert[]): Text {
  return strings
    .flatMap((string, index) => {
      const insert = inserts[index] ?? [];
      return [string, typeof insert === 'number' ? grouped(insert) : insert].flat();
    })
    .filter((piece) => piece !== '');
}

export const joined = (texts: readonly Text[], separator: string): Text =>
  texts.flatMap((text, index) => (index ? [separator, ...text] : text));

export const plain = (text: Text): string =>
  text.map((piece) => (typeof piece === 'string' ? piece : 'text' in piece ? piece.text : '')).join('');

/** Without the paper's marks, which quote results and need a tooltip. */
export const unmarked = (text: Text): Text =>
  text.filter((piece) => typeof piece === 'string' || 'tex' in piece);

/** The first few and the last of a long list, around `gap`. */
export const abridged = <T>(items: readonly T[], most: number, gap: T): readonly T[] =>
  items.length > most ? [...items.slice(0, most - 2), gap, ...items.slice(-1)] : items;

/** The same as text: "a₁ + a₂ + … + a₉". */
export const cutShort = (items: readonly (string | number)[], most: number, separator: string): string =>
  abridged(items, most, '…').join(separator);

/** "a₁, a₂ and a₃". */
export function listed(names: readonly string[]): string {
  const shown = abridged(names, 7, '…');
  return shown.length < 2 ? shown.join('') : `${shown.slice(0, -1).join(', ')} and ${shown.at(-1)}`;
}
