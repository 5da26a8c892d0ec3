// A MATPOWER case: the matrices of buses and branches in a MATLAB file, which is read and never run.
import { Refusal } from '../../text/refusal';
import { counted, quote, quoteSome } from '../../text/wording';
import { checkSize } from '../limits';
import { type Draft, type Fields, type Format, type Place, placeIn, refusalAt } from '../reading/draft';

/** Columns of the case format, from 0. */
const [BUS_TYPE, RATE_A, BR_STATUS] = [1, 5, 10];
const ISOLATED = 4;

interface MatrixRow {
  readonly cells: readonly string[];
  readonly place: Place;
}

const assignment = (name: string): RegExp => new RegExp(`^[ \\t]*(?:\\w+\\.)?${name}[ \\t]*=\\s*[[{]`, 'gm');

/** With comments and continuations blanked, so that offsets stay as they are. */
const codeOf = (text: string): string =>
  text.replace(
    /^[ \t]*%\{[ \t]*$[\s\S]*?(?:^[ \t]*%\}[ \t]*$|(?![\s\S]))|'[^'\n]*'|[%#].*|\.\.\..*\n/gm,
    (part) => (part.startsWith("'") ? part : ' '.repeat(part.length)),
  );

function matrixOf(text: string, code: string, name: string): MatrixRow[] | undefined {
  const last = [...code.matchAll(assignment(name))].at(-1);
  if (!last) return undefined;
  const start = last.index + last[0].length;
  const end = code.indexOf(last[0].endsWith('{') ? '}' : ']', start);
  if (end < 0)
    throw refusalAt(placeIn(text, start), `the matrix ${quote(name)} is never closed. Is the file cut off?`);
  const rows: MatrixRow[] = [];
  for (const { 0: row, index } of code.slice(start, end).matchAll(/[^\s;,](?:'[^'\n]*'|[^;\n])*/g)) {
    const cells = row.startsWith("'")
      ? [row.trim().slice(1, -1).trim()]
      : row.split(/[\s,]+/).filter(Boolean);
    checkSize(0, rows.push({ cells, place: placeIn(text, start + index) }) / 2);
  }
  return rows;
}

function numberAt({ cells, place }: MatrixRow, column: number): number {
  const text = cells[column];
  if (text === undefined)
    throw refusalAt(place, `this row has ${counted(cells.length, 'column')}, too few for the case format.`);
  const value = /^inf$/i.test(text) ? Infinity : Number(text);
  if (Number.isNaN(value))
    throw refusalAt(place, `column ${column + 1} must be a plain number, not ${quote(text)}.`);
  return value;
}

/** Many cases convert their units in code after the matrices. Only code that could change the network matters. */
function refuseChangingCode(text: string, code: string): void {
  for (const { 0: line, index } of code.matchAll(
    /^[ \t]*(?:\w+\.)?(?:branch|bus)[ \t]*\(.{0,200}?\)[ \t]*=.*/gm,
  )) {
    const [columns = ''] = /,[^=]*=/.exec(line) ?? [];
    const shaping = /branch/.test(line.slice(0, line.indexOf('(')))
      ? /\b([FT]_BUS|RATE_A|BR_STATUS|[126]|11)\b/
      : /\b(BUS_I|BUS_TYPE|[12])\b/;
    if (!shaping.test(columns) && !/^,\s*:\s*\)/.test(columns)) continue;
    throw refusalAt(
      placeIn(text, index),
      'this code changes the network, and Layercut runs none. Save the case afresh with savecase.',
    );
  }
}

function addBranches(branches: readonly MatrixRow[], isolated: ReadonlySet<string>, draft: Draft): void {
  const kept = branches.filter((row) => {
    const [from, to] = [String(numberAt(row, 0)), String(numberAt(row, 1))];
    if (numberAt(row, BR_STATUS) === 0 || isolated.has(from) || isolated.has(to)) return false;
    const rate = numberAt(row, RATE_A);
    const fields: Fields = new Map(rate !== 0 && rate < Infinity ? [['capacity', String(rate)]] : []);
    draft.add({ from, to, directed: false, fields, place: row.place });
    return true;
  });
  const out = branches.length - kept.length;
  if (out > 0)
    draft.notes.push(
      `Left out ${out.toLocaleString('en')} of the branches: out of service, or at an isolated bus.`,
    );
}

export const matpower: Format = {
  names: ['matpower', 'm'],
  title: 'a MATPOWER case',
  recognises: ({ text }) => assignment('branch').test(text),
  read({ text }, draft) {
    const code = codeOf(text);
    const [buses = [], branches, names, direct = []] = ['bus', 'branch', 'bus_name', 'dcline'].map((name) =>
      matrixOf(text, code, name),
    );
    if (!branches) throw new Refusal('A MATPOWER case needs a matrix called mpc.branch.');
    refuseChangingCode(text, code);
    const isolated = new Set<string>();
    buses.forEach((row, at) => {
      const id = String(numberAt(row, 0));
      const name = names?.length === buses.length && names[at]?.cells[0];
      draft.declare(id, { place: row.place, fields: new Map(name ? [['label', name]] : []) });
      if (numberAt(row, BUS_TYPE) === ISOLATED) isolated.add(id);
    });
    addBranches(branches, isolated, draft);
    draft.requireDeclaredEnds();
    draft.name = /^function\b.{0,200}?=\s*(\w+)/m.exec(code)?.[1];
    const tables = Array.from(code.matchAll(/^[ \t]*\w+\.(\w+)[ \t]*=\s*[[{]/gm), ([, name = '']) => name);
    const unread = [...new Set(tables)].filter((name) => !/^(bus|branch|bus_name|dcline)$/.test(name));
    draft.notes.push(
      `Only what joins what is read, not loads or impedances${unread.length > 0 ? `, nor ${quoteSome(unread, 20)}` : ''}. A capacity is rateA, unless that is 0.`,
    );
    if (direct.length > 0) draft.notes.push(`Left out ${counted(direct.length, 'DC line')} (mpc.dcline).`);
  },
};
