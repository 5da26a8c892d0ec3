// How a network differs from its baseline, part by part.
import { lawText, neverWorks } from '../network/law';
import type { Arc, Network, NetworkNode } from '../network/model';
import { fullTable, type Listing, rowsOf } from './listing';
import { partName } from './parts';

export interface NetworkChange {
  readonly name: string;
  readonly change: string;
  /** Its number in the current network, unless it has been removed. */
  readonly part?: number;
}

const figuresText = ({ law, capacity }: Partial<Arc>): string =>
  lawText(law) + (capacity === undefined ? '' : `, capacity ${capacity}`);

interface Entry {
  readonly part: number;
  readonly place: string;
  readonly figures: string;
  readonly failed: boolean;
}

function placeOf(item: Arc | NetworkNode): string {
  if (!('from' in item)) return JSON.stringify(item.id);
  const ends = [item.from, item.to];
  return JSON.stringify(item.directed ? [...ends, true] : ends.sort());
}

/** An edit leaves most parts as the very same objects, and those need no closer look. */
function entriesOf({ arcs, nodes }: Network, other: Network): Entry[] {
  const shared = new Map<Arc | NetworkNode, number>();
  for (const item of [...other.arcs, ...other.nodes]) shared.set(item, (shared.get(item) ?? 0) + 1);
  return [...arcs, ...nodes].flatMap((item, part) => {
    const left = shared.get(item) ?? 0;
    if (left === 0)
      return { part, place: placeOf(item), figures: figuresText(item), failed: neverWorks(item.law) };
    shared.set(item, left - 1);
    return [];
  });
}

/** Pairs entries that have the same key, in order, and returns the pairs and what is left of each list. */
function paired(before: readonly Entry[], after: readonly Entry[], keyOf: (entry: Entry) => string) {
  const waiting = new Map<string, Entry[]>();
  for (const entry of before.toReversed()) {
    const list = waiting.get(keyOf(entry)) ?? [];
    waiting.set(keyOf(entry), list);
    list.push(entry);
  }
  const matches = after.map((now) => ({ now, was: waiting.get(keyOf(now))?.pop() }));
  return { matches, unmatched: [...waiting.values()].flat().sort((a, b) => a.part - b.part) };
}

/** What differs that could change an answer. The order of the arcs, names and places do not. */
export function changesFrom(aligned: Network, current: Network): NetworkChange[] {
  const same = paired(
    entriesOf(aligned, current),
    entriesOf(current, aligned),
    ({ place, figures }) => place + figures,
  );
  const others = same.matches.flatMap((match) => (match.was ? [] : match.now));
  const { matches, unmatched } = paired(same.unmatched, others, ({ place }) => place);
  const wording = (now: Entry, was: Entry | undefined) => {
    if (!was) return `added, with ${now.figures}`;
    return now.failed ? `failed (was ${was.figures})` : `${now.figures} (was ${was.figures})`;
  };
  return [
    ...matches.map(({ now, was }) => ({
      name: partName(current, now.part),
      change: wording(now, was),
      part: now.part,
    })),
    ...unmatched.map(({ part }) => ({ name: partName(aligned, part), change: 'removed' })),
  ];
}

export const changesListing = (changes: readonly NetworkChange[]): Listing => ({
  title: 'Changes from the baseline',
  columns: [
    { title: 'Part', holds: 'names' },
    { title: 'Change', holds: 'names' },
  ],
  ...rowsOf(changes, ({ name, change, part }) => ({
    cells: [name, change],
    parts: part === undefined ? undefined : [part],
  })),
  full: () =>
    fullTable(changes, [
      ['part', ({ name }) => name],
      ['change', ({ change }) => change],
    ]),
});
