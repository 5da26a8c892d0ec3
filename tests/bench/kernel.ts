// The sampling kernel against the paper's loop. The two sides of a ratio take turns, and the median is kept.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';
import { findChromium } from '../../scripts/setup.mjs';
import { pack } from '../../web/engine/pack';
import { run } from '../../web/engine/run';
import { exampleNetwork } from '../../web/network/examples';
import { runNative } from '../support/native';
import { shuffledGrid } from './networks';
import { atLeast, atMost, type Row } from './report';

const ROUNDS = 5;
const SETTINGS = { method: 'cbat-mcs', seconds: 0.5, workers: 1 } as const;

const perSecond = (rate) => `${rate.toPrecision(3).replace('+', '')}/s`;

/** The ratio of two rates, and the rates themselves. */
async function sideBySide(first, second): Promise<[number, string]> {
  await first();
  await second();
  const rounds = [];
  for (let round = 0; round < ROUNDS; round++) rounds.push([await first(), await second()]);
  const [a, b] = rounds.sort((x, y) => x[0] / x[1] - y[0] / y[1])[ROUNDS >> 1];
  return [a / b, `${perSecond(a)} against ${perSecond(b)}`];
}

const kernel =
  (engine, network, workers = 1) =>
  async () => {
    const { samples, seconds } = await run(engine, pack(network), { ...SETTINGS, workers });
    return samples / seconds;
  };

const paperLoop = (network) => () => {
  const samples = Math.ceil(3e7 / network.arcs.length);
  return samples / runNative('paper_loop', pack(network), samples)[1];
};

async function inChromium(measure) {
  const browser = await chromium.launch({
    executablePath: findChromium(),
    args: ['--disable-background-networking'],
  });
  try {
    const page = await browser.newPage();
    await page.goto(pathToFileURL('LICENSE').href);
    const api = await page.evaluateHandle(
      `import(URL.createObjectURL(new Blob([${JSON.stringify(readFileSync('dist/api.browser.js', 'utf8'))}], { type: 'text/javascript' })))`,
    );
    return await measure((name) => async () => {
      const { samples, seconds } = await api.evaluate(
        ({ estimate, exampleNetwork }, [example, settings]) => estimate(exampleNetwork(example), settings),
        [name, SETTINGS],
      );
      return samples / seconds;
    });
  } finally {
    await browser.close();
  }
}

/** The command's peak resident memory, in MB. */
function peakMemory(name, samples) {
  const report = "data:text/javascript,process.on('exit',()=>console.error(process.resourceUsage().maxRSS))";
  const args = [
    'run',
    `example:${name}`,
    '--method',
    'cbat-mcs',
    '--workers',
    '1',
    '--samples',
    String(samples),
  ];
  const { stderr } = spawnSync(process.execPath, ['--import', report, 'dist/layercut.js', ...args], {
    encoding: 'utf8',
  });
  return Number(stderr.trim().split('\n').at(-1)) / 1024;
}

const row = (verdict, name, [ratio, detail], target) => verdict(name, ratio, target, detail);
const memories = (a, b): [number, string] => [a / b, `${a.toFixed(0)} MB against ${b.toFixed(0)} MB`];

export async function benchKernel(engine): Promise<Row[]> {
  const rows: Row[] = [];
  const names = ['benchmark-10', 'grid-10x10', 'grid-50x50'];
  const against = (network) => sideBySide(kernel(engine, network), paperLoop(network));
  for (const name of names)
    rows.push(row(atLeast, `${name}, against the paper's loop`, await against(exampleNetwork(name)), 60));
  rows.push(row(atLeast, 'grid-50x50 shuffled, p from 0.4 to 0.65', await against(shuffledGrid()), 15));

  const [small, grid, large, wide, narrow] = [
    'grid-10x10',
    'grid-50x50',
    'grid-160x160',
    'complete-46',
    'grid-23x23',
  ].map(exampleNetwork);
  rows.push(
    row(
      atLeast,
      'two workers against one, grid-10x10',
      await sideBySide(kernel(engine, small, 2), kernel(engine, small)),
      1.8,
    ),
  );
  await inChromium(async (browserKernel) => {
    for (const name of names) {
      const rates = await sideBySide(browserKernel(name), kernel(engine, exampleNetwork(name)));
      rows.push(row(atLeast, `Chromium against Node, ${name}`, rates, 0.8));
    }
  });

  const growth = Number((large.arcs.length / grid.arcs.length).toFixed(1));
  rows.push(
    row(
      atMost,
      'time a sample, grid-160x160 against grid-50x50',
      await sideBySide(kernel(engine, grid), kernel(engine, large)),
      growth,
    ),
  );
  rows.push(
    row(
      atMost,
      'memory, grid-160x160 against grid-50x50',
      memories(peakMemory('grid-160x160', 1e5), peakMemory('grid-50x50', 1e5)),
      growth,
    ),
  );
  rows.push(
    row(
      atMost,
      'memory, 10^10 samples against 10^8, benchmark-10',
      memories(peakMemory('benchmark-10', 1e10), peakMemory('benchmark-10', 1e8)),
      1.1,
    ),
  );
  rows.push(
    row(
      atLeast,
      'a 45-arc super-cut against a 2-arc one, 1,000 arcs each',
      await sideBySide(kernel(engine, wide), kernel(engine, narrow)),
      0.9,
    ),
  );
  return rows;
}
