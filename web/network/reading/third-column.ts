import { isErrorCell, isMissing, isProbability, parseNumber } from '../../text/numbers';
import { quote } from '../../text/wording';
import { type Draft, midSentence, refusalAt } from './draft';

export const THIRD = 'column 3';

/**
 * An unnamed third column is the probability if all of it lies within 0 to 1.
 * In a `loose` row, split at spaces, it must be a number.
 */
export function judgeThirdColumn(draft: Draft, loose: boolean): void {
  const cells = draft.arcs.flatMap(({ fields, place }) => {
    const text = fields.get(THIRD) ?? '';
    return isMissing(text) || isErrorCell(text) ? [] : { text, place, value: parseNumber(text) };
  });
  const word = cells.find(({ value }) => value === undefined);
  if (word && (loose || cells.some(({ text }) => /^[\d.,]/.test(text)))) {
    const hint =
      /^\p{L}/u.test(word.text) && loose
        ? 'Put quotes around a name that holds a space.'
        : 'Write it like 0.95, 0,95 or 95%.';
    throw refusalAt(word.place, `${quote(word.text)} is not a probability. ${hint}`);
  }
  const outside = cells.find(({ value }) => !isProbability(value));
  if (outside) {
    const where = `${quote(outside.text)}, ${midSentence(outside.place)}`;
    draft.notes.push(`The third column does not lie within 0 to 1 (${where}), so it is no probability.`);
  } else if (cells.length > 0) draft.unnamedProbability = THIRD;
}
