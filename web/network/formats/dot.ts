// Graphviz's DOT language: what a parsed graph means as a network, and a network written as one.

import { isNumber } from '../../text/numbers';
import { counted, quote } from '../../text/wording';
import { ARC_FIELDS, fieldTexts, GRAPH_FIELDS, NODE_FIELDS, VERSION } from '../fields';
import type { FlatNetwork } from '../flat';
import { cached } from '../plumbing';
import { Arrows } from '../reading/arrows';
import {
  type Draft,
  type Fields,
  type Format,
  fieldOf,
  type Item,
  placeIn,
  refusalAt,
} from '../reading/draft';
import { decodeEntities, encodeEntities } from '../reading/entities';
import { dropGroups } from '../reading/groups';
import { Scanner } from '../reading/scanner';
import { DotGraph, GAP, GRAPH, STRICT, takeId } from './dot-parser';
import { ownVersion } from './layercut';

const nameOf = (id: string): string => decodeEntities(id.replace(/\\(["\\])/g, '$1'));

/** In a label \N stands for the node's name, and \n, \l and \r end a line. */
function labelOf(label: string, id: string): string {
  const expanded = label.replace(/\\[nlr]$|\s*\\([\s\S])/g, (pair, letter?: string) => {
    if (letter === undefined) return '';
    if ('nlr'.includes(letter)) return ' ';
    return letter === 'N' ? pair.slice(0, -2) + id : pair;
  });
  return nameOf(expanded);
}

/** Graphviz's attributes that place and shape what is drawn. Colours and styles stay, since people mean things by them. */
const LAYOUT =
  /^(dir|key|arrow(head|tail|size)|(label)?font(name|size|color)|label(angle|distance|float|loc)|(head|tail)(port|clip|_lp)|same(head|tail)|l(head|tail|p)|xlp|pos|rects|constraint|decorate|minlen|penwidth|group|shape|width|height|fixedsize|margin|peripheries|sides|regular|orientation|skew|distortion|pin|_[a-z]*draw_)$/;

/** No shape of Graphviz's is a number, so such a one is a Weibull's. */
const isLayout = (name: string, value: string): boolean =>
  LAYOUT.test(name) && !(name === 'shape' && isNumber(value));

/** Without the layout, and with escapes undone. */
const dataIn = (fields: Fields): Fields =>
  new Map([...fields].flatMap(([name, value]) => (isLayout(name, value) ? [] : [[name, nameOf(value)]])));

/** Items that share their defaults go on sharing them. */
const sharedData = cached(dataIn);

const dataOf = ({ place, fields, defaults }: Item): Item => ({
  place,
  fields: dataIn(fields),
  defaults: defaults && sharedData(defaults),
});

function nodeOf(id: string, node: Item): Item {
  const data = dataOf(node);
  const { fields } = data;
  const label = fieldOf(node, 'label') ?? '';
  // A record's label is a table of ports, and no name.
  const isName = label !== '\\N' && !/record$/i.test(fieldOf(node, 'shape') ?? '');
  fields.set('label', isName && label.length < 10_000 ? labelOf(label, id.slice(0, 100)) : '');
  const [x, y] = fieldOf(node, 'pos')?.replace('!', '').split(',') ?? [];
  if (x && y) fields.set('x', x).set('y', String(-Number(y)));
  return data;
}

/** Naming an edge again sets its attributes: in a strict graph by its ends alone, otherwise by its key too. */
function withoutRepeats({ edges, directed, strict }: DotGraph): DotGraph['edges'] {
  const kept = new Map<string, DotGraph['edges'][number]>();
  for (const [at, edge] of edges.entries()) {
    if (!strict && !edge.fields.has('key')) {
      kept.set(String(at), edge);
      continue;
    }
    const ends = directed ? [edge.from, edge.to] : [edge.from, edge.to].sort();
    const key = JSON.stringify([ends, strict || edge.fields.get('key')]);
    const first = kept.get(key) ?? { ...edge, fields: new Map() };
    for (const [name, value] of edge.fields) first.fields.set(name, value);
    kept.set(key, first);
  }
  return [...kept.values()];
}

function addEdges(graph: DotGraph, draft: Draft): void {
  const edges = withoutRepeats(graph);
  const merged = graph.edges.length - edges.length;
  if (merged > 0)
    draft.notes.push(
      `${graph.strict ? 'The graph is strict' : 'A key names one edge'}, so ${counted(merged, 'repeated edge')} added no arc.`,
    );
  const shown = edges.filter((edge) => !fieldOf(edge, 'style')?.includes('invis'));
  const arrows = new Arrows();
  for (const edge of shown) {
    const dir = fieldOf(edge, 'dir')?.toLowerCase() || (graph.directed ? 'forward' : 'none');
    if (!/^(forward|back|both|none)$/.test(dir))
      throw refusalAt(edge.place, `${quote(dir)} is no value for "dir". Write forward, back, both or none.`);
    const has = (end: string, way: string) => [way, 'both'].includes(dir) && fieldOf(edge, end) !== 'none';
    const directed = dir === 'forward' || dir === 'back';
    const { place, fields, defaults } = dataOf(edge);
    const arc = { place, fields, defaults, from: nameOf(edge.from), to: nameOf(edge.to), directed };
    draft.add(arrows.asDrawn(arc, [has('arrowtail', 'back'), has('arrowhead', 'forward')]));
  }
  arrows.note(draft);
  if (shown.length < edges.length)
    draft.cautions.push(
      `Left out ${counted(edges.length - shown.length, 'invisible edge')} (style=invis), as only serving the layout.`,
    );
}

/** How versions 1 and 2 begin, which do not name themselves. */
const UNMARKED =
  /^(di)?graph \{\n {2}graph \[(label="[^"]*", )?source="[^"]*", sink="[^"]*", (\w+="[^"]*", ){0,4}rankdir="LR"\];\n {2}"/;

export const dot: Format = {
  names: ['dot', 'gv'],
  title: 'DOT',
  recognises({ text }) {
    const scanner = new Scanner(text, GAP);
    scanner.take(STRICT);
    if (!scanner.take(GRAPH)) return false;
    takeId(scanner);
    return scanner.next === '{';
  },
  read({ text }, draft) {
    const graph = new DotGraph(text);
    if (graph.moreFollow) draft.notes.push('The file holds more than one graph; only the first was read.');
    for (const [id, node] of graph.nodes) draft.declare(nameOf(id), nodeOf(id, node));
    addEdges(graph, draft);
    dropGroups(graph.clusters.map(nameOf), draft, 'cluster');
    if (graph.name && !/^g$/i.test(graph.name)) draft.name = nameOf(graph.name);
    const attributes: Fields = new Map();
    for (const [name, value] of graph.attributes)
      attributes.set(name, name === 'label' ? labelOf(value, '') : nameOf(value));
    draft.describe(attributes, placeIn(text, 0));
    draft.version = ownVersion(attributes, placeIn(text, 0), UNMARKED.test(text));
  },
};

const quoted = (value: string | number): string =>
  `"${encodeEntities(String(value)).replaceAll('\\', '\\\\')}"`;

function attributes(values: Record<string, string | number | undefined>): string {
  const pairs = Object.entries(values).flatMap(([name, value]) =>
    value === undefined ? [] : `${name}=${quoted(value)}`,
  );
  return pairs.length > 0 ? ` [${pairs.join(', ')}]` : '';
}

/** With any one-way arc the graph is a digraph, whose two-way arcs have dir=none. */
export function writeDot(network: FlatNetwork): string {
  const directed = network.arcs.some((arc) => arc.directed);
  const { name, ...question } = fieldTexts(GRAPH_FIELDS, network);
  const lines = [
    `graph${attributes({ label: name, ...question, layercut: VERSION, rankdir: 'LR' })}`,
    ...network.nodes.map((node) => {
      const { label, x, y, ...figures } = fieldTexts(NODE_FIELDS, node);
      return quoted(node.id) + attributes({ label, pos: x && y && `${x},${-Number(y)}`, ...figures });
    }),
    ...network.arcs.map((arc) => {
      const values = {
        ...fieldTexts(ARC_FIELDS, arc),
        dir: directed && !arc.directed ? 'none' : undefined,
      };
      return `${quoted(arc.from)} ${directed ? '->' : '--'} ${quoted(arc.to)}${attributes(values)}`;
    }),
  ];
  return `${directed ? 'digraph' : 'graph'} {\n${lines.map((line) => `  ${line};\n`).join('')}}\n`;
}
