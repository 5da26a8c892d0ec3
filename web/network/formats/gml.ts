// GML: nested lists of keys and values, as the Topology Zoo, networkx, igraph, Gephi and yEd write them.

import { quote } from '../../text/wording';
import { checkDepth, checkSize } from '../limits';
import { Arrows } from '../reading/arrows';
import { type Draft, type Fields, type Format, type Place, readFlag, refusalAt } from '../reading/draft';
import { decodeEntities } from '../reading/entities';
import { dropGroups } from '../reading/groups';
import { Scanner } from '../reading/scanner';

interface List {
  readonly place: Place;
  readonly fields: Fields;
  readonly lists: [key: string, list: List][];
}

const GAP = /\s+|#.*/y;
const KEY = /[\p{L}_][^\s[\]"]*/uy;
const BARE = /[^\s[\]"]+/y;
const STRING = /"[^"]*"/y;
/** Keys that the format defines, in any letter case. Given twice in a list, they show that a bracket is missing. */
const SINGLE = /^(id|source|target|directed)$/i;
const NAMING = /^(label|name)$/i;

function parseList(scanner: Scanner, depth: number, place: Place): List {
  checkDepth(depth, place);
  const list: List = { place, fields: new Map(), lists: [] };
  const repeats = new Map<string, string[]>();
  const counts = { node: 0, edge: 0 };
  while (depth === 0 ? scanner.next : !scanner.take(']')) {
    const at = scanner.place;
    const key = scanner.take(KEY) ?? scanner.expected(depth === 0 ? 'a key' : 'a key or "]"');
    const lower = key.toLowerCase();
    if (scanner.take('[')) {
      if (lower === 'node' || lower === 'edge') {
        if (depth !== 1)
          throw refusalAt(
            at,
            `this ${lower} is not directly inside the graph. Check the brackets before it.`,
          );
        counts[lower]++;
        checkSize(counts.node, counts.edge);
      }
      list.lists.push([lower, parseList(scanner, depth + 1, at)]);
      continue;
    }
    const value =
      scanner.take(STRING)?.slice(1, -1) ??
      scanner.take(BARE)?.replace(/^\+?INF$/, 'Infinity') ??
      scanner.expected(`a value for ${quote(key)}`);
    const name = SINGLE.test(key) ? lower : key;
    if (depth === 2 && SINGLE.test(key) && list.fields.has(name)) {
      // A data attribute may be called Source or ID; the format's own key is in lower case.
      if (key === lower) throw refusalAt(at, `${quote(key)} is given twice in one list.`);
    } else {
      const [text, earlier] = [decodeEntities(value), list.fields.get(name)];
      if (earlier !== undefined && !NAMING.test(name))
        repeats.get(name)?.push(text) ?? repeats.set(name, [earlier, text]);
      list.fields.set(name, text);
    }
  }
  for (const [name, values] of repeats) list.fields.set(name, listText(values));
  return list;
}

/** A key may repeat, which is how networkx writes a list. No one of several numbers is then the figure. */
function listText(values: readonly string[]): string {
  const distinct = [...new Set(values)].filter((value) => value !== '_networkx_list_start');
  const items = distinct.map((value) =>
    /^(0|[1-9]\d{0,8})(\.\d{0,5}[1-9])?$/.test(value) ? Number(value) : value,
  );
  return distinct.length > 1 ? JSON.stringify(items) : (distinct[0] ?? '');
}

/** Makes attributes of a part's inner lists, so that they are used or named like any other. */
function flatten({ fields, lists }: List): void {
  for (const [outer, list] of lists) {
    if (outer.endsWith('graphics')) continue;
    for (const [key, value] of list.fields) fields.set(`${outer}.${key}`, value);
    if (list.lists.length > 0) fields.set(outer, 'a list');
  }
}

/** Removes a key of the format's own from a list, which leaves the attributes. */
function takeField({ fields, place }: List, key: string, owner: string): string {
  const value = fields.get(key);
  if (value === undefined) throw refusalAt(place, `this ${owner} has no ${key}.`);
  fields.delete(key);
  return value;
}

/** yEd marks a box as `isGroup`, and what lies in it by `gid`. */
function addNode(node: List, groups: string[], draft: Draft): void {
  const id = takeField(node, 'id', 'node');
  if (node.fields.get('isGroup') === '1') groups.push(id);
  for (const key of ['isGroup', 'gid']) node.fields.delete(key);
  const graphics = node.lists.find(([key]) => key === 'graphics')?.[1];
  for (const [key, value] of graphics?.fields ?? []) if (/^[xy]$/i.test(key)) node.fields.set(key, value);
  draft.declare(id, node);
}

function arrowheadsOf({ lists }: List): [atTail: boolean, atHead: boolean] | undefined {
  const drawn = lists.find(([key]) => key === 'graphics')?.[1].fields;
  const has = (end: string, which: RegExp) =>
    (drawn?.get(end) ?? 'none') !== 'none' || which.test(drawn?.get('arrow') ?? '');
  return drawn && [has('sourceArrow', /first|both/), has('targetArrow', /last|both/)];
}

/** networkx numbers the nodes afresh from 0, and keeps their names as labels. The graph's own attributes still use those. */
function nameByLabels(draft: Draft): void {
  const labels = new Set<string | undefined>();
  for (const [id, { fields }] of draft.nodes) {
    if (id !== String(labels.size)) return;
    labels.add(fields.get('label'));
  }
  if (!labels.has(undefined) && labels.size === draft.nodes.size) draft.namesBy = 'label';
}

export const gml: Format = {
  names: ['gml'],
  title: 'GML',
  recognises({ text }) {
    const bare = text.slice(0, 20_000).replace(/"[^"\n]*"|#.*/g, ' ');
    // A title may hold the words too, as in "Test graph [v2]".
    return (
      /(?:^|\s)graph\s*\[/i.test(bare) && /^\s*graph\s*\[\s*(\w+\s|\]|$)|[\s[\]](node|edge)\s*\[/i.test(bare)
    );
  },
  read({ text }, draft) {
    const scanner = new Scanner(text, GAP);
    const graphs = parseList(scanner, 0, scanner.place).lists.filter(([key]) => key === 'graph');
    const graph = graphs[0]?.[1] ?? scanner.expected('"graph ["');
    if (graphs.length > 1)
      draft.notes.push(`The file holds ${graphs.length} graphs; only the first was read.`);
    const direction = (list: List): boolean | undefined => {
      const flag = list.fields.get('directed');
      list.fields.delete('directed');
      return flag === undefined ? undefined : readFlag(flag, 'directed', list.place);
    };
    const directed = direction(graph) ?? false;
    const [arrows, byYed] = [new Arrows(), /^\s*Creator\s+"yFiles/.test(text)];
    const groups: string[] = [];
    for (const [key, list] of graph.lists) {
      flatten(list);
      if (key === 'node') addNode(list, groups, draft);
      if (key !== 'edge') continue;
      const [from, to] = [takeField(list, 'source', 'edge'), takeField(list, 'target', 'edge')];
      if (graph.fields.get('multigraph') === '1') list.fields.delete('key');
      const arc = { from, to, directed: direction(list) ?? directed, fields: list.fields, place: list.place };
      draft.add(arrows.asDrawn(arc, byYed ? arrowheadsOf(list) : undefined));
    }
    arrows.note(draft);
    dropGroups(groups, draft);
    draft.requireDeclaredEnds();
    if (!/^\s*Creator\b/.test(text)) nameByLabels(draft);
    draft.describe(graph.fields, graph.place);
  },
};
