// Layercut's own CSV: a plain table of arcs, then rows that start with # and hold the rest of the network.
import type { Network } from '../../model';
import { type Draft, refusalAt } from '../../reading/draft';
import { ARC_FIGURES } from '../../same';
import { csvField } from '../../table-text';
import { laterVersion, VERSION } from '../layercut';
import { OWN_ROW, type Row } from './rows';

const NODE_FIELDS = ['label', 'x', 'y', 'p'] as const;
const ARC_COLUMNS = ['from', 'to', 'p', 'directed', ...ARC_FIGURES];

/**
 * A name that starts like a formula or a comment gets an apostrophe. One that a reader would trim or alter gets an
 * apostrophe and JSON's quoting.
 */
function guarded(name: string): string {
  if (/^['"\s]|\s$|[,;]\s+"|[\p{C}\u2028\u2029]|^(from|to)$/iu.test(name)) {
    const hex = (unit: string) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
    return `'"${name.replace(/[\s\S]/g, (unit) => (/^[\p{L}\p{N}]$/u.test(unit) ? unit : hex(unit)))}"`;
  }
  return /^([=+\-@#%|:]|\/\/|source|sink|sep=)/i.test(name) ? `'${name}` : name;
}

export function unguarded(cell: string): string {
  if (!/^'"[^"]*"$/.test(cell)) return cell.replace(/^'/, '');
  return cell
    .slice(2, -1)
    .replace(/\\u([\da-f]{4})/gi, (_, code) => String.fromCharCode(Number.parseInt(code, 16)));
}

/** Reads the rows that start with #, if the file is ours, and returns the others. */
export function readOwnRows(rows: readonly Row[], draft: Draft): readonly Row[] {
  if (!rows.some((row) => row.cells[0]?.toLowerCase() === '#layercut')) return rows;
  draft.ownFormat = true;
  const names = rows.find((row) => row.cells[0]?.toLowerCase() === '#nodes')?.cells.slice(2) ?? NODE_FIELDS;
  for (const { cells, place } of rows) {
    const key = OWN_ROW.exec(cells[0] ?? '')?.[1]?.toLowerCase();
    if (!key) continue;
    const [value = '', ...others] = cells.slice(1).map(unguarded);
    if (key === 'layercut' && Number(value) !== VERSION) throw refusalAt(place, laterVersion(value));
    if (key === 'name' || key === 'source' || key === 'sink') draft[key] = value;
    if (key === 'node')
      draft.declare(value, {
        place,
        fields: new Map(others.map((text, at) => [names[at] ?? '', text])),
      });
  }
  return rows.filter((row) => !OWN_ROW.test(row.cells[0] ?? ''));
}

export function writeCsv({ name, source, sink, nodes, arcs }: Network): string {
  const cell = (value?: string | number): string =>
    typeof value === 'string' ? csvField(guarded(value)) : String(value ?? '');
  const rows = [
    ARC_COLUMNS,
    ...arcs.map((arc) =>
      [arc.from, arc.to, arc.p, arc.directed ? 'yes' : 'no', ...ARC_FIGURES.map((figure) => arc[figure])].map(
        cell,
      ),
    ),
    ['#layercut', cell(VERSION)],
    ...(name === undefined ? [] : [['#name', cell(name)]]),
    ['#source', cell(source)],
    ['#sink', cell(sink)],
    ['#nodes', 'id', ...NODE_FIELDS],
    ...nodes.map((node) => ['#node', cell(node.id), ...NODE_FIELDS.map((field) => cell(node[field]))]),
  ];
  const text = rows.map((row) => `${ARC_COLUMNS.map((_, at) => row[at] ?? '').join(',')}\n`).join('');
  // Without the mark, Excel reads UTF-8 as a Windows code page.
  return /[^ -~\n]/.test(text) ? `\ufeff${text}` : text;
}
