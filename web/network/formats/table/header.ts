// Telling a table's header from its title and its data.
import { isNumber } from '../../numbers';
import { hourFactor, plainName, probabilityRank } from '../../reading/columns';
import { ARC_FIGURES } from '../../same';

const END = '(?:node|bus|vertex|site|station|city)?(?:id|name)?';
const NODE = '(?:node|vertex|bus|site|end|endpoint|city|n|v|x)';
const FROM = new RegExp(
  `^(?:${END}(?:from|source|src|start|origin|tail|von)${END}|${NODE}[1aiu]|fbus|aend|u|i)$`,
);
const TO = new RegExp(
  `^(?:${END}(?:to|target|tgt|dst|dest|destination|sink|end|head|nach)${END}|${NODE}[2bjvz]|tbus|[bz]end|v|j)$`,
);

/** Columns that are neither end of an arc. */
const isAttribute = (name: string): boolean =>
  probabilityRank(name) >= 0 ||
  ARC_FIGURES.some((figure) => hourFactor(name, figure)) ||
  /^(weight|cost|length|distance|capacity|value|directed|direction|oneway|type|label)$/.test(plainName(name));

const isCounter = (name: string): boolean =>
  /^(|id|no|nr|index|(arc|edge|link|line|branch)(id|no|name)?)$/.test(plainName(name));

export interface Header {
  readonly from: number;
  readonly to: number;
  /** Whether the ends were found by their names. */
  readonly named: boolean;
  /** Whether the row could be nothing else. `u v` and `start end` may be arcs. */
  readonly certain: boolean;
}

/** What the cells say, if they are a header. `loose` is for a line split at spaces, which may be a sentence. */
export function headerOf(cells: readonly string[], loose: boolean): Header | undefined {
  if (cells.length > 1000 || cells.some(isNumber)) return undefined;
  const plain = cells.map(plainName);
  // An index column may be called "i", and a column of provenance "source": the plainest names win.
  const pair = [
    ['from', 'to'],
    ['source', 'target'],
  ].find((names) => names.every((name) => plain.includes(name)));
  const find = (pattern: RegExp, name?: string): number =>
    name
      ? plain.indexOf(name)
      : plain.findLastIndex((cell, at) => pattern.test(cell) && (cell.length > 1 || at < 3));
  const [from, to] = [find(FROM, pair?.[0]), find(TO, pair?.[1])];
  const described = cells.some((cell, at) => isAttribute(cell) && (at > 1 || cells.length > 2));
  if (from >= 0 && to >= 0 && from !== to) {
    if (
      loose &&
      Math.abs(from - to) > 1 &&
      cells.length > 3 &&
      !cells.every((cell, at) => at === from || at === to || isAttribute(cell) || isCounter(cell))
    )
      return undefined;
    return {
      from,
      to,
      named: true,
      certain: described || plain[from]?.startsWith('from') === true || (Boolean(pair) && !loose),
    };
  }
  const [first, second] = cells.flatMap((cell, at) => (isAttribute(cell) || isCounter(cell) ? [] : at));
  if (!described || first === undefined || second === undefined || loose) return undefined;
  return { from: first, to: second, named: false, certain: false };
}
