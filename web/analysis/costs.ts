// What doubling each part costs, as a flag, a file or a link says it.
import Papa from 'papaparse';
import { type Network, nodeName } from '../network/model';
import { hitOf, kindOf, type PartNumber, partCount, partNumber } from '../network/parts';
import { hasRisks, risksOf } from '../network/risks';
import { hasUnclearComma, parseGrouped } from '../text/numbers';
import { Refusal } from '../text/refusal';
import { quote } from '../text/wording';

export interface PartCosts {
  readonly byPart: ReadonlyMap<number, number>;
  /** Of any other arc or node. Without it, no other part may be doubled. */
  readonly other?: number | undefined;
}

export const EQUAL_COSTS: PartCosts = { byPart: new Map(), other: 1 };

const ANY_OTHER = '*';

/** Every word that names a part, with the parts that it could mean. */
function directory(network: Network): Map<string, Set<number>> {
  const { arcs, nodes } = network;
  const words = new Map<string, Set<number>>();
  const add = (word: string | undefined, part: number) =>
    word && words.set(word, (words.get(word) ?? new Set<number>()).add(part));
  for (const [index, arc] of arcs.entries()) {
    for (const word of [`a${index + 1}`, arc.name]) add(word, partNumber(network, 'arc', index));
  }
  for (const [index, node] of nodes.entries()) {
    for (const word of [node.id, nodeName(node)]) add(word, partNumber(network, 'node', index));
  }
  for (const [index, { id }] of risksOf(network).entries()) add(id, partNumber(network, 'risk', index));
  for (let part = 0; part < partCount(network); part++)
    words.set(sureName(network, part).trim(), new Set([part]));
  return words;
}

export function costsOf(
  network: Network,
  entries: readonly (readonly [part: string, cost: string])[],
): PartCosts {
  const words = directory(network);
  const byPart = new Map<number, number>();
  let other: number | undefined;
  const [others, sure] = hasRisks(network)
    ? ['a node or a risk', ', node:ID or risk:ID']
    : ['or a node', ' or node:ID'];
  for (const [word, text] of entries) {
    const cost = hasUnclearComma(text) ? undefined : parseGrouped(text);
    if (cost === undefined || cost <= 0) {
      throw new Refusal(`The cost of ${quote(word)} must be a plain number above 0, unlike ${quote(text)}.`);
    }
    const [part, second] = words.get(word) ?? [];
    if (word === ANY_OTHER) other = cost;
    else if (part === undefined) {
      throw new Refusal(
        `A cost is given for ${quote(word)}, which is no part. Give an arc's name or number (a3), ${others}.`,
      );
    } else if (second !== undefined) {
      throw new Refusal(`${quote(word)} names several parts. For its cost, write arc:NUMBER${sure}.`);
    } else if (byPart.has(part)) throw new Refusal(`The cost of ${quote(word)} is given twice.`);
    else byPart.set(part, cost);
  }
  return { byPart, other };
}

const ESCAPED = /%(25|2C)/g;

/** From `a1=3,Agg=40,*=5`. A name writes a comma as %2C. */
export function parseCosts(network: Network, list: string): PartCosts {
  const entries = list.split(',').filter((entry) => entry.trim() !== '');
  return costsOf(
    network,
    entries.map((entry) => {
      const [, word, cost = ''] = /^(.*)=(.*)$/s.exec(entry) ?? [];
      if (word === undefined)
        throw new Refusal(`Write each cost as PART=COST, such as a1=2.5, unlike ${quote(entry)}.`);
      return [word.trim().replace(ESCAPED, decodeURIComponent), cost.trim()];
    }),
  );
}

/** From a table of two columns, the part and its cost, with or without a heading. */
export function readCosts(network: Network, table: string): PartCosts {
  const rows = Papa.parse<string[]>(table.trim(), {
    skipEmptyLines: 'greedy',
    delimitersToGuess: ['\t', ';', ','],
  }).data;
  const entries = rows.map((row, at): [string, string] => {
    const [word = '', cost = ''] = row;
    if (row.length !== 2)
      throw new Refusal(`Row ${at + 1} of the costs must have two cells, a part and its cost.`);
    return [word.trim(), cost.trim()];
  });
  const [word = '', cost = ''] = entries[0] ?? [];
  const headed = parseGrouped(cost) === undefined && !directory(network).has(word);
  if (entries.length <= Number(headed))
    throw new Refusal('The table of costs has no row with a part and its cost.');
  return costsOf(network, entries.slice(Number(headed)));
}

/** The word for a part that nothing else can be called. */
export function sureName(network: Network, part: number): string {
  const { kind, index } = hitOf(network, part);
  return `${kind}:${{ arc: index + 1, node: network.nodes[index]?.id, risk: network.risks?.[index]?.id }[kind]}`;
}

export function formatCosts(network: Network, { byPart, other }: PartCosts): string {
  const entries = [...byPart].map(
    ([part, cost]) => `${sureName(network, part).replace(/[%,]/g, encodeURIComponent)}=${cost}`,
  );
  return [...entries, ...(other === undefined ? [] : [`${ANY_OTHER}=${other}`])].join(',');
}

/** Nothing for a part that may not be doubled. A supply can be and a storm cannot, so a risk needs a cost of its own. */
export const costOf = (
  network: Network,
  { byPart, other }: PartCosts,
  part: PartNumber,
): number | undefined => byPart.get(part) ?? (kindOf(network, part) === 'risk' ? undefined : other);

/** By part, as the core takes them. */
export const costColumn = (network: Network, costs = EQUAL_COSTS): number[] =>
  Array.from({ length: partCount(network) }, (_, part) => costOf(network, costs, part) ?? Infinity);
