// From a file to a network. A format claims a file on evidence in its content; every assumption becomes a note; what
// cannot be read is a Refusal that names the cause and the line; and where two readings would differ, the user is asked.
import { orRefusal, Refusal } from '../text/refusal';
import { quote } from '../text/wording';
import { mayBeProbability, readArcs } from './columns/arc-list';
import { askAboutColumns } from './columns/ask';
import type { Listing } from './columns/column';
import { listingsOf } from './columns/listings';
import { readNodes } from './columns/node-list';
import { previewOf, type TablePreview } from './columns/preview';
import { readRisks } from './columns/risk-list';
import { gatherRisks, takeRiskColumns } from './columns/risks';
import { gatherStates } from './columns/state-columns';
import { takeColumns } from './columns/take';
import { formatOf } from './formats';
import { html, isHtml, readHtml } from './formats/html';
import { readCompanion } from './formats/table';
import { isZip, readWorkbook, workbook } from './formats/workbook';
import type { Blanks } from './gaps';
import { checkBytes, checkSize } from './limits';
import type { Network } from './model';
import { type Overrides, withOverrides } from './nodes';
import type { PartList } from './parts';
import { questionNotes } from './question';
import { decode } from './reading/decode';
import { checkNames } from './reading/doubtful-names';
import { DIRECTIONS, Draft, type Format, type ReadingChoices } from './reading/draft';
import { readGraphRisks } from './reading/graph-risks';
import { type About, ASSUMPTIONS, refusalOf, Unclear } from './reading/queries';
import { withListedRisks } from './reading/risks';
import { chooseTerminals } from './reading/terminals';
import { tidyArcs } from './reading/tidy-arcs';

export interface ReadOptions extends Overrides, ReadingChoices {
  /** Such as `windows-1250`. Unicode is recognised without it. */
  readonly encoding?: string;
  /** Further files of text, each with a table of the network's risks or nodes. */
  readonly companions?: readonly { readonly name: string; readonly data: Uint8Array | string }[];
}

/** What is known of a file whether or not it could be read. */
export interface FileSurvey {
  /** Its first rows, and what each column was taken as. */
  readonly table?: TablePreview;
  /** The same of each table of arcs, and then of the nodes. */
  readonly tables?: readonly TablePreview[];
  /** A workbook's sheets, the first that arcs were read from, and all that were read. */
  readonly sheets?: readonly string[];
  readonly sheet?: string;
  readonly sheetsRead?: readonly string[];
  readonly encodingGuessed: boolean;
  /** Whether `direction` is worth offering. */
  readonly directionAssumed?: boolean;
}

export interface ReadResult extends FileSurvey {
  readonly network: Network;
  readonly format: string;
  /** The format in words, to follow "Read as". */
  readonly formatTitle: string;
  /** Every assumption made. The first `cautions` of them bear on the answer. */
  readonly notes: string[];
  readonly cautions: number;
  readonly blanks: Blanks;
  /** The columns worth offering as `probabilityColumn`. */
  readonly columns: string[];
  readonly probabilityColumn?: string;
  /** Of a saved page or a report: the fragment of the link that it holds, with the `#` and all its keys. */
  readonly link?: string;
}

/** A query without its flags, and what it is about. */
export type Query = { readonly text: string } & About;

export interface RefusedReading extends FileSurvey {
  /** What no choice of the user's would settle, if anything. */
  readonly fault?: string;
  readonly queries: readonly Query[];
  /** Both, with the flags. */
  readonly refusal: string;
}

function checkAmong(what: string, known: readonly string[], given?: string): void {
  if (given !== undefined && !known.includes(given))
    throw new Refusal(`${what} is one of ${known.join(', ')}, unlike ${quote(String(given))}.`);
}

/** One reading of one file, which keeps what it has learnt when it is refused part of the way. */
class FileReader {
  readonly draft: Draft;
  private listings?: readonly Listing[];
  private encodingGuessed = false;

  constructor(private readonly options: ReadOptions) {
    this.draft = new Draft(options);
  }

  get survey(): FileSurvey {
    const listings = this.listings ?? listingsOf(this.draft)[0].filter(({ table }) => table);
    const shown = listings.filter(({ table, columns }) => table || columns.length > 0);
    // Where the reading ended before the columns were looked at, only the ends can be in doubt.
    const tables = shown.map((listing) => ({
      ...previewOf(listing, this.draft),
      ...(!this.listings && { plain: listing.table?.certain === true }),
    }));
    return {
      ...(tables[0]?.owner === 'arcs' && { table: tables[0] }),
      ...(tables.length > 0 && { tables }),
      ...this.draft.workbook,
      encodingGuessed: this.encodingGuessed,
      ...(this.draft.directionAssumed && { directionAssumed: true }),
    };
  }

  /** Fills the draft, unless the file holds a finished network. */
  private readFormat(data: Uint8Array | string): Pick<Format, 'names' | 'title'> | ReadResult {
    const { draft, options } = this;
    checkBytes(data.length);
    if (typeof data !== 'string' && isZip(data)) {
      readWorkbook(data, draft);
      return workbook;
    }
    if ((options.sheet ?? options.alsoSheets?.[0] ?? options.skipSheets?.[0]) !== undefined)
      throw new Refusal('Only a workbook (.xlsx) has sheets, and this file is none.');
    const { text, guess } = decode(data, options.encoding);
    if (options.format ? options.format.toLowerCase() === html.names[0] : isHtml(text))
      return this.readLinked(text);
    this.encodingGuessed = guess !== undefined;
    if (guess) draft.notes.push(guess);
    const file = { text };
    try {
      const format = formatOf(file, options);
      format.read(file, draft);
      readGraphRisks(draft);
      return format;
    } catch (error) {
      // Regular expressions run out of stack on a single token of many megabytes.
      if (error instanceof RangeError)
        throw new Refusal('The file holds a name or a value that is too long to read.');
      throw error;
    }
  }

