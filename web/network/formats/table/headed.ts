// A table of arcs under a header, with its columns in any order.
import { isMissing, isNumber } from '../../numbers';
import { plainName, probabilityRank } from '../../reading/columns';
import { type Draft, type Fields, readFlag, refusalAt } from '../../reading/draft';
import { quote } from '../../wording';
import { type Header, headerOf } from './header';
import { type Row, TOP } from './rows';
import { lineOf, noteTitles } from './titles';

interface Headed extends Header {
  readonly titles: readonly Row[];
  readonly head: Row;
  readonly body: readonly Row[];
}

const sameCells = (a: Row, b: Row): boolean =>
  a.cells.length === b.cells.length && a.cells.every((cell, at) => cell === b.cells[at]);

/** A header in words that we do not know still shows, as text above a column of numbers. */
function foreignHeader({ cells }: Row, body: readonly Row[]): Header | undefined {
  const overNumbers = (cell: string, at: number) =>
    at > 1 && /^\p{L}/u.test(cell) && !isMissing(cell) && body.every((row) => isNumber(row.cells[at] || '0'));
  const found =
    !cells.some(isNumber) &&
    cells.length === body[0]?.cells.length &&
    cells.length < TOP &&
    cells.some(overNumbers);
  const from = cells[0] ? 0 : 1;
  return found ? { from, to: from + 1, named: false, certain: false } : undefined;
}

export function findHeader(rows: readonly Row[], loose: boolean): Headed | undefined {
  const firstFull = rows.findIndex((row) => row.cells.filter(Boolean).length > 1);
  for (const [at, head] of rows.slice(0, TOP).entries()) {
    const foreign = () => (at === firstFull && !loose ? foreignHeader(head, rows.slice(at + 1)) : undefined);
    const header = headerOf(head.cells, loose) ?? foreign();
    if (!header) continue;
    // Tables that were joined repeat their header.
    const body = rows.slice(at + 1).filter((row) => !sameCells(row, head));
    const names = [head.cells[header.from], head.cells[header.to]];
    const areNodes = () =>
      body.length === 0 || body.some((row) => row.cells.some((cell) => names.includes(cell)));
    const mayFollowTitle = head.cells.length > 2 || head.cells[header.to]?.toLowerCase() === 'target';
    if (header.certain || ((at === firstFull || mayFollowTitle) && !areNodes()))
      return { ...header, titles: rows.slice(0, at), head, body };
  }
  return undefined;
}

/** R's write.table gives each row a name, and that column no header. */
function withoutRowNames({ head, body }: Headed, loose: boolean): readonly Row[] {
  const longer = body.every(
    (row) => row.cells.length === head.cells.length + 1 && /^\d+$/.test(row.cells[0] ?? ''),
  );
  const named = longer && loose && body.every((row) => row.quoted);
  const counting =
    longer &&
    body.length > 2 &&
    body.every((row, at) => row.cells[0] === String(at + 1) && row.cells.at(-2) !== '0');
  return named || (counting && probabilityRank(head.cells.at(-1) ?? '') >= 0)
    ? body.map((row) => ({ ...row, cells: row.cells.slice(1) }))
    : body;
}

/** The column that says which arcs are one-way. Gephi calls it Type, a name that other tables use otherwise. */
function directionColumn({ head, body }: Headed): number {
  return head.cells.findIndex((name, at) => {
    if (/^(is)?(directed|undirected|direction|oneway|twoway|bidirectional)$/.test(plainName(name)))
      return true;
    return (
      plainName(name) === 'type' &&
      body.some((row) => /^((un)?directed|(one|two).?way)$/i.test(row.cells[at] ?? ''))
    );
  });
}

function checkHeader({ head, body, titles, from, to }: Headed): void {
  const names = head.cells.map(plainName);
  const twice = names.find(
    (name, at) =>
      names.indexOf(name) < at && (probabilityRank(name) >= 0 || name === names[from] || name === names[to]),
  );
  if (twice) throw refusalAt(head.place, `two columns are called ${quote(twice)}. Rename one.`);
  const nodes = new Set(body.flatMap((row) => [row.cells[from], row.cells[to]]));
  const stray = titles.find(
    (row) => row.cells.length === head.cells.length && nodes.has(row.cells[from]) && nodes.has(row.cells[to]),
  );
  if (stray)
    throw refusalAt(
      stray.place,
      `${lineOf(stray)} looks like an arc, but stands above the header. Put the header first.`,
    );
}

export function readHeaded(table: Headed, loose: boolean, draft: Draft): void {
  const { head, from, to } = table;
  checkHeader(table);
  noteTitles(table.titles, draft);
  if (table.body.length === 0 && !draft.ownFormat)
    throw refusalAt(head.place, 'the table is empty below its header.');
  if (!table.certain) {
    draft.notes.push(
      `Took ${lineOf(head)} as the header, with arcs from ${quote(head.cells[from] ?? '')} to ${quote(head.cells[to] ?? '')}.`,
    );
  }
  const direction = directionColumn(table);
  const directionName = head.cells[direction] ?? '';
  const inverted = /undirected|two|bidi/i.test(directionName);
  draft.mayListBothWays = direction < 0;
  const body = withoutRowNames(table, loose);
  // A column of probabilities after "from,to" needs no name.
  const width = head.cells.length === 2 ? 3 : head.cells.length;
  for (const { cells, place, ...row } of body) {
    if (cells.length > width) {
      throw refusalAt(
        place,
        `this row has ${cells.length} cells, and the header ${head.cells.length}. Put quotes around a name or a number that holds the separator.`,
      );
    }
    const fields: Fields = new Map(row.fields);
    cells.forEach((cell, at) => {
      // An empty header on the left is over row numbers.
      const name = head.cells[at] || (at > Math.max(from, to) ? `column ${at + 1}` : '');
      if (name && cell && at !== from && at !== to && at !== direction) fields.set(name, cell);
    });
    const flag = cells[direction];
    const directed = flag ? readFlag(flag, directionName, place) !== inverted : (row.directed ?? false);
    draft.add({ from: cells[from] ?? '', to: cells[to] ?? '', directed, fields, place });
  }
}
