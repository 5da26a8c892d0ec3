// Networks as programs have them: the fields of the network file, in plain objects that are the program's own.
import {
  ARC_FIELDS,
  type FieldOf,
  KINDS,
  NETWORK_FIELDS,
  NODE_FIELDS,
  RISK_FIELDS,
  VERSION,
} from '../network/fields';
import { amountOf, complement, type Figure, type FigureField, hasUnit, parseFigure } from '../network/figure';
import {
  type FlatArc,
  type FlatNetwork,
  type FlatNode,
  type FlatRisk,
  flatten,
  UNSTATED_P,
} from '../network/flat';
import { FIGURE_FIELDS, type Figures, isFigureField } from '../network/law';
import { type GivenLife, LIFE_LAWS, type LifeField } from '../network/life';
import { checkRiskCount, checkSize } from '../network/limits';
import { type Overrides, withOverrides } from '../network/nodes';
import { questionNotes } from '../network/question';
import { type ReadResult, tryReading } from '../network/read';
import { lifeFrom } from '../network/reading/life';
import { sameNetwork } from '../network/same';
import { orRefusal, Refusal } from '../text/refusal';
import { check, checkMembers, ID, IDS, isObject, ofType, type Rule, SINKS } from './checks';

type Numbers<Flat> = Omit<Flat, FigureField | 'life'> & { readonly [Field in FigureField]?: number } & {
  readonly life?: Pick<GivenLife, 'law'> & { readonly [Field in LifeField]?: number };
  /** The figures that were given in other units than hours, such as "2 per year". Files are written with these. */
  readonly givenAs?: { readonly [Field in FigureField | 'scale' | 'median']?: string };
};

export type Arc = Numbers<FlatArc>;
/** A p of "unstated" marks a node whose figure is still to come. */
export type NetworkNode = Omit<Numbers<FlatNode>, 'p'> & { readonly p?: number | typeof UNSTATED_P };

/** A cause that takes out every arc and node that names it. Its p is the chance that it does not strike. */
export type Risk = Numbers<FlatRisk>;

export interface Network extends Omit<FlatNetwork, 'nodes' | 'arcs' | 'risks'> {
  readonly nodes: readonly NetworkNode[];
  readonly arcs: readonly Arc[];
  /** A network without risks leaves it out. */
  readonly risks?: readonly Risk[];
}

/** A network as `readNetwork` gives it, or written by hand, where `nodes` may be left out. */
export interface NetworkInput extends Omit<FlatNetwork, 'nodes'> {
  /** The version of the network file that it follows; the latest, unless given. */
  readonly layercut?: number;
  readonly nodes?: readonly FlatNode[];
}

function inNumbers<Flat extends Figures>(part: Flat): Numbers<Flat> {
  const texts = FIGURE_FIELDS.filter(
    (field) => typeof part[field] === 'string' && part[field] !== UNSTATED_P,
  );
  if (texts.length === 0 && !part.life) return part as Numbers<Flat>;
  const numbers: Record<string, unknown> = { ...(part as object) };
  const givenAs: Record<string, string> = {};
  if (part.life) {
    const { time } = LIFE_LAWS[part.life.law];
    const figure = part.life[time];
    if (hasUnit(figure)) givenAs[time] = figure;
    numbers.life = { ...part.life, ...(figure !== undefined && { [time]: amountOf(figure) }) };
  }
  for (const field of texts) {
    const figure = part[field] as string;
    if (hasUnit(figure)) givenAs[field] = figure;
    if (field === 'p') {
      delete numbers.p;
      numbers.q = complement(figure);
    } else numbers[field] = amountOf(figure);
  }
  return { ...numbers, ...(Object.keys(givenAs).length > 0 && { givenAs }) } as Numbers<Flat>;
}

/** A figure that the program has not changed goes back to the unit that it was given in. */
function asGiven(part: unknown): unknown {
  if (!isObject(part) || !part.givenAs) return part;
  const { givenAs, ...rest } = part;
  const restored = (owner: Record<string, unknown>) => ({
    ...owner,
    ...Object.fromEntries(
      Object.entries(givenAs).filter(([field, figure]) => amountOf(figure) === owner[field]),
    ),
  });
  return restored(isObject(rest.life) ? { ...rest, life: restored(rest.life) } : rest);
}

/** What is known of a network's reading. */
export type Reading = Pick<ReadResult, 'network' | 'notes' | 'blanks'>;

const readings = new WeakMap<object, Reading>();

/** A copy for a program to keep, and to change. */
export function handOver(reading: Reading): Network {
  const { nodes, arcs, risks, ...rest } = flatten(reading.network);
  const withOwnLists = <Part extends Pick<FlatArc, 'states' | 'risks'>>(part: Part): Part =>
    part.states || part.risks ? structuredClone(part) : part;
  const network = {
    ...structuredClone(rest),
    nodes: nodes.map(withOwnLists).map(inNumbers),
    arcs: arcs.map(withOwnLists).map(inNumbers),
    ...(risks && { risks: risks.map(inNumbers) }),
  };
  readings.set(network, { network: reading.network, notes: [...reading.notes], blanks: reading.blanks });
  return network;
}

/** A number, or text that needs to be: with a unit, or with more digits than a number holds. */
export function figureRule(field: FigureField): Rule {
  const [what, holds] = KINDS[field];
  const parsed = (value: unknown): Figure | undefined =>
    typeof value === 'string' ? parseFigure(field, value) : undefined;
  const isText = (value: unknown) => /\p{L}$/u.test(String(value)) || typeof parsed(value) === 'string';
  return [what, (value) => holds(value) || (isText(value) && holds(parsed(value)))];
}

