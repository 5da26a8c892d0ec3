import { counted, quote } from '../../../text/wording';
import type { Draft } from '../../reading/draft';
import type { Row } from './rows';

export const lineOf = (row: Row): string => quote(row.cells.filter(Boolean).join(' '));

const MOST_QUOTED = 4;

/** Says which rows were left out, and why. */
export function noteSkipped(rows: readonly Row[], why: string, draft: Draft): void {
  const lines = rows.slice(0, MOST_QUOTED).map(lineOf).join(', ') + (rows.length > MOST_QUOTED ? ', …' : '');
  if (rows.length > 0) draft.notes.push(`Skipped ${counted(rows.length, 'line')} ${why}: ${lines}.`);
}

export const noteTitles = (titles: readonly Row[], draft: Draft): void =>
  noteSkipped(titles, 'above the table as a title', draft);
