// A node a line, then its neighbours: `a b c` as networkx writes, `a: b, c`, or `a -> b, c`.

import { isNumber } from '../../text/numbers';
import { cached } from '../plumbing';
import { type Draft, type Format, type Place, placeIn, type TextFile } from '../reading/draft';
import { Unclear } from '../reading/queries';
import { readComments } from './table/comments';
import { splitText } from './table/split-text';
import { withoutBullet } from './table/words';

interface Neighbours {
  readonly node: string;
  readonly others: readonly string[];
  readonly directed?: boolean;
  readonly place: Place;
}

const unquoted = (name: string): string => name.trim().replace(/^(["'])(.*)\1$/, '$2');
const isFigure = (name: string): boolean => /^\d*[.,]\d+$|%$|[=(){}]|->|→/.test(name);

/** Lines whose node is set off by a colon or an arrow. */
const markedLines = cached(({ text }: TextFile): Neighbours[] | undefined => {
  const lines: (Omit<Neighbours, 'others'> & { list: string })[] = [];
  for (const { 0: line, index } of text.matchAll(/\S.*/g)) {
    if (/^(#|%|\/\/|(source|sink)s?[ \t]*[:=])/i.test(line)) continue;
    const [, node, mark, list = ''] =
      /^([^:,;<←]{1,200}?) *(:|<?-+>|=>|→|↔|--+)(.*)/.exec(withoutBullet(line)) ?? [];
    if (!node) return undefined;
    const inner = list
      .trim()
      .replace(/,? (and|&) /g, ', ')
      .replace(/[;,]$/, '')
      .replace(/^[[{](.*)[\]}]$/, '$1');
    lines.push({
      node: unquoted(node),
      list: inner,
      directed: /^[^<]*[>→]/.test(mark ?? ''),
      place: placeIn(text, index),
    });
  }
  const nodes = new Set(lines.map(({ node }) => node));
  const spaced = (list: string) =>
    !nodes.has(unquoted(list)) && list.split(/\s+/).some((word) => nodes.has(word));
  const bySpaces = !lines.some(({ list }) => /[,;]/.test(list)) && lines.some(({ list }) => spaced(list));
  return lines.map(({ list, ...line }) => ({
    ...line,
    others: list
      .split(bySpaces ? /\s+/ : /[,;]/)
      .map(unquoted)
      .filter(Boolean),
  }));
});

const plainLines = (file: TextFile): Neighbours[] =>
  splitText(file).rows.map(({ cells: [node = '', ...others], place }) => ({
    node,
    others: others.filter(Boolean),
    place,
  }));

/** Each node has one line, and names no neighbour twice, nor itself, nor anything like a figure. */
function hasTheShape(lines: readonly Neighbours[]): boolean {
  const nodes = new Set<string>();
  return lines.every(
    ({ node, others }) =>
      nodes.size < nodes.add(node).size &&
      new Set([node, ...others]).size > others.length &&
      ![node, ...others].some(isFigure),
  );
}

function isMarkedList(lines: readonly Neighbours[], text: string): boolean {
  if (!hasTheShape(lines)) return false;
  const nodes = new Set(lines.map(({ node }) => node));
  const named = new Set([...nodes, ...lines.map(({ others }) => others[0])]);
  const later = lines.flatMap(({ others }) => others.slice(1));
  if (later.length === 0)
    return !/-[->]|[→=]/.test(text)
      ? lines.some(({ others }) => nodes.has(others[0] ?? ''))
      : lines.some(({ others }) => others.length === 0);
  // After the first name, a number among words is a figure, and so is a 0 or a 1 on every line.
  if (later.some(isNumber) && ![...nodes].every(isNumber)) return false;
  if (lines.every(({ others }) => others.length === 2 && /^[01]$/.test(others[1] ?? ''))) return false;
  const ragged = new Set(lines.map(({ others }) => others.length)).size > 1;
  return (
    later.every((name) => named.has(name)) ||
    ragged ||
    (!later.some(isNumber) && lines.some(({ others }) => others.length > 2)) ||
    lines.length === 1
  );
}

function isSymmetric(lines: readonly Neighbours[]): boolean {
  const lists = new Map(lines.map(({ node, others }) => [node, new Set(others)]));
  return lines.every(({ node, others }) => others.every((other) => lists.get(other)?.has(node)));
}

/** Without marks, nearly every neighbour must have a line of its own: a sink may lack one. */
function isPlainList(file: TextFile): boolean {
  const { rows, comments } = splitText(file);
  if (
    rows.every(({ cells }) => cells.length === 2) ||
    rows.some((row) => row.directed !== undefined || row.fields)
  )
    return false;
  const lines = plainLines(file);
  if (lines.length < 2 || !hasTheShape(lines)) return false;
  const nodes = new Set(lines.map(({ node }) => node));
  const others = lines.flatMap((line) => line.others);
  const lacking = new Set(others.filter((name) => !nodes.has(name)));
  const longest = lines.some((line) => line.others.length > 1);
  // With one neighbour a line at most, it is a list of arcs with a slip in it, unless networkx signed it.
  if (!longest && !comments.some((comment) => comment.startsWith('# GMT'))) return false;
  if (others.length === 0 || lacking.size > (longest ? 1 : 0) || lacking.size === new Set(others).size)
    return false;
  if (lines.some((line) => line.others.length !== 2) || isSymmetric(lines) || !others.every(isNumber))
    return true;
  if (lacking.size > 0) return false;
  throw new Unclear(
    'Each line could be a node and two neighbours, or an arc and a figure.',
    'Give --format adjacency-list or --format edge-list.',
    { setting: 'format' },
  );
}

function addNeighbours(lines: readonly Neighbours[], draft: Draft): void {
  draft.bothWays = 'likely';
  for (const { node, others, directed = false, place } of lines) {
    for (const to of others) draft.add({ from: node, to, directed, fields: new Map(), place });
  }
  // In the order of their first mention, as for any list of arcs.
  for (const { node, others, place } of lines) for (const id of [node, ...others]) draft.mention(id, place);
}

export const adjacencyList: Format = {
  names: ['adjacency-list', 'adjlist'],
  title: 'an adjacency list',
  recognises(file) {
    const marked = markedLines(file);
    return marked ? isMarkedList(marked, file.text) : isPlainList(file);
  },
  read(file, draft) {
    addNeighbours(markedLines(file) ?? plainLines(file), draft);
    draft.notes.push('Each line was read as a node and its neighbours.');
    readComments(splitText(file).comments, draft);
  },
};
