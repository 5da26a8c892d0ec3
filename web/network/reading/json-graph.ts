// What the JSON formats share: arcs as objects with two ends, and a direction that the graph sets and an arc may change.
import { isNumber } from '../../text/numbers';
import { counted, quote } from '../../text/wording';
import { namesRisks } from '../words/risk-headings';
import { type Draft, type DraftArc, readFlag, refusalAt } from './draft';
import type { Json } from './json';
import { THIRD } from './third-column';

const FROM = ['from', 'source'];
const TO = ['to', 'target'];
/** Where the formats keep an item's attributes, if not in the item itself. */
export const NESTED = ['attributes', 'data', 'metadata', 'properties'];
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

export const hasEnds = (arc: Json): boolean =>
  [0, 1].some((at) => arc.get(FROM[at] ?? '') && arc.get(TO[at] ?? ''));

/** The arcs of a list, or of an object that keeps them by their names. */
export const listedArcs = (arcs: Json): [arc: Json, name?: string][] =>
  arcs.keys.length > 0
    ? arcs.members().map(([name, arc]) => [arc, name])
    : Array.from(arcs.items(), (arc) => [arc]);

interface ArcContext {
  readonly name?: string;
  readonly idOf?: (end: Json) => string;
  /** The last word on the arc's direction. */
  readonly drawn?: (arc: DraftArc) => DraftArc;
}

export function addArc(draft: Draft, arc: Json, directed: boolean, context: ArcContext = {}): void {
  const { name: key, idOf = (end) => end.toId(), drawn = (same) => same } = context;
  const [from = '', to = ''] = endsOf(arc).map(idOf);
  const fields = arc.fields(...FROM, ...TO, ...DIRECTION, ...NESTED, 'arrows');
  if (key !== undefined && !fields.has('name')) fields.set('name', key);
  for (const [name, value] of arc.get(...NESTED)?.fields() ?? []) fields.set(name, value);
  const [, , third] = arc.isList ? arc.items() : [];
  if (third?.keys.length) for (const [name, value] of third.fields()) fields.set(name, value);
  else if (third) fields.set(THIRD, third.toText());
  draft.add(drawn({ from, to, directed: directionOf(arc) ?? directed, fields, place: arc.place }));
}

/**
 * A graph that says it is a multigraph means every link that it lists, and tells parallel ones apart by a key. One that
 * says it is none means one link by all its listings. Any other may give each link once from each end.
 */
export function mayListBothWays(graph: Json, draft: Draft): void {
  const multi = (graph.get('multigraph') ?? graph.get('options')?.get('multi'))?.value;
  if (multi === true) for (const { fields } of draft.arcs) fields.delete('key');
  else if (multi === false) mergeRepeats(draft);
  else draft.bothWays = 'possibly';
}

function mergeRepeats({ arcs, cautions }: Draft): void {
  const kept = new Map<string, DraftArc>();
  for (const arc of arcs) {
    const ends = arc.directed || arc.from < arc.to ? [arc.from, arc.to] : [arc.to, arc.from];
    const key = JSON.stringify([arc.directed, ends]);
    const first = kept.get(key) ?? arc;
    kept.set(key, first);
    for (const [name, value] of first === arc ? [] : arc.fields) {
      const earlier = first.fields.get(name) ?? value;
      if (
        earlier !== value &&
        (isNumber(value) || namesRisks(name) || /^(life|law|standby)$/.test(name)) &&
        name !== 'id'
      )
        throw refusalAt(
          arc.place,
          `this link is listed again with another ${quote(name)}, and the graph is no multigraph. List it once, or set "multigraph" or "directed" to true.`,
        );
      first.fields.set(name, earlier);
    }
  }
  if (kept.size === arcs.length) return;
  cautions.push(
    `The graph is no multigraph, so ${counted(arcs.length - kept.size, 'repeated link')} added no arc.`,
  );
  arcs.length = 0;
  for (const arc of kept.values()) arcs.push(arc);
}
