// What a cell shows under its number format, with every digit that the format merely hides put back.

import { format, getFormatDateInfo, isValidFormat, type Token, tokenize } from 'numfmt';
import { roundTo } from '../../../text/digits';

export type Display = (value: number) => string;

/** Spreadsheets keep 15 digits, and write 17. */
export const plain: Display = (value) => String(Number.isInteger(value) ? value : roundTo(value, 15));

const rounded = (value: number): string => plain(roundTo(value, 15));

/** Excel's own limit on the length of a format. */
const LONGEST_FORMAT = 255;
/** Days from the start of a workbook's usual calendar to the start of the one of 1904. */
const DAYS_TO_1904 = 1462;
/** Stands for the number in a format. It is a character of private use, so no format holds it. */
const SLOT = '\ue000';

const DIGITS = ['GENERAL', 'TEXT', 'ZERO', 'HASH', 'QMARK'];
/** What else belongs to the number, and not to the words round it. */
const NUMERIC = [...DIGITS, 'POINT', 'GROUP', 'SCALE', 'EXP', 'SLASH', 'DIGIT'];

/** A section of a format, with a slot where its number stands and the power of ten by which that is scaled. */
function withSlot(section: readonly Token[]): string {
  const count = (wanted: string) =>
    section.reduce((sum, { type, raw }) => sum + (type === wanted ? raw.length : 0), 0);
  const first = section.findIndex(({ type }) => DIGITS.includes(type) || type === 'POINT');
  const last = first < 0 ? -1 : section.findLastIndex(({ type }) => NUMERIC.includes(type));
  const slot = `"${SLOT}${2 * count('PERCENT') - 3 * count('SCALE')}${SLOT}"`;
  return section
    .map(({ type, raw }, at) =>
      at === first ? slot : at > first && at <= last ? '' : type === 'PERCENT' ? '"%"' : raw,
    )
    .join('');
}

function numberDisplay(pattern: string): Display {
  const tokens = tokenize(pattern);
  const sections: Token[][] = [[]];
  for (const token of tokens)
    if (token.type === 'BREAK') sections.push([]);
    else sections.at(-1)?.push(token);
  const slotted = sections.slice(0, 3).map(withSlot).join(';');
  // A format such as 000 or "Bus "00 hides nothing of a whole number, and may be what makes it a name.
  const spellsWhole = tokens.every(({ type }) => /^(ZERO|HASH|QMARK)$/.test(type) || !NUMERIC.includes(type));
  const isPercent = tokens.some(({ type }) => type === 'PERCENT');
  return (value) => {
    const whole = spellsWhole && !isPercent && Number.isSafeInteger(value) && value >= 0;
    const [before = '', power, after = ''] = format(whole ? pattern : slotted, Math.abs(value)).split(SLOT);
    // Signs of currency, brackets, and the dash or the blank that may stand for a number, say nothing of their own.
    if (power === undefined) return /[\p{L}\d]/u.test(before) ? before.trim() : plain(value);
    const number = Number(power) === 0 ? plain(value) : rounded(value * 10 ** Number(power));
    return /[\p{L}%‰]/u.test(before + after) ? (before + number + after).trim() : number;
  };
}

export function displayOf(pattern: string, from1904: boolean): Display {
  if (/^(general|@|)$/i.test(pattern) || pattern.length > LONGEST_FORMAT || !isValidFormat(pattern))
    return plain;
  const { type, year, month, day, hours, seconds } = getFormatDateInfo(pattern);
  // The "mm" before seconds is reported as a month.
  if (year || (month && !seconds))
    return (days) => format('yyyy-mm-dd', days + (from1904 ? DAYS_TO_1904 : 0));
  if (type === 'none') return numberDisplay(pattern);
  // A time is kept in days. A clock's face would drop the whole ones, and leave 1:30 to be read two ways.
  if (hours) return (days) => `${rounded(24 * days)} h`;
  return day ? (days) => `${plain(days)} days` : (days) => `${rounded(24 * 60 * days)} min`;
}
