// Cytoscape JSON (.cyjs): elements whose attributes stand under "data", in groups or in one list.
import { type Format, refusalAt } from '../reading/draft';
import { dropGroups } from '../reading/groups';
import { isJson, type Json, jsonOf, textOf } from '../reading/json';
import { addArc, directionOf, mayListBothWays } from '../reading/json-graph';

function* elementsOf(root: Json): Generator<[element: Json, isEdge?: boolean]> {
  const elements = root.get('elements') ?? root;
  if (elements.isList) for (const element of elements.items()) yield [element];
  for (const group of ['nodes', 'edges']) {
    const list = elements.get(group);
    if (list?.isList) for (const element of list.items()) yield [element, group === 'edges'];
  }
}

export const cytoscape: Format = {
  names: ['cytoscape', 'cyjs'],
  title: 'Cytoscape JSON',
  recognises(file) {
    if (!isJson(file)) return false;
    const [first] = elementsOf(jsonOf(file));
    const wrapped = first?.[0].get('data')?.get('id', 'source') && !first[0].get('id', 'source', 'from');
    return Boolean(jsonOf(file).get('elements') ?? wrapped);
  },
  read(file, draft) {
    const root = jsonOf(file);
    const directed = directionOf(root);
    // networkx writes a node that is a tuple as text in its id, but as a list in its "value" and at an edge's ends.
    const ids = new Map<string | undefined, string>();
    for (const [element] of elementsOf(root)) {
      const [value, id] = ['value', 'id'].map((name) => element.get('data')?.get(name));
      if (value?.isList && id) ids.set(value.toText(), id.toText());
    }
    const idOf = (end: Json): string => (end.isList ? ids.get(end.toText()) : undefined) ?? end.toId();
    const parents = new Set<string>();
    for (const [element, isEdge] of elementsOf(root)) {
      const data = element.get('data');
      if (!data) throw refusalAt(element.place, 'this element has no "data".');
      const group = element.get('group')?.toText();
      if (isEdge ?? (group ? group === 'edges' : data.get('source') && data.get('target'))) {
        addArc(draft, data, directed ?? false, { idOf });
        continue;
      }
      parents.add(data.get('parent')?.toText() ?? '');
      const fields = new Map([...data.fields('id', 'parent'), ...(element.get('position')?.fields() ?? [])]);
      const id = data.get('id')?.toId() ?? '';
      // networkx repeats a node's id as its "value".
      if (fields.get('value') === id) fields.delete('value');
      draft.declare(id, { fields, place: element.place });
    }
    dropGroups(parents, draft);
    mayListBothWays(root, draft);
    // Cytoscape names every edge after its ends, as in "a (pp) b".
    for (const { fields } of draft.arcs)
      if (/ \(.*\) /.test(fields.get('name')?.slice(0, 200) ?? '')) fields.delete('name');
    if (directed === undefined && !draft.arcs.some((arc) => arc.directed)) {
      draft.notes.push('The file does not say that its edges are directed, so they are two-way.');
    }
    draft.requireDeclaredEnds();
    // networkx writes the graph's attributes as a list of pairs.
    const data = root.get('data');
    const pairs = Array.isArray(data?.value) ? data.value.filter(Array.isArray) : [...(data?.fields() ?? [])];
    draft.describe(new Map(pairs.map(([name, value]) => [String(name), textOf(value ?? '')])), root.place);
  },
};
