// GraphML, with key defaults, nested graphs (flattened), ports (ignored) and yEd's labels and positions.

import { Refusal } from '../../text/refusal';
import { counted } from '../../text/wording';
import {
  ARC_FIELDS,
  type FieldOf,
  fieldsInUse,
  fieldTexts,
  NETWORK_FIELDS,
  NODE_FIELDS,
  VERSION,
} from '../fields';
import type { FlatNetwork } from '../flat';
import { checkSize } from '../limits';
import { Arrows } from '../reading/arrows';
import { type Draft, type Fields, type Format, readFlag, refusalAt } from '../reading/draft';
import { encodeEntities } from '../reading/entities';
import { type Element, parseXml } from '../reading/xml';
import { ownVersion } from './layercut';

class Keys {
  private readonly names = new Map<string, string>();
  readonly defaults: Record<'graph' | 'node' | 'edge', Fields> = {
    graph: new Map(),
    node: new Map(),
    edge: new Map(),
  };

  constructor(root: Element) {
    for (const key of root.children('key')) {
      const id = key.attribute('id') ?? '';
      const name = key.attribute('attr.name') ?? id;
      const [domain = 'all', usual] = [key.attribute('for'), key.children('default')[0]?.content];
      for (const [owner, defaults] of Object.entries(this.defaults)) {
        if (domain !== owner && domain !== 'all') continue;
        // Gephi gives a node key and an edge key the same id.
        this.names.set(`${owner} ${id}`, name);
        if (usual) defaults.set(name, usual);
      }
      if (!this.names.has(id)) this.names.set(id, name);
    }
  }

  fields(element: Element): Fields {
    const fields: Fields = new Map(
      element.attributes('id', 'source', 'target', 'directed', 'sourceport', 'targetport'),
    );
    for (const data of element.children('data')) {
      const key = data.attribute('key') ?? '';
      const { content } = data;
      if (content) fields.set(this.names.get(`${element.tag} ${key}`) ?? this.names.get(key) ?? key, content);
      else addYedFields(data, fields);
    }
    return fields;
  }
}

function addYedFields(data: Element, fields: Fields): void {
  const labels = ['NodeLabel', 'EdgeLabel', 'Label.Text'].flatMap((tag) => data.descendants(tag));
  const label = labels.map((each) => each.content.replace(/\s+/g, ' ')).find(Boolean);
  if (label) fields.set('label', label);
  const [box] = data.descendants('Geometry');
  if (!box) return;
  const middle = (axis: string, size: string) =>
    String(Number(box.attribute(axis)) + Number(box.attribute(size) ?? 0) / 2);
  fields.set('x', middle('x', 'width')).set('y', middle('y', 'height'));
}

function arrowheadsOf(edge: Element): [atTail: boolean, atHead: boolean] | undefined {
  const [drawn] = edge.children('data').flatMap((data) => data.descendants('Arrows'));
  const has = (end: string) => (drawn?.attribute(end) ?? 'none') !== 'none';
  return drawn && [has('source'), has('target')];
}

/** Returns how many graphs it found nested in this one. */
function readGraph(graph: Element, keys: Keys, draft: Draft, arrows: Arrows, inherited: boolean): number {
  const edgeDefault = graph.attribute('edgedefault');
  const usual = edgeDefault === undefined ? inherited : readFlag(edgeDefault, 'edgedefault', graph.place);
  let nested = 0;
  for (const element of graph.children()) {
    const { tag, place } = element;
    if (tag === 'hyperedge')
      throw refusalAt(place, 'a hyperedge joins more than two nodes. Replace it with a node and arcs.');
    if (tag === 'locator') throw refusalAt(place, 'this graph is kept in another file. Open that one.');
    if (tag !== 'node' && tag !== 'edge') continue;
    const item = { place, fields: keys.fields(element), defaults: keys.defaults[tag] };
    if (tag === 'node') draft.declare(element.attribute('id') ?? '', item);
    else {
      const [from = '', to = '', flag] = ['source', 'target', 'directed'].map((name) =>
        element.attribute(name),
      );
      const directed = flag === undefined ? usual : readFlag(flag, 'directed', place);
      draft.add(arrows.asDrawn({ ...item, from, to, directed }, arrowheadsOf(element)));
    }
    for (const inner of element.children('graph')) nested += 1 + readGraph(inner, keys, draft, arrows, usual);
  }
  return nested;
}

