import type { ComponentChildren, JSX } from 'preact';
import { findCurve } from '../../analysis/axes';
import type { Result } from '../../engine/result';
import type { RunOptions } from '../../engine/settings';
import { byCriterion } from '../../network/criterion';
import { gapsOf, hasAgeingParts, hasRepairTimes, lacksOnlyHours } from '../../network/gaps';
import type { Network } from '../../network/model';
import { hasRisks } from '../../network/risks';
import { valuesListing } from '../../report/curve';
import { JobStatus } from '../findings/job-status';
import { ListingTable } from '../findings/listing-table';
import type { Lives, TimeAxis } from '../findings/lives';
import { engine } from '../state/engine';
import { network as realNetwork } from '../state/network';
import { keys, setKeys } from '../state/route';
import { Chart } from '../ui/chart';
import { Select } from '../ui/fields';
import { Folded } from '../ui/folded';
import { useJob } from '../ui/job';
import { ninesPlot, pointsCaption, reliabilityPlot } from './curve-plot';
import { demandCaption, demandPlot } from './demand-plot';
import { CurveOverTime } from './time-curves';

const NINES = [0.9, 0.99, 0.999, 0.9999, 0.99999, 0.999999];

/** By the value of the link key `curve`. */
const CURVES = {
  p: { label: 'Reliability against p', over: 'p', axis: 'p of every arc' },
  nines: { label: 'Unreliability against p, in nines', over: 'p', axis: 'p of every arc' },
  demand: { label: 'Reliability against demand', over: 'demand', axis: 'Demand' },
} as const;

const OVER_TIME: Record<TimeAxis, { label: string }> = {
  time: { label: 'Reliability over time' },
  hazard: { label: 'Hazard rate over time' },
  availability: { label: 'Availability over time, with repair' },
};

type Shape = keyof typeof CURVES;

const isTimeAxis = (shape: Shape | TimeAxis): shape is TimeAxis => shape in OVER_TIME;

async function compute(network: Network, shape: Shape, options: RunOptions) {
  const { axis, over } = CURVES[shape];
  const at = shape === 'nines' ? NINES : undefined;
  const { points, levels } = await findCurve(engine, network, { over, at }, options);
  const caption =
    pointsCaption(points) + (over === 'p' && hasRisks(network) ? ' Risks keep their own figures.' : '');
  if (!levels)
    return { points, plot: () => (shape === 'nines' ? ninesPlot : reliabilityPlot)(axis, points), caption };
  const plot = () => demandPlot(axis, points, levels, network.demand ?? 0);
  return { points, plot, caption: `${caption} ${demandCaption(points, levels)}` };
}

function CurveAgainst({ network, shape }: { network: Network; shape: Shape }): JSX.Element {
  const job = useJob<Awaited<ReturnType<typeof compute>>>(
    (signal, report) => compute(network, shape, { signal, onProgress: ({ fraction }) => report(fraction) }),
    [network, shape],
  );
  const computed = job.state.value.value;
  return (
    <>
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
    </>
  );
}

interface CurvesProps {
  network: Network;
  lives: Lives;
  longRun: Result | undefined;
  /** What to say of the network's time, where the user did not choose it. */
  note: ComponentChildren;
}

/** The reliability as every arc gets better, as time passes, or as the demand grows. */
export function Curves({ network, lives, longRun, note }: CurvesProps): JSX.Element {
  const ageing = hasAgeingParts(lives.real.network);
  const repaired = hasRepairTimes(lives.shown.network) && gapsOf(lives.shown.network).length === 0;
  const ofQuestion = byCriterion<Shape[]>(network, { connection: () => [], demand: () => ['demand'] });
  const ofTime: TimeAxis[] = ageing
    ? ['time', 'hazard', ...(repaired ? (['availability'] as const) : [])]
    : [];
  const shapes = [...ofQuestion, ...ofTime, 'p' as const, 'nines' as const];
  const shape = shapes.find((name) => name === keys.value.curve) ?? shapes[0] ?? 'p';
  const labels = { ...CURVES, ...OVER_TIME };
  return (
    <div class="stack">
      <div class="row no-print">
        <Select
          label="Curve"
          value={shape}
          options={shapes.map((value) => ({ value, label: labels[value].label }))}
          onChange={(next) => setKeys({ curve: next, hours: undefined })}
        />
      </div>
      {isTimeAxis(shape) ? (
        <CurveOverTime key={shape} over={shape} label={labels[shape].label} {...{ lives, longRun }} />
      ) : (
        <>
          {note}
          {(note || !lacksOnlyHours(realNetwork.value)) && <CurveAgainst network={network} shape={shape} />}
        </>
      )}
      {!ageing && (
        <p class="small muted">Give the arcs failure rates under Edit to see the reliability over time.</p>
      )}
    </div>
  );
}
