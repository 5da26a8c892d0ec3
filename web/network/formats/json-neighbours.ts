// Adjacency in JSON: `{"a": ["b"]}`, `{"a": {"b": {"p": 0.9}}}`, `{"a": {"b": 0.9}}`, or networkx's adjacency_data.
import type { Draft, Fields } from '../reading/draft';
import type { Json } from '../reading/json';
import { judgeThirdColumn, THIRD } from '../reading/third-column';

type Neighbour = readonly [id: string, fields: Fields];

const figuresIn = (value?: Json): Fields =>
  value?.value === undefined
    ? new Map()
    : typeof value.value === 'object'
      ? value.fields('id')
      : new Map([[THIRD, value.toText()]]);

function neighboursIn(list: Json): Neighbour[] {
  if (!list.isList) return list.members().map(([id, value]) => [id, figuresIn(value)]);
  return Array.from(list.items(), (item): Neighbour => {
    const [id = item.get('id'), figure] = item.isList ? item.items() : [];
    return [(id ?? item).toText(), figuresIn(figure ?? (item.keys.length > 0 ? item : undefined))];
  });
}

/** Says whether the object was one: most of the neighbours that it names must be among its own keys. */
export function readJsonNeighbours(graph: Json, directed: boolean, draft: Draft): boolean {
  const [nodes, adjacency] = [graph.get('nodes'), graph.get('adjacency')];
  const listed = nodes?.isList && adjacency?.isList ? [...nodes.items()] : undefined;
  const lists: [string, Json][] = listed
    ? Array.from(adjacency?.items() ?? [], (list, at) => [listed[at]?.get('id')?.toId() ?? '', list])
    : (adjacency ?? graph).members();
  if (!lists.every(([, { value }]) => typeof value === 'object')) return false;
  const ids = new Set(lists.map(([id]) => id));
  const all = lists.map(([from, list]) => ({ from, place: list.place, neighbours: neighboursIn(list) }));
  const named = [...new Set(all.flatMap(({ neighbours }) => neighbours.map(([id]) => id)))];
  if (named.length === 0 || named.filter((id) => ids.has(id)).length * 2 < named.length) return false;
  draft.bothWays = 'likely';
  for (const [at, { from, place, neighbours }] of all.entries()) {
    draft.declare(from, { place, fields: listed?.[at]?.fields('id') ?? new Map() });
    for (const [to, fields] of neighbours) draft.add({ from, to, directed, fields, place });
  }
  judgeThirdColumn(draft, false);
  draft.notes.push('Each entry was read as a node and its neighbours.');
  return true;
}
