// The MATLAB of a MATPOWER case, which is read and never run: its matrices, and whether code changes what they say.
import type { Refusal } from '../../text/refusal';
import { quote } from '../../text/wording';
import { checkSize } from '../limits';
import { type Place, placeIn, refusalAt } from '../reading/draft';

export interface MatrixRow {
  readonly cells: readonly string[];
  readonly place: Place;
}

/** The columns, from 1, that make the network. Many cases convert the units of the others in code. */
const SHAPING = new Map([
  ['bus', [1, 2]],
  ['gen', [1, 8]],
  ['branch', [1, 2, 6, 11]],
  ['dcline', [1, 2, 3, 10, 11]],
]);

/** MATPOWER's names for the other columns. A DC line's limits go by the same names as a generator's. */
const OTHER_COLUMN =
  /^(\w+\.)?([PQ][DGFT]|[GB]S|BUS_AREA|V([MAGFT]|MAX|MIN)|BASE_KV|ZONE|BR_[RXB]|RATE_[BC]|TAP|SHIFT|ANGM(IN|AX)|[PQ]M(IN|AX)[FT]?|MBASE|APF|LOSS[01]|[PQ]C[12]\w*|(RAMP|MU|LAM)_\w+)$/;

/** What a case may do to itself as a whole, and stay the same network. */
const KEEPS_NETWORK =
  /^\s*(struct\s*(\(\s*\))?\s*[;\n]|\[\s*\]|scale_load\s*\(|toggle_\w+\s*\(\s*\w+\s*,\s*'on')/;

const TOKEN = /(?<![\w)\]}.'])'(?:[^'\n]|'')*'|"[^"\n]*"|\.\.\..*\n?|[%#].*/g;
const COMMENT_MARK = /^[ \t]*[%#]([{}])[ \t]*$/gm;

const blank = (span: string): string => ' '.repeat(span.length);

/** With comments and continuations blanked, so that offsets stay as they are. Block comments nest. */
function withoutComments(text: string): string {
  let [code, depth] = ['', 0];
  const copyTo = (end: number) => {
    const span = text.slice(code.length, end);
    code += depth > 0 ? blank(span) : span;
  };
  for (const { 1: mark, index } of text.matchAll(COMMENT_MARK)) {
    copyTo(index);
    depth = Math.max(0, depth + (mark === '{' ? 1 : -1));
  }
  copyTo(text.length);
  return code.replace(TOKEN, (span) => (/^['"]/.test(span) ? span : blank(span)));
}

/** Whether a subscript such as `:, [PD QD]` surely keeps clear of the columns that make the network. */
function keepsClear(subscript: string, table: string): boolean {
  const [, columns = ''] = /,\s*(\[[^[\]]*\]|[^,[\]()]*)\s*$/.exec(subscript) ?? [];
  const named = columns.replace(/\s*:\s*/g, ':').match(/[^\s,[\]]+/g) ?? [':'];
  return named.every((column) => {
    const [, first, last = first] = /^(\d+)(?::(\d+))?$/.exec(column) ?? [];
    if (first) return !SHAPING.get(table)?.some((at) => at >= Number(first) && at <= Number(last));
    return OTHER_COLUMN.test(column) && !(table === 'dcline' && /PM(IN|AX)/.test(column));
  });
}

export class CaseCode {
  private readonly code: string;
  /** The same without what strings hold. */
  private readonly bare: string;
  /** Such as `mpc.`; nothing in a case of version 1, whose matrices are variables. */
  private readonly prefix: string;

  constructor(private readonly text: string) {
    this.code = withoutComments(text);
    this.bare = this.code.replace(TOKEN, (span) => (/^'o(n|ff)'$/.test(span) ? span : blank(span)));
    this.prefix =
      /(?<![\w.])(\w+\.)branch\s*[=(]/.exec(this.bare)?.[1] ?? (/\bmpc\b/.test(this.bare) ? 'mpc.' : '');
    this.refuseChanges();
  }

  get name(): string | undefined {
    return /^function\b.{0,200}?=\s*(\w+)/m.exec(this.bare)?.[1];
  }

  /** The names of the matrices and lists. */
  get tables(): string[] {
    return [...new Set(Array.from(this.bare.matchAll(this.assignment('(\\w+)')), ([, name = '']) => name))];
  }

  private assignment(name: string): RegExp {
    return new RegExp(`(?<![\\w.])${this.prefix.replace('.', '\\.')}${name}[ \\t]*=\\s*[[{]`, 'g');
  }

  private changes(offset: number): Refusal {
    return refusalAt(
      placeIn(this.text, offset),
      'this code may change the network, and Layercut runs none. Save the case afresh with savecase.',
    );
  }

  /** Where the bracket that opens at an offset closes; a subscript is short. */
  private closing(open: number): number {
    for (let at = open, depth = 0; at < open + 1000; at++) {
      if (this.bare[at] === '(') depth++;
      if (this.bare[at] === ')' && --depth === 0) return at;
    }
    throw this.changes(open);
  }

  /** Only a matrix written out, outside any condition or loop, says what the network is. */
  private refuseChanges(): void {
    const { bare, prefix } = this;
    const subject = prefix
      ? `${prefix.slice(0, -1)}(?:\\.(bus|gen|branch|dcline))?`
      : '(bus|gen|branch|dcline)';
    const branching = bare.search(/(?<![\w.])(if|for|while|switch|try|return)\b/);
    const unseen = bare.search(
      new RegExp(`(?<![\\w.])(eval\\w*\\s*\\(|${prefix.slice(0, -1) || '$^'}\\.\\()`),
    );
    if (unseen >= 0) throw this.changes(unseen);
    for (const { 0: found, 1: table, index } of bare.matchAll(
      new RegExp(`(?<![\\w.])${subject}(?![\\w.])[ \\t]*`, 'g'),
    )) {
      const start = index + found.length;
      const end = bare[start] === '(' ? this.closing(start) + 1 : start;
      // Alone before an equals sign, or among several results in brackets.
      const [, several, value] =
        /^([\w.,~ \t]*\])?[ \t]*\.?[-+*/^|&]?=(?!=)([\s\S]*)/.exec(bare.slice(end, end + 200)) ?? [];
      if (value === undefined || /\bfunction\b[^\n=]*$/.test(bare.slice(Math.max(0, index - 200), index)))
        continue;
      const harmless = !table
        ? KEEPS_NETWORK.test(value)
        : end > start
          ? keepsClear(bare.slice(start + 1, end - 1), table) && !/^\s*\[\s*\]/.test(value)
          : !several && bare[start] === '=' && /^\s*\[/.test(value) && (branching < 0 || index < branching);
      if (!harmless) throw this.changes(index);
    }
  }

  /** The rows of a matrix, or of a list of names. Of two by one name the later holds. */
  matrix(name: string): MatrixRow[] | undefined {
    const { text, code, bare } = this;
    const last = [...bare.matchAll(this.assignment(name))].at(-1);
    if (!last) return undefined;
    const start = last.index + last[0].length;
    const isList = last[0].endsWith('{');
    const end = bare.indexOf(isList ? '}' : ']', start);
    if (end < 0)
      throw refusalAt(
        placeIn(text, start),
        `the matrix ${quote(name)} is never closed. Is the file cut off?`,
      );
    // Another matrix spliced in, a sum whose spaces would pass for columns, or something done to the whole.
    const spliced = bare.slice(start, end).search(/[[:]|[a-z_]\.[a-z]|\s[-+]\s|[*/^]\s|\s[*/^]/i);
    if (SHAPING.has(name) && (spliced >= 0 || !/^[ \t]*([;,\n]|$)/.test(bare.slice(end + 1, end + 200))))
      throw this.changes(spliced < 0 ? end : start + spliced);
    const rows: MatrixRow[] = [];
    for (const { 0: row, index } of code
      .slice(start, end)
      .matchAll(isList ? /'(?:[^'\n]|'')*'|"[^"\n]*"/g : /[^\s;,][^;\n]*/g)) {
      const cells = isList
        ? [row.slice(1, -1).replaceAll("''", "'").trim()]
        : row.split(/[\s,]+/).filter(Boolean);
      checkSize(0, rows.push({ cells, place: placeIn(text, start + index) }) / 2);
    }
    return rows;
  }
}
