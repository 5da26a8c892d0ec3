// What a format's reader hands over: nodes and arcs with their attributes still as text. Deciding which attribute
// is the probability, checking values and choosing terminals is the same for every format, and comes afterwards.

import { hasUnclearComma, parseGrouped } from '../../text/numbers';
import { Refusal } from '../../text/refusal';
import { quote } from '../../text/wording';
import type { Figure } from '../figure';
import type { Blanks } from '../gaps';
import type { Law } from '../law';
import { checkRiskCount, checkSize } from '../limits';
import { parseFrame } from '../map-frame';
import type { MapFrame, Member } from '../model';
import { attempted } from '../plumbing';
import { wayOf } from '../words/flags';
import type { RiskHeading } from '../words/risk-headings';
import type { ColumnMap } from '../words/roles';
import { type Assumption, assuming, MOST_QUERIES, query, type Unclear } from './queries';

/** Where in the file something stands, as "Line 7". Worked out only when a message needs it. */
export type Place = () => string;

export const refusalAt = (place: Place, cause: string): Refusal => new Refusal(`${place()}: ${cause}`);

export const midSentence = (place: Place): string => place().replace(/^./, (first) => first.toLowerCase());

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
  /** The ids of an arc's or a node's risks, where no column gives them. */
  risks?: readonly string[];
  /** Whether it is one of the places where a component is drawn. Its figures are then a risk's. */
  standsIn?: boolean;
}

export const fieldOf = (item: Item, name: string): string | undefined =>
  item.fields.get(name) ?? item.defaults?.get(name);

export interface DraftArc extends Item {
  readonly from: string;
  readonly to: string;
  readonly directed: boolean;
}

export const QUESTION_KEYS = ['alsoFrom', 'alsoTo', 'demand', 'hours'] as const;

function namesIn(text: string): string[] {
  const list: unknown = attempted(() => JSON.parse(text));
  return Array.isArray(list) ? list.map(String) : [text];
}

/** One-way: each line is a one-way arc. Two-way: each is a link of its own. Paired: two opposite lines are one link. */
export const DIRECTIONS = ['one-way', 'two-way', 'paired'] as const;

/** What the user has said of how to read a file. */
export interface ReadingChoices {
  /** Overrules what the content suggests, such as `edge-list` or `adjacency-list`. */
  readonly format?: string;
  /** Names a network that has no name of its own. */
  readonly fileName?: string;
  /** The column or attribute to take probabilities from. */
  readonly probabilityColumn?: string;
  /** What the columns are, as in `{ 'rate-per-year': 'OutRate', mttr: 'Duration' }`. */
  readonly map?: ColumnMap;
  /** A worksheet, by its name or its number from 1. */
  readonly sheet?: string | number;
  /** Sheets to read although they would be left out or asked about, and sheets to leave out. */
  readonly alsoSheets?: readonly string[];
  readonly skipSheets?: readonly string[];
  /** Answers to the queries about rows, names and numbers. */
  readonly assume?: readonly Assumption[];
  readonly direction?: (typeof DIRECTIONS)[number];
  readonly p?: Figure;
  readonly demand?: number | null;
}

/** A table that arcs were read from. */
export interface DraftTable {
  readonly sheet?: string;
  /** No two are the same. */
  readonly headings: readonly string[];
  readonly rows: readonly { readonly cells: readonly string[] }[];
  readonly from: number;
  readonly to: number;
  /** Columns that name the same ends in another way. */
  readonly aliases?: readonly string[];
  /** Whether the ends could be in no other columns. */
  readonly certain: boolean;
  /** Where its arcs start among the draft's. */
  readonly first: number;
}

/** A table with a row for each risk, or for each member of one. */
export interface RiskTable {
  readonly sheet: string;
  readonly headings: readonly string[];
  /** The heading over the risks' names, and what it or a title says that they are. */
  readonly key: string;
  readonly kind?: RiskHeading;
  /** The headings that say where each runs, as a duct does. */
  readonly ends: readonly string[];
  readonly items: readonly Item[];
}

