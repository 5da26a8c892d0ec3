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
  const { sheet: chosen, alsoSheets = [], skipSheets = [] } = draft.choices;
  const only = chosen === undefined ? undefined : nameOf(chosen);
  const [also, skipped] = [alsoSheets.map(nameOf), skipSheets.map(nameOf)];
  const filled = sheets
    .filter(({ name }) => !skipped.includes(name))
    .map(({ name, hidden, content }) => ({ sheet: name, hidden, wanted: also.includes(name), ...content() }))
    .filter(({ rows }) => rows.length > 0);
  if (only !== undefined && !filled.some(({ sheet }) => sheet === only))
    throw new Refusal(`The sheet ${quote(only)} is empty.`);
  if (only === undefined && filled.every(({ hidden, wanted }) => hidden && !wanted))
    throw new Refusal(`The workbook shows nothing. Its sheets are ${quoteSome(names, 20)}.`);
  const pages = filled.map((page) => ({ ...page, separator: '', comments: [] }));
  // Should the reading end early, the user can still see and change which sheets were tried.
  draft.workbook.sheetsRead = filled.filter(({ hidden }) => !hidden).map(({ sheet }) => sheet);
  const used = readPages(pages, draft, only).map(({ sheet }) => sheet);
  const read = filled.filter(({ sheet }) => used.includes(sheet));
  Object.assign(draft.workbook, { sheet: used[0], sheetsRead: read.map(({ sheet }) => sheet) });
  for (const { sheet, hiddenRows } of read.filter(({ hiddenRows }) => hiddenRows > 0))
    draft.cautions.push(
      `The sheet ${quote(sheet)} hides ${counted(hiddenRows, 'row')}, read like the others.`,
    );
  if (filled.length + skipped.length === 1) return;
  const some = (sheetNames: readonly (string | undefined)[]) =>
    quoteSome([...new Set(sheetNames)].map(String), 20);
  const unread = [...filled.map(({ sheet }) => sheet).filter((sheet) => !used.includes(sheet)), ...skipped];
  const others = Object.entries({ nodes: draft.nodeTables, risks: draft.riskTables })
    .map(([what, tables]) =>
      tables[0] ? `, and the ${what} from ${some(tables.map(({ sheet }) => sheet))}` : '',
    )
    .join('');
  draft.notes.unshift(
    `The arcs come from ${some([used[0], ...draft.tables.map(({ sheet }) => sheet)])}${others}.${unread.length > 0 ? ` Not read: ${some(unread)}.` : ''}`,
  );
}
