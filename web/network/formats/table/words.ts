// One line of an edge list, which has no separator but white space: `a b 0.9`, `New York -> Boston`, `a b {'p': 0.9}`.
import { isNumber } from '../../../text/numbers';
import type { Fields } from '../../reading/draft';

export interface Words {
  readonly cells: string[];
  /** Given where an arrow or a dash joins the first two cells. */
  readonly directed?: boolean;
  /** Attributes that the line names itself. */
  readonly fields?: Fields;
  /** Whether the first cell was in quotes, and so is one name whatever it holds. */
  readonly quoted?: boolean;
}

/** Lines longer than this are rows of a matrix, if anything, and need none of the patterns below. */
const LONGEST_ARC = 2000;

const ARROW = /<-+>|<=+>|[↔⇄⟷]|-{1,9}>|={1,9}>|[→⟶]|<-+|[←⟵]|--+|==+|[—─]+|(?<=\s)[-–](?=\s+[^\s])/;
/** A tuple, as networkx names the nodes of a grid, is one name too. */
const QUOTED = /"((?:[^"]|"")*)"(?!")|(?<![^\s>])'([^']*)'(?![^\s<-])|“([^”]*)”|(\(\d+(?:, ?\d+)+\))/g;
const FIELD =
  /(?:['"]([^'"]+)['"]\s*:|\b(\w+)=)\s*(?:np\.\w+\()?('[^']*'|"[^"]*"|\[[^[\]]*\]|\([^()]*\)|\{[^{}:]*\}|(?<=life['"]: ?)\{[^{}]*\}|(?:[^\s,})\]]|,(?=\d|[\w.-]+(?![\w.=-])))+)/g;
const WORD = new RegExp(`${QUOTED.source}|\\S+`, 'g');

const masked = (line: string): string => line.replace(QUOTED, (text) => '"'.repeat(text.length));

/** The line without what is quoted, named attributes or a trailing comment, to look for separators in. */
export const skeleton = (line: string): string => masked(line).replace(/\s(\{|\[?\w+=|(#|\/\/)\s).*$/, '');

export const hasArrow = (text: string): boolean => /[-=]>|<-|[→←↔⟶⟵⟷⇄]|\s(--+|—)\s/.test(text);

function wordsOf(text: string): string[] {
  const words = text.replace(/(?<=\d)\s%(?!\S)/g, '%').matchAll(WORD);
  return [...words].map(([all, two, one, curly]) => two?.replaceAll('""', '"') ?? one ?? curly ?? all);
}

/** Python doubles a backslash inside quotes. A tuple is a list. */
const unquoted = (value: string): string =>
  /^['"]/.test(value) ? value.replace(/^['"]|['"]$|\\(\\)/g, '$1') : value.replace(/^\((.*?),?\)$/, '[$1]');

/** The attributes after the nodes: a Python dictionary, as networkx writes, or `p=0.9`. */
export function splitFields(line: string): [rest: string, fields?: Fields] {
  if (line.length > LONGEST_ARC) return [line];
  const start = masked(line).search(/\s(\{|\[?[A-Za-z]\w{0,30}=[^>])/);
  if (start < 0) return [line];
  const fields: Fields = new Map();
  for (const [, key, name = key ?? '', value = ''] of line.slice(start).matchAll(FIELD))
    fields.set(name, unquoted(value));
  return [line.slice(0, start), fields];
}

/** Beside an arrow, names need no quotes: the second runs up to the first word that starts like a fraction. */
function splitAtArrow(line: string, at: number, arrow: string): Words {
  const left = wordsOf(line.slice(0, at));
  const right = wordsOf(line.slice(at + arrow.length));
  // "Bus 1 -> Bus 2" has two names and no figure; "a -> b 1" has a figure.
  const least = left.length > 1 && isNumber(left.at(-1) ?? '') && !isNumber(right[0] ?? '') ? 2 : 1;
  const fraction = right.findIndex((word, index) => index > 0 && /^-?\d*[.,]\d|^\d+%/.test(word));
  const figure = fraction > 0 ? fraction : right.findIndex((word, index) => index >= least && isNumber(word));
  const end = figure < 0 ? right.length : figure;
  const ends = [left.join(' '), right.slice(0, end).join(' ')];
  const [forward, backward] = [/[>→⟶]/.test(arrow), /[<←⟵]/.test(arrow)];
  if (backward && !forward) ends.reverse();
  return { cells: [...ends, ...right.slice(end)], directed: forward !== backward };
}

export const withoutBullet = (line: string): string => line.replace(/^[-*•] +(?=\S+ +\S)/, '');

export function splitWords(item: string): Words {
  const whole = withoutBullet(item);
  if (whole.length > LONGEST_ARC || /^[\w\s.]*$/.test(whole)) return { cells: whole.trim().split(/\s+/) };
  const comment = masked(whole).search(/\s(#(?!\d)|\/\/)/);
  const body = comment < 0 ? whole : whole.slice(0, comment);
  const [rest, fields] = splitFields(body.trim().replace(/[;,]$/, ''));
  const line = rest
    .replace(/ ?[([](0?[.,]\d+|[\d.]+ ?%)[)\]]$/, ' $1')
    .replace(/(?<=\S) ?[:=](?= +[\d.,]+ ?%?$)/, '');
  const arrow = ARROW.exec(masked(line));
  if (arrow) return { ...splitAtArrow(line, arrow.index, arrow[0]), fields };
  return { cells: wordsOf(line), quoted: masked(line).startsWith('"'), fields };
}