export class Draft {
  constructor(readonly choices: ReadingChoices = {}) {}

  readonly tables: DraftTable[] = [];
  /** The tables that list nodes, with the heading over their ids. A text file's sheet is called "". */
  readonly nodeTables: { readonly sheet: string; readonly key: string }[] = [];
  /** Whether the cells are parted as they are where a comma marks decimals. */
  mayGroupByPoints = false;
  workbook?: { readonly sheets: readonly string[]; sheet?: string; sheetsRead?: readonly string[] };
  /** What must be settled before the network is handed over. Reading goes on, so that all is asked at once. */
  readonly queries: Unclear[] = [];
  /** The terminals that this kind of model has unless the user says otherwise, such as its reservoirs, and why. */
  usual?: {
    readonly sources: readonly string[];
    readonly sinks: readonly string[];
    readonly kinds: readonly [string, string];
  };
  name?: string;
  source?: string;
  sink?: string;
  /** What the file names its terminals by, where its format says. */
  namesBy?: 'id' | 'label';
  /** The rest of the question, with nodes as the file names them. */
  readonly question: { alsoFrom?: string[]; alsoTo?: string[] | 'all'; demand?: number; hours?: number } = {};
  map?: MapFrame;
  readonly nodes = new Map<string, Item>();
  readonly arcs: DraftArc[] = [];
  /** The risks that the file lists, with their figures as fields. */
  readonly risks = new Map<string, Item>();
  /** The graph's own attributes, in a format that has them, and where they stand. */
  graph?: Item;
  readonly riskTables: RiskTable[] = [];
  /** The risks that tables and columns make, by id. */
  readonly madeRisks = new Map<string, Law>();
  /** Where an arc or a node first names each risk. */
  readonly riskMentions = new Map<string, Place>();
  /** The assumptions that bear on the answer, such as a guessed sink or arcs left out. They are told first. */
  readonly cautions: string[] = [];
  readonly blanks: Blanks = {};
  /** Every other assumption made, as a sentence. */
  readonly notes: string[] = [];
  /** The titles and comments around a table. */
  readonly remarks: string[] = [];
  /** A column with no name of its own that holds the probabilities. */
  unnamedProbability?: string;
  /** Whether the format may give each two-way link once in each direction. */
  bothWays?: 'possibly' | 'likely';
  /** Whether arcs were taken as two-way although the file may well mean them one-way. */
  directionAssumed = false;
  /** The version of Layercut's own format, if the file is in one. */
  version?: number;

  /** In Layercut's own format a node's `p` can mean nothing else, so a bad one is an error. */
  get ownFormat(): boolean {
    return this.version !== undefined;
  }

  doubt(unclear: Unclear): void {
    if (this.queries.length < MOST_QUERIES) this.queries.push(unclear);
  }

  /** Which of these answers the user has given. If none, the query is put, once however often it arises. */
  assumed(text: () => string, ...answers: Assumption[]): Assumption | undefined {
    const given = this.choices.assume?.findLast((each) => answers.includes(each));
    const asked = this.queries.some(({ about }) => about.answers?.[0]?.value === answers[0]);
    if (!given && !asked && this.queries.length < MOST_QUERIES)
      this.doubt(query(text(), assuming(...answers)));
    return given;
  }

  /** A node that the file lists. */
  declare(id: string, node: Item): void {
    if (id === '') throw refusalAt(node.place, 'a node has no id.');
    if (this.nodes.has(id))
      throw refusalAt(node.place, `a second node has the id ${quote(id)}. Ids must differ.`);
    this.nodes.set(id, node);
    checkSize(this.nodes.size, 0);
  }

  /** A node that the file may name many times. */
  mention(id: string, place: Place): void {
    if (!this.nodes.has(id)) this.declare(id, { place, fields: new Map() });
  }

