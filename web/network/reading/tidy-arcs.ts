// Loops, links listed in both directions, and parallel arcs.
import type { Arc } from '../model';
import { ARC_FIGURES } from '../same';
import { counted, quote } from '../wording';
import { type Draft, fieldOf } from './draft';

const pairKey = (from: string, to: string): string => `${from.length}:${from}${to}`;

/** Where every link is listed exactly once in each direction, the two listings are one link. */
function mergeDirections(arcs: Arc[], notes: string[]): Arc[] {
  const indices = new Map(arcs.map((arc, at) => [pairKey(arc.from, arc.to), at]));
  const twins = arcs.map((arc) => indices.get(pairKey(arc.to, arc.from)) ?? -1);
  if (arcs.length === 0 || indices.size < arcs.length || twins.includes(-1)) return arcs;
  const uneven = arcs.find((arc, at) =>
    (['p', ...ARC_FIGURES] as const).some((figure) => arc[figure] !== arcs[twins[at] ?? at]?.[figure]),
  );
  if (uneven) {
    notes.push(
      `Every link is listed in both directions, but with different figures between ${quote(uneven.from)} and ${quote(uneven.to)}, so each line is read as a one-way arc.`,
    );
    return arcs.map((arc) => ({ ...arc, directed: true }));
  }
  notes.push('Every link is listed once in each direction, so each pair of lines is one two-way link.');
  return arcs.filter((_, at) => at < (twins[at] ?? at));
}

function quoteNode({ nodes }: Draft, id: string): string {
  const node = nodes.get(id);
  return quote((node && fieldOf(node, 'label')) || id);
}

function noteParallels(arcs: readonly Arc[], draft: Draft): void {
  const seen = new Set<string>();
  const repeats = arcs.filter(({ from, to, directed }) => {
    const key = directed || from < to ? pairKey(from, to) : pairKey(to, from);
    return seen.size === seen.add(key).size;
  });
  if (!repeats[0]) return;
  const first = `${quoteNode(draft, repeats[0].from)} and ${quoteNode(draft, repeats[0].to)}`;
  draft.notes.push(
    `Kept ${counted(repeats.length, 'parallel arc')} (the first joins ${first}); each fails independently.`,
  );
}

/** `arcs` are the draft's own, with their figures read. */
export function tidyArcs(draft: Draft, arcs: readonly Arc[]): Arc[] {
  const { notes } = draft;
  const loops = draft.arcs.filter((arc) => arc.from === arc.to);
  if (loops[0]) {
    const first = `${quoteNode(draft, loops[0].from)}, ${loops[0].place().toLowerCase()}`;
    notes.push(`Dropped ${counted(loops.length, 'loop')} (the first at ${first}): a loop joins nothing.`);
  }
  const proper = arcs.filter((arc) => arc.from !== arc.to);
  const mergeable = draft.mayListBothWays && !proper.some((arc) => arc.directed);
  const kept = mergeable ? mergeDirections(proper, notes) : proper;
  noteParallels(kept, draft);
  if (kept.length === 0) notes.push('The network has no arcs.');
  return kept;
}
