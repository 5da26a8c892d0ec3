// An .xlsx workbook: every sheet that holds arcs, and those that say more of them or of their nodes.
import { Refusal } from '../../../text/refusal';
import { counted, quote, quoteSome } from '../../../text/wording';
import { indexOfColumn } from '../../columns/column';
import type { Draft, Format } from '../../reading/draft';
import { readPages } from '../table';
import { sheetsOf } from './sheets';

export { isZip } from './archive';

export const workbook: Pick<Format, 'names' | 'title'> = { names: ['xlsx'], title: 'a workbook' };

export function readWorkbook(bytes: Uint8Array, draft: Draft): void {
  const sheets = sheetsOf(bytes);
  const names = sheets.map(({ name }) => name);
  draft.workbook = { sheets: names };
  const nameOf = (wanted: string | number): string => {
    const name = names[indexOfColumn(String(wanted), names)];
    if (name !== undefined) return name;
    throw new Refusal(`The workbook has no sheet ${quote(String(wanted))}. It has ${quoteSome(names, 20)}.`);
  };
  const { sheet: wanted, alsoSheets = [], skipSheets = [] } = draft.choices;
  const [only, also, skipped] = [
    wanted === undefined ? undefined : nameOf(wanted),
    alsoSheets.map(nameOf),
    skipSheets.map(nameOf),
  ];
  const filled = sheets.filter(({ name, content }) => !skipped.includes(name) && content().rows.length > 0);
  if (
    !filled.some(({ name, hidden }) => (only === undefined ? !hidden || also.includes(name) : name === only))
  )
    throw new Refusal(
      only === undefined
        ? `The workbook shows nothing. Its sheets are ${quoteSome(names, 20)}.`
        : `The sheet ${quote(only)} is empty.`,
    );
  const pages = filled.map(({ name, hidden, content }) => ({
    sheet: name,
    hidden,
    wanted: also.includes(name),
    rows: content().rows,
    separator: '',
    comments: [],
  }));
  // Should the reading end early, the user can still see and change which sheets were tried.
  draft.workbook.sheetsRead = filled.filter(({ hidden }) => !hidden).map(({ name }) => name);
  const used = readPages(pages, draft, only).map(({ sheet }) => sheet);
  const read = filled.filter(({ name }) => used.includes(name));
  Object.assign(draft.workbook, { sheet: used[0], sheetsRead: read.map(({ name }) => name) });
  for (const { name, content } of read)
    if (content().hiddenRows > 0)
      draft.cautions.push(
        `The sheet ${quote(name)} hides ${counted(content().hiddenRows, 'row')}, read like the others.`,
      );
  if (filled.length + skipped.length === 1) return;
  const some = (sheetNames: readonly (string | undefined)[]) =>
    quoteSome([...new Set(sheetNames)].map(String), 20);
  const unread = [...filled.map(({ name }) => name).filter((name) => !used.includes(name)), ...skipped];
  const nodes =
    draft.nodeTables.length > 0
      ? `, and the nodes from ${some(draft.nodeTables.map(({ sheet }) => sheet))}`
      : '';
  draft.notes.unshift(
    `The arcs come from ${some([used[0], ...draft.tables.map(({ sheet }) => sheet)])}${nodes}.${unread.length > 0 ? ` Not read: ${some(unread)}.` : ''}`,
  );
}
