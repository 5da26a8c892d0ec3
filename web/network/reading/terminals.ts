// The source and the sink: the user's, else the file's, else a guess with a note.
import { type NetworkNode, nodeName, type Role } from '../model';
import { findNode, type Overrides } from '../nodes';
import { messageOf, Refusal } from '../refusal';
import { quote } from '../wording';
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

export function chooseTerminals(
  draft: Draft,
  nodes: readonly NetworkNode[],
  user: Overrides,
): Record<Role, string> {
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
  const assumed = [said.source, said.sink].filter(Boolean).join(' and ');
  if (assumed) draft.notes.push(`Took ${assumed}.`);
  return { source: chosen.source?.id ?? '', sink: chosen.sink?.id ?? '' };
}
