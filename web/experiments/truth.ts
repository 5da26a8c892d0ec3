// The exact values that an experiment is held against, where they are within reach.
import { PAPER_METHODS } from '../engine/calls/sampling';
import type { CoreWorker } from '../engine/core-worker';
import { pack } from '../engine/pack';
import type { Network } from '../network/model';
import { Refusal } from '../network/refusal';
import type { Case } from './results';

/** Of work, not by a clock: the same networks have an exact value on every machine. */
const BUDGET_SECONDS = 4;

/** For `catch`: what the core declines is simply not known. */
export function outOfReach(error: unknown): undefined {
  if (error instanceof Refusal) return undefined;
  throw error;
}

export interface Solvable extends Pick<Case, 'samples' | 'beta'> {
  exact?: Case['exact'];
  truth: Case['truth'];
}

/** Fills in the exact reliability and the true variances of one network's cases. */
export async function solve(worker: CoreWorker, network: Network, cases: readonly Solvable[]): Promise<void> {
  const exact = await worker.call('solveExact', pack(network), { seconds: BUDGET_SECONDS }).catch(outOfReach);
  if (!exact) return;
  for (const each of cases) each.exact = exact;
  for (const method of PAPER_METHODS) {
    const planOf = ({ beta }: Solvable) => (method === 'bat-mcs' ? beta : 0);
    for (const beta of new Set(cases.map(planOf))) {
      const alike = cases.filter((each) => planOf(each) === beta);
      const counts = alike.map(({ samples }) => samples);
      const settings = { method, beta, samples: Math.min(...counts) };
      const variances = await worker
        .call('trueVariances', pack(network), settings, counts, BUDGET_SECONDS)
        .catch(outOfReach);
      for (const [index, each] of alike.entries())
        each.truth = { ...each.truth, [method]: variances?.[index] };
    }
  }
}
