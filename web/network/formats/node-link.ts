// Node-link JSON, as networkx, D3, graphology, vis.js and the JSON Graph Format write it, or a bare list of links.

import { checkSize } from '../limits';
import { isOnEarth } from '../map-frame';
import { Arrows } from '../reading/arrows';
import { type Draft, type Fields, type Format, refusalAt } from '../reading/draft';
import { isJson, type Json, jsonOf } from '../reading/json';
import {
  addArc,
  directionOf,
  endsOf,
  hasEnds,
  listedArcs,
  mayListBothWays,
  NESTED,
} from '../reading/json-graph';
import { judgeThirdColumn } from '../reading/third-column';
import { HYPEREDGE } from './foreign';
import { readJsonNeighbours } from './json-neighbours';
import { readMatrixRows } from './matrix';
import { readRows } from './table';
import { TOP } from './table/row';

const ID = ['id', 'key', 'name'];

function nodeFields(node: Json): Fields {
  const fields = new Map([...node.fields('id', ...NESTED, 'pos'), ...(node.get(...NESTED)?.fields() ?? [])]);
  const position = node.get('pos')?.value;
  // networkx draws with y upward.
  if (Array.isArray(position)) fields.set('x', String(position[0])).set('y', String(-position[1]));
  return fields;
}

const KM_A_DEGREE = 111.2;
/** How far a link's stated length may be from its length on a flat map, which is rough over a continent. */
const LENGTH_SLACK = 0.15;

/** A "pos" is a longitude and a latitude if the links' "dist" is then their length in kilometres. */
function placeOnEarth(nodes: readonly Json[], draft: Draft): void {
  const placeOf = (id: string) => {
    const fields = draft.nodes.get(id)?.fields;
    return { x: Number(fields?.get('x')), y: -Number(fields?.get('y')) };
  };
  const agreeing = draft.arcs.filter(({ from, to, fields }) => {
    const [a, b] = [placeOf(from), placeOf(to)];
    const km = KM_A_DEGREE * Math.hypot((a.x - b.x) * Math.cos(((a.y + b.y) / 360) * Math.PI), a.y - b.y);
    return Math.abs(km / Number(fields.get('dist')) - 1) < LENGTH_SLACK;
  });
  const places = [...draft.nodes.keys()].map(placeOf);
  const isMap =
    nodes[0]?.get('pos') && places.every(isOnEarth) && !places.every(({ x }) => Number.isInteger(x));
  if (!isMap || agreeing.length * 2 <= draft.arcs.length) return;
  for (const [at, { fields }] of [...draft.nodes.values()].entries()) {
    fields.set('longitude', String(places[at]?.x)).set('latitude', String(places[at]?.y));
    for (const axis of ['x', 'y']) fields.delete(axis);
  }
}

/** After a simulation D3 leaves a node object, not its id, at each end of a link. */
const idOf = (node: Json): string => (node.get(...ID) ?? node).toId();

/** vis.js writes "to, from", or an object with a flag or an "enabled" for each end. */
function arrowheadsOf(arrows: Json | undefined): [atTail: boolean, atHead: boolean] | undefined {
  const has = (end: string): boolean => {
    if (typeof arrows?.value === 'string') return arrows.value.normalize('NFKC').toLowerCase().includes(end);
    const flag = arrows?.get(end);
    return Boolean((flag?.get('enabled') ?? flag)?.value);
  };
  return arrows && [has('from'), has('to') || (has('middle') && !has('from'))];
}

