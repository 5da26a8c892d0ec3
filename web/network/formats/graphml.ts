// GraphML, with key defaults, nested graphs (flattened), ports (ignored) and yEd's labels and positions.
import { checkSize } from '../limits';
import type { Network } from '../model';
import { type Draft, type Fields, type Format, readFlag, refusalAt } from '../reading/draft';
import { encodeEntities } from '../reading/entities';
import { type Element, parseXml } from '../reading/xml';
import { Refusal } from '../refusal';
import { ARC_FIGURES } from '../same';
import { counted } from '../wording';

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

/** Returns how many graphs it found nested in this one. */
function readGraph(graph: Element, keys: Keys, draft: Draft, inherited: boolean): number {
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
      draft.add({
        ...item,
        from,
        to,
        directed: flag === undefined ? usual : readFlag(flag, 'directed', place),
      });
    }
    for (const inner of element.children('graph')) nested += 1 + readGraph(inner, keys, draft, usual);
  }
  return nested;
}

export const graphml: Format = {
  names: ['graphml', 'xml'],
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
    const nested = readGraph(graph, keys, draft, false);
    if (nested > 0)
      draft.notes.push(
        `Flattened ${counted(nested, 'nested graph')}; a group is a node apart from its members.`,
      );
    draft.requireDeclaredEnds();
    draft.describe(new Map([...keys.defaults.graph, ...keys.fields(graph)]));
  },
};

export function writeGraphml(network: Network): string {
  const keys: string[] = [];
  /** Declares the fields that are in use, and returns a writer of an item's values for them. */
  const dataOf = <T>(
    owner: string,
    items: readonly T[],
    texts: (keyof T & string)[],
    numbers: (keyof T & string)[],
  ) => {
    const used = [...texts, ...numbers].filter((field) => items.some((item) => item[field] !== undefined));
    for (const field of used) {
      const type = texts.includes(field) ? 'string' : 'double';
      keys.push(`  <key id="${owner}_${field}" for="${owner}" attr.name="${field}" attr.type="${type}"/>`);
    }
    return (item: T): string =>
      used
        .map((field) =>
          item[field] === undefined
            ? ''
            : `<data key="${owner}_${field}">${encodeEntities(String(item[field]))}</data>`,
        )
        .join('');
  };
  const { nodes, arcs } = network;
  const graphData = dataOf('graph', [network], ['name', 'source', 'sink'], []);
  const nodeData = dataOf('node', nodes, ['label'], ['x', 'y', 'p']);
  const arcData = dataOf('edge', arcs, [], ['p', ...ARC_FIGURES]);
  const allOneWay = arcs.length > 0 && arcs.every((arc) => arc.directed);
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<graphml xmlns="http://graphml.graphdrawing.org/xmlns">',
    ...keys,
    `  <graph edgedefault="${allOneWay ? 'directed' : 'undirected'}">`,
    `    ${graphData(network)}`,
    ...nodes.map((node) => `    <node id="${encodeEntities(node.id)}">${nodeData(node)}</node>`),
    ...arcs.map((arc) => {
      const direction = arc.directed && !allOneWay ? ' directed="true"' : '';
      return `    <edge source="${encodeEntities(arc.from)}" target="${encodeEntities(arc.to)}"${direction}>${arcData(arc)}</edge>`;
    }),
    '  </graph>',
    '</graphml>\n',
  ].join('\n');
}
