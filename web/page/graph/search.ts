// Finding parts by what a person types, whatever its letter case and accents.

import { topology } from '../../drawing/topology';
import { type Network, type NetworkNode, nodeName } from '../../network/model';
import type { Hit } from '../../network/parts';
import { cached } from '../../network/plumbing';

/** Letters whose stroke or ligature Unicode does not count as an accent. */
const PLAIN_LETTERS: Readonly<Record<string, string>> = {
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ð: 'd',
  ı: 'i',
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  þ: 'th',
};

/** Two names that fold alike differ only in case, accents or spaces. */
export const folded = (text: string): string =>
  text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\u0300-\u036f\s]/g, '')
    .replace(/[øłđðıßæœþ]/g, (letter) => PLAIN_LETTERS[letter] ?? letter);

export interface Match extends Hit {
  /** Whether the text is the part's whole name, and not just a piece of it. */
  readonly whole: boolean;
}

/** From the best way to match to the worst. */
const RANK = { asTyped: 0, whole: 1, start: 2, within: 3, byEnds: 4 };

const namesOfNodes = cached((nodes: readonly NetworkNode[]) =>
  nodes.map((node) => [folded(nodeName(node)), folded(node.id)]),
);

const wordsOf = (text: string): string[] =>
  text
    .split(/[\s,–→]+|\s-\s/)
    .map(folded)
    .filter((word) => word && word !== '-');

function rankOf(names: readonly string[], sought: string, words: readonly string[]): number | undefined {
  if (names.includes(sought)) return RANK.whole;
  if (names[0]?.startsWith(sought)) return RANK.start;
  const within = words.length > 0 && words.every((word) => names.some((name) => name.includes(word)));
  return within ? RANK.within : undefined;
}

const byName = new Intl.Collator('en', { numeric: true });

/** Sorting more names than this would be felt at each key; they stay in the network's order. */
const MOST_SORTED = 5000;

type Ranked = Hit & { readonly rank: number };

function rankedNodes({ nodes }: Network, text: string): Ranked[] {
  const [names, sought, words] = [namesOfNodes(nodes), folded(text), wordsOf(text)];
  const found = nodes.flatMap((node, index) => {
    const asTyped = nodeName(node) === text.trim() || node.id === text.trim();
    const rank = asTyped ? RANK.asTyped : rankOf(names[index] ?? [], sought, words);
    return rank === undefined ? [] : [{ kind: 'node' as const, index, rank, name: nodeName(node) }];
  });
  return found.length > MOST_SORTED ? found : found.sort((a, b) => byName.compare(a.name, b.name));
}

function rankedArcs(network: Network, text: string): Ranked[] {
  const [names, sought, words] = [namesOfNodes(network.nodes), folded(text), wordsOf(text)];
  const { ends } = topology(network);
  return network.arcs.flatMap((arc, index) => {
    const own = arc.name ? [folded(arc.name)] : [];
    const withEnds = () => [...own, ...(ends[index] ?? []).map((node) => names[node]?.[0] ?? '')];
    const named = sought === `a${index + 1}` ? RANK.whole : rankOf(own, sought, words);
    const rank = named ?? (rankOf(withEnds(), sought, words) && RANK.byEnds);
    return rank === undefined ? [] : [{ kind: 'arc' as const, index, rank }];
  });
}

function rankedRisks({ risks = [] }: Network, text: string): Ranked[] {
  const [sought, words] = [folded(text), wordsOf(text)];
  return risks.flatMap(({ id }, index) => {
    const rank = rankOf([folded(id), folded(`risk ${id}`)], sought, words);
    return rank === undefined ? [] : [{ kind: 'risk' as const, index, rank }];
  });
}

const best = (found: Ranked[]): Match[] =>
  found
    .sort((a, b) => a.rank - b.rank)
    .map(({ kind, index, rank }) => ({ kind, index, whole: rank <= RANK.whole }));

/** By label or id, the best match first. No text matches every node. */
export const searchNodes = (network: Network, text: string): Match[] => best(rankedNodes(network, text));

/** An arc is found by its name, by its number as in "a3", or by the nodes that it joins. */
export const searchParts = (network: Network, text: string): Match[] =>
  best([...rankedNodes(network, text), ...rankedArcs(network, text), ...rankedRisks(network, text)]);
