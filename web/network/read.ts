// From a file to a network. The format is told from the content, every assumption becomes a note, and what cannot be
// read is a Refusal that names the cause and the line.
import { cytoscape } from './formats/cytoscape';
import { dot } from './formats/dot';
import { gml } from './formats/gml';
import { graphml } from './formats/graphml';
import { layercut } from './formats/layercut';
import { matrix } from './formats/matrix';
import { nodeLink } from './formats/node-link';
import { edgeList } from './formats/table';
import { checkSize } from './limits';
import type { Network } from './model';
import { type Overrides, withOverrides } from './nodes';
import { decode } from './reading/decode';
import { Draft, type Format, type TextFile } from './reading/draft';
import { readArcs } from './reading/figures';
import { readNodes } from './reading/node-list';
import { chooseTerminals } from './reading/terminals';
import { tidyArcs } from './reading/tidy-arcs';
import { Refusal } from './refusal';
import { quote } from './wording';

/** The first that recognises a file reads it. */
const FORMATS: readonly Format[] = [layercut, cytoscape, nodeLink, graphml, dot, gml, matrix, edgeList];

export interface ReadOptions extends Overrides {
  /** Overrules what the content suggests: layercut, cytoscape, node-link, graphml, dot, gml, matrix or edge-list. */
  readonly format?: string;
  /** Names a network that has no name of its own. */
  readonly fileName?: string;
  /** The column or attribute to take probabilities from. */
  readonly probabilityColumn?: string;
  /** Such as `windows-1250`. Unicode is recognised without it. */
  readonly encoding?: string;
}

export interface ReadResult {
  readonly network: Network;
  readonly format: string;
  /** The format in words, to follow "Read as". */
  readonly formatTitle: string;
  readonly notes: string[];
  /** The columns worth offering as `probabilityColumn`. */
  readonly columns: string[];
  readonly probabilityColumn?: string;
  readonly encodingGuessed: boolean;
}

function formatOf(file: TextFile, wanted?: string): Format {
  const name = wanted?.toLowerCase();
  // "json" and "csv" each cover several formats, which the content tells apart.
  const family =
    name === 'json'
      ? [layercut, cytoscape, nodeLink]
      : /^[ct]sv$/.test(name ?? '')
        ? [matrix, edgeList]
        : undefined;
  const candidates = family ?? FORMATS.filter((format) => name === undefined || format.names.includes(name));
  const format = candidates.find((each) => each === candidates.at(-1) || each.recognises(file));
  if (format) return format;
  const names = FORMATS.map((each) => each.names[0]).join(', ');
  throw new Refusal(`There is no format ${quote(wanted ?? '')}. The formats are json, csv, ${names}.`);
}

function draftOf(file: TextFile, wanted?: string): [Draft, Format] {
  try {
    const [draft, format] = [new Draft(), formatOf(file, wanted)];
    format.read(file, draft);
    return [draft, format];
  } catch (error) {
    // Regular expressions run out of stack on a single token of many megabytes.
    if (error instanceof RangeError)
      throw new Refusal('The file holds a name or a value that is too long to read.');
    throw error;
  }
}

export function readNetwork(data: Uint8Array | string, options: ReadOptions = {}): ReadResult {
  const { text, guess } = decode(data, options.encoding);
  const [draft, format] = draftOf({ text }, options.format);
  if (guess) draft.notes.unshift(guess);
  const { arcs: listed, ...columns } = readArcs(draft, options);
  const arcs = tidyArcs(draft, listed);
  checkSize(0, arcs.length);
  const nodes = readNodes(draft);
  const name = draft.name || options.fileName?.replace(/^.*[\\/]/, '').replace(/(?<=.)\.\w+$/, '');
  const network = withOverrides(
    { ...(name && { name }), ...chooseTerminals(draft, nodes, options), nodes, arcs },
    { p: options.p },
  );
  return {
    network,
    format: format.names[0],
    formatTitle: format.title,
    notes: draft.notes,
    ...columns,
    encodingGuessed: guess !== undefined,
  };
}
