// The exact method against the release, each through its built API.

import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { exampleNetwork } from '../../web/network/examples';
import { flatten } from '../../web/network/flat';
import { cpuSeconds, hasRealNetworks, readReal, realNetworks } from './exact-timing';
import { NO_RELEASE, released } from './released';
import { atLeast, atMost, type Row } from './report';

/** What a solution may lose without counting as slower. */
const FEW_MILLISECONDS = 0.005;

/** The quickest of several solutions by each side. A side's runs follow each other, to keep its workers. */
async function race(sides, network, runs: number): Promise<number[]> {
  const times: number[] = [];
  const values: number[] = [];
  for (const side of sides) {
    let least = Number.POSITIVE_INFINITY;
    for (let run = 0; run < runs; run++) {
      const [cpu, clock] = [cpuSeconds(), performance.now()];
      values.push((await side.solve(network)).reliability);
      least = Math.min(least, cpuSeconds() - cpu, (performance.now() - clock) / 1000);
    }
    times.push(least);
  }
  if (!values.every((value) => Math.abs(value / values[0] - 1) < 1e-9)) {
    throw new Error(`The release and this build disagree: ${values.join(', ')}.`);
  }
  return times;
}

const both = (now: number, before: number) => `${now.toPrecision(2)} s against ${before.toPrecision(2)} s`;

async function water(sides): Promise<Row> {
  const file = 'real-networks/water/Net6.inp';
  const { nodes, arcs, source, sink } = readReal({
    file,
    source: 'JUNCTION-3265',
    sink: 'JUNCTION-2359',
    p: 0.9,
  });
  const network = {
    source,
    sink,
    nodes: nodes.map(({ id }) => ({ id })),
    arcs: arcs.map(({ from, to }) => ({ from, to, p: 0.9 })),
  };
  const [now, before] = await race(sides, network, 2);
  return atLeast('Net6, all two-way: speed against the release', before / now, 4, both(now, before));
}

async function slowestReal(sides): Promise<Row> {
  let worst = { ratio: Number.NEGATIVE_INFINITY, detail: '' };
  for (const { name, network: own } of realNetworks()) {
    const network = flatten(own);
    const ratioOf = ([now, before]: number[]) => Math.max(0, now - FEW_MILLISECONDS) / before;
    let times = await race(sides, network, 3);
    // Among hundreds of short runs, some meet a pause for garbage every time.
    if (ratioOf(times) > 1) times = await race(sides, network, 15);
    if (ratioOf(times) > worst.ratio)
      worst = { ratio: ratioOf(times), detail: `${name}, ${both(times[0], times[1])}` };
  }
  return atMost('Real networks: worst time less 5 ms, against the release', worst.ratio, 1.2, worst.detail);
}

export async function againstRelease(): Promise<Row[]> {
  const old = await released();
  if (!old) return [NO_RELEASE];
  const sides = [await import(pathToFileURL(resolve('dist/api.js')).href), old];
  const [now, before] = await race(sides, flatten(exampleNetwork('grid-11x11')), 7);
  const grid = atMost('grid-11x11: time against the release', now / before, 1.05, both(now, before));
  return hasRealNetworks ? [grid, await water(sides), await slowestReal(sides)] : [grid];
}