const LIFE: Rule = ['an object, such as { law: "weibull", shape: 1.8, scale: 50000 }', isObject];

const rulesOf = <Owner>(fields: readonly FieldOf<Owner>[]): Record<string, Rule> =>
  Object.fromEntries(
    fields.map(({ key, kind }) => [
      key,
      isFigureField(kind) ? figureRule(kind) : kind === 'life' ? LIFE : KINDS[kind],
    ]),
  );

const LIST: Rule = ['a list', Array.isArray];
const NAME: Rule = ['text', ID[1]];
const RISK_ID: Rule = ["a risk's id, as text or a number", ID[1]];
const RISK_IDS: Rule = [KINDS.risks[0], IDS[1]];
const GIVEN_AS: Rule = [
  'as readNetwork gave it',
  (value) => isObject(value) && Object.values(value).every(hasUnit),
];

const NETWORK: Record<string, Rule> = {
  ...rulesOf(NETWORK_FIELDS),
  ...{ source: ID, sink: ID, alsoFrom: IDS, alsoTo: SINKS, nodes: LIST, arcs: LIST, risks: LIST },
  ...{ directed: ofType('boolean'), layercut: ofType('number') },
};
const ARC: Record<string, Rule> = {
  ...{ from: ID, to: ID, directed: ofType('boolean') },
  ...{ ...rulesOf(ARC_FIELDS), name: NAME, risks: RISK_IDS, givenAs: GIVEN_AS },
};
const [, isNodeP] = figureRule('p');
const NODE: Record<string, Rule> = {
  ...{ id: ID, ...rulesOf(NODE_FIELDS), label: NAME, risks: RISK_IDS, givenAs: GIVEN_AS },
  p: [KINDS.p[0], (value) => value === UNSTATED_P || isNodeP(value)],
};
const RISK: Record<string, Rule> = { id: RISK_ID, ...rulesOf(RISK_FIELDS), givenAs: GIVEN_AS };
const STATE: Record<string, Rule> = { capacity: KINDS.amount, p: KINDS.p };

/** A life is checked before it becomes JSON, which would make a blank of NaN. */
function checkPart(owner: string, part: Figures, rules: Record<string, Rule>): void {
  checkMembers(owner, part, rules);
  const life = part.life && orRefusal(() => lifeFrom(part.life));
  if (life instanceof Refusal) throw new Refusal(`At ${owner}: ${life.message}`);
}

function checkNetwork(network: NetworkInput): void {
  if (!isObject(network) || 'network' in network)
    throw new Refusal('This is no network: it has no arcs. Of what readNetwork returns, pass its `network`.');
  checkMembers('network', network, NETWORK);
  const { arcs, nodes, risks } = network;
  check('network.arcs', arcs, LIST);
  for (const role of ['source', 'sink'] as const) check(`network.${role}`, network[role], ID);
  checkSize(nodes?.length ?? 0, arcs.length);
  checkRiskCount(risks?.length ?? 0, 0);
  for (const [at, arc] of arcs.entries()) {
    for (const [index, state] of Array.isArray(arc?.states) ? arc.states.entries() : [])
      checkMembers(`arcs[${at}].states[${index}]`, state, STATE);
    checkPart(`arcs[${at}]`, arc, ARC);
    for (const end of ['from', 'to'] as const) check(`arcs[${at}].${end}`, arc[end], ID);
  }
  for (const [at, node] of nodes?.entries() ?? []) if (!ID[1](node)) checkPart(`nodes[${at}]`, node, NODE);
  for (const [at, risk] of risks?.entries() ?? []) if (!ID[1](risk)) checkPart(`risks[${at}]`, risk, RISK);
}

/** As `takeOver`, with the network changed as the command's flags change it. */
export function takeOverWith(input: NetworkInput, overrides: Overrides): Reading {
  const { network: own, notes, blanks } = takeOver(input);
  const network = withOverrides(own, overrides);
  const ofQuestion = questionNotes(own);
  return {
    network,
    blanks,
    notes: [...notes.filter((note) => !ofQuestion.includes(note)), ...questionNotes(network)],
  };
}

/** The network as it is at this moment, with the notes of the file that it came from while it is unchanged. */
export function takeOver(input: NetworkInput): Reading {
  checkNetwork(input);
  const file = {
    ...input,
    layercut: input.layercut ?? VERSION,
    nodes: input.nodes?.map(asGiven),
    arcs: input.arcs.map(asGiven),
    risks: input.risks?.map(asGiven),
  };
  const reading = tryReading(JSON.stringify(file), { format: 'layercut' });
  if ('refusal' in reading) {
    // No flag reaches a network that a program holds, and it has no lines.
    const open = [...reading.queries.map(({ text }) => `${text} Keep one of them.`), reading.fault ?? ''];
    const message = open.join(' ').trim();
    throw new Refusal(message.replace(/Line 1, at /g, 'At ').replace(/line 1, (?=at )/g, ''));
  }
  const { network } = reading;
  const notes = reading.notes.map((note) => note.replace(/line 1, (?=at )/g, ''));
  const earlier = readings.get(input);
  return earlier && sameNetwork(earlier.network, network) ? earlier : { network, notes, blanks: {} };
}
