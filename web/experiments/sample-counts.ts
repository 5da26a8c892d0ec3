import { Refusal } from '../text/refusal';
import { quote } from '../text/wording';

/** Commas part the counts, except in a number such as 10,000, which no list could be. */
const THOUSANDS = /^(?=.*,0)[1-9]\d{0,2}(,\d{3})+$/;

/** Reads a list such as `7,23`, `1e3 1e4` or `1,000, 10,000`. */
export function parseSampleCounts(text: string): number[] {
  const words = text
    .replaceAll('_', '')
    .split(/,?[\s;]+/)
    .flatMap((word) => (THOUSANDS.test(word) ? word.replaceAll(',', '') : word.split(',')))
    .filter(Boolean);
  const odd = words.find((word) => !/^[1-9]\d*(\.\d+)?(e\+?\d+)?$/i.test(word));
  if (odd !== undefined || words.length === 0) {
    throw new Refusal(
      `Sample counts are whole numbers from 1, such as 100,1000, unlike ${quote(odd ?? text)}.`,
    );
  }
  return words.map(Number);
}
