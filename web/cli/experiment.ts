import { writeFile } from 'node:fs/promises';
import type { Engine } from '../engine/engine';
import { checkSettings } from '../engine/settings';
import { choiceTables, cutVerdict, studyChoices } from '../experiments/choices';
import { BENCHMARKS, type Design, ownDesign, paperDesign } from '../experiments/design';
import { type Evaluation, evaluate } from '../experiments/evaluation';
import { errorsTable, networksTable, testsTable } from '../experiments/paper-tables';
import { describe } from '../experiments/phrases';
import { experimentJson, runsCsv } from '../experiments/records';
import { hasRuns } from '../experiments/results';
import { type ExperimentProgress, runExperiment } from '../experiments/run';
import { parseSampleCounts } from '../experiments/sample-counts';
import type { StudyTable } from '../experiments/table';
import { coverageTable, efficiencyTable, varianceTable } from '../experiments/variance-tables';
import { verdictOf } from '../experiments/verdict';
import type { Network } from '../network/model';
import { durationText } from '../text/digits';
import { Refusal } from '../text/refusal';
import { plainRows } from '../text/table-text';
import { type Arguments, type Command, JSON_FLAG } from './command';
import { withEngine } from './engine';
import { loadNetwork, NETWORK_FLAGS, withFigures } from './load';
import { note, progress, say, sayColumns, sayJson } from './terminal';

async function designFrom(args: Arguments): Promise<Design> {
  const settings = {
    runs: args.number('runs'),
    seed: args.number('seed'),
    beta: args.number('beta'),
    adaptive: args.has('adaptive'),
  };
  const own =
    args.operands.length > 0 || ['samples', ...Object.keys(NETWORK_FLAGS)].some((flag) => args.has(flag));
  if (!own) return paperDesign(args.text('paper') ?? 'ex1', settings);
  if (args.has('paper')) {
    throw new Refusal(
      '--paper sets the networks and the sample counts itself. Leave it out to choose your own.',
    );
  }
  const samples = args.text('samples');
  const counts = samples === undefined ? undefined : parseSampleCounts(samples);
  const operands = args.operands.length > 0 ? args.operands : BENCHMARKS.map((name) => `example:${name}`);
  const networks: Network[] = [];
  for (const operand of operands) networks.push(withFigures(await loadNetwork(operand, args)).network);
  return ownDesign(networks, counts, settings);
}

const sayWrapped = (text: string): void => say(text.replace(/(.{1,100})(?: |$)/g, '$1\n').trimEnd());

function sayTable(table: StudyTable): void {
  const legend = [...new Set(table.columns.flatMap(({ group }) => group ?? []))].join(' | ');
  say(`\n${table.caption}${legend && `\nColumns: ${legend}`}`);
  sayColumns(plainRows(table));
  for (const line of table.notes) sayWrapped(line);
}

async function sayReport(engine: Engine, evaluation: Evaluation): Promise<void> {
  const { headline, sentences, evidence } = verdictOf(evaluation);
  sayWrapped(describe(evaluation.design));
  say('');
  for (const sentence of [headline, ...sentences, '', ...evidence]) sayWrapped(sentence);
  say('\nIn the tables, < marks the best of a row.');
  const tables = [networksTable, testsTable, errorsTable, varianceTable, efficiencyTable, coverageTable];
  for (const table of tables) sayTable(table(evaluation));
  if (!evaluation.complete) return;
  progress('Trying every other β and layer-cut…');
  const choices = await studyChoices(engine, evaluation.cases);
  progress();
  say('');
  sayWrapped(cutVerdict(choices));
  for (const table of choiceTables(choices)) sayTable(table);
}

function showProgress({ fraction, secondsLeft }: ExperimentProgress): void {
  const left = secondsLeft === undefined ? '' : `, about ${durationText(Math.ceil(secondsLeft))} left`;
  progress(`${Math.floor(100 * fraction)}%${left}`);
}

const save = (path: string, text: string, flag: 'a' | 'w'): Promise<void> =>
  writeFile(path, text, { flag }).catch((error: NodeJS.ErrnoException) => {
    throw new Refusal(`Cannot write ${path} (${error.code}).`);
  });

async function experiment(args: Arguments, engine: Engine): Promise<void> {
  const workers = args.number('workers');
  checkSettings({ workers });
  const design = await designFrom(args);
  const csv = args.text('csv');
  // A path that cannot be written is refused before the work, not after it.
  if (csv !== undefined) await save(csv, '', 'a');

  const interruption = new AbortController();
  const interrupt = () => interruption.abort();
  process.once('SIGINT', interrupt);
  const results = await runExperiment(engine, design, {
    workers,
    signal: interruption.signal,
    onProgress: showProgress,
  });
  process.off('SIGINT', interrupt);
  progress();
  if (!results.complete) {
    note('Interrupted. Only the runs that had finished are reported.');
    process.exitCode = 130;
  }

  const evaluation = evaluate(results);
  if (csv !== undefined) await save(csv, runsCsv(results), 'w');
  if (args.has('json')) sayJson(experimentJson(evaluation));
  else if (hasRuns(results)) await sayReport(engine, evaluation);
}

export const experimentCommand: Command = {
  operands: '[NETWORK...]',
  summary: 'compare the three estimators over repeated runs',
  flags: {
    paper: { value: 'NAME', help: "the paper's ex1, ex2 or ex3 (ex1, if no network is named)" },
    runs: { value: 'N', help: 'independent runs of each method (30)' },
    samples: { value: 'N,…', help: 'the samples in a run; several, with commas (10000)' },
    seed: { value: 'K', help: 'the seed from which every run’s own follows (1)' },
    beta: { value: 'B', help: "the length of BAT-MCS's supervectors (the super-cut's size)" },
    adaptive: { help: "add a fourth method, Layercut's own, to the paper's three" },
    workers: { value: 'W', help: 'how many threads to run on' },
    ...NETWORK_FLAGS,
    csv: { value: 'FILE', help: 'also save every run as CSV' },
    ...JSON_FLAG,
  },
  run: (args) => withEngine((engine) => experiment(args, engine)),
};
