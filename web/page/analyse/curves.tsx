import { areaY, dot, line, type PlotOptions } from '@observablehq/plot';
import type { JSX } from 'preact';
import { useCallback } from 'preact/hooks';
import { type CurvePoint, curve } from '../../engine/curve';
import { briefText, isRough, resultText } from '../../engine/digits';
import { type PackedNetwork, pack } from '../../engine/pack';
import { HOURS_A_YEAR } from '../../network/figure';
import { hasFailureRates } from '../../network/gaps';
import type { Network } from '../../network/model';
import { withOverrides } from '../../network/nodes';
import { fullTable, type Listing, resultColumns, rowsOf } from '../../report/listing';
import { engine } from '../state/engine';
import { keys, setKeys } from '../state/route';
import { NumberField, Select } from '../ui/fields';
import { Folded } from '../ui/folded';
import { PlotFigure } from '../ui/plot-figure';
import { powersOfTen, tickText } from './axis';
import { useJob } from './job';
import { JobStatus } from './job-status';
import { ListingTable } from './listing-table';

/** Each point of a curve is a solution of its own. */
const MOST_DEMANDS = 25;

const evenly = (end: number): number[] =>
  Array.from({ length: 21 }, (_, index) => Number(((end * index) / 20).toPrecision(12)));

/** By the value of the link key `curve`. */
const CURVES = {
  p: { label: 'Reliability against p', axis: 'p of every arc', kind: 'p', points: () => evenly(1) },
  nines: {
    label: 'Unreliability against p, in nines',
    axis: 'p of every arc',
    kind: 'p',
    points: () => [0.9, 0.99, 0.999, 0.9999, 0.99999, 0.999999],
  },
  time: {
    label: 'Reliability over time',
    axis: 'Hours without repair',
    kind: 'time',
    points: (_: PackedNetwork, hours: number) => evenly(hours),
  },
  demand: {
    label: 'Reliability against demand',
    axis: 'Demand',
    kind: 'demand',
    points: (network: PackedNetwork, _: number, signal: AbortSignal) =>
      engine.call('demandLevels', [network, MOST_DEMANDS], { signal }),
  },
} as const;

type Shape = keyof typeof CURVES;

function options(shape: Shape, found: readonly CurvePoint[]): PlotOptions {
  const nines = shape === 'nines';
  const points = nines ? found.filter(({ result }) => result.unreliability > 0) : found;
  const y = ({ result }: CurvePoint) => (nines ? result.unreliability : result.reliability);
  const end = (side: 0 | 1) => (point: CurvePoint) =>
    (nines ? point.result.unreliabilityInterval : point.result.interval)[side] || y(point);
  const least = Math.min(0.1, ...points.map(y));
  return {
    height: 290,
    marginLeft: 48,
    marginRight: 28,
    marginTop: 26,
    marginBottom: 38,
    x: {
      label: CURVES[shape].axis,
      tickFormat: tickText,
      ...(nines ? { type: 'point', padding: 0.1 } : { ticks: 5 }),
    },
    y: nines
      ? {
          label: 'Unreliability',
          type: 'log',
          domain: [least, 1],
          ticks: powersOfTen(least, 1, 7),
          tickFormat: tickText,
          grid: true,
        }
      : { label: 'Reliability', domain: [0, 1], ticks: 5, grid: true },
    marks: [
      areaY(points, {
        x: 'at',
        y1: end(0),
        y2: end(1),
        fill: 'var(--accent)',
        curve: shape === 'demand' ? 'step-before' : 'linear',
        fillOpacity: 0.15,
        clip: true,
      }),
      line(points, {
        x: 'at',
        y,
        stroke: 'var(--accent)',
        strokeWidth: 2,
        curve: shape === 'demand' ? 'step-before' : 'monotone-x',
      }),
      dot(points, { x: 'at', y, fill: 'var(--accent)', r: 2.5 }),
    ],
  };
}

const valuesListing = (axis: string, points: readonly CurvePoint[]): Listing => ({
  title: 'Curve',
  columns: [axis, 'Reliability', 'Unreliability'].map((title) => ({ title, holds: 'figures' })),
  ...rowsOf(points, ({ at, result }) => {
    const { reliability, unreliability } = isRough(result) ? briefText(result) : resultText(result);
    return { cells: [String(at), reliability, unreliability] };
  }),
  full: () =>
    fullTable(points, [[axis, ({ at }) => at], ...resultColumns(({ result }: CurvePoint) => result)]),
});

/** The reliability as every arc gets better, as time passes, or as the demand grows. */
export function Curves({ network }: { network: Network }): JSX.Element {
  const ageing = hasFailureRates(network);
  const suits = { demand: network.demand !== undefined, time: ageing, p: true, nines: true };
  const shapes = (Object.keys(suits) as Shape[]).filter((name) => suits[name]);
  const shape = shapes.find((name) => name === keys.value.curve) ?? shapes[0] ?? 'p';
  const hours = Number(keys.value.hours) > 0 ? Number(keys.value.hours) : network.hours || HOURS_A_YEAR;
  const job = useJob<CurvePoint[]>(
    async (signal, report) =>
      curve(
        engine,
        // Along this axis the arcs are as "p of every arc" leaves them.
        pack(CURVES[shape].kind === 'p' ? withOverrides(network, { p: 0.5 }) : network),
        CURVES[shape].kind,
        await CURVES[shape].points(pack(network), hours, signal),
        {
          signal,
          onProgress: ({ fraction }) => report(fraction),
        },
      ),
    [network, shape, hours],
  );
  const points = job.state.value.value;
  const plotOptions = useCallback(() => options(shape, points ?? []), [shape, points]);
  const exact = points?.every(({ result }) => result.exact);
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
      {points && (
        <>
          <PlotFigure
            label={`${CURVES[shape].label}. The values follow.`}
            options={plotOptions}
            caption={
              exact
                ? 'Every point is exact.'
                : 'Estimated; the band is the 95% interval, or guaranteed bounds.'
            }
            fileName="curve"
          />
          <Folded title="Values">
            <ListingTable
              listing={valuesListing(CURVES[shape].axis, points)}
              testId="curve"
              pageSize={points.length}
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
