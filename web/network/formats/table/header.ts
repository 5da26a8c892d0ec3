// Telling a table's header from its title and its data, by its words alone.
import { isNumber } from '../../../text/numbers';
import { isMeasure, meaningOf } from '../../columns/headings';
import { anyOf, wordsIn } from '../../columns/vocabulary';

const THING = `node|bus|vertex|site|station|substation|city|junction|manhole|router|switch|device|location|point|
  knoten|noeud|nodo|nudo|no|barra`;
const ID = '(?:id|name|no|nr|num|number|code)?';
const END = `(?:${THING})?${ID}`;
const NODE = `(?:${THING}|end|endpoint|terminal|side|n|v|x)${ID}`;
const FROM =
  anyOf(`${END}(?:from|fr|source|src|start|begin|origin|tail|upstream|sending|init|parent|von|quelle|anfangs?|
  de|depart|amont|desde|origen|origine|origem|da|van|od|от|откуда|起点|始点)(?:end)?${END}|${NODE}[1aiu]${ID}|
  (?:f|us)(?:${THING})${ID}|a(?:end|${THING})${ID}|u|i`);
const TO =
  anyOf(`${END}(?:to|target|tgt|dst|dest|destination|sink|end|head|downstream|receiving|term|child|nach|bis|ziel|ende|
  vers|arrivee|aval|hasta|destino|destinazione|para|naar|do|до|куда|终点|終点)(?:end)?${END}|${NODE}[2bjvz]${ID}|
  (?:t|ds)(?:${THING})${ID}|[bz](?:end|${THING})${ID}|v|j`);

const tight = (cell: string): string => wordsIn(cell).replaceAll(' ', '');

/** Columns that are neither end of an arc. */
export function isAttribute(heading: string): boolean {
  const meaning = meaningOf(heading);
  if (meaning) return meaning.figure !== 'name' && !(meaning.doubtful && meaning.weak);
  return /^(weight|cost|length|distance|value|label|x|y|lat|lon|lng|latitude|longitude|elevation)$/.test(
    tight(heading),
  );
}

const isCounter = (heading: string): boolean =>
  /^(|no|nr|index|key|unnamed0)$/.test(tight(heading)) || meaningOf(heading)?.figure === 'name';

/** A column that may hold nodes, for all that its heading says. */
export const mayHoldNodes = (heading: string): boolean =>
  !isAttribute(heading) && !isCounter(heading) && (heading.length === 1 || !isMeasure(heading));

const NODE_ID = anyOf(`(?:${THING})s?${ID}|id|name|key|label`);

/** The header of a table with a row for each node. */
export const isNodeHeader = (cells: readonly string[]): boolean =>
  cells.length > 1 &&
  !cells.some(isNumber) &&
  !headerOf(cells, false)?.named &&
  cells.slice(0, 2).some((cell) => NODE_ID.test(tight(cell))) &&
  cells.filter((cell) => NODE_ID.test(tight(cell)) || isAttribute(cell)).length > 1;

export interface Header {
  /** The columns of the ends, or -1 where the words do not say. */
  readonly from: number;
  readonly to: number;
  /** Whether the ends were found by their names. */
  readonly named: boolean;
  /** Whether the row could be nothing else. `u v` and `start end` may be arcs. */
  readonly certain: boolean;
  /** Whether other columns have as good a claim to be the ends. */
  readonly contested?: boolean;
}

export const UNNAMED: Header = { from: -1, to: -1, named: false, certain: false };

/** An index column may be called "i", and a column of provenance "source": the plainest names win. */
const PLAINEST = [
  ['from', 'to'],
  ['source', 'target'],
  ['de', 'a'],
  ['da', 'a'],
];

/** What the cells say, if they are a header. `loose` is for a line split at spaces, which may be a sentence. */
export function headerOf(cells: readonly string[], loose: boolean): Header | undefined {
  if (cells.length > 1000 || cells.some(isNumber)) return undefined;
  const plain = cells.map(tight);
  const pair = PLAINEST.find((names) => names.every((name) => plain.includes(name)));
  const find = (pattern: RegExp, name?: string): number[] => {
    const all = plain.flatMap((cell, at) => ((name ? cell === name : pattern.test(cell)) ? at : []));
    const long = all.filter((at) => (plain[at]?.length ?? 0) > 1);
    return long.length > 0 ? long : all.filter((at) => at < 3 || name).slice(-1);
  };
  const [froms, tos] = [find(FROM, pair?.[0]), find(TO, pair?.[1])];
  const [from = -1, to = -1] = [froms.at(-1), tos.at(-1)];
  const described = cells.some((cell, at) => (at > 1 || cells.length > 2) && isAttribute(cell));
  if (from < 0 || to < 0 || from === to) return described && !loose ? UNNAMED : undefined;
  const explained = () =>
    cells.every((cell, at) => at === from || at === to || isAttribute(cell) || isCounter(cell));
  if (loose && Math.abs(from - to) > 1 && cells.length > 3 && !explained()) return undefined;
  return {
    from,
    to,
    named: true,
    certain: described || plain[from]?.startsWith('from') === true || (Boolean(pair) && !loose),
    contested: froms.length > 1 || tos.length > 1,
  };
}
