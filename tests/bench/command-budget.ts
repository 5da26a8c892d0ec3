// Whether `--seconds` bounds the whole command, timed as whole processes.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { writeNetwork } from '../../web/network/write';
import { complete, grid } from '../support/families';
import { withDemand } from './networks';
import { atMost, type Row } from './report';

const SECONDS = 2;
/** Of the seconds and one more. The rest is for writing the findings out. */
const MOST_RATIO = 1.15;

const NETWORKS = {
  'grid 316 × 316, p = 0.9': () => grid(316, 316, 0.9),
  'grid 316 × 316, p = 0.9999': () => grid(316, 316, 0.9999),
  'complete 300, p = 0.9': () => complete(300, 0.9),
  'grid 150 × 150, a demand of 2': () => withDemand(grid(150, 150, 0.9), 2),
};

const uses = (file: string) => ({
  run: ['run'],
  '--importance': ['run', '--importance'],
  '--double 3': ['run', '--double', '3'],
  '--baseline': ['run', '--baseline', file],
  'all three': ['run', '--importance', '--double', '3', '--baseline', file],
  report: ['report', '--out', `${file}.html`],
});

/** Reading a loop gives a note, and so shows when the reading was over. */
const withLoop = (network) => ({
  ...network,
  arcs: [...network.arcs, { ...network.arcs[0], to: network.arcs[0].from }],
});

async function timed(program: string, words: string[]) {
  const started = performance.now();
  const child = spawn(process.execPath, [program, ...words, '--json']);
  let [read, stderr] = [started, ''];
  child.stderr.on('data', (chunk) => {
    stderr += chunk;
    if (String(chunk).includes('Note:')) read = performance.now();
  });
  const [stdout, [status]] = await Promise.all([text(child.stdout), once(child, 'close')]);
  const ended = performance.now();
  if (status !== 0) throw new Error(stderr);
  return { whole: (ended - started) / 1000, own: (ended - read) / 1000, json: JSON.parse(stdout) };
}

const foundIn = ({ method, baseline, importance, likeliestCuts, doubling }) =>
  [
    method,
    baseline && 'baseline',
    importance && 'ranking',
    likeliestCuts?.length && 'cuts',
    doubling?.cost && `${doubling.cost} doubled`,
  ]
    .filter(Boolean)
    .join(', ');

/** `program` is another build of the command, to time in place of this one. */
export async function benchCommandBudget(
  _engine,
  { program = 'dist/layercut.js', only = '' },
): Promise<Row[]> {
  const folder = mkdtempSync(join(tmpdir(), 'layercut-'));
  const file = join(folder, 'network.json');
  const rows: Row[] = [];
  try {
    for (const [name, build] of Object.entries(NETWORKS).filter(([each]) => each.includes(only))) {
      writeFileSync(file, writeNetwork(withLoop(build()), 'json'));
      for (const [use, words] of Object.entries(uses(file))) {
        const { whole, own, json } = await timed(program, [...words, file, '--seconds', String(SECONDS)]);
        const detail = `${own.toFixed(1)} s, and ${whole.toFixed(1)} s with the reading: ${foundIn(json)}`;
        rows.push(atMost(`${name}: ${use}`, own / (SECONDS + 1), MOST_RATIO, detail));
      }
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
  return rows;
}
