import { variant } from '../engine/curve';
import { durationText, resultText, significant } from '../engine/digits';
import type { Engine } from '../engine/engine';
import { type Importance, importance, ranked } from '../engine/importance';
import { NO_PATH } from '../engine/inspect';
import { METHOD_NAMES } from '../engine/methods';
import { type PackedNetwork, pack } from '../engine/pack';
import type { Result } from '../engine/result';
import { run } from '../engine/run';
import { checkSettings, methodNamed, type Progress, type Settings } from '../engine/settings';
import { hasFailureRates, hasRepairTimes } from '../network/lifetimes';
import type { Network } from '../network/model';
import { arcEnds, nameOfNode, nameOfNodeAt } from '../network/names';
import { Refusal } from '../network/refusal';
import { counted } from '../network/wording';
import type { Arguments, Command } from './command';
import { withEngine } from './engine';
import { loadOnlyNetwork, NETWORK_FLAGS } from './load';
import { note, progress, say, sayColumns, sayJson } from './terminal';

function settingsOf(args: Arguments): Settings {
  const settings = {
    method: methodNamed(args.text('method')?.toLowerCase() ?? 'auto'),
    samples: args.number('samples'),
    seconds: args.number('seconds'),
    relativeError: args.number('relative-error'),
    seed: args.number('seed'),
    beta: args.number('beta'),
    workers: args.number('workers'),
  };
  checkSettings(settings);
  return settings;
}

function showProgress({ fraction, soFar, predictedSeconds }: Progress): void {
  const detail = soFar
    ? `R ≈ ${resultText(soFar).reliability} from ${counted(soFar.samples, 'sample')}`
    : predictedSeconds && `of about ${durationText(predictedSeconds)}`;
  progress(`${Math.floor(100 * fraction)}% ${detail || ''}`);
}

function sayResult(network: Network, result: Result, downtimeHours: number | undefined): void {
  const text = resultText(result);
  const range = result.method === 'bounds' ? 'guaranteed' : '95% interval';
  const within = (interval: string) => (result.exact ? '(exact)' : `(${range}: ${interval})`);
  const effort = result.samples > 0 ? `${counted(result.samples, 'sample')}, seed ${result.seed}, ` : '';
  sayColumns([
    ['From', `${nameOfNode(network, network.source)} to ${nameOfNode(network, network.sink)}`],
    ['Reliability', `${text.reliability}  ${within(text.interval)}`],
    ['Unreliability', `${text.unreliability}  ${within(text.unreliabilityInterval)}`],
    ...(result.samples > 0 ? [['Standard error', text.standardError]] : []),
    ...(downtimeHours === undefined ? [] : [['Downtime', `${durationText(3600 * downtimeHours)} a year`]]),
    ['Method', `${METHOD_NAMES[result.method]}, ${effort}${durationText(result.seconds)}`],
    ...(result.reason ? [['Why', result.reason]] : []),
  ]);
}

async function weakPoints(engine: Engine, network: PackedNetwork, settings: Settings) {
  const values = await importance(engine, network, { ...settings, onProgress: showProgress });
  const cuts = await engine.call('likeliestCuts', [network, 5]);
  return { values, cuts };
}

function sayImportance(network: Network, values: Importance): void {
  const rows = ranked(values).map(({ kind, index, importance, standardError }) => [
    kind === 'arc' ? `a${index + 1}` : 'node',
    kind === 'arc' ? arcEnds(network, index) : nameOfNodeAt(network, index),
    standardError === undefined
      ? significant(importance, 4)
      : `${significant(importance, 3)} ± ${significant(standardError, 2)}`,
  ]);
  say(`\nBirnbaum importance${rows.length > 10 ? `, the top 10 (--json gives all)` : ''}`);
  sayColumns(rows.slice(0, 10));
}

async function runAndReport(args: Arguments, engine: Engine): Promise<void> {
  const settings = settingsOf(args);
  const { network, notes } = await loadOnlyNetwork(args);
  const hours = args.number('hours');
  if (hours !== undefined && !hasFailureRates(network)) {
    throw new Refusal('--hours needs arcs with a failure rate or an MTBF, and this network has none.');
  }
  const packed = hours === undefined ? pack(network) : variant(engine, pack(network), 'time', hours);
  const result = await run(engine, packed, { ...settings, onProgress: showProgress });
  const weak = args.has('importance') ? await weakPoints(engine, packed, settings) : undefined;
  progress();

  const noPath = result.reliability === 0 && !engine.core.inspect(packed).connected;
  const warnings = [...(noPath ? [NO_PATH] : []), ...result.warnings];
  for (const warning of warnings) note(`Warning: ${warning}`);
  const downtimeHours =
    hasRepairTimes(network) && hours === undefined
      ? engine.core.downtimePerYear(result.unreliability)
      : undefined;
  const cuts = weak?.cuts.map(({ arcs, nodes, allFail }) => ({
    arcs: arcs.map((arc) => arc + 1),
    nodes: nodes.flatMap((node) => network.nodes[node]?.id ?? []),
    probability: allFail,
  }));
  if (args.has('json')) {
    return sayJson({
      ...result,
      warnings: [...notes, ...warnings],
      downtimeHours,
      importance: weak?.values.arcs,
      importanceErrors: weak?.values.arcErrors,
      nodeImportance: weak?.values.nodes,
      nodeImportanceErrors: weak?.values.nodeErrors,
      likeliestCuts: cuts,
    });
  }
  sayResult(network, result, downtimeHours);
  if (!weak || !cuts?.length) return;
  sayImportance(network, weak.values);
  say('\nLikeliest cuts');
  sayColumns(
    cuts.map(({ arcs, nodes, probability }) => [
      significant(probability, 3),
      [...arcs.map((arc) => `a${arc}`), ...nodes.map((id) => `node ${nameOfNode(network, id)}`)].join(', '),
    ]),
  );
}

export const runCommand: Command = {
  operands: 'NETWORK',
  summary: 'compute the reliability',
  flags: {
    method: { value: 'NAME', help: Object.keys(METHOD_NAMES).join(', ') },
    samples: { value: 'N', help: 'stop after this many samples' },
    seconds: { value: 'S', help: 'stop after this long' },
    'relative-error': { value: 'E', help: 'stop when the standard error is this share of min(R, 1 − R)' },
    seed: { value: 'K', help: 'the seed of the random numbers (1)' },
    beta: { value: 'B', help: "the length of BAT-MCS's supervectors" },
    workers: { value: 'W', help: 'how many threads to sample on' },
    importance: { help: 'rank the arcs by Birnbaum importance, and list the likeliest cuts' },
    hours: { value: 'T', help: "give R(T), from the arcs' failure rates" },
    ...NETWORK_FLAGS,
    json: { help: 'print JSON' },
  },
  run: (args) => withEngine((engine) => runAndReport(args, engine)),
};
