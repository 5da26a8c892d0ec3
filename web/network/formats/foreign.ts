// Formats that Layercut knows and does not read. Many are plain enough to be misread as a list of arcs.
import { Refusal } from '../../text/refusal';
import type { TextFile } from '../reading/draft';

/** A signature stands within this many characters of the start. */
const HEAD = 20_000;

const AS_GRAPH = 'Export it as GraphML, GML or CSV.';
const AS_TABLE = 'Save its table of links as CSV, with a column for each end.';

const SIF = [
  'a Cytoscape SIF file (node, relation, node)',
  'Export it as GraphML or Cytoscape JSON.',
] as const;
const TGF = ['in the Trivial Graph Format (TGF)', 'Export it as GraphML or GML.'] as const;
const TNTP = [
  'a TNTP transport network',
  'Save its rows as CSV under the header "from,to,capacity", and give --direction one-way.',
] as const;

const SIGNATURES: readonly (readonly [RegExp, what: string, instead: string])[] = [
  [/^\*(vertices|network)\b/im, 'a Pajek file', AS_GRAPH],
  [/^%%MatrixMarket/i, 'a Matrix Market file', AS_GRAPH],
  [/^p (edge|sp|max|min|col|tw) \d+ \d+/m, 'a DIMACS file', AS_GRAPH],
  [/^dl\s+n\s*=/i, 'a UCINET file', AS_GRAPH],
  [/^nodedef>/i, 'a GDF file', AS_GRAPH],
  [/^33D32945 /i, 'a SteinLib file', AS_GRAPH],
  [/^\(tlp "/, 'a Tulip file', AS_GRAPH],
  [/^@nodes\s*$/m, 'a LEMON graph file', AS_GRAPH],
  [/^[ \t]*<(NUMBER OF (NODES|LINKS|ZONES)|END OF METADATA)>|^~\s+init.node/im, ...TNTP],
  [/^[ \t]*\[(CONDUITS|SUBCATCHMENTS|OUTFALLS)\]/im, 'a SWMM model', AS_TABLE],
  [/^BUS DATA FOLLOWS/m, 'in the IEEE Common Data Format', 'Convert it to a MATPOWER case.'],
  [/^ *0 *\/ *END OF [A-Z -]+ DATA/im, 'a PSS/E file', 'Convert it to a MATPOWER case.'],
  [
    /^[ \t]*(new|edit)[ \t]+(object *= *)?["']?(circuit|line|linecode|transformer|reactor|load|vsource)\.\S|^[ \t]*(redirect|compile)[ \t].{0,300}\.dss\b/im,
    'an OpenDSS script',
    'Save its closed lines and its transformers as CSV, with a column for each bus, without the phases.',
  ],
  [
    /^[ \t]*object[ \t]+(node|meter|overhead_line|underground_line)\b[:.\d \t]*\{/m,
    'a GridLAB-D model',
    AS_TABLE,
  ],
  [/^[ \t]*ppc\[["'](bus|branch|baseMVA)["']\] *=/m, 'a PYPOWER case', 'Save it as a MATPOWER case.'],
  [/"_class": *"pandapowerNet"/, 'a pandapower network', 'Save it as a MATPOWER case.'],
  [/^[ \t]*(Bus|Line)\.con *= *\[/m, 'a PSAT case', 'Convert it to a MATPOWER case.'],
  [
    /^```(mermaid|dot|graphviz)\b/m,
    'a document with a diagram in it',
    'Copy the diagram alone, and paste it.',
  ],
  [/^@startuml/m, 'a PlantUML diagram', 'Write it as DOT or as a Mermaid flowchart.'],
  [
    /^(sequenceDiagram|classDiagram|stateDiagram(-v2)?|erDiagram|mindmap|gantt|(architecture|block|sankey)-beta)\s*$/m,
    'a Mermaid diagram other than a flowchart',
    'Write it as a flowchart.',
  ],
];

export const foreignRefusal = (what: string, instead: string): Refusal =>
  new Refusal(`This is ${what}, which Layercut does not read. ${instead}`);

export const HYPEREDGE = 'a hyperedge joins more than two nodes. Replace it with a node and arcs.';

export const sifRefusal = (): Refusal => foreignRefusal(...SIF);

/** A node a line, then a line with only #, then arcs between those nodes. */
function isTgf(text: string): boolean {
  const [nodes = '', arcs = '', more] = text.split(/^[ \t]*#[ \t]*$/m, 3);
  if (more !== undefined || nodes === text || /^\s*#/m.test(nodes)) return false;
  const wordsOf = (span: string) => (span.match(/\S.*/g) ?? []).map((line) => line.split(/\s+/, 2));
  const listed = wordsOf(nodes).map(([id]) => id);
  const ids = new Set(listed);
  const ends = wordsOf(arcs);
  return (
    ids.size > 1 &&
    ids.size === listed.length &&
    ends.length > 0 &&
    ends.every((pair) => pair.every((id) => ids.has(id)))
  );
}

/** The members of a JSON object may come in any order, so the whole of it is searched. */
function refuseGeometry(text: string): void {
  const type = /^\s*\{/.test(text) && /"type"\s*:\s*"(Topology|FeatureCollection)"/.exec(text)?.[1];
  if (!type || !text.includes(type === 'Topology' ? '"objects"' : '"features"')) return;
  throw foreignRefusal(`${type === 'Topology' ? 'TopoJSON' : 'GeoJSON'}, a format of shapes`, AS_TABLE);
}

export function refuseForeign({ text }: TextFile, fileName = ''): void {
  const head = text.slice(0, HEAD);
  const [, what, instead = ''] = SIGNATURES.find(([signature]) => signature.test(head)) ?? [];
  if (what) throw foreignRefusal(what, instead);
  if (/\.sif$/i.test(fileName)) throw sifRefusal();
  if (/\.tntp$/i.test(fileName)) throw foreignRefusal(...TNTP);
  if (/\.tgf$/i.test(fileName) || isTgf(text)) throw foreignRefusal(...TGF);
  refuseGeometry(text);
}
