// An .xlsx workbook: the sheet that holds the arcs, and another that says more of their nodes, if there is one.
import { Refusal } from '../../../text/refusal';
import { counted, quote, quoteSome } from '../../../text/wording';
import { indexOfColumn } from '../../columns/assign';
import { Draft, type Format } from '../../reading/draft';
import { readMatrixRows } from '../matrix';
import { readRows } from '../table';
import { namesItsEnds } from '../table/find-header';
import { readNodeRows } from '../table/node-rows';
import { withoutMargin } from '../table/rows';
import { type Sheet, sheetsOf } from './sheets';

export { isZip } from './archive';

export const workbook: Pick<Format, 'names' | 'title'> = { names: ['xlsx'], title: 'a workbook' };

function readSheet(sheet: Sheet, draft: Draft): void {
  const { rows } = sheet.content();
  if (rows.length === 0) throw new Refusal(`The sheet ${quote(sheet.name)} is empty.`);
  if (draft.choices.map?.from !== undefined || !readMatrixRows(rows, draft)) readRows(rows, draft);
}

/** One row may as well be a cover's "Version, 3". */
function readsAsArcs(sheet: Sheet, { choices }: Draft): boolean {
  const trial = new Draft(choices);
  try {
    readSheet(sheet, trial);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
  }
  return trial.arcs.length > 1;
}

function chosenSheet(sheets: readonly Sheet[], draft: Draft): Sheet | undefined {
  const wanted = draft.choices.sheet;
  const names = sheets.map(({ name }) => name);
  if (wanted !== undefined) {
    const found = sheets[indexOfColumn(String(wanted), names)];
    if (found) return found;
    throw new Refusal(`The workbook has no sheet ${quote(String(wanted))}. It has ${quoteSome(names, 20)}.`);
  }
  const shown = sheets.filter((sheet) => !sheet.hidden && sheet.content().rows.length > 0);
  const headed = (sheet: Sheet) => namesItsEnds(withoutMargin(sheet.content().rows), draft.choices);
  // With nothing to go by, the longest sheet gets to say what is wrong with it.
  return (
    shown.find(headed) ??
    shown.find((sheet) => readsAsArcs(sheet, draft)) ??
    shown.toSorted((a, b) => b.content().rows.length - a.content().rows.length)[0]
  );
}

export function readWorkbook(bytes: Uint8Array, draft: Draft): void {
  const sheets = sheetsOf(bytes);
  const names = sheets.map(({ name }) => name);
  draft.workbook = { sheets: names };
  const sheet = chosenSheet(sheets, draft);
  if (!sheet) throw new Refusal(`The workbook shows nothing. Its sheets are ${quoteSome(names, 20)}.`);
  draft.workbook = { sheets: names, sheet: sheet.name };
  readSheet(sheet, draft);
  const others = sheets.filter((other) => other !== sheet && other.content().rows.length > 0);
  const ofNodes = others.find(
    (other) =>
      !other.hidden && draft.nodes.size === 0 && readNodeRows(withoutMargin(other.content().rows), draft),
  );
  const unread = others.filter((other) => other !== ofNodes).map(({ name }) => name);
  const { hiddenRows } = sheet.content();
  if (hiddenRows > 0)
    draft.notes.unshift(`The sheet hides ${counted(hiddenRows, 'row')}, read like the others.`);
  if (others.length === 0) return;
  draft.notes.unshift(
    `The arcs come from the sheet ${quote(sheet.name)}${ofNodes ? `, and the nodes from ${quote(ofNodes.name)}` : ''}.${unread.length > 0 ? ` Not read: ${quoteSome(unread, 20)}.` : ''}`,
  );
}
