// Numbers as people write them, to be read.

const NUMBER = /^([+-]?(?:\d+(?:[.,]\d*)?|[.,]\d+))(?:e([+-]?\d{1,4}))? ?(%)?$/i;

/** A finite number as people write it: `0.95`, `0,95`, `95%`, `9.5E-1`. A comma is always a decimal comma. */
export function parseNumber(text: string): number | undefined {
  if (/^\d{1,20}(\.\d+)?$/.test(text)) return Number(text);
  const [, digits, exponent = 0, percent] =
    NUMBER.exec(text.normalize('NFKC').trim().replace('−', '-')) ?? [];
  if (digits === undefined) return undefined;
  // Moving the exponent rounds once, so 99.9% is the same number as 0.999; dividing by 100 would round twice.
  const value = Number(`${digits.replace(',', '.')}e${Number(exponent) - (percent ? 2 : 0)}`);
  return Number.isFinite(value) ? value + 0 : undefined;
}

/** Whether a comma could mark thousands as well as decimals, as in `8,760`. */
export const hasUnclearComma = (text: string): boolean => /^[1-9]\d{0,2},\d{3}$/.test(text);

const GROUPED = /^[1-9]\d{0,2}([,.'’_\s])\d{3}(?:\1\d{3})*(?:(?!\1)[.,]\d*)?$/;

/** For figures that may be large: also `1,000,000`, `8 760` and `8.760,5`. A lone point is a decimal point. */
export function parseGrouped(text: string): number | undefined {
  const mark = /^\d+\.\d+$/.test(text) ? undefined : GROUPED.exec(text)?.[1];
  return parseNumber(mark ? text.replaceAll(mark, '') : text);
}

export const isNumber = (text: string): boolean => parseNumber(text) !== undefined;

export const isProbability = (value: number | undefined): value is number =>
  value !== undefined && value >= 0 && value <= 1;

/** Strictly between 0 and 1: surely a probability, and no node's name. */
export const isFraction = (text: string): boolean => /^0?[.,]0*[1-9]\d*$|^\d+%$/.test(text);

/** How spreadsheets, R, pandas and databases write "no value". */
export const isMissing = (text: string): boolean => /^(|na|n\/a|nan|null|none|[-–—])$/i.test(text.trim());

/** What a spreadsheet shows where a formula has failed, in any of its languages. */
export const isErrorCell = (text: string): boolean =>
  /^(#[¡¿]?\p{L}[\p{L}/0_]+[!?]|#N\/[ABD]|#NV|#{3,}|Err:\d{3})$/u.test(text);

/** What one step of a number's last digit comes to: 0.01 for `0.25` and for `25%`. */
export function lastDigit(text: string): number {
  const [, digits = '', exponent = 0, percent] = NUMBER.exec(text) ?? [];
  return 10 ** (Number(exponent) - (digits.split(/[.,]/)[1]?.length ?? 0) - (percent ? 2 : 0));
}
