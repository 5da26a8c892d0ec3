// R(t) under the graph, as the slider of the mission time.
import './timeline.css';
import type { JSX } from 'preact';
import { useCallback, useRef } from 'preact/hooks';
import { hitOf, partName } from '../../network/parts';
import { missionTime } from '../../network/time-unit';
import { placeText } from '../../report/ranking';
import { JobStatus } from '../findings/job-status';
import { type Lives, type TimeCurve, useTimeCurve } from '../findings/lives';
import { missionHours } from '../state/mission';
import { scenario, untimed } from '../state/network';
import { Chart } from '../ui/chart';
import { useRoom } from '../ui/use-room';
import { stepOf, useTimeDrag } from './time-drag';
import { TIME_FRAME, timePlot } from './time-plot';
import type { Mending } from './weak-points';

const rem = (sixteenths: number): string => `${sixteenths / 16}rem`;

/** Where the plot's own area is. */
export const PLOT_AREA = {
  inset: [TIME_FRAME.marginTop, TIME_FRAME.marginRight, TIME_FRAME.marginBottom, TIME_FRAME.marginLeft]
    .map(rem)
    .join(' '),
};

/** Without a mission it waits at the time of the ranking. One beyond the axis stays at its end. */
function Handle({ curve, standIn = 0 }: { curve: TimeCurve; standIn: number | undefined }): JSX.Element {
  const hours = missionHours.value;
  const words = hours === undefined ? undefined : missionTime(untimed.value, hours);
  const [at, { unit, until }] = [Math.min(hours ?? standIn, curve.until), curve];
  return (
    <div
      class="timeline-track"
      style={PLOT_AREA}
      role="slider"
      tabIndex={0}
      aria-label="Mission time on the curve"
      aria-valuemin={Math.min(at, stepOf(curve)) / unit.hours}
      aria-valuemax={until / unit.hours}
      aria-valuenow={at / unit.hours}
      aria-valuetext={words ?? 'none'}
      {...useTimeDrag(curve, standIn)}
    >
      <div class="timeline-handle" data-unset={words ? undefined : ''} style={{ '--at': at / until }}>
        <span>{words ? `${words}${(hours ?? 0) > until ? ' →' : ''}` : 'Drag to set a mission time'}</span>
      </div>
    </div>
  );
}

const LEADERS = 3;

/** The head of the ranking, for a screen on which its table is out of sight. */
function Leaders({ shown, stale, measure }: Mending): JSX.Element {
  const network = shown?.asked.network;
  const nameOf = (part: number) => {
    if (!network) return '';
    const { kind, index } = hitOf(network, part);
    return (kind === 'arc' && network.arcs[index]?.name) || partName(network, part).replace(/^node /, '');
  };
  return (
    <p class="timeline-leaders small" data-stale={stale || undefined} data-testid="leaders">
      <span class="muted">{scenario.value.length > 0 ? 'As it is, mend' : 'Mend first'}</span>
      {measure?.places.slice(0, LEADERS).map((place) => (
        <span key={place.part} class="clipped">
          <b>{placeText(place)}</b> <bdi>{nameOf(place.part)}</bdi>
        </span>
      ))}
    </p>
  );
}

interface TimelineProps {
  lives: Lives;
  standIn: number | undefined;
  /** Where the ranking is on show. */
  mending: Mending | undefined;
}

export function Timeline({ lives, standIn, mending }: TimelineProps): JSX.Element {
  const supposing = lives.shown !== lives.real;
  const { job, shown: curve, stale } = useTimeCurve(lives, 'shown', 'time');
  const real = useTimeCurve(lives, 'real', 'time', {
    wanted: supposing && !stale && curve !== undefined,
  }).shown;
  const host = useRef<HTMLDivElement>(null);
  const height = useRoom(host)?.height;
  const options = useCallback(
    (width: number) => (curve ? timePlot(curve, { beside: real }, width, height) : {}),
    [curve, real, height],
  );
  return (
    <section class="timeline" aria-label="Reliability over time" data-testid="timeline">
      <div class="timeline-plot" ref={host}>
        {curve && height ? (
          <div data-stale={stale || undefined}>
            <Chart label="The curve of R(t). Its values are under Curves." options={options} />
            {real && <p class="timeline-key small muted">as it is</p>}
            <Handle curve={curve} standIn={standIn} />
          </div>
        ) : null}
        <JobStatus job={job} doing="Computing the curve" />
      </div>
      {mending && <Leaders {...mending} />}
    </section>
  );
}
