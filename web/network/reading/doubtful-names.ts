// Ends whose names may not mean what they spell. Each would make or break a path, so each is asked about.
import { isErrorCell, isMissing } from '../../text/numbers';
import { counted, quote, quoteSome } from '../../text/wording';
import type { Draft, DraftArc } from './draft';

/** Without markup, case, width, accents, spaces or punctuation, except a sign and what parts two numbers. */
export const likeness = (name: string): string =>
  /^[a-z]*([1-9]\d*)?$/.test(name)
    ? name
    : name
        .replace(/<\/?\w{1,9}>|&nbsp;|\p{Cc}\[[\d;]*m/gu, '')
        .normalize('NFKD')
        .toLowerCase()
        .replace(/[\s|]+/g, ' ')
        .replace(/(?<=\d)[^\p{L}\p{N}]+(?=\d)|^[-−](?=\d)/gu, '|')
        .replace(/[\u0300-\u036f\p{P}\p{Z}\p{Cf}]/gu, '')
        .replace(/(?<![\d|])0+(?=\d)/g, '') || name;

/** Makes one node of names that are alike, unless the user says that they differ. */
function uniteLookAlikes(ends: Set<string>, draft: Draft): void {
  const strangers = [...ends].filter((name) => !draft.nodes.has(name));
  if (draft.nodes.size === 0 && strangers.every((name) => likeness(name) === name)) return;
  const spellings = new Map(
    strangers.length > 0 ? [...draft.nodes.keys()].map((id) => [likeness(id), id]) : [],
  );
  const twins = new Map<string, string>();
  for (const name of strangers) {
    const key = likeness(name);
    const twin = spellings.get(key);
    if (twin === undefined) spellings.set(key, name);
    else twins.set(name, twin);
  }
  if (twins.size === 0) return;
  const pairs = [...twins].slice(0, 6).map(([name, twin]) => `${quote(twin)} and ${quote(name)}`);
  const listed = pairs.join('; ') + (twins.size > pairs.length ? `; … (${counted(twins.size, 'pair')})` : '');
  const said = draft.assumed(
    () => `Some names differ only in case, spacing or marks: ${listed}.`,
    'same-names',
    'distinct-names',
  );
  if (said === 'distinct-names') return;
  draft.notes.push(`Took as one node: ${listed}.`);
  draft.arcs.forEach((arc, at) => {
    draft.arcs[at] = { ...arc, from: twins.get(arc.from) ?? arc.from, to: twins.get(arc.to) ?? arc.to };
  });
  for (const name of twins.keys()) ends.delete(name);
}

/** Asks about the ends' names, and returns them apart from the `voids`, which stand for no node. */
export function checkNames(draft: Draft): Record<'ends' | 'voids', ReadonlySet<string>> {
  const ends = draft.ends();
  if (draft.ownFormat) return { ends, voids: new Set() };
  const placeOf = (name = '') =>
    draft.arcs.find(({ from, to }: DraftArc) => from === name || to === name)?.place();
  const isList = (name: string) =>
    /\D[,;/&]|[,;/&]\D/.test(name) && name.split(/ ?[,;/&] ?/).every((each) => ends.has(each));
  const isVoid = (name: string) =>
    isErrorCell(name) ||
    (isMissing(name) && name !== 'NA') ||
    /^(\?+|tb[cd]|unknown|ditto|["〃])$/i.test(name) ||
    isList(name);
  const voids =
    draft.tables.length > 0 ? [...ends].filter((name) => isVoid(name) && !draft.nodes.has(name)) : [];
  const asked = () => `${placeOf(voids[0])}: ${quoteSome(voids)} stands where one node should.`;
  const literal = voids.length === 0 || draft.assumed(asked, 'no-end', 'literal-names') === 'literal-names';
  if (!literal) for (const name of voids) ends.delete(name);
  uniteLookAlikes(ends, draft);
  const unlisted = draft.nodeTables[0] ? [...ends].filter((name) => !draft.nodes.has(name)) : [];
  if (unlisted.length > 0)
    draft.assumed(
      () => `${placeOf(unlisted[0])}: the table of nodes lacks ${quoteSome(unlisted)}. Is a name misspelt?`,
      'unlisted-nodes',
    );
  return { ends, voids: new Set(literal ? [] : voids) };
}
