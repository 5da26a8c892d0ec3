// The DOT grammar, with its scopes of default attributes, evaluated as it is read.
// It is written here because the library for this, @ts-graphviz/ast, refuses some valid DOT.
import { checkDepth, checkSize } from '../limits';
import { type Fields, type Item, refusalAt } from '../reading/draft';
import { Scanner } from '../reading/scanner';

export const GAP = /\s+|(?:\/\/|#).*|\/\*[\s\S]*?\*\//y;

const keyword = (words: string): RegExp => new RegExp(`(?:${words})(?![\\w\\x80-\\uffff])`, 'iy');
export const [STRICT, GRAPH] = [keyword('strict'), keyword('graph|digraph')];
const [SUBGRAPH, DEFAULTS] = [keyword('subgraph'), keyword('graph|node|edge')];
/** Graphviz would split `sw-1` or `0.9x` in two, which is never what was meant. */
const BARE =
  /(?:[A-Za-z_\x80-\uffff][\w\x80-\uffff]*|-?(?:\.\d+|\d+(?:\.\d*)?)(?:[eE][+-]?\d+)?)(?![\w.\x80-\uffff]|-[\w.])/y;
const QUOTED = /"[^"\\]*(?:\\[\s\S][^"\\]*)*"/y;
/** Graphviz itself has under 200 attributes. Each scope copies its defaults, so their number must be bounded. */
const MAX_DEFAULTS = 200;

interface Scope {
  readonly graph: Fields;
  node: Fields;
  edge: Fields;
  /** The defaults that it set itself. When it is opened again, the others are as its parent has them by then. */
  readonly own: Record<'node' | 'edge', Fields>;
  readonly subgraphs: Map<string, Scope>;
  readonly members: Set<string>;
}

const newScope = (graph: Fields = new Map()): Scope => ({
  graph,
  node: new Map(),
  edge: new Map(),
  own: { node: new Map(), edge: new Map() },
  subgraphs: new Map(),
  members: new Set(),
});

interface DotEdge extends Item {
  readonly from: string;
  readonly to: string;
}

/** An HTML string as its plain text. */
function takeHtml(scanner: Scanner): string | undefined {
  if (scanner.next !== '<') return undefined;
  const { text, offset } = scanner;
  for (let at = offset, depth = 0; at < text.length; at++) {
    if (text[at] === '<') depth++;
    if (text[at] !== '>' || --depth > 0) continue;
    scanner.moveTo(at + 1);
    return text
      .slice(offset + 1, at)
      .replace(/<[^<>]*>/g, ' ')
      .replace(/\s+/g, ' ')
      .trim();
  }
  throw refusalAt(scanner.place, 'this "<" is never closed.');
}

/** An ID, with its backslashes and entities still in it: they mean more in a label than in a name. */
export function takeId(scanner: Scanner): string | undefined {
  let quoted = scanner.take(QUOTED)?.slice(1, -1);
  if (quoted === undefined) return scanner.take(BARE) ?? takeHtml(scanner);
  while (scanner.take('+'))
    quoted += (scanner.take(QUOTED) ?? scanner.expected('a quoted string')).slice(1, -1);
  return quoted.replace(/\\([\s\S])/g, (pair, character) => (character === '\n' ? '' : pair));
}

/** The first graph of a file. */
export class DotGraph {
  readonly nodes = new Map<string, Item>();
  readonly edges: DotEdge[] = [];
  /** The subgraphs that are drawn as boxes. */
  readonly clusters: string[] = [];
  readonly attributes: Fields = new Map();
  readonly name?: string;
  readonly strict: boolean;
  readonly directed: boolean;
  readonly moreFollow: boolean;
  private readonly scanner: Scanner;

  constructor(text: string) {
    const scanner: Scanner = new Scanner(text, GAP);
    this.scanner = scanner;
    this.strict = scanner.take(STRICT) !== undefined;
    this.directed = /^di/i.test(scanner.take(GRAPH) ?? scanner.expected('"graph" or "digraph"'));
    this.name = takeId(scanner);
    this.body(newScope(this.attributes), 1);
    scanner.take(';');
    this.moreFollow = Boolean(scanner.take(STRICT) ?? scanner.take(GRAPH));
    if (scanner.next && !this.moreFollow) scanner.expected('the end of the file');
  }

  private id(what: string): string {
    return takeId(this.scanner) ?? this.scanner.expected(what);
  }

  private body(scope: Scope, depth: number): void {
    const { scanner } = this;
    checkDepth(depth, scanner.place);
    if (!scanner.take('{')) scanner.expected('"{"');
    while (!scanner.take('}')) if (!scanner.take(';')) this.statement(scope, depth);
  }

  private attributeLists(): Fields {
    const { scanner } = this;
    const fields: Fields = new Map();
    while (scanner.take('[')) {
      while (!scanner.take(']')) {
        const { place } = scanner;
        const name = this.id('an attribute or "]"');
        if (/^\d/.test(name))
          throw refusalAt(
            place,
            `${name.slice(0, 20)} is no attribute. Put a value with a decimal comma in quotes.`,
          );
        fields.set(name, scanner.take('=') ? this.id('a value') + (scanner.take('%') ?? '') : 'true');
        if (!scanner.take(',')) scanner.take(';');
      }
    }
    return fields;
  }

  private setDefaults(scope: Scope, kind: string): void {
    const { scanner } = this;
    if (scanner.next !== '[') scanner.expected(`"[" after the keyword "${kind}"`);
    const fields = this.attributeLists();
    if (kind === 'node' || kind === 'edge') {
      scope[kind] = new Map([...scope[kind], ...fields]);
      for (const [name, value] of fields) scope.own[kind].set(name, value);
      if (scope[kind].size > MAX_DEFAULTS)
        throw refusalAt(scanner.place, `over ${MAX_DEFAULTS} default attributes are set.`);
    } else for (const [name, value] of fields) scope.graph.set(name, value);
  }

  private statement(scope: Scope, depth: number): void {
    const { scanner } = this;
    const { offset } = scanner;
    const kind = scanner.take(DEFAULTS);
    const name = kind ? undefined : takeId(scanner);
    if (kind) this.setDefaults(scope, kind.toLowerCase());
    else if (name !== undefined && scanner.take('=')) scope.graph.set(name, this.id('a value'));
    else {
      scanner.moveTo(offset);
      this.nodesOrEdges(scope, depth);
    }
  }

  private nodesOrEdges(scope: Scope, depth: number): void {
    const { scanner } = this;
    const { place } = scanner;
    const ends = [this.end(scope, depth)];
    const [operator, wrong] = this.directed ? ['->', '--'] : ['--', '->'];
    while (scanner.take(operator)) {
      ends.push(this.end(scope, depth));
      checkSize(0, ends.length - 1);
    }
    if (scanner.take(wrong))
      throw refusalAt(
        place,
        `a ${this.directed ? 'digraph' : 'graph'} joins nodes with ${operator}, not ${wrong}.`,
      );
    const fields = this.attributeLists();
    if (ends.length === 1 && Array.isArray(ends[0])) {
      for (const id of ends[0]) for (const [key, value] of fields) this.nodes.get(id)?.fields.set(key, value);
    }
    for (let at = 1; at < ends.length; at++) {
      for (const from of ends[at - 1] ?? []) {
        for (const to of ends[at] ?? [])
          checkSize(0, this.edges.push({ from, to, fields, defaults: scope.edge, place }));
      }
    }
  }

  /** The nodes at one end of an edge: a subgraph's members, or a list of nodes, whose ports are ignored. */
  private end(scope: Scope, depth: number): Set<string> | string[] {
    const { scanner } = this;
    if (scanner.take(SUBGRAPH) || scanner.next === '{') return this.subgraph(scope, depth);
    const ids: string[] = [];
    do {
      const { place } = scanner;
      const id = this.id('"}" or a node (in quotes, unless it is one word or a number)');
      while (scanner.take(':')) this.id('a port');
      if (!this.nodes.has(id))
        checkSize(this.nodes.set(id, { place, fields: new Map(), defaults: scope.node }).size, 0);
      scope.members.add(id);
      ids.push(id);
    } while (scanner.take(','));
    return ids;
  }

  private subgraph(outer: Scope, depth: number): Set<string> {
    const name = takeId(this.scanner);
    const earlier = name === undefined ? undefined : outer.subgraphs.get(name);
    const scope = earlier ?? newScope();
    for (const kind of ['node', 'edge'] as const)
      scope[kind] = scope.own[kind].size > 0 ? new Map([...outer[kind], ...scope.own[kind]]) : outer[kind];
    if (name?.startsWith('cluster')) this.clusters.push(name);
    if (name !== undefined) outer.subgraphs.set(name, scope);
    if (!earlier || this.scanner.next === '{') this.body(scope, depth + 1);
    // Nothing asks for the members of the graph itself.
    if (depth > 1) for (const id of scope.members) outer.members.add(id);
    return scope.members;
  }
}
