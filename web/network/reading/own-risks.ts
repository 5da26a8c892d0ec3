// Risks as Layercut's own files have them: a JSON list of the risks, and on each arc and node a JSON list of ids.
import { quote } from '../../text/wording';
import { attempted } from '../plumbing';
import { type Draft, type Item, refusalAt } from './draft';
import type { Json } from './json';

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
        `a risk has no field ${quote(name)}. Each arc and node that it takes out names it, in "risks".`,
      );
  }
  draft.declareRisk(id?.toText() ?? '', { fields: risk.fields('id'), place: risk.place });
}

/** Call it once the nodes and arcs are in the draft. It takes the field "risks" from them. */
export function readOwnRisks(list: Json | undefined, draft: Draft): void {
  for (const risk of list?.items() ?? []) declare(risk, draft);
  for (const item of [...draft.arcs, ...draft.nodes.values()]) {
    for (const [name, text] of item.fields) {
      if (name.length !== 5 || name.toLowerCase() !== 'risks') continue;
      item.risks = [...(item.risks ?? []), ...idsIn(text, item, draft)];
      item.fields.delete(name);
    }
  }
}
