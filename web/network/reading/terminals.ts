// The question: the user's, else the file's, else a guess with a note.

import { messageOf, Refusal } from '../../text/refusal';
import { quote, quoteSome } from '../../text/wording';
import { isGiven } from '../fields';
import { type Network, type NetworkNode, nodeName, type Role } from '../model';
import { type NameKind, type NodeFinder, nodeFinder, type Overrides } from '../nodes';
import type { Draft } from './draft';

type Guess = readonly [node: NetworkNode | undefined, reason: string];

const ROLES: readonly Role[] = ['source', 'sink'];

const isInteger = (text: string): boolean => /^-?\d+$/.test(text);

/** Every way to guess a terminal, best first; `taken` is the other terminal. */
function guesses(role: Role, nodes: readonly NetworkNode[], taken?: NetworkNode): Guess[] {
  const free = nodes.filter((node) => node !== taken);
  const called = (name: string): Guess => [
    free.find((node) => node.id === name) ?? free.find((node) => nodeName(node) === name),
    'by its name',
  ];
  const first = role === 'source';
  const names = first ? ['s', 'S', 'source', 'Source'] : ['t', 'T', 'sink', 'Sink'];
  // Labels count only where they all are numbers: networkx numbers a GML file's nodes afresh and labels them with ours.
  const numberOf = [nodeName, (node: NetworkNode) => node.id].find((name) =>
    nodes.every((node) => isInteger(name(node))),
  );
  const ordered = numberOf ? free.toSorted((a, b) => Number(numberOf(a)) - Number(numberOf(b))) : free;
  const reason = numberOf
    ? `the ${first ? 'lowest' : 'highest'} number`
    : `the ${first ? 'first' : 'last'} node`;
  return [...names.map(called), [ordered.at(first ? 0 : -1), reason]];
}

/** Fills in the terminals that the model implies and the user has not chosen. Returns the further sources. */
function takeUsual(
  chosen: Record<Role, NetworkNode | undefined>,
  { usual, cautions }: Draft,
  find: NodeFinder,
  user: Overrides,
): string[] {
  const { sources: all = [], sinks = [], kinds = [] } = usual ?? {};
  const implied = new Set(all);
  const free = chosen.sink ? [] : sinks.filter((id) => id !== chosen.source?.id);
  const sink = free.findLast((id) => !implied.has(id)) ?? free.at(-1);
  if (sink !== undefined) chosen.sink = find(sink, 'id');
  const others = chosen.source ? [] : all.filter((id) => id !== chosen.sink?.id);
  const [source, ...further] = user.alsoFrom ? others.slice(0, 1) : others;
  const said: string[] = [];
  if (source !== undefined) {
    chosen.source = find(source, 'id');
    const but = others.length < all.length ? ', but for the sink' : '';
    const which = further.length + 1 < others.length ? `the first of ${kinds[0]}` : `${kinds[0]}${but}`;
    const role = further.length > 0 ? `sources (${which}); any will do` : `source (${which})`;
    said.push(`Took ${quoteSome([source, ...further])} as the ${role}.`);
  }
  if (sink !== undefined && !user.allTerminal && user.alsoTo !== 'all')
    said.push(`Took ${quote(sink)} as the sink (${kinds[1]}).`);
  if (said.length > 0) cautions.unshift(said.join(' '));
  return further;
}

export function chooseTerminals(
  draft: Draft,
  nodes: readonly NetworkNode[],
  user: Overrides,
): Pick<Network, Role | keyof Draft['question']> {
  if (nodes.length < 2)
    throw new Refusal(
      `The file has ${nodes.length ? 'only one node' : 'no nodes or arcs'}; a network needs a source and a sink.`,
    );
  const find = nodeFinder(nodes, user);
  const meant = draft.ownFormat ? 'id' : draft.namesBy;
  const named = (what: string, name: string, kind?: NameKind): NetworkNode => {
    try {
      return find(name, kind);
    } catch (error) {
      throw new Refusal(`${what} is unclear. ${messageOf(error)}`);
    }
  };
  const given = (role: Role): NetworkNode | undefined => {
    const [name, own] = [user[role], draft[role]];
    if (name !== undefined) return named(`The ${role}`, String(name));
    return own === undefined ? undefined : named(`The file's ${role} (--${role})`, own, meant);
  };
  const chosen = { source: given('source'), sink: given('sink') };
  const alsoFrom = draft.usual ? takeUsual(chosen, draft, find, user) : [];
  const question = { ...draft.question };
  for (const role of ROLES) {
    const key = role === 'source' ? 'alsoFrom' : 'alsoTo';
    const names = question[key];
    if (!Array.isArray(names) || user[key] || (key === 'alsoTo' && user.allTerminal)) continue;
    question[key] = names.map((name) => named(`A further ${role}`, name, meant).id);
  }
  const said = { source: '', sink: '' };
  // A terminal known by its name is settled before the other is guessed from the order, which could take that node.
  for (const byName of [true, false]) {
    for (const role of ROLES) {
      if (chosen[role]) continue;
      const all = guesses(role, nodes, chosen.source ?? chosen.sink);
      const [node, reason] = (byName ? all.slice(0, -1) : all).find(([found]) => found) ?? [];
      chosen[role] = node;
      if (node) said[role] = `${quote(nodeName(node))} as the ${role} (${reason})`;
    }
  }
  // Where every node must be reached, it does not matter which is called the sink.
  const everyNode = user.allTerminal || (user.alsoTo ?? draft.question.alsoTo) === 'all';
  const assumed = [said.source, everyNode ? '' : said.sink].filter(Boolean).join(' and ');
  if (assumed) draft.cautions.unshift(`Took ${assumed}.`);
  return {
    source: chosen.source?.id ?? '',
    sink: chosen.sink?.id ?? '',
    ...(alsoFrom.length > 0 && { alsoFrom }),
    ...Object.fromEntries(Object.entries(question).filter(([, value]) => isGiven(value))),
  };
}
