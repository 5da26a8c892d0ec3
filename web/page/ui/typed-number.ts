// Numbers as people type them.

export interface NumberRule {
  readonly min?: number;
  readonly max?: number;
  readonly integer?: boolean;
}

const GROUPED = /^[1-9]\d{0,2}(,\d{3})+(\.\d*)?$/;
const NUMBER = /^([+-]?(?:\d+\.?\d*|\.\d+))(?:e([+-]?\d+))?(%?)$/i;

/** Reads `0.95`, `0,95`, `95%`, `1e6` and `1,000,000`; NaN for anything else. */
function typedNumber(text: string): number {
  const bare = text.replace(/[\s_]/g, '');
  const match = NUMBER.exec(GROUPED.test(bare) ? bare.replaceAll(',', '') : bare.replace(',', '.'));
  // Moving the exponent, where dividing by 100 would round, makes 99.9% exactly 0.999.
  return match ? Number(`${match[1]}e${Number(match[2] ?? 0) - (match[3] ? 2 : 0)}`) : Number.NaN;
}

const written = (value: number): string => value.toLocaleString('en', { maximumSignificantDigits: 15 });

function range({ min, max }: NumberRule): string {
  if (min === undefined) return max === undefined ? '' : ` up to ${written(max)}`;
  return max === undefined ? `, ${written(min)} or more` : ` from ${written(min)} to ${written(max)}`;
}

/** The number, or a sentence that says what is wanted in its place. */
export function readTypedNumber(text: string, rule: NumberRule): number | string {
  const value = typedNumber(text);
  const fits = value >= (rule.min ?? -Number.MAX_VALUE) && value <= (rule.max ?? Number.MAX_VALUE);
  if (fits && (!rule.integer || Number.isInteger(value))) return value;
  return `Enter a ${rule.integer ? 'whole ' : ''}number${range(rule)}.`;
}
