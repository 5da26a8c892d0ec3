import type { JSX } from 'preact';
import type { Chance } from '../../engine/calls/sampling';
import { METHOD_NAMES } from '../../engine/methods';
import type { Result } from '../../engine/result';
import { briefText, isRough, limitText, resultText } from '../../report/answer-digits';
import { RESULT_FIELDS } from '../../report/listing';
import { grouped } from '../../text/digits';
import { tableOf } from '../../text/table';
import { CsvButton } from '../findings/listing-table';
import { Numbers } from '../ui/numbers';
import { TableScroll } from '../ui/table-scroll';
import { DASHES } from './convergence-plot';

function ChanceCell({ result, of }: { result: Result; of: Chance }): JSX.Element {
  const text = resultText(result);
  const bounds = of === 'reliability' ? text.interval : text.unreliabilityInterval;
  const { claim, limit } =
    result.kind === 'bounds' && !result.atLeast
      ? { claim: bounds }
      : isRough(result)
        ? briefText(result).ranges[of]
        : { claim: text[of] };
  return (
    <td>
      <Numbers text={claim} />
      {limit && (
        <div class="small muted">
          <Numbers text={limitText(limit)} />
        </div>
      )}
    </td>
  );
}

function Row({ result, errors }: { result: Result; errors: boolean }): JSX.Element {
  const { method, samples, exact } = result;
  const text = resultText(result);
  const [drawn, sampled] = [samples > 0 && !exact, result.kind === 'sampled'];
  return (
    <tr data-testid={`result-${method}`}>
      <th scope="row">
        {drawn && (
          <svg class="analyse-key" viewBox="0 0 24 2" aria-hidden="true">
            <path
              d="M0 1h24"
              stroke={`var(--${method})`}
              stroke-width="2"
              stroke-dasharray={DASHES[method]}
            />
          </svg>
        )}
        {METHOD_NAMES[method]}
      </th>
      <ChanceCell result={result} of="reliability" />
      <ChanceCell result={result} of="unreliability" />
      {errors && <td>{sampled ? <Numbers text={text.standardError} /> : exact && 'exact'}</td>}
      {errors && <td>{sampled && <Numbers text={text.interval} />}</td>}
      <td class="num">{drawn && grouped(samples)}</td>
    </tr>
  );
}

export function ResultsTable({ results }: { results: readonly Result[] }): JSX.Element {
  const errors = results.some(({ kind }) => kind !== 'bounds');
  const remarks = new Set(results.flatMap((result) => [result.reason ?? [], result.warnings].flat()));
  return (
    <>
      <TableScroll label="Results">
        <table class="table analyse-table">
          <thead>
            <tr>
              <th scope="col">Method</th>
              <th scope="col">Reliability</th>
              <th scope="col">Unreliability</th>
              {errors && <th scope="col">Std. error</th>}
              {errors && <th scope="col">95% interval</th>}
              <th scope="col" class="num">
                Samples
              </th>
            </tr>
          </thead>
          <tbody>
            {results.map((result) => (
              <Row key={result.method} result={result} errors={errors} />
            ))}
          </tbody>
        </table>
      </TableScroll>
      <div class="analyse-table-foot">
        <CsvButton
          title="Results"
          table={() =>
            tableOf(
              results.map((result) => ({ result })),
              RESULT_FIELDS,
            )
          }
        />
      </div>
      {[...remarks].map((remark) => (
        <p key={remark} class="callout">
          {remark}
        </p>
      ))}
    </>
  );
}
