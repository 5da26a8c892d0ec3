import type { JSX } from 'preact';
import type { Chance } from '../../engine/calls/sampling';
import { METHOD_NAMES } from '../../engine/methods';
import type { Result } from '../../engine/result';
import { briefText, isRough, limitText, resultText } from '../../report/answer-digits';
import { RESULT_FIELDS } from '../../report/listing';
import { grouped } from '../../text/digits';
import { tableOf } from '../../text/table';
import { CsvButton } from '../findings/listing-table';
import { paragraphs } from '../ui/callouts';
import { DataTable, Head } from '../ui/data-table';
import { Numbers } from '../ui/numbers';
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
  const heads = (
    <>
      <Head>Method</Head>
      <Head>Reliability</Head>
      <Head>Unreliability</Head>
      {errors && <Head>Std. error</Head>}
      {errors && <Head>95% interval</Head>}
      <Head class="num">Samples</Head>
    </>
  );
  const records = results.map((result) => ({ result }));
  return (
    <>
      <DataTable label="Results" class="findings-table" heads={heads}>
        {results.map((result) => (
          <Row key={result.method} result={result} errors={errors} />
        ))}
      </DataTable>
      <div class="findings-table-foot">
        <CsvButton title="Results" table={() => tableOf(records, RESULT_FIELDS)} />
      </div>
      {paragraphs([...remarks], 'callout')}
    </>
  );
}
