// From a file to a network. A format claims a file on evidence in its content; every assumption becomes a note; what
// cannot be read is a Refusal that names the cause and the line; and where two readings would differ, the user is asked.
import { Refusal } from '../text/refusal';
import { quote } from '../text/wording';
import { assignColumns } from './columns/assign';
import { type Column, columnsOf } from './columns/column';
import { checkDoubts } from './columns/doubts';
import { previewOf, type TablePreview } from './columns/preview';
import { withGatheredStates } from './columns/state-columns';
import { formatOf } from './formats';
import { isZip, readWorkbook, workbook } from './formats/workbook';
import type { Blanks } from './gaps';
import { checkBytes, checkSize } from './limits';
import type { Network } from './model';
import { type Overrides, withOverrides } from './nodes';
import { questionNotes } from './question';
import { mayBeProbability, readArcs } from './reading/arc-list';
import { decode } from './reading/decode';
import { DIRECTIONS, Draft, type Format, type ReadingChoices, Unclear } from './reading/draft';
import { readNodes } from './reading/node-list';
import { chooseTerminals } from './reading/terminals';
import { tidyArcs } from './reading/tidy-arcs';

export interface ReadOptions extends Overrides, ReadingChoices {
  /** Such as `windows-1250`. Unicode is recognised without it. */
  readonly encoding?: string;
}

/** What is known of a file whether or not it could be read. */
export interface FileSurvey {
  /** Its first rows, and what each column was taken as. */
  readonly table?: TablePreview;
  /** A workbook's sheets, and the one that was read. */
  readonly sheets?: readonly string[];
  readonly sheet?: string;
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
}

export interface RefusedReading extends FileSurvey {
  readonly refusal: string;
  /** Where a choice of the user's would settle it: the question without its flags, and what it is about. */
  readonly question?: { readonly text: string } & Unclear['about'];
}

/** One reading of one file, which keeps what it has learnt when it is refused part of the way. */
class FileReader {
  private readonly draft: Draft;
  private columns: readonly Column[] = [];
  private encodingGuessed = false;

  constructor(private readonly options: ReadOptions) {
    this.draft = new Draft(options);
  }

  get survey(): FileSurvey {
    const table = previewOf(this.draft, this.columns);
    return {
      ...(table && { table }),
      ...this.draft.workbook,
      encodingGuessed: this.encodingGuessed,
      ...(this.draft.directionAssumed && { directionAssumed: true }),
    };
  }

  private readFormat(data: Uint8Array | string): Pick<Format, 'names' | 'title'> {
    const { draft, options } = this;
    checkBytes(data.length);
    if (typeof data !== 'string' && isZip(data)) {
      readWorkbook(data, draft);
      return workbook;
    }
    if (options.sheet !== undefined)
      throw new Refusal('Only a workbook (.xlsx) has sheets, and this file is none.');
    const { text, guess } = decode(data, options.encoding);
    this.encodingGuessed = guess !== undefined;
    if (guess) draft.notes.push(guess);
    const file = { text };
    try {
      const format = formatOf(file, options);
      format.read(file, draft);
      return format;
    } catch (error) {
      // Regular expressions run out of stack on a single token of many megabytes.
      if (error instanceof RangeError)
        throw new Refusal('The file holds a name or a value that is too long to read.');
      throw error;
    }
  }

  private readColumns(): void {
    const { draft } = this;
    const found = columnsOf(draft.arcs);
    const ends = [draft.table?.from, draft.table?.to];
    const filled = new Set(found.map(({ heading }) => heading));
    const empty =
      draft.table?.headings.filter((heading, at) => !ends.includes(at) && !filled.has(heading)) ?? [];
    this.columns = [...found, ...empty.map((heading) => ({ heading, values: new Set<string>() }))];
    assignColumns(this.columns, draft);
    this.columns = withGatheredStates(this.columns, draft);
    checkDoubts(this.columns, draft);
    // A file that says of each arc whether it is one-way may list the others in both directions.
    if (!draft.ownFormat && this.columns.some(({ meaning }) => meaning?.figure === 'directed'))
      draft.bothWays ??= 'possibly';
  }

  read(data: Uint8Array | string): ReadResult {
    const { draft, options } = this;
    if (options.direction !== undefined && !DIRECTIONS.includes(options.direction))
      throw new Refusal(
        `The direction is one of ${DIRECTIONS.join(', ')}, unlike ${quote(String(options.direction))}.`,
      );
    const format = this.readFormat(data);
    this.readColumns();
    const arcs = tidyArcs(draft, readArcs(draft, this.columns));
    checkSize(0, arcs.length);
    const nodes = readNodes(draft);
    const name = draft.name || options.fileName?.replace(/^.*[\\/]/, '').replace(/(?<=.)\.\w+$/, '');
    const question = chooseTerminals(draft, nodes, options);
    const network = withOverrides(
      { ...(name && { name }), ...question, ...(draft.map && { map: draft.map }), nodes, arcs },
      { ...options, source: undefined, sink: undefined },
    );
    const chosen = this.columns.find(({ meaning }) => meaning?.figure === 'p' && options.p === undefined);
    const cautions = [...draft.cautions, ...questionNotes(network)];
    return {
      network,
      format: format.names[0],
      formatTitle: format.title,
      notes: [...cautions, ...draft.notes],
      cautions: cautions.length,
      blanks: draft.blanks,
      columns: this.columns.filter(mayBeProbability).map(({ heading }) => heading),
      ...(chosen && { probabilityColumn: chosen.heading }),
      ...this.survey,
    };
  }
}

export const readNetwork = (data: Uint8Array | string, options: ReadOptions = {}): ReadResult =>
  new FileReader(options).read(data);

/** Like `readNetwork`, but a refusal is returned, with what is needed to put the question to a user. */
export function tryReading(
  data: Uint8Array | string,
  options: ReadOptions = {},
): ReadResult | RefusedReading {
  const reader = new FileReader(options);
  try {
    return reader.read(data);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const question = error instanceof Unclear && { text: error.question, ...error.about };
    return { refusal: error.message, ...(question && { question }), ...reader.survey };
  }
}
