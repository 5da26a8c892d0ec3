// Links listed in both directions, and parallel arcs.
import { grouped } from '../../text/digits';
import { counted } from '../../text/wording';
import { ARC_FIELDS, fieldTexts } from '../fields';
import { flatArc } from '../flat';
import type { Arc } from '../model';
import type { Draft } from './draft';
import { type Answer, query } from './queries';

const pairKey = (from: string, to: string): string => `${from.length}:${from}${to}`;

const FIGURES = ARC_FIELDS.filter(({ kind }) => kind !== 'text' && kind !== 'risks');
const figuresKey = (arc: Arc): string => JSON.stringify(fieldTexts(FIGURES, flatArc(arc)));

const risksKey = ({ risks }: Arc): string => (risks ? JSON.stringify(risks.toSorted()) : '');

/** The two-way arcs that repeat an earlier one in the other direction, and that one; each arc has one mirror at most. */
function mirrorsIn(arcs: readonly Arc[], keyOf: (arc: Arc) => string = () => ''): Map<Arc, Arc> {
  const [waiting, mirrors] = [new Map<string, Arc[]>(), new Map<Arc, Arc>()];
  for (const arc of arcs) {
    const key = keyOf(arc);
    const [own, opposite] = [key + pairKey(arc.from, arc.to), key + pairKey(arc.to, arc.from)];
    const earlier = waiting.get(opposite)?.pop();
    if (earlier) mirrors.set(arc, earlier);
    else waiting.get(own)?.push(arc) ?? waiting.set(own, [arc]);
  }
  return mirrors;
}

export const DIRECTION_ANSWERS: readonly Answer[] = [
  { setting: 'direction', value: 'one-way', label: 'Each line is a one-way arc' },
  { setting: 'direction', value: 'paired', label: 'Two opposite lines are one two-way link' },
  { setting: 'direction', value: 'two-way', label: 'Each line is a two-way link of its own' },
];

const oneWay = (arc: Arc): Arc => ({ ...arc, directed: true });

function assumeDirection(arcs: readonly Arc[], draft: Draft): void {
  if (draft.bothWays === 'likely' && !arcs.some((arc) => arc.directed)) draft.directionAssumed = true;
}

/** Whether any two arcs join the same nodes. Most lists have none, and numbers show that sooner than names do. */
function hasRepeats(arcs: readonly Arc[]): boolean {
  const numbers = new Map<string, number>();
  const numberOf = (id: string) => numbers.get(id) ?? numbers.set(id, numbers.size).size - 1;
  const keys = Float64Array.from(arcs, ({ from, to }) => {
    const [a, b] = [numberOf(from), numberOf(to)];
    return Math.min(a, b) * 2 * arcs.length + Math.max(a, b);
  }).sort();
  return keys.some((key, at) => key === keys[at - 1]);
}

/** A link has the risks of both its listings. Where they differ, one may as well be a line of its own, so it is asked. */
function withoutMirrors(arcs: readonly Arc[], byFigures: Map<Arc, Arc>, draft: Draft): Arc[] {
  if (draft.riskMentions.size === 0) return arcs.filter((arc) => !byFigures.has(arc));
  const twoWay = arcs.filter((arc) => !arc.directed);
  const alike = mirrorsIn(twoWay, (arc) => figuresKey(arc) + risksKey(arc));
  const paired = new Set([...alike].flat());
  const unlike = mirrorsIn(
    twoWay.filter((arc) => !paired.has(arc)),
    figuresKey,
  );
  const [first] = unlike.values();
  if (first && draft.choices.direction !== 'paired') {
    const ends = `${draft.quoteNode(first.from)} and ${draft.quoteNode(first.to)}`;
    draft.doubt(
      query(
        `The link between ${ends} is listed in both directions, with different risks.`,
        DIRECTION_ANSWERS,
      ),
    );
  }
  const joint = new Map(
    [...unlike].map(([{ risks = [] }, arc]) => [arc, [...new Set([...(arc.risks ?? []), ...risks])]]),
  );
  return arcs
    .filter((arc) => !alike.has(arc) && !unlike.has(arc))
    .map((arc) => (joint.has(arc) ? { ...arc, risks: joint.get(arc) } : arc));
}

