// The exact values that an experiment is held against, where they are within reach.
import { PAPER_METHODS } from '../engine/calls/sampling';
import type { CoreWorker } from '../engine/core-worker';
import { pack } from '../engine/pack';
import type { Network } from '../network/model';
import { unlessRefused } from '../network/refusal';
import type { Case } from './results';

/** Of work, not by a clock: the same networks have an exact value on every machine. */
const BUDGET_SECONDS = 4;

export interface Solvable extends Pick<Case, 'samples' | 'beta'> {
  exact?: Case['exact'];
  truth: Case['truth'];
}

/** Fills in the exact reliability and the true variances of one network's cases. */
export async function solve(worker: CoreWorker, network: Network, cases: readonly Solvable[]): Promise<void> {
  const exact = await unlessRefused(worker.call('solveExact', pack(network), { seconds: BUDGET_SECONDS }));
  if (!exact) return;
  for (const each of cases) each.exact = exact;
  for (const method of PAPER_METHODS) {
    const planOf = ({ beta }: Solvable) => (method === 'bat-mcs' ? beta : 0);
    for (const beta of new Set(cases.map(planOf))) {
      const alike = cases.filter((each) => planOf(each) === beta);
      const counts = alike.map(({ samples }) => samples);
      const settings = { method, beta, samples: Math.min(...counts) };
      const variances = await unlessRefused(
        worker.call('trueVariances', pack(network), settings, counts, BUDGET_SECONDS),
      );
      for (const [index, each] of alike.entries())
        each.truth = { ...each.truth, [method]: variances?.[index] };
    }
  }
}
