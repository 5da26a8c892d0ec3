// GML: nested lists of keys and values, as the Topology Zoo, networkx, igraph, Gephi and yEd write them.

import { quote } from '../../text/wording';
import { checkDepth, checkSize } from '../limits';
import { groupedBy } from '../plumbing';
import { Arrows } from '../reading/arrows';
import { type Draft, type Fields, type Format, type Place, readFlag, refusalAt } from '../reading/draft';
import { decodeEntities } from '../reading/entities';
import { dropGroups } from '../reading/groups';
import { gathered } from '../reading/lists';
import { Scanner } from '../reading/scanner';
import { namesRisks } from '../words/risk-headings';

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

function parseList(scanner: Scanner, depth: number, place: Place): List {
  checkDepth(depth, place);
  const [pairs, lists]: [[string, string][], List['lists']] = [[], []];
  const defined = new Set<string>();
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
      lists.push([lower, parseList(scanner, depth + 1, at)]);
      continue;
    }
    const value =
      scanner.take(STRING)?.slice(1, -1) ??
      scanner.take(BARE)?.replace(/^\+?INF$/, 'Infinity') ??
      scanner.expected(`a value for ${quote(key)}`);
    const name = SINGLE.test(key) ? lower : key;
    if (depth === 2 && SINGLE.test(key) && defined.size === defined.add(name).size) {
      // A data attribute may be called Source or ID; the format's own key is in lower case.
      if (key === lower) throw refusalAt(at, `${quote(key)} is given twice in one list.`);
    } else pairs.push([name, decodeEntities(value)]);
  }
  // A key may repeat, which is how networkx writes a list.
  return { place, fields: gathered(pairs), lists };
}

/** Makes attributes of a part's inner lists, so that they are used or named like any other. */
function flatten({ fields, lists }: List, levels = 3): void {
  if (lists.length === 0) return;
  const pairs = lists.flatMap(([outer, list]): [string, string][] => {
    if (outer.endsWith('graphics')) return [];
    if (levels === 0) return [[outer, 'a list']];
    flatten(list, levels - 1);
    return [...list.fields].map(([key, value]) => [`${outer}.${key}`, value]);
  });
  for (const [name, value] of gathered(pairs)) fields.set(name, value);
}

/** The graph's attributes, with its lists of risks as JSON. */
function attributesOf({ fields, lists }: List): Fields {
  const inner = groupedBy(lists, ([key]) => key);
  const asJson = (all: List['lists']) =>
    JSON.stringify(all.map(([, list]) => Object.fromEntries(list.fields)));
  return new Map([
    ...fields,
    ...[...inner].flatMap(([key, all]) => (namesRisks(key) ? [[key, asJson(all)] as const] : [])),
  ]);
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
    draft.describe(attributesOf(graph), graph.place);
  },
};
