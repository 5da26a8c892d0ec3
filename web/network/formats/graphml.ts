// GraphML, with key defaults, nested graphs (flattened), ports (ignored) and yEd's labels and positions.

import { Refusal } from '../../text/refusal';
import {
  ARC_FIELDS,
  type FieldOf,
  fieldsInUse,
  fieldTexts,
  GRAPH_FIELDS,
  NODE_FIELDS,
  VERSION,
} from '../fields';
import type { FlatNetwork } from '../flat';
import { checkSize } from '../limits';
import { Arrows } from '../reading/arrows';
import { type Draft, type Fields, type Format, readFlag, refusalAt } from '../reading/draft';
import { encodeEntities, readSpelt, spellForbidden } from '../reading/entities';
import { dropGroups } from '../reading/groups';
import { gathered } from '../reading/lists';
import { type Element, parseXml, withoutPrefix } from '../reading/xml';
import { HYPEREDGE } from './foreign';
import { ownVersion } from './layercut';

/** The attributes that say what an element is, and are no data. */
const STRUCTURAL = /^(id|source|target|directed|sourceport|targetport|edgedefault|xmlns(:.*)?|parse\..*)$/;

/** How the text of a file is meant: Layercut's own to the letter, and anyone else's without the white space round it. */
interface Spelling {
  readonly id: (text?: string) => string;
  readonly value: (text: string) => string;
}

class Keys {
  private readonly names = new Map<string, string>();
  readonly defaults: Record<'graph' | 'node' | 'edge', Fields> = {
    graph: new Map(),
    node: new Map(),
    edge: new Map(),
  };
  readonly spelling: Spelling;
  /** Versions 1 and 2 do not name themselves, and are known by the ids of their keys. */
  readonly unmarked: boolean;

  constructor(root: Element) {
    for (const key of root.children('key')) {
      const { id = '', 'attr.name': name = id, for: domain = 'all' } = key.attributes;
      const usual = key.children('default')[0]?.text.trim();
      for (const [owner, defaults] of Object.entries(this.defaults)) {
        if (domain !== owner && domain !== 'all') continue;
        // Gephi gives a node key and an edge key the same id.
        this.names.set(`${owner} ${id}`, name);
        if (usual) defaults.set(name, usual);
      }
      if (!this.names.has(id)) this.names.set(id, name);
    }
    const marked = [...this.names.values()].includes('layercut');
    this.unmarked = this.names.get('graph graph_sink') === 'sink';
    const id = (text = '') => (marked ? readSpelt(text) : text);
    this.spelling = { id, value: marked || this.unmarked ? id : (text) => text.trim() };
  }

  fields(element: Element): Fields {
    const fields: Fields = new Map();
    for (const [name, value = ''] of Object.entries(element.attributes))
      if (!STRUCTURAL.test(name)) fields.set(withoutPrefix(name), value);
    const pairs: [string, string][] = [];
    for (const data of element.children('data')) {
      const { key = '' } = data.attributes;
      const name = this.names.get(`${element.tag} ${key}`) ?? this.names.get(key) ?? key;
      const value = data.elements.length > 0 ? data.text.trim() : this.spelling.value(data.text);
      if (value) pairs.push([name, value]);
      else addYedFields(data, fields);
    }
    for (const [name, value] of gathered(pairs)) fields.set(name, value);
    return fields;
  }
}

function addYedFields(data: Element, fields: Fields): void {
  const labels = ['NodeLabel', 'EdgeLabel', 'Label.Text'].flatMap((tag) => data.descendants(tag));
  const label = labels.map(({ text }) => text.trim().replace(/\s+/g, ' ')).find(Boolean);
  if (label) fields.set('label', label);
  const box = data.descendants('Geometry')[0]?.attributes;
  if (!box) return;
  const middle = (axis: string, size: string) => String(Number(box[axis]) + Number(box[size] ?? 0) / 2);
  fields.set('x', middle('x', 'width')).set('y', middle('y', 'height'));
}

function arrowheadsOf(edge: Element): [atTail: boolean, atHead: boolean] | undefined {
  const [drawn] = edge.children('data').flatMap((data) => data.descendants('Arrows'));
  const has = (end: string) => (drawn?.attributes[end] ?? 'none') !== 'none';
  return drawn && [has('source'), has('target')];
}

/** Reads the graphs nested in it too. Returns the nodes that hold one. */
function readGraph(graph: Element, keys: Keys, draft: Draft, arrows: Arrows, inherited: boolean): string[] {
  const { edgedefault } = graph.attributes;
  const usual = edgedefault === undefined ? inherited : readFlag(edgedefault, 'edgedefault', graph.place);
  const { id: idOf } = keys.spelling;
  return graph.elements.flatMap((element) => {
    const { tag, place, attributes } = element;
    if (tag === 'hyperedge') throw refusalAt(place, HYPEREDGE);
    if (tag === 'locator' || element.children('locator').length > 0)
      throw refusalAt(place, 'this graph is kept in another file. Open that one.');
    if (tag !== 'node' && tag !== 'edge') return [];
    const item = { place, fields: keys.fields(element), defaults: keys.defaults[tag] };
    if (tag === 'node') draft.declare(idOf(attributes.id), item);
    else {
      const { source, target, directed: flag } = attributes;
      const directed = flag === undefined ? usual : readFlag(flag, 'directed', place);
      const arc = { ...item, from: idOf(source), to: idOf(target), directed };
      draft.add(arrows.asDrawn(arc, arrowheadsOf(element)));
    }
    const nested = element.children('graph');
    const isBox = tag === 'node' && (nested.length > 0 || 'yfiles.foldertype' in attributes);
    const boxes = nested.flatMap((inner) => readGraph(inner, keys, draft, arrows, usual));
    return isBox ? [idOf(attributes.id), ...boxes] : boxes;
  });
}

