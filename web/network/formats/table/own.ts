// Layercut's own CSV: a plain table of arcs, then rows that start with # and hold the rest of the network.

import { csvField } from '../../../text/table-text';
import { cellFields, inCells } from '../../cells';
import { listedIn, namesIn } from '../../columns/risks/names';
import {
  ARC_FIELDS,
  type FieldKind,
  type FieldOf,
  fieldsInUse,
  fieldTexts,
  NODE_FIELDS,
  RISK_FIELDS,
  VERSION,
} from '../../fields';
import type { FlatNetwork } from '../../flat';
import type { Figures } from '../../law';
import { frameText, parseFrame } from '../../map-frame';
import type { Draft } from '../../reading/draft';
import { checkedVersion } from '../layercut';
import type { Row } from './row';
import { OWN_ROW } from './split-text';

const hex = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;

/**
 * A name that starts like a formula, a comment or a guard gets an apostrophe. One that a reader would trim or alter
 * gets an apostrophe and quotes, with JSON's escapes for the characters at fault.
 */
function guarded(name: string): string {
  if (/^\s|\s$|[,;]\s+"|[\p{C}\u2028\u2029]|^(from|to)$/iu.test(name)) {
    return `'"${name.replace(/[\s\S]/g, (unit) => (/^[\p{L}\p{N}]$/u.test(unit) ? unit : hex(unit)))}"`;
  }
  return /^([=+\-@#%|:']|\/\/|source|sink|sep=)/i.test(name) ? `'${name}` : name;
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
  const namesOf = (mark: string, fields: readonly { key: string }[]) =>
    rows.find((row) => row.cells[0]?.toLowerCase() === mark)?.cells.slice(2) ?? fields.map(({ key }) => key);
  const names = { node: namesOf('#nodes', NODE_FIELDS), risk: namesOf('#risks', RISK_FIELDS) };
  for (const { cells, place } of rows) {
    const key = OWN_ROW.exec(cells[0] ?? '')?.[1]?.toLowerCase();
    if (!key) continue;
    const [value = '', ...others] = cells.slice(1).map(unguarded);
    if (key === 'layercut') draft.version = checkedVersion(value, place);
    if (key === 'map') draft.map = parseFrame(value);
    if (key === 'demand' || key === 'hours') draft.ask(key, value);
    if (key === 'allterminal') draft.ask('alsoTo', 'all');
    if (key.startsWith('also')) draft.ask(key === 'alsoto' ? 'alsoTo' : 'alsoFrom', JSON.stringify([value]));
    if (key === 'name' || key === 'source' || key === 'sink') draft[key] = value;
    if (key !== 'node' && key !== 'risk') continue;
    const item = { place, fields: new Map(others.map((text, at) => [names[key][at] ?? '', text])) };
    if (key === 'node') draft.declare(value, item);
    else draft.declareRisk(value, item);
  }
  return rows.filter((row) => !OWN_ROW.test(row.cells[0] ?? ''));
}

/** Takes the column "risks" from the arcs and nodes. It is written as JSON, and may be typed over as a plain list. */
export function readOwnMembers(draft: Draft): void {
  for (const item of (draft.version ?? 0) >= 3 ? [...draft.arcs, ...draft.nodes.values()] : []) {
    const text = item.fields.get('risks');
    item.fields.delete('risks');
    if (text) item.risks = listedIn(text) ?? namesIn(text, (id) => draft.risks.has(id));
  }
}

/** Without the mark, Excel reads UTF-8 as a Windows code page. */
const withMark = (text: string): string => (/[^ -~\n]/.test(text) ? `\ufeff${text}` : text);

const nameCell = (name: string): string => csvField(guarded(name));

const CONVERTED =
  /^(?![1-9]\d{0,9}$)[\d.(\p{Sc}]|^(true|false)$|^(jan|feb|ma[ry]|apr|ju[nl]|aug|sep|oct|nov|dec)\w*\W?\d+$/iu;

/** An id such as 007 or 1-2 must come back from a spreadsheet as the lists have it. */
const riskCell = (id: string): string =>
  guarded(id) === id && CONVERTED.test(id) ? csvField(`'${id}`) : nameCell(id);

/** A list stays JSON, which no spreadsheet takes for a number, a date or a formula. */
const listCell = (json: string): string =>
  csvField(json.replace(/[\p{C}\u2028\u2029]/gu, (character) => character.split('').map(hex).join('')));

const CELLS: Partial<Record<FieldKind, (text: string) => string>> = {
  text: nameCell,
  risks: listCell,
  switch: () => 'yes',
};

/** A field has a column where it is used, and p always, so that there is a place to type it. */
function columnsOf<Owner extends Figures>(own: readonly FieldOf<Owner>[], items: readonly Owner[]) {
  const fields = cellFields(own);
  const inUse = fieldsInUse(fields, items.map(inCells));
  const used = fields.filter((field) => field.key === 'p' || inUse.includes(field));
  const cellsOf = (item: Owner): string[] => {
    const texts = fieldTexts(used, inCells(item));
    return used.map(({ key, kind }) => (texts[key] ? (CELLS[kind]?.(texts[key]) ?? texts[key]) : ''));
  };
  return [used.map(({ key }) => key), cellsOf] as const;
}

export function writeCsv(network: FlatNetwork): string {
  const { name, source, sink, alsoFrom = [], alsoTo = [], demand, hours, nodes, arcs, risks = [] } = network;
  const [[p = '', ...arcColumns], arcCells] = columnsOf(ARC_FIELDS, arcs);
  const [nodeColumns, nodeCells] = columnsOf(NODE_FIELDS, nodes);
  const [riskColumns, riskCells] = columnsOf(RISK_FIELDS, risks);
  const rows = [
    ['from', 'to', p, 'directed', ...arcColumns],
    ...arcs.map((arc) => [
      nameCell(arc.from),
      nameCell(arc.to),
      ...arcCells(arc).toSpliced(1, 0, arc.directed ? 'yes' : 'no'),
    ]),
    ['#layercut', VERSION],
    ...(name === undefined ? [] : [['#name', nameCell(name)]]),
    ['#source', nameCell(source)],
    ['#sink', nameCell(sink)],
    ...alsoFrom.map((id) => ['#alsoFrom', nameCell(id)]),
    ...(alsoTo === 'all' ? [['#allTerminal']] : alsoTo.map((id) => ['#alsoTo', nameCell(id)])),
    ...(demand === undefined ? [] : [['#demand', demand]]),
    ...(hours === undefined ? [] : [['#hours', hours]]),
    ...(network.map ? [['#map', nameCell(frameText(network.map))]] : []),
    ['#nodes', 'id', ...nodeColumns],
    ...nodes.map((node) => ['#node', nameCell(node.id), ...nodeCells(node)]),
    ...(risks[0] ? [['#risks', 'id', ...riskColumns]] : []),
    ...risks.map((risk) => ['#risk', riskCell(risk.id), ...riskCells(risk)]),
  ];
  const length = Math.max(4 + arcColumns.length, 2 + nodeColumns.length, 2 + riskColumns.length);
  return withMark(
    rows.map((row) => `${Array.from({ length }, (_, at) => row[at] ?? '').join(',')}\n`).join(''),
  );
}
