// The question: the user's, else the file's, else a guess with a note.

import { messageOf, Refusal } from '../../text/refusal';
import { quote, quoteSome } from '../../text/wording';
import { isGiven } from '../fields';
import { type Network, type NetworkNode, nodeName, type Role } from '../model';
import { findNode, type Overrides } from '../nodes';
import type { Draft } from './draft';

type Guess = readonly [node: NetworkNode | undefined, reason: string];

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
  { usual, notes }: Draft,
  nodes: readonly NetworkNode[],
  user: Overrides,
): string[] {
  const { sources: all = [], sinks = [], kinds = [] } = usual ?? {};
  const others = chosen.source ? [] : all.filter((id) => id !== chosen.sink?.id);
  const [source, ...further] = user.alsoFrom ? others.slice(0, 1) : others;
  if (source !== undefined) {
    chosen.source = findNode({ nodes }, source);
    const names = quoteSome([source, ...further]);
    notes.push(
      further.length > 0
        ? `Took the ${kinds[0]}s ${names} as the sources; any will do.`
        : `Took the ${kinds[0]} ${names} as the source.`,
    );
  }
  const sink = chosen.sink ? undefined : sinks.findLast((id) => id !== chosen.source?.id);
  if (sink !== undefined) {
    chosen.sink = findNode({ nodes }, sink);
    if (!user.allTerminal && user.alsoTo !== 'all')
      notes.push(`Took ${quote(sink)} as the sink (the last ${kinds[1]}).`);
  }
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
  const given = (role: Role): NetworkNode | undefined => {
    const name = user[role] ?? draft[role];
    try {
      return name === undefined ? undefined : findNode({ nodes }, name);
    } catch (error) {
      throw new Refusal(`The ${role} is unclear. ${messageOf(error)}`);
    }
  };
  const chosen = { source: given('source'), sink: given('sink') };
  const alsoFrom = draft.usual ? takeUsual(chosen, draft, nodes, user) : [];
  const said = { source: '', sink: '' };
  // A terminal known by its name is settled before the other is guessed from the order, which could take that node.
  for (const byName of [true, false]) {
    for (const [role, other] of [
      ['source', 'sink'],
      ['sink', 'source'],
    ] as const) {
      if (chosen[role]) continue;
      const all = guesses(role, nodes, chosen[other]);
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
    ...Object.fromEntries(Object.entries(draft.question).filter(([, value]) => isGiven(value))),
  };
}
