import { readFileSync } from 'node:fs';
import { expect } from 'vitest';
import { pack } from '../../web/engine/pack';
import { readNetwork } from '../../web/network/read';
import { core } from './engine';
import { sharedPath } from './shared';

export const isReal = ({ file }) => file?.startsWith('real-networks');

/** An answer's network, from its file or its own fields, with its question. */
export function networkOf(answer) {
  const { file, source, sink, p, alsoFrom, alsoTo } = answer;
  if (!file) return readNetwork(JSON.stringify(answer.network)).network;
  const bytes = readFileSync(isReal(answer) ? sharedPath(file) : `tests/fixtures/${file}`);
  return { ...readNetwork(bytes, { source, sink, p }).network, alsoFrom, alsoTo };
}

/** Every run of a method agrees with the known answer within its error, and its intervals cover. */
export function expectEstimates(answers, method, samples, runs) {
  let covered = 0;
  for (const [seed, answer] of answers.entries()) {
    const truth = answer.unreliability;
    const rounding = 1e-9 * truth;
    for (const estimate of core.estimateRuns(pack(networkOf(answer)), { method, samples }, seed, runs)) {
      const error = Math.abs(estimate.value.fails - truth);
      expect(error, answer.file ?? answer.kind).toBeLessThanOrEqual(5 * estimate.standardError + rounding);
      if (estimate.fails.low - rounding <= truth && truth <= estimate.fails.high + rounding) covered++;
    }
  }
  expect(covered / answers.length / runs).toBeGreaterThanOrEqual(0.93);
}
