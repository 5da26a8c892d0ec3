// Two rates as a ratio. The sides take turns and each keeps its best, since noise only ever slows a run.
import { pack } from '../../web/engine/pack';
import { run } from '../../web/engine/run';
import { runNative } from '../support/native';

const ROUNDS = 5;
const MOST_ROUNDS = 40;
export const SETTINGS = { method: 'cbat-mcs', seconds: 0.4, workers: 1 } as const;

const perSecond = (rate) => `${rate.toPrecision(3).replace('+', '')}/s`;

/** Whether three rates are within 5% of the best. A shared machine's quiet moment can favour a single run. */
const settled = (rates: number[]): boolean =>
  rates.filter((rate) => rate >= 0.95 * Math.max(...rates)).length >= 3;

/** The ratio of two rates, and the rates themselves. */
export async function sideBySide(first, second, rounds = ROUNDS): Promise<[number, string]> {
  const sides: [number[], number[]] = [[], []];
  for (let round = 0; round < rounds || (round < MOST_ROUNDS && !sides.every(settled)); round++) {
    sides[0].push(await first());
    sides[1].push(await second());
  }
  const [a, b] = sides.map((rates) => Math.max(...rates));
  return [a / b, `${perSecond(a)} against ${perSecond(b)}`];
}

export const row = (verdict, name, [ratio, detail], target) => verdict(name, ratio, target, detail);

const rateOf = ({ samples, seconds }) => samples / seconds;

export const kernel =
  (engine, network, settings = {}) =>
  async () =>
    rateOf(await run(engine, pack(network), { ...SETTINGS, ...settings }));

/** One trial at a time, natively, for about `arcDraws` draws. */
export const plainLoop =
  (network, arcDraws = 2e7) =>
  () => {
    const samples = Math.ceil(arcDraws / network.arcs.length);
    return samples / runNative('paper_loop', pack(network), samples)[1];
  };
