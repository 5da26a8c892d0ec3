import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { Engine } from '../../web/engine/engine';
import { nodePlatform } from '../../web/engine/node';
import { benchAdaptive } from './adaptive';
import { benchCommandBudget } from './command-budget';
import { benchExact } from './exact';
import { benchExperiment } from './experiment';
import { benchBudget, benchFresh, benchHard, benchUnseen, benchWide } from './hard';
import { benchKernel } from './kernel';
import { benchLifetime } from './lifetime';
import { benchQuestions } from './questions';
import { benchRare } from './rare';
import { print } from './report';
import { benchRisks } from './risks';
import { benchRivals } from './rivals';

const sections = {
  kernel: benchKernel,
  questions: benchQuestions,
  adaptive: benchAdaptive,
  experiment: benchExperiment,
  exact: benchExact,
  risks: benchRisks,
  lifetime: benchLifetime,
  rare: benchRare,
  rivals: benchRivals,
  budget: benchBudget,
  command: benchCommandBudget,
  hard: benchHard,
  wide: benchWide,
  fresh: benchFresh,
  unseen: benchUnseen,
};

const { values, positionals } = parseArgs({
  options: {
    peer: { type: 'string' },
    seeds: { type: 'string' },
    only: { type: 'string' },
    method: { type: 'string' },
    program: { type: 'string' },
  },
  allowPositionals: true,
});
const engine = await Engine.start(nodePlatform);
console.log(`${cpus()[0].model}, ${cpus().length} cores, Node ${process.versions.node}`);
for (const name of positionals.length > 0 ? positionals : Object.keys(sections)) {
  if (!sections[name]) throw new Error(`Choose from: ${Object.keys(sections).join(', ')}.`);
  console.log(name);
  const rows = await sections[name](engine, values);
  print(rows);
  if (rows.some((row) => row.met === false)) process.exitCode = 1;
}
engine.close();
