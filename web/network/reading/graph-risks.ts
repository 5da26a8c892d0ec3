// Risks among the attributes of a graph, and inside those of its parts.
import { quote } from '../../text/wording';
import { attempted } from '../plumbing';
import { namesRisks, riskHeadingOf } from '../words/risk-headings';
import { type Draft, type Fields, type Item, refusalAt } from './draft';
import { Json, jsonOf } from './json';
import { gathered } from './lists';
import { readOwnRisks } from './own-risks';

/** Attributes are not nested deeper in practice, and a limit keeps reading quick. */
const DEEPEST = 8;

/** Each plain value, under the keys that lead to it, as in "te.srlg". */
function leavesOf(name: string, value: unknown, depth = 0): [string, string][] {
  if (value === null || depth > DEEPEST) return [];
  if (typeof value !== 'object') return [[name, String(value)]];
  return Object.entries(value).flatMap(([key, inner]) =>
    leavesOf(Array.isArray(value) || /^values?$/i.test(key) ? name : `${name}.${key}`, inner, depth + 1),
  );
}

/** An object is passed over as free text, so whatever speaks of risks inside one becomes an attribute of its own. */
function hoistRisks({ arcs, nodes }: Draft): void {
  const known = new Map<string, boolean>();
  const isOfRisks = (path: string) =>
    known.get(path) ?? known.set(path, riskHeadingOf(path)?.sure === true).get(path);
  const hoist = (fields: Fields, name: string, text: string) => {
    const leaves = leavesOf(name, attempted(() => JSON.parse(text)) ?? null);
    const ofRisks = leaves.filter(([path]) => isOfRisks(path));
    if (ofRisks[0] && ofRisks.length === leaves.length) fields.delete(name);
    for (const [path, value] of gathered(ofRisks)) if (!fields.has(path)) fields.set(path, value);
  };
  for (const { fields } of [...arcs, ...nodes.values()])
    for (const [name, text] of fields)
      if (text.startsWith('{"') || text.startsWith('[{"')) hoist(fields, name, text);
}

/** In someone else's graph, only an attribute that holds objects lists risks, and any other is a remark. */
function listsIn({ fields, place }: Item, isOwn: boolean): Json[] {
  return [...fields].flatMap(([name, text]) => {
    const isList =
      isOwn && name === 'risks' ? text !== '' : /^\s*(\[\s*)?\{/.test(text) && namesRisks(name)?.sure;
    if (!isList) return [];
    const parsed = attempted(() => jsonOf({ text }));
    if (parsed) return new Json(parsed.value, place, [name]);
    throw refusalAt(
      place,
      `the graph's ${quote(name)} must be a JSON list, such as [{"id": "duct-7", "p": 0.999}].`,
    );
  });
}

/** A graph lists its risks in an attribute, which outlives a passage through another program and its formats. */
export function readGraphRisks(draft: Draft): void {
  const { graph, version, tables } = draft;
  if (tables[0] || (version ?? 3) < 3) return;
  const lists = graph ? listsIn(graph, draft.ownFormat) : [];
  if (graph && (lists[0] || draft.ownFormat)) readOwnRisks(lists, draft);
  hoistRisks(draft);
}
