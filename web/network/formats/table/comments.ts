// What the comments of a list say: its terminals, its demand, and things that the user should hear of.
import { quote } from '../../../text/wording';
import type { Draft } from '../../reading/draft';
import { lineOf, type Row } from './row';

export const TERMINAL_LINE = /^([#%/\s]*)(source|sink|demand)s?\s*[:=][\s,;]*(.*)/i;
const TERMINAL_ROW = /^(source|sink)\n(?!(source|sink|target)$).+$/i;

/** "source,s" and "sink,t" are no arcs where neither word comes again: no arc would leave a sink. Returns them as lines. */
export function withoutTerminalRows(rows: readonly Row[], draft: Draft): [readonly Row[], string[]] {
  const naming = rows.filter(({ cells }) => /^(source|sink)$/im.test(`${cells[0]}\n${cells[1]}`));
  const said = naming.filter(({ cells }) => TERMINAL_ROW.test(cells.join('\n')));
  const roles = String(said.map(({ cells }) => cells[0]?.toLowerCase()).sort());
  const recurs = naming.some((row) => !said.includes(row) && row !== rows[0]);
  if (draft.ownFormat || roles !== 'sink,source' || recurs) return [rows, []];
  draft.notes.push(`Took ${said.map(lineOf).join(' and ')} as naming the terminals.`);
  return [rows.filter((row) => !said.includes(row)), said.map(({ cells }) => cells.join(': '))];
}

function readTerminals(comments: readonly string[], nodes: ReadonlySet<string>, draft: Draft): void {
  const lines = comments.flatMap((comment) => {
    const [, mark, role, text = ''] = TERMINAL_LINE.exec(comment) ?? [];
    return role ? { isComment: Boolean(mark), role: role.toLowerCase(), text } : [];
  });
  if (lines.length === 0) return;
  const hasSink = lines.some(({ role }) => role === 'sink');
  const named = { source: [] as string[], sink: [] as string[] };
  for (const { isComment, role, text } of lines) {
    const whole = text.replace(/["\s,;]+$/, '').replace(/^"/, '');
    const pieces = nodes.has(whole) ? [whole] : whole.split(/["\s]*[,;\t]["\s]*/).filter(Boolean);
    const isList = (piece: string) => !nodes.has(piece) && piece.split(' ').every((word) => nodes.has(word));
    const names = pieces.flatMap((piece) => (isList(piece) ? piece.split(' ') : piece));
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
  if (comments.length === 0) return;
  const nodes = new Set([...draft.nodes.keys(), ...draft.ends()]);
  if (!draft.ownFormat) readTerminals(comments, nodes, draft);
  const struck: string[] = [];
  for (const comment of comments.filter((each) => !TERMINAL_LINE.test(each))) {
    const cells = comment.replace(/^[#%/\s]+/, '').split(/\s*[,;|\t]\s*|\s+(?:<?-+>?\s+)?/);
    const [first, second, third] = cells.map((cell) => nodes.has(cell));
    const asked = () => `${quote(comment)} could be a row or a comment. For a row, quote its first cell.`;
    if (!first && (second || third) && /^(#|%|\/\/)\S+[,;|\t]/.test(comment))
      draft.assumed(asked, 'comments');
    else if ((second && (first || cells.length < 4)) || /^#\d+[\s,;]/.test(comment)) struck.push(comment);
  }
  if (struck[0])
    draft.cautions.push(`Lines that start with a mark are comments, such as ${quote(struck[0])}.`);
  const called = comments.some((comment) => /^[#%\s]*(directed graph|asym\b)/i.test(comment));
  if (!called || draft.arcs.some((arc) => arc.directed)) return;
  draft.notes.push('A comment calls the graph directed.');
  draft.directionAssumed = true;
}
