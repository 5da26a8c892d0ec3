// The exact values that an experiment is held against, where they are within reach.
import type { CoreWorker } from '../engine/core-worker';
import { unlessOverBudget } from '../engine/over-budget';
import { pack } from '../engine/pack';
import type { Network } from '../network/model';
import type { Case } from './results';

/** Of effort, not by a clock: the same networks have an exact value on every machine. */
const BUDGET_SECONDS = 4;

export interface Solvable extends Pick<Case, 'methods' | 'samples' | 'beta'> {
  exact?: Case['exact'];
  truth: Case['truth'];
}

/** Fills in the exact reliability and the true variances of one network's cases. */
export async function solve(worker: CoreWorker, network: Network, cases: readonly Solvable[]): Promise<void> {
  const exact = await unlessOverBudget(worker.call('solveExact', pack(network), { seconds: BUDGET_SECONDS }));
  if (!exact) return;
  for (const each of cases) each.exact = exact;
  for (const method of cases[0]?.methods ?? []) {
    // Cases that have one plan share its solutions.
    const planOf = ({ beta, samples }: Solvable) =>
      method === 'adaptive' ? samples : method === 'bat-mcs' ? beta : 0;
    for (const plan of new Set(cases.map(planOf))) {
      const alike = cases.filter((each) => planOf(each) === plan);
      const counts = alike.map(({ samples }) => samples);
      const settings = { method, beta: method === 'bat-mcs' ? plan : 0, samples: Math.min(...counts) };
      const variances = await unlessOverBudget(
        worker.call('trueVariances', pack(network), settings, counts, BUDGET_SECONDS),
      );
      for (const [index, each] of alike.entries())
        each.truth = { ...each.truth, [method]: variances?.[index] };
    }
  }
}
