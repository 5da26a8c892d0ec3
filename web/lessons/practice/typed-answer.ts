// A number as a student types it, and whether it is the answer, sensibly rounded.
import { lastDigit, parseGrouped, parseNumber } from '../../text/numbers';

export interface TypedNumber {
  readonly value: number;
  /** What its last digit is worth: 0.01 for "0,77" and for "77%", and 0 for a fraction. */
  readonly unit: number;
}

/** Allows for rounding on the way. Any looser, and a forgotten small term could pass. */
const SLACK = 1e-3;
const DUST = 1e-12;

/** Every way to read the text: "1,000" is one or a thousand. None where it is no number. */
export function readingsOf(typed: string): TypedNumber[] {
  const text = typed
    .replace(/(?<=10)[⁻⁰¹²³⁴-⁹]+/u, '^$&')
    .normalize('NFKC')
    .replace(/\s/g, '')
    .replaceAll('−', '-')
    .replace(/[×x*·]10\^\(?([+-]?\d+)\)?$/i, 'e$1');
  const [above, below, ...more] = text.split(/[/⁄÷]/).map(parseGrouped);
  if (/[/⁄÷]/.test(text))
    return above !== undefined && below && !more.length ? [{ value: above / below, unit: 0 }] : [];
  const [plain, grouped] = [parseNumber(text), parseGrouped(text)];
  return [
    ...(plain === undefined ? [] : [{ value: plain, unit: lastDigit(text) }]),
    ...(grouped === undefined || grouped === plain ? [] : [{ value: grouped, unit: 1 }]),
  ];
}

/** A rounding must keep two digits, and for a chance near 1 the first digit of what is missing from 1. */
export function closeness({ value, unit }: TypedNumber, answer: number): 'right' | 'rough' | 'wrong' {
  const size = Math.abs(answer);
  const scale = size < 1 ? Math.min(size, 1 - size) : size;
  const error = Math.abs(value - answer);
  if (error <= SLACK * scale + (size < DUST ** 2 ? DUST : DUST * size)) return 'right';
  const coarsest = Math.min(size / 10, scale) * (1 + 1e-9);
  // With a digit to spare, cutting off is as good as rounding.
  const isCutOff = unit <= coarsest / 10 && Math.abs(value) < size && error < unit;
  if (error > (unit / 2) * (1 + 1e-9) && !isCutOff) return 'wrong';
  if (unit <= coarsest) return 'right';
  // Nearly every probability rounds to 0 or to 1.
  return unit < 1 || size > 1 ? 'rough' : 'wrong';
}
