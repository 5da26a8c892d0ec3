// The sampling kernel against the paper's loop and against itself.

import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';
import { findChromium } from '../../scripts/setup.mjs';
import { exampleNetwork } from '../../web/network/examples';
import { shuffledGrid } from './networks';
import { atLeast, atMost, type Row } from './report';
import { kernel, plainLoop, row, SETTINGS, sideBySide } from './side-by-side';

const NAMES = ['benchmark-10', 'grid-10x10', 'grid-50x50'];
const HARDEST = 'grid-50x50 shuffled, p from 0.4 to 0.65';
/** A larger network's states leave the processor's cache, so its time may grow this much faster than its arcs. */
const CACHE_ALLOWANCE = 1.25;
/** Two workers are at their best only while nothing else at all runs, so they get more chances. */
const TWO_WORKER_ROUNDS = 12;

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

const memories = (a, b): [number, string] => [a / b, `${a.toFixed(0)} MB against ${b.toFixed(0)} MB`];

export async function benchKernel(engine): Promise<Row[]> {
  const rows: Row[] = [];
  const against = (network) => sideBySide(kernel(engine, network), plainLoop(network));
  for (const name of NAMES)
    rows.push(row(atLeast, `${name}, against the paper's loop`, await against(exampleNetwork(name)), 60));
  rows.push(row(atLeast, HARDEST, await against(shuffledGrid()), 15));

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
      await sideBySide(kernel(engine, small, { workers: 2 }), kernel(engine, small), TWO_WORKER_ROUNDS),
      1.8,
    ),
  );
  await inChromium(async (browserKernel) => {
    for (const name of NAMES) {
      const rates = await sideBySide(browserKernel(name), kernel(engine, exampleNetwork(name)));
      rows.push(row(atLeast, `Chromium against Node, ${name}`, rates, 0.8));
    }
  });

  const growth = Number(((CACHE_ALLOWANCE * large.arcs.length) / grid.arcs.length).toFixed(1));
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
