// Risks as Layercut's own files have them: a JSON list of the risks, and on each arc and node a JSON list of ids.
import { quote } from '../../text/wording';
import { attempted } from '../plumbing';
import { type Draft, type Fields, type Item, refusalAt } from './draft';
import { Json, jsonOf } from './json';

const isId = (value: unknown): boolean =>
  typeof value === 'string' ||
  Number.isSafeInteger(value) ||
  (typeof value === 'number' && !Number.isInteger(value));

/** A lone id may stand for a list of one. */
function idsIn(text: string, { place }: Item, { risks }: Draft): string[] {
  const value: unknown = attempted(() => JSON.parse(text));
  if (Array.isArray(value) && value.every(isId)) return value.map(String);
  if (text === '') return [];
  if (risks.has(text) || value === undefined || isId(value)) return [text];
  throw refusalAt(
    place,
    `"risks" must be a list of the ids of risks, such as ["duct-7"], not ${quote(text)}.`,
  );
}

function declare(risk: Json, draft: Draft): void {
  const id = risk.keys.length > 0 ? risk.get('id') : risk;
  if (id?.value !== undefined && !isId(id.value))
    throw refusalAt(id.place, 'a risk needs an id, which is text, as in { "id": "duct-7", "p": 0.999 }.');
  for (const [name, { value, place }] of risk.members()) {
    if (/^risks$/i.test(name) && value !== undefined)
      throw refusalAt(place, 'a risk cannot have risks. Name both on each arc and node that they take out.');
    if (/^(states|capacity)$/i.test(name) && value !== undefined)
      throw refusalAt(
        place,
        `a risk strikes or does not, and has no ${name}. Give its p, or its MTBF and MTTR.`,
      );
    // A remark is harmless, but a list that is passed over may be the risk's members.
    if (typeof value === 'object')
      throw refusalAt(
        place,
        `a risk has no field ${quote(name)}, only an id and figures. Each arc and node that it takes out names it, in "risks".`,
      );
  }
  draft.declareRisk(id?.toText() ?? '', { fields: risk.fields('id'), place: risk.place });
}

const isOwnField = (name: string): boolean => name.length === 5 && name.toLowerCase() === 'risks';

/** Call it once the nodes and arcs are in the draft. It takes the field "risks" from them. */
export function readOwnRisks(list: Json | undefined, draft: Draft): void {
  for (const risk of list?.items() ?? []) declare(risk, draft);
  const usual = new Map<Fields, string[] | undefined>();
  const take = (fields: Fields, item: Item): string[] | undefined => {
    let ids: string[] | undefined;
    for (const [name, text] of fields) {
      if (!isOwnField(name)) continue;
      ids = [...(ids ?? []), ...idsIn(text, item, draft)];
      fields.delete(name);
    }
    return ids;
  };
  for (const item of [...draft.arcs, ...draft.nodes.values()]) {
    const { fields, defaults } = item;
    if (defaults && !usual.has(defaults)) usual.set(defaults, take(defaults, item));
    const ids = take(fields, item) ?? (defaults && usual.get(defaults));
    if (ids) item.risks = ids;
  }
}

/** A graph lists its risks in an attribute, which outlives a passage through another program and its formats. */
export function readGraphRisks(draft: Draft): void {
  if (!draft.graph) return;
  const { fields, place } = draft.graph;
  const isOwn = (draft.version ?? 0) >= 3;
  const [name, text = ''] = [...fields].find(([each]) => isOwnField(each)) ?? [];
  // In someone else's graph, plain text under this name is a remark.
  const isListed = name !== undefined && (isOwn ? text !== '' : /^\s*[[{]/.test(text));
  const parsed = isListed ? attempted(() => jsonOf({ text })) : undefined;
  if (isListed && !parsed)
    throw refusalAt(
      place,
      `the graph's ${quote(name)} must be a JSON list, such as [{"id": "duct-7", "p": 0.999}].`,
    );
  if (parsed || isOwn) readOwnRisks(parsed && new Json(parsed.value, place, [name ?? '']), draft);
}
