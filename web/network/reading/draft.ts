// What a format's reader hands over: nodes and arcs with their attributes still as text. Deciding which attribute
// is the probability, checking values and choosing terminals is the same for every format, and comes afterwards.
import { checkSize } from '../limits';
import { Refusal } from '../refusal';
import { quote } from '../wording';

/** Where in the file something stands, as "Line 7". Worked out only when a message needs it. */
export type Place = () => string;

export const refusalAt = (place: Place, cause: string): Refusal => new Refusal(`${place()}: ${cause}`);

export function placeIn(text: string, offset: number): Place {
  return () => {
    let line = 1;
    for (let at = text.indexOf('\n'); at >= 0 && at < offset; at = text.indexOf('\n', at + 1)) line++;
    return `Line ${line}`;
  };
}

/** Attributes by the names that the file gives them. */
export type Fields = Map<string, string>;

export interface Item {
  readonly place: Place;
  readonly fields: Fields;
  /** Shared among items; `fields` wins. */
  readonly defaults?: Fields;
}

export const fieldOf = (item: Item, name: string): string | undefined =>
  item.fields.get(name) ?? item.defaults?.get(name);

export interface DraftArc extends Item {
  readonly from: string;
  readonly to: string;
  readonly directed: boolean;
}

export class Draft {
  name?: string;
  source?: string;
  sink?: string;
  readonly nodes = new Map<string, Item>();
  readonly arcs: DraftArc[] = [];
  /** Every assumption made, as a sentence. */
  readonly notes: string[] = [];
  /** A column with no name of its own that holds the probabilities. */
  unnamedProbability?: string;
  /** An edge list may give each two-way link once in each direction. */
  mayListBothWays = false;
  /** In Layercut's own format a node's `p` can mean nothing else, so a bad one is an error. */
  ownFormat = false;

  /** A node that the file lists. */
  declare(id: string, node: Item): void {
    if (id === '') throw refusalAt(node.place, 'a node has no id.');
    if (this.nodes.has(id))
      throw refusalAt(node.place, `a second node has the id ${quote(id)}. Ids must differ.`);
    this.nodes.set(id, node);
    checkSize(this.nodes.size, 0);
  }

  add(arc: DraftArc): void {
    if (arc.from === '' || arc.to === '') throw refusalAt(arc.place, 'an arc needs a node at each end.');
    this.arcs.push(arc);
    checkSize(0, this.arcs.length / (this.mayListBothWays ? 2 : 1));
  }

  /** For formats that list their nodes: an arc to any other node is a slip. */
  requireDeclaredEnds(): void {
    if (this.nodes.size === 0) return;
    for (const { from, to, place } of this.arcs) {
      const stray = [from, to].find((id) => !this.nodes.has(id));
      if (stray !== undefined)
        throw refusalAt(place, `an arc ends at ${quote(stray)}, but no node has that id.`);
    }
  }

  /** Takes the name and terminals from the graph's own attributes. A lone "source" often says where the data came from. */
  describe(fields: Fields): void {
    const lower = new Map([...fields].map(([name, value]) => [name.toLowerCase(), value]));
    this.name = lower.get('name') || lower.get('label') || this.name;
    this.sink = lower.get('sink');
    const source = lower.get('source');
    if (source === undefined) return;
    const isNode =
      this.nodes.has(source) || this.arcs.some((arc) => arc.from === source || arc.to === source);
    if (isNode || this.sink !== undefined) this.source = source;
  }
}

/** A yes or a no, however it is spelt. */
export function readFlag(text: string, name: string, place: Place): boolean {
  if (/^(1(\.0)?|true|t|yes|y|x|wahr|vrai|ja|oui|directed|one.?way|->)$/i.test(text.trim())) return true;
  if (
    /^(|0(\.0)?|false|f|no|n|falsch|faux|nein|non|undirected|mutual|two.?way|both|--|<->)$/i.test(text.trim())
  )
    return false;
  throw refusalAt(place, `${quote(text)} is no value for ${quote(name)}. Write true or false.`);
}

export interface Format {
  /** What `--format` takes; the first is the format's name. */
  readonly names: readonly [string, ...string[]];
  readonly title: string;
  readonly recognises: (file: TextFile) => boolean;
  readonly read: (file: TextFile, draft: Draft) => void;
}

/** One object a file, so that formats can share what they have parsed of it. Lines end in \n. */
export interface TextFile {
  readonly text: string;
}

/** Keeps what `parse` makes of a file, for as long as the file is held. */
export function once<T>(parse: (text: string) => T): (file: TextFile) => T {
  const parsed = new WeakMap<TextFile, T>();
  return (file) => {
    const result = parsed.get(file) ?? parse(file.text);
    parsed.set(file, result);
    return result;
  };
}
