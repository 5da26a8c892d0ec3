// What the comments of a list say: its terminals, its demand, and things that the user should hear of.
import { quote } from '../../../text/wording';
import type { Draft } from '../../reading/draft';
import type { Row } from './rows';
import { lineOf } from './titles';

export const TERMINAL_LINE = /^([#%/\s]*)(source|sink|demand)s?\s*[:=][\s,;]*(.*)/i;

/** "source,s" and "sink,t" are no arcs where neither word comes again: no arc would leave a sink. Returns them as lines. */
export function withoutTerminalRows(
  rows: readonly Row[],
  draft: Draft,
): [rows: readonly Row[], lines: string[]] {
  const naming = rows.filter(({ cells }) => cells.slice(0, 2).some((cell) => /^(source|sink)$/i.test(cell)));
  const said = naming.filter(
    ({ cells }) => cells.length === 2 && /^(source|sink) (?!(source|sink|target)$)/i.test(cells.join(' ')),
  );
  const roles = new Set(said.map(({ cells }) => cells[0]?.toLowerCase()));
  if (
    draft.ownFormat ||
    said.length !== 2 ||
    roles.size < 2 ||
    naming.some((row) => !said.includes(row) && row !== rows[0])
  )
    return [rows, []];
  draft.notes.push(`Took ${said.map(lineOf).join(' and ')} as naming the terminals.`);
  return [rows.filter((row) => !said.includes(row)), said.map(({ cells }) => cells.join(': '))];
}

function readTerminals(comments: readonly string[], draft: Draft): void {
  const lines = comments.flatMap((comment) => {
    const [, mark, role, text = ''] = TERMINAL_LINE.exec(comment) ?? [];
    return role ? { isComment: Boolean(mark), role: role.toLowerCase(), text } : [];
  });
  if (lines.length === 0) return;
  const nodes = new Set([...draft.nodes.keys(), ...draft.arcs.flatMap(({ from, to }) => [from, to])]);
  const hasSink = lines.some(({ role }) => role === 'sink');
  const named = { source: [] as string[], sink: [] as string[] };
  for (const { isComment, role, text } of lines) {
    const whole = text.replace(/["\s,;]+$/, '').replace(/^"/, '');
    const pieces = nodes.has(whole) ? [whole] : whole.split(/["\s]*[,;\t]["\s]*/).filter(Boolean);
    const names = pieces.flatMap((piece) =>
      !nodes.has(piece) && piece.split(' ').every((word) => nodes.has(word)) ? piece.split(' ') : piece,
    );
    if (role === 'demand') {
      if (!isComment || /^[\d.]+$/.test(whole)) draft.ask('demand', whole);
    } else if (role === 'sink') named.sink.push(...names);
    // A lone "Source:" often says where the data came from.
    else if (names.some((name) => nodes.has(name)) || (hasSink && !isComment)) named.source.push(...names);
    else draft.notes.push(`${quote(whole)} is no node, so it was not taken as the source.`);
  }
  const [[source, ...alsoFrom], [sink, ...alsoTo]] = [named.source, named.sink];
  Object.assign(draft, { source, sink });
  Object.assign(draft.question, { alsoFrom, alsoTo });
  if (alsoFrom.length > 0) draft.notes.push('The file names several sources; any will do.');
  if (alsoTo.length > 0) draft.notes.push('The file names several sinks; each must be reached.');
}

export function readComments(comments: readonly string[], draft: Draft): void {
  if (!draft.ownFormat) readTerminals(comments, draft);
  const nodes = comments.length > 0 ? new Set(draft.arcs.flatMap(({ from, to }) => [from, to])) : new Set();
  const arcLike = comments.find((comment) => {
    const [first, second, ...rest] = comment
      .replace(/^[#%/\s]+/, '')
      .split(/\s*[,;|\t]\s*|\s+(?:<?-+>?\s+)?/);
    return /^#\d+[\s,;]/.test(comment) || (nodes.has(second) && (nodes.has(first) || rest.length < 2));
  });
  if (arcLike && !TERMINAL_LINE.test(arcLike))
    draft.notes.push(`Lines that start with ${arcLike.charAt(0)} are comments, such as ${quote(arcLike)}.`);
  const called = comments.some((comment) => /^[#%\s]*(directed graph|asym\b)/i.test(comment));
  if (!called || draft.arcs.some((arc) => arc.directed)) return;
  draft.notes.push('A comment calls the graph directed.');
  draft.directionAssumed = true;
}