/** Where every two-way link is listed once in each direction, the two listings are one link. */
function mergeDirections(arcs: readonly Arc[], draft: Draft): readonly Arc[] {
  const twoWay = arcs.filter((arc) => !arc.directed);
  const opposite = mirrorsIn(twoWay);
  const pairs = opposite.size;
  const all = pairs * 2 === twoWay.length;
  if (pairs === 0) assumeDirection(arcs, draft);
  if (pairs === 0) return arcs;
  if (!all && draft.choices.direction !== 'paired') {
    // One pair, or a few among many, are parallel links. A list of neighbours has no way to mean that.
    if (draft.bothWays !== 'likely' && (pairs < 2 || pairs * 4 <= twoWay.length)) return arcs;
    const links = `${counted(pairs, 'link')} of ${grouped(twoWay.length - pairs)} ${pairs === 1 ? 'is' : 'are'}`;
    draft.doubt(query(`${links} listed in both directions, and the others in one.`, DIRECTION_ANSWERS));
    return arcs;
  }
  if (draft.choices.direction !== 'paired' && mirrorsIn(twoWay, ({ name }) => `${name}\n`).size < pairs) {
    draft.doubt(query('Every link is listed in both directions, but under two names.', DIRECTION_ANSWERS));
    return arcs;
  }
  const mirrors = mirrorsIn(twoWay, figuresKey);
  if (mirrors.size < pairs) {
    const key = new Set(
      [...opposite.keys()].flatMap(({ from, to }) => [pairKey(from, to), pairKey(to, from)]),
    );
    draft.notes.push(
      'Links are listed in both directions, but not always with the same figures, so each such line is read as a one-way arc.',
    );
    return arcs.map((arc) => (key.has(pairKey(arc.from, arc.to)) ? oneWay(arc) : arc));
  }
  const merged = withoutMirrors(arcs, mirrors, draft);
  const which = all ? `Every ${twoWay.length < arcs.length ? 'two-way ' : ''}link is` : 'Some links are';
  draft.notes.push(`${which} listed once in each direction, so each pair of lines is one two-way link.`);
  return merged;
}

function noteParallels(arcs: readonly Arc[], draft: Draft): void {
  const seen = new Set<string>();
  const repeats = arcs.filter(({ from, to, directed }) => {
    const key = directed || from < to ? pairKey(from, to) : pairKey(to, from);
    return seen.size === seen.add(key).size;
  });
  if (!repeats[0]) return;
  const first = `${draft.quoteNode(repeats[0].from)} and ${draft.quoteNode(repeats[0].to)}`;
  draft.notes.push(
    `Kept ${counted(repeats.length, 'parallel arc')} (the first joins ${first}); each fails independently${arcs.some((arc) => arc.risks) ? ', but for its risks' : ''}.`,
  );
}

function directedAs(arcs: readonly Arc[], repeats: boolean, draft: Draft): readonly Arc[] {
  const { direction } = draft.choices;
  if (direction === 'one-way') return arcs.map(oneWay);
  if (direction === 'two-way') return arcs.map(({ directed, ...arc }) => arc);
  if (!repeats) assumeDirection(arcs, draft);
  return repeats && (direction === 'paired' || draft.bothWays) ? mergeDirections(arcs, draft) : arcs;
}

export function tidyArcs(draft: Draft, arcs: readonly Arc[]): readonly Arc[] {
  const repeats = hasRepeats(arcs);
  const kept = directedAs(arcs, repeats, draft);
  if (draft.directionAssumed && !draft.choices.direction)
    draft.notes.push('The arcs are read as two-way. If each runs one way, say so (--direction one-way).');
  if (repeats) noteParallels(kept, draft);
  if (kept.length === 0) draft.notes.push('The network has no arcs.');
  return kept;
}
