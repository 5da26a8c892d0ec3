// The names in a cell that lists risks or their members, and the values that are no such names.
import { isMissing, isNumber } from '../../../text/numbers';
import { attempted } from '../../plumbing';
import { yesOrNo } from '../../words/flags';
import { ANY_RISK, COMMON_MODE, type RiskHeading } from '../../words/risk-headings';
import { anyOf, someOf, wordsIn } from '../../words/vocabulary';
import type { Column } from '../column';

const NONE =
  /^([-–—−/.?]+|no|nil|n\.a\.?|not (applicable|known)|unknown|tb[acd]|unbekannt|inconnu|keine?r?|aucune?|ningun[oa]|\(?(none|blank)\)?)$/i;

/** With composed accents and single spaces, and 7 for a column of floats' 7.0. */
export const tidyName = (name: string): string =>
  name
    .normalize()
    .replace(/\s+/g, ' ')
    .trim()
    .replace(/^(\d+)\.0$/, '$1');

/** The ids in a list as JSON has it. */
export function listedIn(text: string): string[] | undefined {
  const list: unknown = text.startsWith('[') ? attempted(() => JSON.parse(text)) : undefined;
  return Array.isArray(list) && list.every((id) => typeof id !== 'object') ? list.map(String) : undefined;
}

/** Marks that a name may hold part only known names, codes of one series such as "D1+D2", and numbers. */
function piecesOf(name: string, isKnown: (name: string) => boolean): string[] {
  if (/^\d+( ?[ +&] ?\d+)+$/.test(name)) return name.split(/\D+/);
  const isSeries = (list: string[]) =>
    new Set(list.map((each, at) => /^(\p{L}+[-_ ]?)\d+$/u.exec(each)?.[1] ?? at)).size === 1;
  const lists = [/ ?[+&/] ?| and /, / and | ?[+&/ ] ?/].map((marks) => name.split(marks));
  return lists.find((list) => list[1] && (list.every(isKnown) || isSeries(list))) ?? [name];
}

/** A known name is never parted. */
export function namesIn(text: string, isKnown: (name: string) => boolean = () => false): string[] {
  if (isKnown(tidyName(text))) return [tidyName(text)];
  const apart = (piece: string) => (isKnown(tidyName(piece)) ? piece : piece.split(/[,，、]/));
  const pieces =
    listedIn(text) ??
    text
      .replace(/^\[(.*)\]$|^\{(.*)\}$/s, '$1$2')
      .split(/[;|\n；]/)
      .flatMap(apart);
  return pieces
    .map((piece) => tidyName(piece.trim().replace(/^(['"])(.*)\1$/, '$2')))
    .flatMap((name) => (isKnown(name) ? name : piecesOf(name, isKnown)))
    .filter((name) => isKnown(name) || !(isMissing(name) || NONE.test(name)));
}

const GRADES =
  anyOf(`((very|v) )?(high|low)|med|medium|moderate|(low|medium) (medium|high)|critical|severe|extreme|major|
  minor|negligible|normal|elevated|red|amber|yellow|green|[hml]|v[hl]|hoch|mittel|gering|niedrig|eleve|moyen|faible|
  alt[oa]|medi[oa]|ba(j|ix|ss)[oa]`);
const MAKES =
  someOf(`u?pvc|hdpe|pe|steel|concrete|wood(en)?|timber|clay|lattice|monopole|guyed|aerial|buried|overhead|
  underground|owned|leased|rented|shared$|dedicated|single$|double$`);
const SIZE = /^(dn|[ø⌀]) ?\d|\d ?(mm|cm|m|km|ft|in|inch|["″%])$|^\d+ ?[x×] ?\d|^0[.,]\d|^[\d.,]+e-\d/i;
/** In mm, as ducts are made. */
const BORES = new Set([
  20, 25, 32, 40, 50, 63, 75, 80, 90, 96, 100, 110, 125, 140, 150, 160, 200, 225, 250, 300,
]);
/** Scores are out of 5, 25 or 100. */
const TOP_SCORE = 100;

/** Whether the column may rather hold a yes or no, a grade, a make, a size, a score or a count. */
export function mayDescribe(
  column: Column,
  { kind, label, plural }: RiskHeading,
  isListed: boolean,
): boolean {
  const values = [...column.values].filter((text) => !NONE.test(text));
  const all = (test: (text: string) => unknown) => values.every(test);
  const most = (test: (text: string) => unknown) => values.filter(test).length * 2 > values.length;
  const isMake = (text: string) => MAKES.test(text) && !/\d/.test(text);
  const isFlag = (text: string) => !isNumber(text) && yesOrNo(text) !== undefined;
  if (all(isFlag) || most((text) => GRADES.test(wordsIn(text.replace(/^\d\W+|\W+\d\)?$/, ''))))) return true;
  if (most(isMake) || most((text) => SIZE.test(text))) return true;
  if (isListed || !all((text) => /^\d+(\.\d+)?$/.test(text))) return false;
  const numbers = values.map(Number);
  if (!numbers.every(Number.isInteger)) return true;
  if (kind === ANY_RISK) return /^Ri/.test(label) && numbers.every((value) => value <= TOP_SCORE);
  if (numbers.every((value) => value <= 1)) return !/group|id$/i.test(column.heading);
  return kind !== COMMON_MODE && (Boolean(plural) || numbers.every((value) => BORES.has(value)));
}
