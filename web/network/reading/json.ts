// JSON whose values know their place. JSON.parse does the parsing; it names no line, so a scan finds one on demand.

import { Refusal } from '../../text/refusal';
import { checkDepth } from '../limits';
import { attempted, cached } from '../plumbing';
import { type Fields, type Place, placeIn, refusalAt, type TextFile } from './draft';
import { Scanner } from './scanner';

type Path = readonly (string | number)[];

const GAP = /[ \t\n]+/y;
const STRING = /"[ !#-[\]-\uffff]*(?:\\(?:["\\/bfnrt]|u[\da-fA-F]{4})[ !#-[\]-\uffff]*)*"/y;
const SCALAR = /(?:-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null)(?![\w.])/y;

/** Passes over one value, refusing bad syntax; or stops, with true, at the value that `path` leads to. */
function scan(scanner: Scanner, path?: Path): boolean {
  if (path?.length === 0) return true;
  const close = scanner.take('{') ? '}' : scanner.take('[') && ']';
  if (!close) return !(scanner.take(STRING) ?? scanner.take(SCALAR) ?? scanner.expected('a JSON value'));
  for (let index = 0; !scanner.take(close); index++) {
    if (index > 0 && !scanner.take(',')) scanner.expected(`"," or "${close}"`);
    let key: unknown = index;
    if (close === '}') {
      key = JSON.parse(scanner.take(STRING) ?? scanner.expected('a name in double quotes'));
      if (!scanner.take(':')) scanner.expected('":"');
    }
    if (scan(scanner, path && path[0] === key ? path.slice(1) : undefined)) return true;
  }
  return false;
}

function checkNesting(text: string): void {
  let [depth, quoted] = [0, false];
  for (let at = 0; at < text.length; at++) {
    const character = text[at];
    if (character === '"') quoted = !quoted;
    else if (quoted) at += character === '\\' ? 1 : 0;
    else if (character === '{' || character === '[') checkDepth(++depth, placeIn(text, at));
    else if (character === '}' || character === ']') depth--;
  }
}

function lineOf(text: string, path: Path): string {
  const scanner = new Scanner(text, GAP);
  scan(scanner, path);
  return scanner.place();
}

/** A value in a JSON file. An absent value and null are both undefined. */
export class Json {
  constructor(
    readonly value: unknown,
    /** The file, or the place of the attribute whose text the value was parsed from. */
    private readonly source: string | Place,
    private readonly path: Path = [],
  ) {}

  get place(): Place {
    const { source, path } = this;
    return () => {
      const name = path
        .map((key) => (typeof key === 'number' ? `[${key}]` : `.${key.slice(0, 40)}`))
        .join('');
      return (
        (typeof source === 'string' ? lineOf(source, path) : source()) +
        (name && `, at ${name.replace(/^\./, '')}`)
      );
    };
  }

  get isList(): boolean {
    return Array.isArray(this.value);
  }

  get keys(): string[] {
    return typeof this.value === 'object' && this.value && !this.isList ? Object.keys(this.value) : [];
  }

  private child(key: string | number): Json {
    const value = (this.value as Record<string, unknown>)[key] ?? undefined;
    return new Json(value, this.source, [...this.path, key]);
  }

  /** The first of these members that has a value, in any letter case. Names are given in lower case. */
  get(...names: string[]): Json | undefined {
    const { keys } = this;
    for (const name of names) {
      const key = keys.includes(name) ? name : keys.find((each) => each.toLowerCase() === name);
      const member = key === undefined ? undefined : this.child(key);
      if (member?.value !== undefined) return member;
    }
    return undefined;
  }

  members(): [string, Json][] {
    return this.keys.map((key) => [key, this.child(key)]);
  }

  *items(): Generator<Json> {
    if (!Array.isArray(this.value)) throw refusalAt(this.place, 'this should be a list, in square brackets.');
    for (let index = 0; index < this.value.length; index++) yield this.child(index);
  }

  toText(): string {
    return textOf(this.value);
  }

  /** A node's id. Lists count, since networkx writes tuples so. */
  toId(): string {
    const { value } = this;
    if (typeof value === 'number' && Math.abs(value) > Number.MAX_SAFE_INTEGER) {
      throw refusalAt(this.place, 'this id has too many digits for a JSON number. Put it in quotes.');
    }
    if (typeof value === 'string' || typeof value === 'number' || this.isList) return this.toText();
    throw refusalAt(this.place, 'a node id should be a string or a number.');
  }

  /** The members as attributes, but for those named, in lower case. */
  fields(...except: string[]): Fields {
    const members = this.value as Record<string, unknown>;
    const keys = this.keys.filter((key) => members[key] !== null && !except.includes(key.toLowerCase()));
    return new Map(keys.map((key) => [key, textOf(members[key])]));
  }
}

export const textOf = (value: unknown): string =>
  typeof value === 'object' ? JSON.stringify(value) : String(value ?? '');

const parsed = (text: string) => attempted(() => new Json(JSON.parse(text), text));

/** A dictionary as Python prints it, such as {0: [1, 2]} or {'a': {'b': {'p': 0.9}}}. */
function fromPython(original: string): Json | undefined {
  const text = original.replace(
    /"[^"\n]*"|'([^'"\\\n]*)'|(?<![\w.])(\d+)(?=:)|\b(?:True|False)\b/g,
    (token, name?: string, number?: string) => {
      const key = name ?? number;
      return key === undefined ? token.replace(/^[TF]/, (first) => first.toLowerCase()) : `"${key}"`;
    },
  );
  return parsed(text);
}

export const jsonOf = cached(({ text: original }: TextFile): Json => {
  checkNesting(original);
  // Python writes NaN and Infinity, which JSON lacks, and a number would round a long row of nines to 1.
  const text = /NaN|Infinity|9{7}/.test(original)
    ? original.replace(
        /("[^"\\]*(?:\\.[^"\\]*)*"?)|NaN|-?Infinity|(?<![\d.-])(?:0|9|99)\.9{6}\d{8,}(?:[eE][+-]?\d+)?/g,
        (word, string) => string ?? `"${word}"`,
      )
    : original;
  const root = parsed(text) ?? fromPython(text);
  if (root) return root;
  const scanner = new Scanner(text, GAP);
  scan(scanner);
  if (scanner.next) scanner.expected('the end of the file');
  throw new Refusal('The file is not valid JSON.');
});

/** A comment at the top is no JSON, but should be refused as JSON. */
export const isJson = ({ text }: TextFile): boolean =>
  /^(\{|\[\s*([[{\]"]|$))/.test(text.slice(new Scanner(text, /\s+|\/\/.*|\/\*[\s\S]*?\*\//y).offset));
