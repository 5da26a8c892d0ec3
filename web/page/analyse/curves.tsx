import type { JSX } from 'preact';
import { evenly, findCurve, usualHours } from '../../analysis/axes';
import type { RunOptions } from '../../engine/settings';
import { byCriterion } from '../../network/criterion';
import { hasAgeingParts } from '../../network/gaps';
import type { Network } from '../../network/model';
import { hasRisks } from '../../network/risks';
import { valuesListing } from '../../report/curve';
import { JobStatus } from '../findings/job-status';
import { ListingTable } from '../findings/listing-table';
import { engine } from '../state/engine';
import { keys, setKeys } from '../state/route';
import { Chart } from '../ui/chart';
import { NumberField, Select } from '../ui/fields';
import { Folded } from '../ui/folded';
import { useJob } from '../ui/job';
import { ninesPlot, pointsCaption, reliabilityPlot } from './curve-plot';
import { demandCaption, demandPlot } from './demand-plot';

const NINES = [0.9, 0.99, 0.999, 0.9999, 0.99999, 0.999999];

/** By the value of the link key `curve`. */
const CURVES = {
  p: { label: 'Reliability against p', over: 'p', axis: 'p of every arc' },
  nines: { label: 'Unreliability against p, in nines', over: 'p', axis: 'p of every arc' },
  time: { label: 'Reliability over time', over: 'time', axis: 'Hours without repair' },
  demand: { label: 'Reliability against demand', over: 'demand', axis: 'Demand' },
} as const;

type Shape = keyof typeof CURVES;

async function compute(network: Network, shape: Shape, hours: number, options: RunOptions) {
  const { axis, over } = CURVES[shape];
  const at = shape === 'nines' ? NINES : shape === 'time' ? evenly(hours) : undefined;
  const { points, levels } = await findCurve(engine, network, { over, at }, options);
  const caption =
    pointsCaption(points) + (over === 'p' && hasRisks(network) ? ' Risks keep their own figures.' : '');
  if (!levels)
    return { points, plot: () => (shape === 'nines' ? ninesPlot : reliabilityPlot)(axis, points), caption };
  const plot = () => demandPlot(axis, points, levels, network.demand ?? 0);
  return { points, plot, caption: `${caption} ${demandCaption(points, levels)}` };
}

/** The reliability as every arc gets better, as time passes, or as the demand grows. */
export function Curves({ network }: { network: Network }): JSX.Element {
  const ageing = hasAgeingParts(network);
  const ofQuestion = byCriterion<Shape[]>(network, { connection: () => [], demand: () => ['demand'] });
  const shapes: Shape[] = [...ofQuestion, ...(ageing ? (['time'] as const) : []), 'p', 'nines'];
  const shape = shapes.find((name) => name === keys.value.curve) ?? shapes[0] ?? 'p';
  const hours = Number(keys.value.hours) > 0 ? Number(keys.value.hours) : usualHours(network);
  const job = useJob<Awaited<ReturnType<typeof compute>>>(
    (signal, report) =>
      compute(network, shape, hours, { signal, onProgress: ({ fraction }) => report(fraction) }),
    [network, shape, hours],
  );
  const computed = job.state.value.value;
  return (
    <div class="stack">
      <div class="row no-print">
        <Select
          label="Curve"
          value={shape}
          options={shapes.map((value) => ({ value, label: CURVES[value].label }))}
          onChange={(next) => setKeys({ curve: next })}
        />
        {shape === 'time' && (
          <NumberField
            label="Hours"
            value={hours}
            min={0.001}
            width={10}
            onChange={(next) => setKeys({ hours: String(next) })}
          />
        )}
      </div>
      <JobStatus job={job} doing="Computing the curve" />
      {computed && (
        <>
          <Chart
            label={`${CURVES[shape].label}. The values follow.`}
            options={computed.plot}
            caption={computed.caption}
            fileName="curve"
          />
          <Folded title="Values">
            <ListingTable
              listing={valuesListing(CURVES[shape].axis, computed.points)}
              testId="curve"
              pageSize={computed.points.length}
            />
          </Folded>
        </>
      )}
      {!ageing && (
        <p class="small muted">Give the arcs failure rates under Edit to see the reliability over time.</p>
      )}
    </div>
  );
}