function readGraph(graph: Json, links: Json, directed: boolean, draft: Draft): void {
  const nodes = graph.get('nodes');
  if (Array.isArray(links.value)) checkSize(0, links.value.length);
  const arcs = listedArcs(links);
  if (nodes && !nodes.isList) {
    for (const [id, node] of nodes.members())
      draft.declare(id, { fields: nodeFields(node), place: node.place });
  }
  if (Array.isArray(nodes?.value)) checkSize(nodes.value.length, 0);
  const listed = nodes?.isList ? [...nodes.items()] : [];
  const ownIds = listed.map((node) => (node.keys.length > 0 ? node.get(...ID)?.toId() : node.toId()));
  const ends = arcs.flatMap(([arc]) => endsOf(arc));
  const known = new Set(ownIds);
  const isIndex = ({ value }: Json) =>
    Number.isInteger(value) && Number(value) >= 0 && Number(value) < listed.length;
  const byIndex = ends.every(isIndex) && !ends.every((end) => known.has(idOf(end)));
  if (byIndex) draft.notes.push('Links give their ends by position in the list of nodes, counted from 0.');
  const usable = !byIndex || (known.size === listed.length && !known.has(undefined));
  const ids = ownIds.map((id, index) => (usable ? (id ?? '') : String(index)));
  listed.forEach((node, index) => {
    draft.declare(ids[index] ?? '', { fields: nodeFields(node), place: node.place });
  });
  const [arrows, usual] = [new Arrows(), graph.get('options')?.get('edges')?.get('arrows')];
  for (const [arc, name] of arcs) {
    addArc(draft, arc, directed, {
      name,
      idOf: (end) => (byIndex ? (ids[Number(end.value)] ?? '') : idOf(end)),
      drawn: (plain) => arrows.asDrawn(plain, arrowheadsOf(arc.get('arrows') ?? usual)),
    });
  }
  arrows.note(draft);
  mayListBothWays(graph, draft);
  placeOnEarth(listed, draft);
}

/** A list of lists, or of records whose ends have other names, is a table like any other. */
function readAsTable(list: Json, draft: Draft): void {
  const items = [...list.items()];
  const keys = [...new Set(items.flatMap((item) => item.keys))].slice(0, TOP);
  const rows = items.map((item) => {
    const fields = item.fields();
    const cells = item.isList
      ? Array.from(item.items(), (cell) => cell.toText())
      : keys.map((key) => fields.get(key) ?? '');
    return { place: item.place, cells };
  });
  if (keys.length > 0) readRows([{ cells: keys, place: list.place }, ...rows], draft);
  else if (!readMatrixRows(rows, draft)) readRows(rows, draft);
}

/** The JSON Graph Format keeps its nodes and edges under "graph", and is directed unless it says otherwise. */
function graphOf(root: Json, draft: Draft): [graph: Json, directed: boolean] {
  const graphs = root.get('graphs');
  const [first, second] = graphs?.isList ? graphs.items() : [];
  const inner = root.get('links', 'edges', 'adjacency') ? undefined : (root.get('graph') ?? first);
  const graph = inner ?? root;
  if (second) draft.notes.push('The file holds more than one graph; only the first was read.');
  const hyperedges = graph.get('hyperedges');
  if (hyperedges) throw refusalAt(hyperedges.place, HYPEREDGE);
  const [said, type] = [
    directionOf(graph) ?? directionOf(root),
    (graph.get('options')?.get('type') ?? graph.get('type'))?.toText().match(/^((un)?directed|mixed)$/)?.[0],
  ];
  const isJgf = inner?.get('edges') !== undefined;
  if (isJgf && said === undefined)
    draft.notes.push('In the JSON Graph Format, edges are one-way unless "directed" is false.');
  return [graph, said ?? (type === undefined ? isJgf : type !== 'undirected')];
}

export const nodeLink: Format = {
  names: ['node-link'],
  title: 'node-link JSON',
  recognises: isJson,
  read(file, draft) {
    const root = jsonOf(file);
    const [graph, directed] = graphOf(root, draft);
    const byName = root.keys.length > 0 && root.members().every(([, member]) => hasEnds(member));
    const links = root.isList || byName ? root : graph.get('links', 'edges');
    const [first] = links?.isList ? links.items() : [];
    if (
      links &&
      first &&
      (first.isList ? root.isList : first.keys.length > 0 && !hasEnds(first) && !graph.get('nodes'))
    ) {
      readAsTable(links, draft);
    } else if (links) {
      readGraph(graph, links, directed, draft);
      judgeThirdColumn(draft, false);
    } else if (!readJsonNeighbours(graph, directed, draft)) {
      throw refusalAt(
        root.place,
        'this JSON is no network: it has no list called "arcs", "links", "edges" or "elements".',
      );
    }
    if (byName || (!links && !graph.get('adjacency'))) return;
    draft.requireDeclaredEnds();
    draft.describe(
      new Map([
        ...(root.get('graph', 'attributes')?.fields('nodes', 'edges') ?? []),
        ...root.fields('nodes', 'links', 'edges', 'graph'),
      ]),
      root.place,
    );
  },
};
