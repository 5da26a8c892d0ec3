import { execFileSync } from 'node:child_process';

/** Runs a program of tests/native on a packed network, and returns the numbers that it prints. */
export function runNative(program, network, ...args) {
  const arcs = [...network.p].map(
    (p, i) => `${network.from[i]} ${network.to[i]} ${network.directed[i]} ${p}`,
  );
  const input = [
    network.nodeP.length,
    arcs.length,
    network.source,
    network.sink,
    ...network.nodeP,
    ...arcs,
  ].join('\n');
  return execFileSync(`build/native/${program}`, args.map(String), { input, encoding: 'utf8' })
    .split(' ')
    .map(Number);
}