  private readCompanions(): void {
    const { draft, options } = this;
    for (const { name, data } of options.companions ?? []) {
      checkBytes(data.length, quote(name));
      if (typeof data !== 'string' && isZip(data))
        throw new Refusal(
          `${quote(name)} is a workbook. Save its table as CSV, or keep all the tables in one workbook.`,
        );
      const { text, guess } = decode(data, options.encoding);
      if (guess) draft.notes.push(`${quote(name)}: ${guess}`);
      readCompanion(name, { text }, draft);
    }
  }

  private readLinked(text: string): ReadResult {
    const { network: own, link, notes: ofFile } = readHtml(text);
    const network = withOverrides(own, this.options);
    const notes = [...ofFile, ...questionNotes(network)];
    return {
      network,
      link,
      format: html.names[0],
      formatTitle: html.title,
      notes,
      cautions: notes.length,
      blanks: {},
      columns: [],
      encodingGuessed: false,
    };
  }

  /** The rule for columns: take, pass over, or ask. */
  private readParts(): Pick<Network, PartList> {
    const { draft } = this;
    const { ends, voids } = checkNames(draft);
    const [ofArcs, ofNodes, ofRisks, tables] = listingsOf(draft);
    this.listings = [...ofArcs, ofNodes, ofRisks, ...tables];
    takeColumns(this.listings, draft);
    const onRows = takeRiskColumns({ ofArcs, ofNodes, tables }, ends, draft);
    for (const listing of ofArcs) gatherStates(listing, draft);
    for (const listing of [...ofArcs, ofNodes, ofRisks]) askAboutColumns(listing, ends, draft);
    gatherRisks({ ofArcs, ofNodes, tables }, onRows, ends, draft);
    // A file that says of each arc whether it is one-way may list the others in both directions.
    if (!draft.ownFormat && ofArcs.some((listing) => listing.has('directed'))) draft.bothWays ??= 'possibly';
    const listed = ofArcs.flatMap((listing) => readArcs(listing, voids, draft));
    const arcs = tidyArcs(draft, listed);
    checkSize(0, arcs.length);
    const nodes = readNodes(ofNodes, ends, draft);
    return withListedRisks({ nodes, arcs }, readRisks(ofRisks, draft), draft);
  }

  /** The result does not count while the draft has queries. */
  read(data: Uint8Array | string): ReadResult {
    const { draft, options } = this;
    checkAmong('The direction', DIRECTIONS, options.direction);
    for (const each of options.assume ?? []) checkAmong('What to assume', Object.keys(ASSUMPTIONS), each);
    const format = this.readFormat(data);
    if ('network' in format && options.companions?.[0])
      throw new Refusal('A saved page takes no further file.');
    if ('network' in format) return format;
    this.readCompanions();
    const parts = this.readParts();
    const name = draft.name || options.fileName?.replace(/^.*[\\/]/, '').replace(/(?<=.)\.\w+$/, '');
    const question = chooseTerminals(draft, parts.nodes, options);
    const network = withOverrides(
      { ...(name && { name }), ...question, ...(draft.map && { map: draft.map }), ...parts },
      { ...options, source: undefined, sink: undefined },
    );
    const columns = this.listings?.[0]?.columns ?? [];
    const chosen = columns.find(({ meaning }) => meaning?.figure === 'p' && options.p === undefined);
    const cautions = [...draft.cautions, ...questionNotes(network)];
    return {
      network,
      format: format.names[0],
      formatTitle: format.title,
      notes: [...cautions, ...draft.notes],
      cautions: cautions.length,
      blanks: draft.blanks,
      columns: columns.filter(mayBeProbability).map(({ heading }) => heading),
      ...(chosen && { probabilityColumn: chosen.heading }),
      ...this.survey,
    };
  }
}

/** Like `readNetwork`, but a refusal is returned, with what is needed to put its queries to a user. */
export function tryReading(
  data: Uint8Array | string,
  options: ReadOptions = {},
): ReadResult | RefusedReading {
  const reader = new FileReader(options);
  const outcome = orRefusal(() => reader.read(data));
  const { queries } = reader.draft;
  if (!(outcome instanceof Refusal) && queries.length === 0) return outcome;
  if (outcome instanceof Unclear) queries.push(outcome);
  const fault = outcome instanceof Refusal && !(outcome instanceof Unclear) && outcome.message;
  return {
    ...(fault && { fault }),
    queries: queries.map(({ text, about }) => ({ text, ...about })),
    refusal: refusalOf([...queries.map(({ message }) => message), ...(fault ? [fault] : [])]),
    ...reader.survey,
  };
}

export function readNetwork(data: Uint8Array | string, options: ReadOptions = {}): ReadResult {
  const reading = tryReading(data, options);
  if ('refusal' in reading) throw new Refusal(reading.refusal);
  return reading;
}
