// networkx's multi-line adjacency list: a node and its number of neighbours, then a line for each, as `b {'p': 0.9}`.
import { counted, quote } from '../../text/wording';
import { type Format, type Place, placeIn, refusalAt } from '../reading/draft';
import { splitFields } from './table/words';

interface Line {
  readonly name: string;
  /** On a node's line. */
  readonly count?: number;
  /** On a neighbour's line, unless it is the name alone. */
  readonly data?: string;
  readonly place: Place;
}

/** Any separator may be chosen, and a name may hold spaces. */
const trimmed = (name: string): string =>
  name
    .trimEnd()
    .replace(/[,;|]$/, '')
    .trimEnd();

function* linesOf(text: string): Generator<Line> {
  let awaited = 0;
  for (const { 0: whole, index } of text.matchAll(/\S.*/g)) {
    if (whole.startsWith('#')) continue;
    const [line, place] = [whole.trimEnd(), placeIn(text, index)];
    const brace = line.indexOf('{');
    const count = awaited === 0 && brace < 0 ? /[\s,;|](\d{1,6})$/.exec(line) : null;
    awaited = count ? Number(count[1]) : awaited - 1;
    if (count) yield { name: trimmed(line.slice(0, count.index)), count: awaited, place };
    else if (brace < 0) yield { name: line, place };
    else yield { name: trimmed(line.slice(0, brace)), data: line.slice(brace), place };
  }
}

/**
 * A neighbour's line has one name where a list of arcs has two. Attributes after one name are proof enough. Without any,
 * every count must hold, and not all may be names, as they would be in a plain adjacency list.
 */
function isMultiline(text: string): boolean {
  const names = new Set<string>();
  const [counts, spaced]: [string[], string[]] = [[], []];
  let [awaited, hasData] = [0, false];
  for (const { name, count, data } of linesOf(text)) {
    if (count === undefined && awaited === 0) return false;
    const isWord = !/[\s,;|]/.test(name);
    if (data !== undefined && isWord) return true;
    awaited = count ?? awaited - 1;
    hasData ||= data !== undefined;
    if (count) counts.push(String(count));
    if (count !== undefined || isWord) names.add(name);
    else spaced.push(name);
  }
  const isWhole = awaited === 0 && spaced.every((name) => names.has(name));
  return isWhole && (hasData || counts.some((count) => !names.has(count)));
}

export const multilineAdjacency: Format = {
  names: ['multiline-adjacency-list', 'multiline-adjlist'],
  title: 'a multi-line adjacency list',
  recognises: ({ text }) => isMultiline(text),
  read({ text }, draft) {
    draft.bothWays = 'likely';
    let node: Line | undefined;
    let awaited = 0;
    const miscounted = ({ name, count = 0, place }: Line) =>
      refusalAt(place, `${quote(name)} should have ${counted(count, 'neighbour')} below it, one a line.`);
    for (const line of linesOf(text)) {
      const { name, count, data, place } = line;
      if (count !== undefined) {
        [node, awaited] = [line, count];
        draft.declare(name, { place, fields: new Map() });
        continue;
      }
      if (!node) throw refusalAt(place, 'expected a node and its number of neighbours.');
      if (awaited-- === 0) throw miscounted(node);
      const [, fields = new Map()] = splitFields(` ${data ?? ''}`);
      draft.add({ from: node.name, to: name, directed: false, fields, place });
    }
    if (node && awaited > 0) throw miscounted(node);
  },
};
