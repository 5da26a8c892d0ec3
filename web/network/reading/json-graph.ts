// What the JSON formats share: arcs as objects with two ends, and a direction that the graph sets and an arc may change.
import { type Draft, readFlag, refusalAt } from './draft';
import type { Json } from './json';
import { THIRD } from './third-column';

const FROM = ['from', 'source'];
const TO = ['to', 'target'];
const DIRECTION = ['directed', 'undirected'];

/** What a graph or an arc says of its direction, if anything. */
export function directionOf(item: Json): boolean | undefined {
  const [directed, undirected] = DIRECTION.map((name) => {
    const flag = item.get(name);
    return flag && readFlag(flag.toText(), name, flag.place);
  });
  return directed ?? (undirected === undefined ? undefined : !undirected);
}

export function endsOf(arc: Json): [Json, Json] {
  const [first, second] = arc.isList ? arc.items() : [];
  if (first && second) return [first, second];
  // An arc may carry an attribute called "from" beside its source and target, or the other way about.
  for (const at of [1, 0]) {
    const [from, to] = [arc.get(FROM[at] ?? ''), arc.get(TO[at] ?? '')];
    if (from && to) return [from, to];
  }
  throw refusalAt(arc.place, 'an arc needs both its ends: "from" and "to", or "source" and "target".');
}

export function addArc(draft: Draft, arc: Json, directed: boolean, idOf = (end: Json) => end.toId()): void {
  const [from = '', to = ''] = endsOf(arc).map(idOf);
  const fields = arc.fields(...FROM, ...TO, ...DIRECTION);
  for (const [name, value] of arc.get('attributes', 'data', 'metadata')?.fields() ?? [])
    fields.set(name, value);
  const [, , third] = arc.isList ? arc.items() : [];
  if (third?.keys.length) for (const [name, value] of third.fields()) fields.set(name, value);
  else if (third) fields.set(THIRD, third.toText());
  draft.add({ from, to, directed: directionOf(arc) ?? directed, fields, place: arc.place });
}
