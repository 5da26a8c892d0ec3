// The formats of text that Layercut reads. A new one is one file, and one entry here.
import { Refusal } from '../../text/refusal';
import { quote } from '../../text/wording';
import type { Format, ReadingChoices, TextFile } from '../reading/draft';
import { adjacencyList } from './adjacency-list';
import { cytoscape } from './cytoscape';
import { dot } from './dot';
import { epanet } from './epanet';
import { refuseForeign } from './foreign';
import { gml } from './gml';
import { graphml } from './graphml';
import { layercut } from './layercut';
import { matpower } from './matpower';
import { matrix } from './matrix';
import { mermaid } from './mermaid';
import { multilineAdjacency } from './multiline-adjacency';
import { nodeLink } from './node-link';
import { sndlib } from './sndlib';
import { edgeList } from './table';
import { isOwnCsv } from './table/split-text';
import { tuples } from './tuples';

/** The first that recognises a file reads it. The last has no signature, and weighs the evidence as it reads. */
const FORMATS: readonly Format[] = [
  tuples,
  layercut,
  cytoscape,
  nodeLink,
  sndlib,
  graphml,
  dot,
  mermaid,
  gml,
  epanet,
  matpower,
  multilineAdjacency,
  matrix,
  adjacencyList,
  edgeList,
];

/** Names that cover several formats, which the content tells apart. */
const FAMILIES = new Map([
  ['json', [layercut, cytoscape, nodeLink]],
  ['xml', [sndlib, graphml]],
  ['csv', [matrix, edgeList]],
  ['tsv', [matrix, edgeList]],
]);

export function formatOf(file: TextFile, { format: wanted, fileName }: ReadingChoices): Format {
  const name = wanted?.toLowerCase();
  if (name === undefined && isOwnCsv(file.text)) return edgeList;
  if (name === undefined) refuseForeign(file, fileName);
  const candidates =
    FAMILIES.get(name ?? '') ?? FORMATS.filter((format) => name === undefined || format.names.includes(name));
  const format = candidates.find((each) => each === candidates.at(-1) || each.recognises(file));
  if (format) return format;
  if (name === 'xlsx') throw new Refusal('This file is text, and no workbook.');
  const names = FORMATS.map((each) => each.names[0]).join(', ');
  throw new Refusal(
    `There is no format ${quote(wanted ?? '')}. The formats are json, csv, xlsx, html, ${names}.`,
  );
}