export const graphml: Format = {
  names: ['graphml'],
  title: 'GraphML',
  recognises: ({ text }) => /^\s*<(\?xml|!|(\w+:)?(graphml|graph|gexf|svg|html|network)[\s>])/i.test(text),
  read({ text }, draft) {
    const count = (tags: RegExp): number => text.match(tags)?.length ?? 0;
    checkSize(count(/<node\s/g), count(/<edge\s/g));
    const root = parseXml(text);
    if (root.tag !== 'graphml') {
      throw new Refusal(
        `This is XML, but its root is <${root.tag.slice(0, 40)}>, not <graphml>. Export the network as GraphML.`,
      );
    }
    const [graph, ...others] = root.children('graph');
    if (!graph) throw refusalAt(root.place, 'the GraphML holds no <graph>.');
    if (others.length > 0)
      draft.notes.push(`The file holds ${others.length + 1} graphs; only the first was read.`);
    if (!graph.attributes.edgedefault)
      draft.notes.push('The graph has no edgedefault, so edges are two-way unless they say otherwise.');
    const keys = new Keys(root);
    const arrows = new Arrows();
    dropGroups(readGraph(graph, keys, draft, arrows, false), draft);
    arrows.note(draft);
    draft.requireDeclaredEnds();
    const attributes = new Map([...keys.defaults.graph, ...keys.fields(graph)]);
    draft.describe(attributes, graph.place);
    // Beside one-way arcs, Layercut writes a two-way arc once each way.
    if (draft.arcs.some(({ fields }) => fields.has('twoWay'))) draft.bothWays = 'possibly';
    draft.version = ownVersion(attributes, graph.place, keys.unmarked);
  },
};

/** Many readers refuse a graph with both kinds of edge, so there a two-way arc is two one-way edges marked twoWay. */
export const hasMixedDirections = ({ arcs }: Pick<FlatNetwork, 'arcs'>): boolean =>
  arcs.some((arc) => arc.directed) && arcs.some((arc) => !arc.directed);

const xmlText = (text: string): string => encodeEntities(spellForbidden(text));

export function writeGraphml(network: FlatNetwork): string {
  const keys = ['  <key id="graph_layercut" for="graph" attr.name="layercut" attr.type="int"/>'];
  /** Declares the fields that are in use, and returns a writer of an item's values for them. */
  const dataOf = <Owner>(owner: string, fields: readonly FieldOf<Owner>[], items: readonly Owner[]) => {
    const used = fieldsInUse(fields, items);
    for (const { key, kind } of used) {
      const isNumeric = items.every((item) => typeof (item[key] ?? 0) === 'number');
      const type = kind === 'switch' ? 'boolean' : isNumeric ? 'double' : 'string';
      keys.push(`  <key id="${owner}_${key}" for="${owner}" attr.name="${key}" attr.type="${type}"/>`);
    }
    return (item: Owner): string =>
      Object.entries(fieldTexts(used, item))
        .map(([key, text]) => `<data key="${owner}_${key}">${xmlText(text)}</data>`)
        .join('');
  };
  const { nodes, arcs } = network;
  const graphData = dataOf('graph', GRAPH_FIELDS, [network]);
  const nodeData = dataOf('node', NODE_FIELDS, nodes);
  const arcData = dataOf('edge', ARC_FIELDS, arcs);
  const mixed = hasMixedDirections(network);
  if (mixed) keys.push('  <key id="edge_twoWay" for="edge" attr.name="twoWay" attr.type="boolean"/>');
  const edge = (from: string, to: string, data: string): string =>
    `    <edge source="${xmlText(from)}" target="${xmlText(to)}">${data}</edge>`;
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<graphml xmlns="http://graphml.graphdrawing.org/xmlns">',
    ...keys,
    `  <graph edgedefault="${arcs.some((arc) => arc.directed) ? 'directed' : 'undirected'}">`,
    `    <data key="graph_layercut">${VERSION}</data>${graphData(network)}`,
    ...nodes.map((node) => `    <node id="${xmlText(node.id)}">${nodeData(node)}</node>`),
    ...arcs.flatMap((arc) => {
      const data = arcData(arc) + (mixed ? `<data key="edge_twoWay">${!arc.directed}</data>` : '');
      return [
        edge(arc.from, arc.to, data),
        ...(mixed && !arc.directed ? [edge(arc.to, arc.from, data)] : []),
      ];
    }),
    '  </graph>',
    '</graphml>\n',
  ].join('\n');
}