export const graphml: Format = {
  names: ['graphml'],
  title: 'GraphML',
  recognises: ({ text }) => /^\s*<(\?xml|!|(\w+:)?(graphml|graph|gexf|svg|html|network)[\s>])/i.test(text),
  read({ text }, draft) {
    const count = (tags: RegExp): number => text.match(tags)?.length ?? 0;
    checkSize(count(/<node\s/g), count(/<edge\s/g));
    const [root] = parseXml(text).children();
    if (root?.tag !== 'graphml') {
      throw new Refusal(
        `This is XML, but its root is <${root?.tag.slice(0, 40)}>, not <graphml>. Export the network as GraphML.`,
      );
    }
    const [graph, ...others] = root.children('graph');
    if (!graph) throw refusalAt(root.place, 'the GraphML holds no <graph>.');
    if (others.length > 0)
      draft.notes.push(`The file holds ${others.length + 1} graphs; only the first was read.`);
    if (!graph.attribute('edgedefault'))
      draft.notes.push('The graph has no edgedefault, so edges are two-way unless they say otherwise.');
    const keys = new Keys(root);
    const arrows = new Arrows();
    const nested = readGraph(graph, keys, draft, arrows, false);
    arrows.note(draft);
    if (nested > 0)
      draft.notes.push(
        `Flattened ${counted(nested, 'nested graph')}; a group is a node apart from its members.`,
      );
    draft.requireDeclaredEnds();
    const attributes = new Map([...keys.defaults.graph, ...keys.fields(graph)]);
    draft.describe(attributes);
    // Beside one-way arcs, Layercut writes a two-way arc once each way.
    if (draft.arcs.some(({ fields }) => fields.has('twoWay'))) draft.bothWays = 'possibly';
    // Versions 1 and 2 do not name themselves, and are known by the ids of their keys.
    draft.version = ownVersion(
      attributes,
      graph.place,
      text.includes('<key id="graph_sink" for="graph" attr.name="sink"'),
    );
  },
};

/** Many readers refuse a graph with both kinds of edge, so there a two-way arc is two one-way edges marked twoWay. */
export const hasMixedDirections = ({ arcs }: Pick<FlatNetwork, 'arcs'>): boolean =>
  arcs.some((arc) => arc.directed) && arcs.some((arc) => !arc.directed);

export function writeGraphml(network: FlatNetwork): string {
  const keys = ['  <key id="graph_layercut" for="graph" attr.name="layercut" attr.type="int"/>'];
  /** Declares the fields that are in use, and returns a writer of an item's values for them. */
  const dataOf = <Owner>(owner: string, fields: readonly FieldOf<Owner>[], items: readonly Owner[]) => {
    const used = fieldsInUse(fields, items);
    for (const { key } of used) {
      const type = items.every((item) => typeof (item[key] ?? 0) === 'number') ? 'double' : 'string';
      keys.push(`  <key id="${owner}_${key}" for="${owner}" attr.name="${key}" attr.type="${type}"/>`);
    }
    return (item: Owner): string =>
      Object.entries(fieldTexts(used, item))
        .map(([key, text]) => `<data key="${owner}_${key}">${encodeEntities(text)}</data>`)
        .join('');
  };
  const { nodes, arcs } = network;
  const graphData = dataOf('graph', NETWORK_FIELDS, [network]);
  const nodeData = dataOf('node', NODE_FIELDS, nodes);
  const arcData = dataOf('edge', ARC_FIELDS, arcs);
  const mixed = hasMixedDirections(network);
  if (mixed) keys.push('  <key id="edge_twoWay" for="edge" attr.name="twoWay" attr.type="boolean"/>');
  const edge = (from: string, to: string, data: string): string =>
    `    <edge source="${encodeEntities(from)}" target="${encodeEntities(to)}">${data}</edge>`;
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<graphml xmlns="http://graphml.graphdrawing.org/xmlns">',
    ...keys,
    `  <graph edgedefault="${arcs.some((arc) => arc.directed) ? 'directed' : 'undirected'}">`,
    `    <data key="graph_layercut">${VERSION}</data>${graphData(network)}`,
    ...nodes.map((node) => `    <node id="${encodeEntities(node.id)}">${nodeData(node)}</node>`),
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
