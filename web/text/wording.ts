// Pieces of messages that quote users' text.
import { grouped } from './digits';

/** Users' text in quotes, on one line, without control characters, and cut to a readable length. */
export function quote(text: string): string {
  const shown = text.length > 60 ? `${text.slice(0, 57)}…` : text;
  return `"${shown.replace(/\p{Cc}/gu, ' ')}"`;
}

/** The first few of some names, quoted. */
export function quoteSome(names: readonly string[], most = 6): string {
  return names.slice(0, most).map(quote).join(', ') + (names.length > most ? ', …' : '');
}

/** "1 arc", "4,941 nodes". */
export const counted = (count: number, noun: string): string =>
  `${grouped(count)} ${noun}${count === 1 ? '' : 's'}`;

export const capital = (words: string): string => words.charAt(0).toUpperCase() + words.slice(1);
