// Cells that are copied from a spreadsheet, as rows of the table of arcs.
import Papa from 'papaparse';
import { Column } from '../../network/columns/column';
import { mayDescribe, namesIn } from '../../network/columns/risks/names';
import { figureIn, parseFigure } from '../../network/figure';
import { givesFigure, headerOf, isRiskHeader } from '../../network/formats/table/header';
import { isFigureField } from '../../network/law';
import { meaningOf } from '../../network/words/headings';
import { isTimeOfLife, lifeHeadingOf } from '../../network/words/life-headings';
import { namesRisks } from '../../network/words/risk-headings';
import { type UnitWord, unitWordOf } from '../../network/words/unit-headings';
import { Refusal } from '../../text/refusal';
import { quote } from '../../text/wording';
import { readAs, type TypedRow } from './cells';
import { type ArcColumn, isFigureColumn } from './columns';

const OF_UNITS: Partial<Record<UnitWord, ArcColumn>> = {
  units: 'units',
  circuits: 'units',
  n: 'units',
  needs: 'needs',
  k: 'needs',
  standby: 'standby',
};

/** The figure of a life, or of units, that a heading plainly names. A lone k or n says so only beside the other. */
function overTimeNamed(title: string, titles: readonly string[]): ArcColumn | undefined {
  const { figure = '', doubtful } = lifeHeadingOf(title) ?? {};
  if (isFigureColumn(figure)) return doubtful ? undefined : figure;
  const word = unitWordOf(title);
  const isPaired = ['k', 'n'].every((letter) => titles.some((each) => each.trim().toLowerCase() === letter));
  return word && (title.trim().length > 1 || isPaired) ? OF_UNITS[word] : undefined;
}

/** The column that a heading plainly names. */
function figureNamed(title: string): ArcColumn | undefined {
  if (namesRisks(title)?.sure) return 'risks';
  const { figure, doubtful, negated, perKm, weak } = meaningOf(title) ?? {};
  if (doubtful || negated || perKm || (weak && figure === 'directed')) return undefined;
  return figure === 'inService' || figure === 'length' || figure === 'count' ? undefined : figure;
}

const startsRow = (column: ArcColumn): boolean => column === 'name' || column === 'from';

/** The column that each cell names, if the first line is a header. */
function namedColumns(
  [titles = [], ...rows]: readonly string[][],
  start: ArcColumn,
): (ArcColumn | undefined)[] | undefined {
  const ends = startsRow(start) ? headerOf(titles, false) : undefined;
  const named = titles.map((title, at) => {
    if (at === ends?.from) return 'from';
    if (at === ends?.to) return 'to';
    return figureNamed(title) ?? overTimeNamed(title, titles);
  });
  // A risk may be called "Duct 1", or "Tower" if that comes again below.
  const isHeading = (column: ArcColumn | undefined, at: number) =>
    column === 'risks'
      ? !namesRisks(titles[at] ?? '')?.ordinal && rows.every((cells) => cells[at] !== titles[at])
      : column;
  return ends?.certain ||
    (start !== 'from' && start !== 'to' && (start === 'name' ? named.includes(start) : named.some(isHeading)))
    ? named
    : undefined;
}

/** Only a file's reader can ask whether a column names risks, or read a table of their figures. */
function checkRisks([titles = [], ...rows]: readonly string[][], at: number): void {
  if (rows.some((cells) => isRiskHeader(cells) && cells.some(givesFigure)))
    throw new Refusal('The pasted cells hold a table of risks, and not only arcs.');
  const [column, said] = [new Column(titles[at] ?? ''), namesRisks(titles[at] ?? '')];
  for (const cells of rows) if (namesIn(cells[at] ?? '')[0]) column.values.add(cells[at]?.trim() ?? '');
  if (said && column.values.size > 0 && column.heading !== 'Risks' && mayDescribe(column, said, false))
    throw new Refusal(
      `Pasted column ${at + 1}, ${quote(column.heading)}, may not name risks. Copy the cells without it.`,
    );
}

/** Cells copied from a spreadsheet. They fill these columns in turn, unless a header row names theirs. */
export function pastedRows(text: string, columns: readonly ArcColumn[]): TypedRow[] {
  const [start = 'from'] = columns;
  // Lines without tabs are one column, whose commas may be decimal, unless they begin with an arc's ends.
  const separator = start === 'from' ? ['\t', ';', ','].find((mark) => text.includes(mark)) : undefined;
  const { data } = Papa.parse<string[]>(text, { delimiter: separator ?? '\t', skipEmptyLines: false });
  const filled = (cells: string[]) => cells.some((cell) => cell.trim() !== '');
  // In a column of figures an empty line still stands for an arc.
  const lines = start === 'from' ? data.filter(filled) : data.slice(0, data.findLastIndex(filled) + 1);
  const titles = lines[0] ?? [];
  const named = namedColumns(lines, start);
  const order = named ?? columns;
  const hasHeader = named !== undefined;
  const twice = order.findIndex((column, at) => column && order.indexOf(column) < at);
  if (twice >= 0)
    throw new Refusal(
      `Pasted column ${twice + 1}, ${quote(titles[twice] ?? '')}, repeats an earlier one. Copy the cells without it.`,
    );
  checkRisks(lines, hasHeader ? order.indexOf('risks') : -1);
  const meanings = titles.map((title) =>
    hasHeader ? (meaningOf(title) ?? lifeHeadingOf(title)) : undefined,
  );
  // Beside "Scale (years)", a bare "Age" is hardly in hours.
  const unit = meanings.find((meaning) => isTimeOfLife(meaning?.figure) && (meaning?.scale ?? 1) !== 1)?.unit;
  const withUnit = (cell: string, at: number) => {
    const [{ percent, scale } = {}, column] = [meanings[at], readAs(order[at] ?? 'name')];
    const bare = isFigureField(column) ? parseFigure(column, cell) : undefined;
    if (!isFigureField(column) || !/\d\s*$/.test(cell)) return cell;
    if (unit && !scale && isTimeOfLife(order[at]))
      throw new Refusal(
        `Pasted column ${at + 1}, ${quote(titles[at] ?? '')}, may be in hours or ${unit}. Put its unit in its heading.`,
      );
    if (percent) return `${cell.trim()}%`;
    return scale && typeof bare === 'number' ? String(figureIn(column, bare, scale)) : cell;
  };
  return lines.slice(Number(hasHeader)).map((cells) => {
    const stray = cells.findIndex((cell, at) => cell.trim() !== '' && !order[at]);
    if (stray >= 0) {
      const heading = hasHeader ? `, ${quote(titles[stray] ?? '')},` : '';
      throw new Refusal(
        `Pasted column ${stray + 1}${heading} has no place in the table. Copy the cells without it.`,
      );
    }
    return Object.fromEntries(
      cells.flatMap((cell, at) => (order[at] ? [[order[at], withUnit(cell, at)]] : [])),
    );
  });
}
