import type { Draft } from '../../reading/draft';
import { counted, quote } from '../../wording';
import type { Row } from './rows';

export const lineOf = (row: Row): string => quote(row.cells.filter(Boolean).join(' '));

/** Says which rows above a table were left out. */
export function noteTitles(titles: readonly Row[], draft: Draft): void {
  const [first] = titles;
  if (first)
    draft.notes.push(
      `Skipped ${counted(titles.length, 'line')} above the table as a title: ${lineOf(first)}.`,
    );
}
