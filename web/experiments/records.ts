// The raw runs, as `layercut experiment --json` prints them and as the page saves them.
import { criterionText } from '../network/question';
import { rowsOf } from '../text/table';
import { tableText } from '../text/table-text';
import type { Evaluation } from './evaluation';
import type { Results } from './results';
import { verdictOf } from './verdict';

/** What is undefined is null, so that every field is always there. */
export function experimentJson(evaluation: Evaluation) {
  const { design, cases, complete } = evaluation;
  const results = cases.flatMap((each) =>
    design.methods.map((method) => {
      const runs = each.runs[method];
      return {
        network: each.name,
        criterion: criterionText(each.network),
        hours: each.network.hours ?? null,
        method,
        samples: each.samples,
        beta: method === 'bat-mcs' ? each.beta : null,
        exact: each.exact?.works ?? null,
        exactUnreliability: each.exact?.fails ?? null,
        unitVariance: each.truth[method]?.proportional ?? null,
        trueVariance: each.summaries[method].trueVariance ?? null,
        estimates: runs.map((run) => run.value.works),
        unreliabilities: runs.map((run) => run.value.fails),
        standardErrors: runs.map((run) => run.standardError),
        intervals: runs.map(({ works }) => [works.low, works.high]),
        seconds: runs.map((run) => run.seconds),
        pilotSeconds: each.summaries[method].pilotSeconds ?? null,
        seeds: runs.map((run) => run.seed),
      };
    }),
  );
  const comparisons = cases.flatMap(({ name, samples, comparisons }) =>
    comparisons.map(({ methods, reliabilityP = null, runtimeP = null, varianceP = null }) => ({
      network: name,
      samples,
      methods,
      reliabilityP,
      runtimeP,
      varianceP,
    })),
  );
  const { headline, sentences, evidence } = verdictOf(evaluation);
  const summary = [headline, ...sentences, ...evidence];
  return {
    paper: design.paper ?? null,
    runs: design.runs,
    seed: design.seed,
    complete,
    summary,
    results,
    comparisons,
  };
}

const RUN_COLUMNS =
  'network method samples beta run seed estimate unreliability standard_error low high seconds exact';

/** One row a run. */
export function runsCsv({ cases, design }: Results): string {
  const rows = cases.flatMap(({ name, samples, beta, exact, runs }) =>
    design.methods.flatMap((method) =>
      runs[method].map(({ number, seed, value, standardError, works, seconds }) => [
        ...[name, method, samples, method === 'bat-mcs' ? beta : undefined, number, seed],
        ...[value.works, value.fails, standardError, works.low, works.high, seconds, exact?.works],
      ]),
    ),
  );
  const columns = RUN_COLUMNS.split(' ').map((head) => ({ head }));
  const cells = rowsOf(rows, (row) => row.map((cell) => String(cell ?? '')));
  return tableText({ caption: '', columns, ...cells }, 'csv');
}
