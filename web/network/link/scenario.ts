// The link key `scenario`, as in `fail a5,improve n2 3,double a1 a4,link n1 n4 p=0.9`. Arcs, nodes
// and risks, as in `r2`, count from 1.
import { messageOf, Refusal } from '../../text/refusal';
import { quote } from '../../text/wording';
import { cellFields, inCells } from '../cells';
import { ARC_FIELDS, type FieldKind, fieldTexts, KINDS } from '../fields';
import { parseFigure } from '../figure';
import { arcFrom, flatArc } from '../flat';
import { isFigureField } from '../law';
import type { Arc, Network } from '../model';
import {
  type Hit,
  hitOf,
  PART_KINDS,
  type PartKind,
  type PartNumber,
  partAt,
  partNumber,
  partsJson,
} from '../parts';
import { lifeFrom } from '../reading/life';
import { type Change, LINK_HAS_NO_RISKS, type Scenario, withChange } from '../scenario';
import { parseStates } from '../states';
import { yesOrNo } from '../words/flags';

const ONE_WAY = 'directed';
const OTHER_ROUTE = 'other-route';

const LETTERS: Record<PartKind, string> = { arc: 'a', node: 'n', risk: 'r' };

/** A name might hold a comma, and a trial link has none. */
const FIELDS = cellFields(ARC_FIELDS).filter(({ key }) => key !== 'name');

const wordOf = ({ kind, index }: Hit): string => `${LETTERS[kind]}${index + 1}`;

function wordsOf(network: Network, change: Change): string[] {
  const word = (part: PartNumber) => wordOf(hitOf(network, part));
  if (change.kind === 'fail') return [word(change.part)];
  if (change.kind === 'improve') return [word(change.part), ...(change.times > 1 ? [`${change.times}`] : [])];
  if (change.kind === 'double')
    return [...change.parts.map(word), ...(change.otherRoute ? [OTHER_ROUTE] : [])];
  const { arc } = change;
  return [
    ...[arc.from, arc.to].map((end) =>
      wordOf({ kind: 'node', index: network.nodes.findIndex(({ id }) => id === end) }),
    ),
    ...Object.entries(fieldTexts(FIELDS, inCells(flatArc(arc)))).map(([key, text]) => `${key}=${text}`),
    ...(arc.directed ? [ONE_WAY] : []),
  ];
}

export const formatScenario = (network: Network, scenario: Scenario): string | undefined =>
  scenario.map((change) => [change.kind, ...wordsOf(network, change)].join(' ')).join(',') || undefined;

function partNamed(network: Network, word = ''): PartNumber {
  const index = Number(word.slice(1)) - 1;
  const part = PART_KINDS.map((kind) => partNumber(network, kind, index)).find(
    (part) => partAt(network, part) && wordOf(hitOf(network, part)) === word,
  );
  if (part === undefined) throw new Refusal(`The network has no part ${quote(word)}.`);
  return part;
}

const PARSERS: Partial<Record<FieldKind, (text: string) => unknown>> = {
  text: String,
  states: parseStates,
  switch: yesOrNo,
};

function fieldOf(word: string): [string, unknown] {
  if (word === ONE_WAY) return [word, true];
  const [, name, text = ''] = /^(\w+)=(.+)$/s.exec(word) ?? [];
  const field = FIELDS.find(({ key }) => key === name);
  if (!field) throw new Refusal(`An arc has no field ${quote(word)}.`);
  const { key, kind } = field;
  if (kind === 'risks') throw new Refusal(LINK_HAS_NO_RISKS);
  const value = isFigureField(kind) ? parseFigure(kind, text) : (PARSERS[kind] ?? Number)(text);
  if (!KINDS[kind][1](value)) throw new Refusal(`Its ${key} must be ${KINDS[kind][0]}.`);
  return [key, value];
}

function linkOf(network: Network, [one, other, ...rest]: readonly string[]): Arc {
  // A figure may have words of its own, as in `mtbf=3 years`.
  const fields = rest.length > 0 ? rest.join(' ').split(/ (?=\w+=|directed\b)/) : [];
  const end = (word?: string) => partsJson(network, [partNamed(network, word)]).nodes[0] ?? '';
  const { law, shape, scale, median, sigma, ...figures } = Object.fromEntries(fields.map(fieldOf));
  const ofLife = { law, shape, scale, median, sigma };
  const life = Object.values(ofLife).some(Boolean) ? lifeFrom(ofLife) : undefined;
  return arcFrom({ from: end(one), to: end(other), ...figures, life });
}

function planOf(network: Network, words: readonly string[]): Change {
  const named = words.filter((word) => word !== OTHER_ROUTE);
  const parts = [...new Set(named.map((word) => partNamed(network, word)))].sort((a, b) => a - b);
  return { kind: 'double', parts, ...(named.length < words.length && { otherRoute: true }) };
}

function changeOf(network: Network, entry: string): Change {
  const [kind, ...words] = entry.split(/\s+/);
  const [first, times = '1'] = words;
  if (kind === 'link') return { kind, arc: linkOf(network, words) };
  if (kind === 'double') return planOf(network, words);
  if (kind === 'fail' && words.length === 1) return { kind, part: partNamed(network, first) };
  if (kind === 'improve' && words.length <= 2 && /^[1-9]$/.test(times))
    return { kind, part: partNamed(network, first), times: Number(times) };
  throw new Refusal(
    'A change is written like "fail a1", "improve n2", "double a1 a2" or "link n1 n2 p=0.9".',
  );
}

/** Refuses the whole if any change is unclear, since the rest would be another scenario. */
export const parseScenario = (network: Network, text: string): Scenario =>
  text
    .split(',')
    .filter(Boolean)
    .reduce((scenario: Scenario, entry) => {
      try {
        return withChange(network, scenario, changeOf(network, entry.trim()));
      } catch (error) {
        throw new Refusal(`The scenario cannot be read at ${quote(entry)}. ${messageOf(error)}`);
      }
    }, []);
