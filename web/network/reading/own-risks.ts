// Risks as Layercut's own files have them: a JSON list of the risks, and on each arc and node a JSON list of ids.
import { quote } from '../../text/wording';
import { attempted } from '../plumbing';
import { ideasIn, meaningOf } from '../words/headings';
import { membersNamed } from '../words/risk-headings';
import { type Draft, type Fields, type Item, refusalAt } from './draft';
import type { Json } from './json';

const isId = (value: unknown): boolean =>
  typeof value === 'string' ||
  Number.isSafeInteger(value) ||
  (typeof value === 'number' && !Number.isInteger(value));

const isOwnField = (name: string): boolean => name.length === 5 && name.toLowerCase() === 'risks';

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

/** Why a risk cannot have this field. A remark is harmless, but what is passed over must not be a part of the model. */
function faultOf(name: string, value: unknown): string | undefined {
  const [{ figure } = { figure: '' }, has] = [meaningOf(name), ideasIn(name)];
  if (isOwnField(name)) return 'a risk cannot have risks. Name both on each arc and node that they take out.';
  if (figure === 'states' || figure === 'capacity')
    return `a risk strikes or does not, and has no ${figure}. Give its p, or its MTBF and MTTR.`;
  if (figure === 'p' && !/^p$/i.test(name) && !has('available') && !has('works'))
    return `${quote(name)} reads in two ways. Write "q" for the chance that a risk strikes, or "p" for the chance that it does not.`;
  if (typeof value === 'object' || membersNamed(name) || figure === 'inService')
    return `a risk has no field ${quote(name)}, only an id and figures. Each arc and node that it takes out names it, in "risks".`;
  return undefined;
}

function declare(risk: Json, draft: Draft): void {
  const key = risk.get('id') ? 'id' : 'name';
  const id = risk.keys.length > 0 ? risk.get(key) : risk;
  if (id?.value !== undefined && !isId(id.value))
    throw refusalAt(id.place, 'a risk needs an id, which is text, as in { "id": "duct-7", "p": 0.999 }.');
  for (const [name, { value, place }] of risk.members()) {
    const fault =
      value === undefined || /^(id|p|q|mtbf|mttr|life)$/.test(name) ? undefined : faultOf(name, value);
    if (fault) throw refusalAt(place, fault);
  }
  draft.declareRisk(id?.toText() ?? '', { fields: risk.fields(key), place: risk.place });
}

/** Call it once the nodes and arcs are in the draft. It takes the field "risks" from them. */
export function readOwnRisks(lists: readonly Json[], draft: Draft): void {
  for (const list of lists) for (const risk of list.items()) declare(risk, draft);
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
