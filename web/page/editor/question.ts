// Edits of what a network asks. Each leaves a question that has a meaning, or is refused.

import type { SetAside } from '../../analysis/study';
import { byCriterion } from '../../network/criterion';
import { statesOf } from '../../network/law';
import type { Network, Role } from '../../network/model';
import { nameOfNode } from '../../network/names';
import { checkQuestion, sourcesOf } from '../../network/question';
import { Refusal } from '../../text/refusal';
import { quote } from '../../text/wording';

export type QuestionChoice = 'pair' | 'sources' | 'sinks' | 'all' | 'demand';

/** The sources, and the sinks that are named. Where every node is a sink, one still stands as `sink`. */
export const terminalsOf = (network: Network): Record<Role, string[]> => ({
  source: sourcesOf(network),
  sink: [...new Set([network.sink, ...(network.alsoTo === 'all' ? [] : (network.alsoTo ?? []))])],
});

export function askingOf(network: Network): QuestionChoice {
  return byCriterion<QuestionChoice>(network, {
    connection() {
      if (network.alsoTo === 'all') return 'all';
      const { source, sink } = terminalsOf(network);
      return sink.length > 1 ? 'sinks' : source.length > 1 ? 'sources' : 'pair';
    },
    demand: () => 'demand',
  });
}

/** The first of each list is the network's `source` or `sink`. Empty fields are left out. */
export function withTerminals(network: Network, terminals: Record<Role, readonly string[]>): Network {
  const { alsoFrom: _, alsoTo: all, ...rest } = network;
  const [source, ...alsoFrom] = new Set(terminals.source);
  // A node may be in both lists, but not at the head of both.
  const sinks = [...new Set(terminals.sink)].sort((a, b) => Number(a === source) - Number(b === source));
  const [sink, ...alsoTo] = sinks;
  if (source === undefined || sink === undefined) throw new Refusal('A network needs a source and a sink.');
  const next: Network = {
    ...rest,
    source,
    sink,
    ...(alsoFrom.length > 0 && { alsoFrom }),
    ...(all === 'all' ? { alsoTo: all } : alsoTo.length > 0 && { alsoTo }),
  };
  checkQuestion(next);
  return next;
}

/** A demand that the least of the arcs can carry, to start from. */
function firstDemand({ arcs }: Network): number {
  const amounts = arcs.flatMap(
    ({ capacity = 0, law }) => statesOf(law)?.map((state) => state.capacity) ?? capacity,
  );
  const least = amounts.reduce((so, amount) => (amount > 0 ? Math.min(so, amount) : so), Infinity);
  return least < Infinity ? least : 1;
}

/** What the network's own question and the earlier ones have given. */
function everGiven(network: Network, aside: SetAside): Required<Omit<SetAside, 'demand'>> & SetAside {
  const { source, sink } = terminalsOf(network);
  return {
    sources: source.length > 1 ? source.slice(1) : (aside.sources ?? []).filter((id) => id !== network.sink),
    sinks: sink.length > 1 ? sink.slice(1) : (aside.sinks ?? []).filter((id) => id !== network.source),
    demand: network.demand ?? aside.demand,
  };
}

/** What the other question has no place for. */
export function setAside(network: Network, asking: QuestionChoice, earlier: SetAside = {}): SetAside {
  const { sources, sinks, demand } = everGiven(network, earlier);
  return {
    ...(asking === 'pair' && { sources }),
    ...(asking !== 'sinks' && { sinks }),
    ...(asking !== 'demand' && { demand }),
  };
}

/** The other question, with all that it has a place for, be that the network's own or set aside. */
export function ask(network: Network, asking: QuestionChoice, aside: SetAside = {}): Network {
  const { demand: _, alsoTo: __, ...rest } = network;
  const { sources, sinks, demand = firstDemand(network) } = everGiven(network, aside);
  const base: Network = {
    ...rest,
    ...(asking === 'all' && { alsoTo: 'all' }),
    ...(asking === 'demand' && { demand }),
  };
  const further = asking === 'demand' ? sources.filter((id) => id !== network.sink) : sources;
  return withTerminals(base, {
    source: [network.source, ...(asking === 'pair' ? [] : further)],
    sink: [network.sink, ...(asking === 'sinks' ? sinks : [])],
  });
}

export function setDemand(network: Network, demand: number): Network {
  return withTerminals({ ...network, demand }, terminalsOf(network));
}

const OTHER = { source: 'sink', sink: 'source' } as const;

/** The node takes the place of the first source or sink. If it was the only one of the other kind, the two swap. */
export function setTerminal(network: Network, role: Role, id: string): Network {
  if (network[role] === id) return network;
  const terminals = terminalsOf(network);
  const others = terminals[OTHER[role]].filter((each) => each !== id);
  return withTerminals(network, {
    ...terminals,
    [role]: [id, ...terminals[role].slice(1)],
    [OTHER[role]]: others.length > 0 ? others : [network[role]],
  });
}

/** Makes the node one more source or sink, or else takes that role from it. */
export function toggleTerminal(network: Network, role: Role, id: string): Network {
  const terminals = terminalsOf(network);
  const adding = !terminals[role].includes(id);
  const losing = adding ? OTHER[role] : role;
  const left = terminals[losing].filter((each) => each !== id);
  const next = { ...terminals, [losing]: left, ...(adding && { [role]: [...terminals[role], id] }) };
  if (
    network.alsoTo === 'all' &&
    next.source.length > 0 &&
    !next.sink.some((each) => each !== next.source[0])
  ) {
    const others = network.nodes.map((node) => node.id).filter((each) => each !== next.source[0]);
    next.sink = [others.findLast((each) => !next.source.includes(each)) ?? others[0] ?? id];
  } else if (left.length === 0) {
    throw new Refusal(
      `${quote(nameOfNode(network, id))} is the only ${losing}. Choose another ${losing} first.`,
    );
  }
  return withTerminals(network, next);
}
