// The table of arcs as a spreadsheet: what typed or pasted cells do to a network.
import Papa from 'papaparse';
import { headerOf } from '../../network/formats/table/header';
import { checkSize } from '../../network/limits';
import { type Arc, type Network, nodeName } from '../../network/model';
import { hourFactor, inPercent, plainName, probabilityRank } from '../../network/reading/columns';
import { readFlag } from '../../network/reading/draft';
import { messageOf, Refusal } from '../../network/refusal';
import { ARC_FIGURES } from '../../network/same';
import { quote } from '../../network/wording';
import { readTypedNumber } from '../ui/typed-number';
import { changedArc, newArcP } from './operations';

/** In the table's order. */
const columns = ['from', 'to', 'p', 'directed', ...ARC_FIGURES] as const;

export type Column = (typeof columns)[number];
export type Row = Partial<Record<Column, string>>;

export interface Names {
  /** What a cell shows for a node: its label, or its id where the label would also fit another. */
  readonly of: ReadonlyMap<string, string>;
  /** The id that a cell's text stands for. */
  readonly ids: ReadonlyMap<string, string>;
}

export function namesOf({ nodes }: Pick<Network, 'nodes'>): Names {
  const uses = new Map<string, number>();
  for (const node of nodes) {
    for (const text of new Set([node.id, nodeName(node)])) uses.set(text, (uses.get(text) ?? 0) + 1);
  }
  const of = new Map(
    nodes.map((node) => [node.id, uses.get(nodeName(node)) === 1 ? nodeName(node) : node.id]),
  );
  const ids = new Map(
    [...of].flatMap(([id, text]): [string, string][] => [
      [text, id],
      [id, id],
    ]),
  );
  return { of, ids };
}

function figure(text: string, max: number): number {
  const number = readTypedNumber(text, { min: 0, max });
  if (typeof number === 'string') throw new Refusal(`${quote(text)} will not do. ${number}`);
  return number;
}

const MOST_HOURS = 1e12;

/** An empty cell leaves p as it is, and clears an optional figure. */
function patchOf(row: Row, idOf: (name: string) => string): Partial<Arc> {
  const entries = Object.entries(row).flatMap(([column, cell]): [string, unknown][] => {
    const text = cell.trim();
    if (column === 'from' || column === 'to') return [[column, idOf(text)]];
    if (column === 'directed') return [[column, readFlag(text, 'One-way', () => 'The pasted cells')]];
    if (column === 'p') return text === '' ? [] : [[column, figure(text, 1)]];
    return [[column, text === '' ? undefined : figure(text, MOST_HOURS)]];
  });
  return Object.fromEntries(entries);
}

/**
 * Writes rows over the arcs from `first` on, adding arcs past the end and nodes for new names.
 * One bad cell refuses them all.
 */
export function writeRows(network: Network, first: number, rows: readonly Row[]): Network {
  checkSize(0, first + rows.length);
  const [nodes, arcs, ids] = [[...network.nodes], [...network.arcs], new Map(namesOf(network).ids)];
  const labels = new Set(nodes.map(nodeName));
  const p = newArcP(network);
  const idOf = (name: string): string => {
    if (name === '') throw new Refusal('An arc needs a node at each end.');
    if (!ids.has(name)) {
      if (labels.has(name)) throw new Refusal(`Several nodes are called ${quote(name)}. Give an id.`);
      ids.set(name, name);
      nodes.push({ id: name });
    }
    return ids.get(name) ?? name;
  };
  rows.forEach((row, offset) => {
    try {
      const arc = arcs[first + offset];
      const patch = patchOf(arc ? row : { from: '', to: '', ...row }, idOf);
      arcs[first + offset] = changedArc(arc ?? { from: '', to: '', p }, patch);
    } catch (error) {
      throw rows.length > 1
        ? new Refusal(`Row ${offset + 1}, for a${first + offset + 1}: ${messageOf(error)}`)
        : error;
    }
  });
  checkSize(nodes.length, 0);
  return { ...network, nodes: nodes.length > network.nodes.length ? nodes : network.nodes, arcs };
}

/** Whether pasted text is more than one cell's worth. */
export const isBlock = (text: string): boolean => /[\t\n\r]/.test(text.trim());

/** The column that each cell names, if the cells are a header. Times must be in hours. */
function namedColumns(titles: readonly string[], start: Column): (Column | undefined)[] | undefined {
  const ends = start === 'from' ? headerOf(titles, false) : undefined;
  const named = titles.map((title, at) => {
    if (at === ends?.from) return 'from';
    if (at === ends?.to) return 'to';
    if (probabilityRank(title) >= 0) return 'p';
    if (/^(directed|oneway)$/.test(plainName(title))) return 'directed';
    return ARC_FIGURES.find((name) => hourFactor(title, name) === 1);
  });
  return (start === 'from' ? ends?.certain : start !== 'to' && named.some(Boolean)) ? named : undefined;
}

/** Cells copied from a spreadsheet. They fill the columns from `start` on, unless a header row names theirs. */
export function pastedRows(text: string, start: Column): Row[] {
  // Lines without tabs are one column, whose commas may be decimal, unless they begin with an arc's ends.
  const separator = start === 'from' ? ['\t', ';', ','].find((mark) => text.includes(mark)) : undefined;
  const { data } = Papa.parse<string[]>(text, { delimiter: separator ?? '\t', skipEmptyLines: false });
  const filled = (cells: string[]) => cells.some((cell) => cell.trim() !== '');
  // In a column of figures an empty line still stands for an arc.
  const lines = start === 'from' ? data.filter(filled) : data.slice(0, data.findLastIndex(filled) + 1);
  const titles = lines[0] ?? [];
  const named = namedColumns(titles, start);
  const order = named ?? columns.slice(columns.indexOf(start));
  const hasHeader = named !== undefined;
  const withUnit = (cell: string, at: number) =>
    hasHeader && order[at] === 'p' && inPercent(titles[at] ?? '') ? cell.replace(/(\d)\s*$/, '$1%') : cell;
  return lines.slice(Number(hasHeader)).map((cells) => {
    const stray = cells.findIndex((cell, at) => cell.trim() !== '' && !order[at]);
    if (stray >= 0) {
      const heading = hasHeader ? `, ${quote(titles[stray] ?? '')},` : '';
      throw new Refusal(
        `Pasted column ${stray + 1}${heading} has no place in the table. Copy the cells without it, or use Open, which reads any table.`,
      );
    }
    return Object.fromEntries(
      cells.flatMap((cell, at) => (order[at] ? [[order[at], withUnit(cell, at)]] : [])),
    );
  });
}
