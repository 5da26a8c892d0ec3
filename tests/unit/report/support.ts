import { ask } from '../../../web/analysis/asked';
import { run } from '../../../web/engine/run';
import { readNetwork } from '../../../web/network/read';
import { firstRows } from '../../../web/text/table';
import { engine } from '../../support/engine';
import { fixture } from '../../support/shared';

export const networkOf = (file) => readNetwork(JSON.stringify({ layercut: 2, ...file })).network;

export const plant = networkOf(fixture('answers/decisions.json')[0].network);

export async function answered(network, options = {}) {
  const asked = ask(engine, network);
  return { asked, result: await run(engine, asked.packed, options) };
}

/** An estimate of the unreliability, with its interval. */
export const estimate = (value, low, high, method = 'rare') => ({
  kind: method === 'bounds' ? 'bounds' : low === high ? 'exact' : 'sampled',
  ...{ method, exact: low === high, samples: 1000, seed: 1, seconds: 1, warnings: [] },
  ...{ reliability: 1 - value, unreliability: value, standardError: (high - low) / 3.92 },
  interval: [1 - high, 1 - low],
  unreliabilityInterval: [low, high],
});

/** An answer whose trials found `value` of one chance, and may have missed more, up to `high`. */
export function atLeast(chance, value, low, high) {
  const failing = {
    ...estimate(value, low, high),
    kind: 'bounds',
    atLeast: chance,
    standardError: (high - low) / 2,
  };
  if (chance === 'unreliability') return failing;
  return {
    ...{ ...failing, reliability: value, unreliability: 1 - value },
    ...{ interval: [low, high], unreliabilityInterval: [1 - high, 1 - low] },
  };
}

/** A table's rows, each as an object by the heads of its columns. */
export const recordsOf = (table) =>
  firstRows(table).map((row) => Object.fromEntries(table.columns.map(({ head }, at) => [head, row[at]])));
