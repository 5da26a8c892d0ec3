// The user's work as the browser keeps it. Each piece has a key of its own, so that saving one never touches another,
// whichever tab made it. Nothing here removes a piece to make room.

import { deflateSync, inflateSync, strFromU8, strToU8 } from 'fflate';
import * as v from 'valibot';
import { VERSION, VERSIONS } from '../../network/fields';
import { fromColumns, toColumns } from '../../network/link/columns';
import type { Network } from '../../network/model';
import { attempted } from '../../network/plumbing';
import { Refusal } from '../../text/refusal';
import { firstEntries, removeFirstEntry } from './first-autosave';
import { KeptStudy } from './kept-study';
import { readStored, readStoredAs, removeStored, storedKeys, writeStored } from './storage';

/** A piece stays under the version that saved it until it is changed. */
const keyOf = (id: string, version: number): string => `layercut.work.v${version}.${id}`;

/** Begins the id of a piece that is still in the first form. */
const FIRST = 'v1-';

/** Longer text is deflated: an edit then takes longer to save, and some four times as much fits in storage. */
const MOST_PLAIN_CHARACTERS = 100_000;

/** Enough to list a piece without reading its network. `columns` is as in a link, but with positions exact. */
const Stored = v.object({
  /** When it was last edited, in milliseconds since 1970. The first form has no dates. */
  saved: v.optional(v.number()),
  name: v.optional(v.string()),
  nodes: v.number(),
  arcs: v.number(),
  /** What was assumed in reading its file. */
  notes: v.optional(v.array(v.string())),
  study: v.optional(KeptStudy),
  version: v.number(),
  deflated: v.boolean(),
  columns: v.string(),
});

export type SavedWork = v.InferOutput<typeof Stored> & { readonly id: string };

/** Whether two pieces hold the same work: the network and its costs. The rest of a study is only a way to look at it. */
export const sameWork = (a: SavedWork, b: SavedWork): boolean =>
  a.columns === b.columns && a.study?.costs === b.study?.costs;

export const newWorkId = (): string =>
  Array.from(crypto.getRandomValues(new Uint32Array(2)), (word) => word.toString(36)).join('');

const firstWork = (): SavedWork[] =>
  firstEntries().flatMap(({ work, columns }) => {
    const [name, ids, , , , from] = Array.isArray(columns) ? columns : [];
    const head = { name: name ?? undefined, nodes: ids?.length, arcs: from?.length, version: 1 };
    const parsed = v.safeParse(Stored, { ...head, deflated: false, columns: JSON.stringify(columns) });
    return parsed.success ? { ...parsed.output, id: FIRST + work } : [];
  });

export function findWork(id: string): SavedWork | undefined {
  if (id.startsWith(FIRST)) return firstWork().find((piece) => piece.id === id);
  const key = VERSIONS.map((version) => keyOf(id, version)).find((each) => readStored(each) !== undefined);
  const stored = key && readStoredAs(Stored, key);
  return stored ? { ...stored, id } : undefined;
}

/** Newest first. Read afresh each time, since another tab may have added to it. */
export function listWork(): SavedWork[] {
  const ids = storedKeys().flatMap((key) => /^layercut\.work\.v\d+\.(.+)/.exec(key)?.[1] ?? []);
  const dated = [...new Set(ids)]
    .flatMap((id) => findWork(id) ?? [])
    .sort((a, b) => (b.saved ?? 0) - (a.saved ?? 0));
  // Version 2 left a copy of its latest piece in the first form, which a page of version 1 may have saved as its own.
  const isCopy = ({ columns }: SavedWork) => dated.some((piece) => piece.columns === columns);
  return [...dated, ...firstWork().filter((piece) => !isCopy(piece))];
}

/** Undefined if the piece is damaged, or from a later Layercut. */
export const networkIn = ({ columns, deflated, version }: SavedWork): Network | undefined =>
  attempted(() => {
    const text = deflated ? strFromU8(inflateSync(strToU8(atob(columns), true))) : columns;
    return version > VERSION ? undefined : fromColumns(JSON.parse(text), version);
  });

export const unreadable = (): Refusal =>
  new Refusal('This work cannot be read: it is damaged, or a newer Layercut saved it.');

/** A network in its stored form, not yet stored. */
export function asWork(network: Network): SavedWork {
  const text = JSON.stringify(toColumns(network));
  const deflated = text.length > MOST_PLAIN_CHARACTERS;
  return {
    id: newWorkId(),
    name: network.name,
    nodes: network.nodes.length,
    arcs: network.arcs.length,
    version: VERSION,
    deflated,
    columns: deflated ? btoa(strFromU8(deflateSync(strToU8(text), { level: 1 }), true)) : text,
  };
}

function deleteEarlierForms(id: string): void {
  for (const version of VERSIONS.slice(1)) removeStored(keyOf(id, version));
  if (id.startsWith(FIRST)) removeFirstEntry(id.slice(FIRST.length), 'original');
  else removeFirstEntry(id, 'copy');
}

export function deleteWork(id: string): void {
  removeStored(keyOf(id, VERSION));
  deleteEarlierForms(id);
}

/**
 * Stores a piece in place of the one with its id, and returns it as stored: one from the first form moves, and gets
 * another id. Undefined if there is no room, and then nothing has changed.
 */
export function storeWork({ id: given, ...stored }: SavedWork): SavedWork | undefined {
  const id = given.startsWith(FIRST) ? newWorkId() : given;
  if (!writeStored(keyOf(id, VERSION), JSON.stringify(stored))) return undefined;
  deleteEarlierForms(given);
  return { ...stored, id };
}
