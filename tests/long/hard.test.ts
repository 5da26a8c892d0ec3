// A short seeded part of the benchmark's hard networks: about a second of work for each network and method.
import { expect, test } from 'vitest';
import { MOST_SAMPLES } from '../../web/engine/calls/sampling';
import { pack } from '../../web/engine/pack';
import { resultOf } from '../../web/engine/result';
import { core } from '../support/engine';
import { freshCases } from '../support/fresh-families';
import { hardCases, judged, wideCases } from '../support/hard';
import { unseenCases } from '../support/unseen-families';

/** `auto` often chooses `rare`, and would only repeat its runs with the same seeds. */
const SEEDS = { auto: [1, 2], rare: [3, 4] };

/** The first tasks of a run. Each is at most a fiftieth of a second by the core's own count of work. */
const TASKS = 30;

/** What `auto` may spend on solving exactly, by the same count. More would leave fewer networks to sample. */
const EXACT_SECONDS = 0.5;

const TIME_LIMIT = { timeout: 600_000 };

/** One for each seed, or a single one where nothing is drawn. */
function estimatesOf(network, method) {
  const settings = { method, samples: MOST_SAMPLES };
  const outset =
    method === 'auto' ? core.beginSolving(network, { ...settings, seconds: EXACT_SECONDS }, false) : {};
  if (outset.answer) return [outset.answer];
  core.openEstimator(network, settings, outset.solved);
  const samples = core.taskEnds(0, MOST_SAMPLES)[TASKS];
  return SEEDS[method].map((seed) => core.summarize(core.draw(seed, 0, samples)));
}

function solved(network) {
  const { works, fails } = core.solveExact(network);
  return { reliability: works, unreliability: fails };
}

function verdictsOn({ name, build, ...given }) {
  const network = pack(build());
  const truth = 'reliability' in given ? given : solved(network);
  return Object.keys(SEEDS).flatMap((method) =>
    estimatesOf(network, method).map((estimate) => ({
      name,
      method,
      ...judged(resultOf(estimate, {}), truth),
    })),
  );
}

function expectHonest(verdicts, label) {
  expect
    .soft(verdicts.filter(({ arms, sampled, covers }) => !(arms <= 3 && (sampled || covers))))
    .toEqual([]);
  const sampled = verdicts.filter((verdict) => verdict.sampled);
  expect
    .soft(sampled.filter(({ covers }) => covers).length / sampled.length, label)
    .toBeGreaterThanOrEqual(0.93);
}

test('the intervals of auto and of rare hold on the hard, wide and fresh networks', TIME_LIMIT, () => {
  const verdicts = [...hardCases, ...wideCases, ...freshCases].flatMap(verdictsOn);
  for (const method of Object.keys(SEEDS)) {
    const own = verdicts.filter((verdict) => verdict.method === method);
    expectHonest(own, method);
  }
});

test('the intervals of auto and of rare hold on the unseen networks', TIME_LIMIT, () => {
  expectHonest(unseenCases.flatMap(verdictsOn), 'both methods');
});
