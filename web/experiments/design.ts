// What an experiment is to do: the paper's three, or a study of one's own.

import { PAPER_METHODS } from '../engine/calls/sampling';
import { checkSettings, DEFAULT_SEED } from '../engine/settings';
import { exampleNetwork } from '../network/examples';
import type { Network } from '../network/model';
import { Refusal } from '../text/refusal';
import { quote } from '../text/wording';
import { STUDY_METHODS, type StudyMethod } from './methods';

export interface StudiedNetwork {
  /** Unique in its design. */
  readonly name: string;
  readonly network: Network;
  /** Each Nsim at which the methods run. */
  readonly samples: readonly number[];
}

export interface Design {
  readonly paper?: PaperExperiment;
  readonly subjects: readonly StudiedNetwork[];
  readonly methods: readonly StudyMethod[];
  /** Nrun. */
  readonly runs: number;
  readonly seed: number;
  /** BAT-MCS's β; by default b, as far as Nsim allows. */
  readonly beta?: number | undefined;
}

export interface ExperimentSettings {
  readonly runs?: number | undefined;
  readonly seed?: number | undefined;
  readonly beta?: number | undefined;
  /** Adds Layercut's own method to the paper's three. */
  readonly adaptive?: boolean | undefined;
}

export const DEFAULT_RUNS = 30;
export const DEFAULT_SAMPLES = 10_000;
/** Over all networks, sample counts and methods. Every run is kept in memory. */
const MOST_RUNS = 500_000;
const MOST_CASES = 300;

/** Table 10: each experiment's multiple of 990 or 999 samples, and the number of the paper's Figure that shows it. */
export const PAPER_EXPERIMENTS = {
  ex1: { title: 'Short runs', scale: 1, printedAs: 4 },
  ex2: { title: 'Medium', scale: 100, printedAs: 5 },
  ex3: { title: 'Long', scale: 10_000, printedAs: 6 },
} as const;
export type PaperExperiment = keyof typeof PAPER_EXPERIMENTS;
const BENCHMARK_SAMPLES = [990, 990, 999, 990, 990, 999, 990, 990, 999, 999];
export const BENCHMARKS = BENCHMARK_SAMPLES.map((_, index) => `benchmark-${index + 1}`);

function designOf(
  subjects: StudiedNetwork[],
  { runs = DEFAULT_RUNS, seed = DEFAULT_SEED, beta, adaptive }: ExperimentSettings,
): Design {
  const counts = subjects.flatMap((subject) => subject.samples);
  if (counts.length === 0) throw new Refusal('An experiment needs a network and a sample count.');
  if (counts.length > MOST_CASES) {
    throw new Refusal(
      `Networks times sample counts is past the limit of ${MOST_CASES}. Split the experiment.`,
    );
  }
  for (const samples of counts) checkSettings({ samples, seed, beta });
  const methods = adaptive ? STUDY_METHODS : PAPER_METHODS;
  const most = Math.floor(MOST_RUNS / methods.length / counts.length);
  if (!Number.isInteger(runs) || runs < 1 || runs > most) {
    throw new Refusal(`The number of runs must be whole, from 1 to a limit of ${most} here, unlike ${runs}.`);
  }
  return { subjects, methods, runs, seed, beta };
}

export function paperDesign(name: string, settings: ExperimentSettings = {}): Design {
  const paper = (Object.keys(PAPER_EXPERIMENTS) as PaperExperiment[]).find(
    (key) => key === name.toLowerCase(),
  );
  if (!paper) throw new Refusal(`The paper has no experiment ${quote(name)}. It has ex1, ex2 and ex3.`);
  const subjects = BENCHMARK_SAMPLES.map((samples, index) => ({
    name: `Benchmark ${index + 1}`,
    network: exampleNetwork(`benchmark-${index + 1}`),
    samples: [samples * PAPER_EXPERIMENTS[paper].scale],
  }));
  return { ...designOf(subjects, settings), paper };
}

export function ownDesign(
  networks: readonly Network[],
  samples: readonly number[] = [DEFAULT_SAMPLES],
  settings: ExperimentSettings = {},
): Design {
  const taken = new Set<string>();
  const subjects = networks.map((network, index) => {
    const given = network.name?.trim() || `Network ${index + 1}`;
    let name = given;
    for (let copy = 2; taken.has(name); copy++) name = `${given} (${copy})`;
    taken.add(name);
    return { name, network, samples: [...new Set(samples)].sort((a, b) => a - b) };
  });
  return designOf(subjects, settings);
}

/** Networks are compared by identity, so an edited one makes another design. */
export const sameDesign = (a: Design, b: Design): boolean =>
  (['paper', 'runs', 'seed', 'beta'] as const).every((key) => a[key] === b[key]) &&
  a.methods.join() === b.methods.join() &&
  a.subjects.length === b.subjects.length &&
  a.subjects.every(({ network, samples }, index) => {
    const other = b.subjects[index];
    return other?.network === network && other.samples.join() === samples.join();
  });

export const totalSamples = ({ subjects, methods, runs }: Design): number =>
  methods.length * runs * subjects.flatMap((subject) => subject.samples).reduce((a, b) => a + b);
