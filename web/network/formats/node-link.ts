// Node-link JSON, as networkx, D3, graphology, vis.js and the JSON Graph Format write it, or a bare list of links.
import { checkSize } from '../limits';
import { type Draft, type Fields, type Format, refusalAt } from '../reading/draft';
import { isJson, type Json, jsonOf } from '../reading/json';
import { addArc, directionOf, endsOf } from '../reading/json-graph';
import { judgeThirdColumn } from '../reading/third-column';
import { readMatrixRows } from './matrix';
import { readRows } from './table';

const ID = ['id', 'key', 'name'];

function nodeFields(node: Json): Fields {
  const fields = new Map([
    ...node.fields('id'),
    ...(node.get('attributes', 'data', 'metadata')?.fields() ?? []),
  ]);
  const position = node.get('pos')?.value;
  // networkx draws with y upward.
  if (Array.isArray(position)) fields.set('x', String(position[0])).set('y', String(-position[1]));
  return fields;
}

/** After a simulation D3 leaves a node object, not its id, at each end of a link. */
const idOf = (node: Json): string => (node.get(...ID) ?? node).toId();

function readGraph(nodes: Json | undefined, links: Json, directed: boolean, draft: Draft): void {
  if (Array.isArray(links.value)) checkSize(0, links.value.length);
  const arcs = [...links.items()];
  if (nodes && !nodes.isList) {
    for (const [id, node] of nodes.members())
      draft.declare(id, { fields: nodeFields(node), place: node.place });
  }
  if (Array.isArray(nodes?.value)) checkSize(nodes.value.length, 0);
  const listed = nodes?.isList ? [...nodes.items()] : [];
  const ownIds = listed.map((node) => (node.keys.length > 0 ? node.get(...ID)?.toId() : node.toId()));
  const ends = arcs.flatMap(endsOf);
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
  for (const arc of arcs)
    addArc(draft, arc, directed, (end) => (byIndex ? (ids[Number(end.value)] ?? '') : idOf(end)));
}

export const nodeLink: Format = {
  names: ['node-link'],
  title: 'node-link JSON',
  recognises: isJson,
  read(file, draft) {
    const root = jsonOf(file);
    const inner = root.get('graph');
    const graph = !root.get('links', 'edges') && inner ? inner : root;
    const links = root.isList ? root : graph.get('links', 'edges');
    if (!links)
      throw refusalAt(root.place, 'this JSON has no list called "arcs", "links", "edges" or "elements".');
    const [nodes, [first]] = [graph.get('nodes'), links.items()];
    const type = graph.get('options')?.get('type')?.toText();
    const directed = directionOf(graph) ?? (type !== undefined && type !== 'undirected');
    if (first?.isList && root.isList) {
      const rows = Array.from(links.items(), (row) => ({
        place: row.place,
        cells: Array.from(row.items(), (cell) => cell.toText()),
      }));
      if (!readMatrixRows(rows, draft)) readRows(rows, draft);
    } else {
      readGraph(nodes, links, directed, draft);
      judgeThirdColumn(draft, false);
    }
    draft.requireDeclaredEnds();
    draft.describe(
      new Map([
        ...(root.get('graph', 'attributes')?.fields('nodes', 'edges') ?? []),
        ...root.fields('nodes', 'links', 'edges', 'graph'),
      ]),
    );
  },
};