  /** A risk that the file lists. */
  declareRisk(id: string, risk: Item): void {
    if (id.trim() === '') throw refusalAt(risk.place, 'a risk has no id.');
    const first = this.risks.get(id);
    if (first)
      throw refusalAt(
        risk.place,
        `a second risk has the id ${quote(id)} (the first: ${midSentence(first.place)}). Ids must differ.`,
      );
    this.risks.set(id, risk);
    checkRiskCount(this.risks.size, 0);
  }

  /** Returns the risk's id, which is its name unless another has that. */
  addRisk(name: string, law: Law): string {
    let id = name;
    for (let copy = 2; this.risks.has(id) || this.madeRisks.has(id); copy++) id = `${name} (${copy})`;
    this.madeRisks.set(id, law);
    return id;
  }

  /** What to spread into the arc or node that an item becomes: its own risks and those of its columns, each once. */
  membership(
    { risks = [], place }: Item,
    ofColumns: readonly string[] = [],
  ): Pick<Member, 'risks'> | undefined {
    if (risks.length + ofColumns.length === 0) return undefined;
    const ids = [...new Set([...risks, ...ofColumns])];
    for (const id of ids) if (!this.riskMentions.has(id)) this.riskMentions.set(id, place);
    checkRiskCount(this.riskMentions.size, 0);
    return { risks: ids };
  }

  /** The names at the ends of the arcs, in the order of their first mention. */
  ends(): Set<string> {
    const ends = new Set<string>();
    for (const { from, to } of this.arcs) ends.add(from).add(to);
    return ends;
  }

  add(arc: DraftArc): void {
    if (arc.from === '' || arc.to === '') throw refusalAt(arc.place, 'an arc needs a node at each end.');
    this.arcs.push(arc);
    checkSize(0, this.arcs.length / (this.bothWays ? 2 : 1));
  }

  /** A node in a message, by its label if it has one. */
  quoteNode(id: string): string {
    const node = this.nodes.get(id);
    return quote((node && fieldOf(node, 'label')) || id);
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

  /** Takes a field of the question from its text: a number, "all", a JSON list or one more node. */
  ask(key: (typeof QUESTION_KEYS)[number], text: string): void {
    const { question } = this;
    if (key === 'demand' || key === 'hours') {
      question[key] = hasUnclearComma(text) ? undefined : parseGrouped(text);
      if (question[key] === undefined) throw new Refusal(`The ${key} must be a number, not ${quote(text)}.`);
    } else if (key === 'alsoTo' && text === 'all') question.alsoTo = text;
    else if (question[key] !== 'all') question[key] = [...(question[key] ?? []), ...namesIn(text)];
  }

  /** Takes the name and the question from the graph's own attributes. A lone "source" often says where the data came from. */
  describe(fields: Fields, place: Place): void {
    this.graph = { fields, place };
    const lower = new Map([...fields].map(([name, value]) => [name.toLowerCase(), value]));
    this.name = lower.get('name') || lower.get('label') || this.name;
    this.sink = lower.get('sink');
    this.map = parseFrame(lower.get('map') ?? '');
    for (const key of QUESTION_KEYS) {
      const text = lower.get(key.toLowerCase());
      // Without a sink, a graph's "demand" or "hours" is someone else's attribute.
      if (text !== undefined && (key.startsWith('also') || this.sink !== undefined)) this.ask(key, text);
    }
    const source = lower.get('source');
    if (source === undefined) return;
    const isNode =
      this.nodes.has(source) ||
      (this.namesBy === 'label' &&
        [...this.nodes.values()].some((node) => fieldOf(node, 'label') === source)) ||
      this.ends().has(source);
    if (isNode || this.sink !== undefined) this.source = source;
  }
}

/** A yes or a no, however it is spelt. */
export function readFlag(text: string, name: string, place: Place): boolean {
  const way = text.trim() === '' ? 'both' : wayOf(text);
  if (way === 'forward' || way === 'both') return way === 'forward';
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
