import { execFileSync } from 'node:child_process';

/** Runs a program of tests/native on a packed network, and returns the numbers that it prints. */
export function runNative(program, network, ...args) {
  const chances = ({ law, p }) => [...law.keys()].map((i) => (p[i] >= 0 ? p[i] : 1));
  const arcs = chances(network.arcs).map(
    (p, i) => `${network.from[i]} ${network.to[i]} ${network.directed[i]} ${p}`,
  );
  const input = [
    network.nodes.law.length,
    arcs.length,
    network.source,
    network.sink,
    ...chances(network.nodes),
    ...arcs,
    [network.alsoTo.length, ...network.alsoTo].join(' '),
    network.question.kind === 'demand' ? network.question.amount : -1,
    ...[...network.stateArc].map((arc, i) => `${arc} ${network.stateCapacity[i]} ${network.stateP[i]}`),
  ].join('\n');
  return execFileSync(`build/native/${program}`, args.map(String), { input, encoding: 'utf8' })
    .split(' ')
    .map(Number);
}
