import { dot, type PlotOptions, rect, ruleX, ruleY, text } from '@observablehq/plot';
import type { JSX } from 'preact';
import { useCallback, useEffect, useRef, useState } from 'preact/hooks';
import { METHOD_NAMES } from '../../engine/methods';
import type { Spread } from '../../lessons/framework/frame';
import { decimal, reliabilityText } from '../../lessons/framework/notation';
import type { Subject } from '../../lessons/framework/subject';
import { at } from '../../lessons/framework/table';
import { histogram, SPREAD_RUNS } from '../../lessons/paper/spread';
import { engine } from '../state/engine';
import { showError } from '../state/notices';
import { Chart } from '../ui/chart';
import { type Room, useRoom } from '../ui/use-room';

const BARS = 40;

/** In sixteenths of a rem: a plot gains nothing from more height than this, and with less it sheds its trimmings. */
const [TALLEST, CRAMPED] = [340, 260];
const CAPTION_HEIGHT = 40;

/** One row of the plot for each method. */
function rowsOf({ methods }: Spread, estimates: readonly number[][]) {
  const all = estimates.flat();
  const roughWidth = (Math.max(...all) - Math.min(...all)) / BARS;
  return methods.map(({ settings: { method }, estimate, grain }, index) => ({
    name: METHOD_NAMES[method],
    colour: `var(--${method})`,
    estimate,
    ...histogram(at(estimates, index), grain, roughWidth),
  }));
}

type Row = ReturnType<typeof rowsOf>[number];

const summary = ({ name, deviation }: Row): string =>
  `${name}\nobserved deviation ${decimal(deviation < 1e-14 ? 0 : deviation, 2)}`;

function plotOf(rows: readonly Row[], exact: number | undefined, { width, height }: Room): PlotOptions {
  const isCramped = height < CRAMPED;
  const bars = rows.flatMap(({ name, colour, bars }) => bars.map((bar) => ({ ...bar, name, colour })));
  const tallest = Math.max(...bars.map(({ density }) => density));
  const truth = exact === undefined ? [] : [exact];
  return {
    height: Math.min(TALLEST, isCramped ? height : height - CAPTION_HEIGHT),
    marginTop: 22,
    marginLeft: 14,
    marginRight: 14,
    marginBottom: isCramped ? 20 : 38,
    x: {
      label: isCramped ? null : 'Estimate of R',
      labelArrow: 'none',
      labelAnchor: 'center',
      ticks: width / 90,
    },
    y: { axis: null, domain: [0, 1.1 * tallest] },
    fy: { axis: null, domain: rows.map(({ name }) => name), padding: 0.08 },
    color: { type: 'identity' },
    marks: [
      rect(bars, {
        x1: 'from',
        x2: 'to',
        y1: 0,
        y2: 'density',
        fillOpacity: 0.62,
        fy: 'name',
        fill: 'colour',
        insetLeft: 0.5,
        insetRight: 0.5,
      }),
      ruleY([0], { stroke: 'var(--rule-strong)' }),
      ruleX(truth, { stroke: 'var(--ink)', strokeDasharray: '4 3' }),
      text(truth, {
        x: (value) => value,
        fy: () => rows[0]?.name,
        text: (value) => `exact ${reliabilityText(value)}`,
        frameAnchor: 'top',
        dy: -16,
        fontSize: 13,
      }),
      dot(rows, { x: 'estimate', y: 0, fy: 'name', r: 4.5, fill: 'var(--paper)', stroke: 'var(--ink)' }),
      text(rows, {
        fy: 'name',
        text: (row: Row) => (isCramped ? row.name : summary(row)),
        frameAnchor: 'top-left',
        lineHeight: 1.25,
        fontSize: 13,
        fill: 'var(--ink)',
        stroke: 'var(--paper)',
      }),
    ],
  };
}

/** Draws the runs on a worker, and plots a histogram of each method's estimates. */
export function SpreadPlot({ subject, spread }: { subject: Subject; spread: Spread }): JSX.Element {
  const host = useRef<HTMLDivElement>(null);
  const height = useRoom(host)?.height ?? 0;
  const [drawn, setDrawn] = useState<{ spread: Spread; rows: Row[] }>();
  const options = useCallback(
    (width: number) => plotOf(drawn?.rows ?? [], spread.exact, { width, height }),
    [drawn, height],
  );
  useEffect(() => {
    const leaving = new AbortController();
    const { signal } = leaving;
    const runs = spread.methods.map(({ settings }) =>
      engine.call('estimateRuns', [subject.packed, settings, spread.seed, SPREAD_RUNS], { signal }),
    );
    Promise.all(runs).then(
      (results) => {
        const rows = rowsOf(
          spread,
          results.map((estimates) => estimates.map(({ value }) => value.works)),
        );
        setDrawn({ spread, rows });
      },
      (error) => signal.aborted || showError(error),
    );
    return () => leaving.abort();
  }, [spread]);
  return (
    <div class="learn-spread" ref={host}>
      {drawn?.spread === spread ? (
        <Chart
          label={`Histograms of the estimates. ${drawn.rows.map(summary).join('; ')}.`}
          options={options}
          {...(height >= CRAMPED && { caption: 'A ring marks our own run.', fileName: 'spread' })}
        />
      ) : (
        <p class="muted">Running…</p>
      )}
    </div>
  );
}
