// The notes of reading a file, which quote its names, once the network has been edited.
import type { Network } from '../network/model';

const namesIn = ({ name, nodes, arcs, risks = [] }: Network): Set<string | undefined> =>
  new Set([
    name,
    ...nodes.flatMap(({ id, label }) => [id, label]),
    ...arcs.map((arc) => arc.name),
    ...risks.map(({ id }) => id),
  ]);

const QUOTED = /"([^"]+)"/g;

/** A name that the user has changed or deleted is left out of the notes too, since a report hands those on. */
export function followedNotes(notes: readonly string[], before: Network, after: Network): readonly string[] {
  if (!notes.some((note) => note.includes('"'))) return notes;
  const kept = namesIn(after);
  const gone = [...namesIn(before)].flatMap((name) => (name && !kept.has(name) ? name : []));
  const quotes = (text: string) => {
    // A quotation is a name, an arc's two ends, or a list, and a long one is cut off.
    const cutOff = text.endsWith('…');
    return gone.some(
      (name) => ` ${text.replace(/[,;:()]/g, ' $& ')} `.includes(` ${name} `) || text === name || cutOff,
    );
  };
  return gone.length === 0
    ? notes
    : notes.map((note) => note.replace(QUOTED, (all, text) => (quotes(text) ? '[…]' : all)));
}
