// Numbers as people type them.
import { grouped } from '../../text/digits';
import { parseGrouped, parseNumber } from '../../text/numbers';

export interface NumberRule {
  readonly min?: number;
  readonly max?: number;
  readonly integer?: boolean;
}

/** As in a file, but for commas that group thousands: `1,000,000`. NaN where it is no number. */
function typedNumber(text: string, max: number): number {
  const bare = text.replace(/[\s_]/g, '');
  return (max >= 1000 ? parseGrouped(bare) : parseNumber(bare)) ?? Number.NaN;
}

const written = (value: number): string => grouped(value, 15);

function range({ min, max }: NumberRule): string {
  if (min === undefined) return max === undefined ? '' : ` up to ${written(max)}`;
  return max === undefined ? `, ${written(min)} or more` : ` from ${written(min)} to ${written(max)}`;
}

/** The number, or a sentence that says what is wanted in its place. */
export function readTypedNumber(text: string, rule: NumberRule): number | string {
  const value = typedNumber(text, rule.max ?? Infinity);
  const fits = value >= (rule.min ?? -Number.MAX_VALUE) && value <= (rule.max ?? Number.MAX_VALUE);
  if (fits && (!rule.integer || Number.isInteger(value))) return value;
  return `Enter a ${rule.integer ? 'whole ' : ''}number${range(rule)}.`;
}
