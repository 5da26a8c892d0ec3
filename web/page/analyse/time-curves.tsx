import type { JSX } from 'preact';
import { useCallback } from 'preact/hooks';
import type { Result } from '../../engine/result';
import { isOverTime } from '../../network/mission';
import { missionTime } from '../../network/time-unit';
import { valuesListing } from '../../report/curve';
import { JobStatus } from '../findings/job-status';
import { ListingTable } from '../findings/listing-table';
import { type Lives, roundPoints, type TimeAxis, type TimeCurve, useTimeCurve } from '../findings/lives';
import { missionHours } from '../state/mission';
import { network, untimed } from '../state/network';
import { keys, setKeys } from '../state/route';
import { Chart } from '../ui/chart';
import { Folded } from '../ui/folded';
import { useTimeDrag } from './time-drag';
import { timePlot } from './time-plot';
import { PLOT_AREA } from './timeline';

const MEANINGS: Record<TimeAxis, string> = {
  time: 'The chance that it still works.',
  hazard: 'How fast it fails at each age, given that it has lasted until then.',
  availability: 'Every part starts out working, and has its own repair crew.',
};

const captionOf = ({ over, points }: TimeCurve): string =>
  `${MEANINGS[over]} ${points.every(({ result }) => result.exact) ? 'Exact.' : 'Estimated; the band holds each point’s interval.'}`;

interface TimeCurveProps {
  over: TimeAxis;
  label: string;
  lives: Lives;
  /** The availability that A(t) settles at, where that is the answer on show. */
  longRun: Result | undefined;
}

/** One of the curves over time, with its values. The link key `hours` ends it elsewhere than the system's life does. */
export function CurveOverTime({ over, label, lives, longRun }: TimeCurveProps): JSX.Element {
  const linked = Number(keys.value.hours);
  const end = linked > 0 && linked < Infinity ? linked : undefined;
  const { job, shown: curve, stale } = useTimeCurve(lives, 'shown', over, { end });
  const withRepair = over === 'availability';
  const [mission, level] = withRepair ? [undefined, longRun] : [missionHours.value, undefined];
  const options = useCallback(
    (width: number) => (curve ? timePlot(curve, { mission, longRun: level }, width) : {}),
    [curve, mission, level],
  );
  // The keyboard has the slider under the graph.
  const drag = useTimeDrag(curve);
  const drags = !withRepair && isOverTime(network.value);
  return (
    <>
      <JobStatus job={job} doing="Computing the curve" />
      {curve?.points[0] && (
        <div class="stack" data-stale={stale || undefined}>
          <Chart
            label={`${label}. The values follow.`}
            options={options}
            caption={captionOf(curve)}
            fileName="curve"
          >
            {drags && <div class="timeline-track" style={PLOT_AREA} {...drag} />}
          </Chart>
          {end && (
            <p class="small muted">
              The link ends this curve at {missionTime(untimed.value, end)}.{' '}
              <button
                type="button"
                class="link-button no-print"
                onClick={() => setKeys({ hours: undefined })}
              >
                Show all of it
              </button>
            </p>
          )}
          <Folded title="Values">
            <ListingTable
              listing={valuesListing(`Hours ${withRepair ? 'with' : 'without'} repair`, roundPoints(curve))}
              testId="curve"
              pageSize={curve.points.length}
            />
          </Folded>
        </div>
      )}
    </>
  );
}
