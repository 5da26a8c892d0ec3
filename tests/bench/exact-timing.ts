// What the rows about the exact method share.
import { existsSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { readNetwork } from '../../web/network/read';

/** Of this process and its workers. Other programs disturb it less than they do the clock. */
export function cpuSeconds(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6;
}

/** The least time of several runs. The clock is the finer of the two measures, and neither can be too low. */
export function quickest(runs: number, job: () => unknown): number {
  const times = Array.from({ length: runs }, () => {
    const [cpu, clock] = [cpuSeconds(), performance.now()];
    job();
    const elapsed = (performance.now() - clock) / 1000;
    return elapsed < 0.005 ? elapsed : Math.min(elapsed, cpuSeconds() - cpu);
  });
  return Math.min(...times);
}

const shared = resolve(process.env.LAYERCUT_SHARED ?? '../shared');

export const hasRealNetworks = existsSync(resolve(shared, 'real-networks'));

export const readReal = ({ file, source, sink, p }) =>
  readNetwork(readFileSync(resolve(shared, file)), { source: `id:${source}`, sink: `id:${sink}`, p }).network;

/** Each is `{ name, network }`. None where the reference folder is absent. */
export const realNetworks = () =>
  hasRealNetworks
    ? JSON.parse(readFileSync('tests/fixtures/answers/real-networks.json', 'utf8')).map((answer) => ({
        name: answer.file.split('/').at(-1),
        network: readReal(answer),
      }))
    : [];
