import './chart.css';
import { type PlotOptions, plot } from '@observablehq/plot';
import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { Button } from './button';
import { download } from './transfer';
import { useRoom } from './use-room';

interface ChartProps {
  /** What the plot shows, for screen readers. */
  label: string;
  /** The plot is drawn again when this function changes. Colours may be tokens, such as `var(--mcs)`. */
  options: (width: number) => PlotOptions;
  caption?: ComponentChildren;
  /** Given, the caption is shown, with a button that saves the plot as SVG under this name. */
  fileName?: string;
  /** Laid over the plot. */
  children?: ComponentChildren;
}

const SAVED_WIDTH = 720;

function draw(options: PlotOptions, width: number): Element {
  const drawn = plot({ width, ...options, className: 'plot' });
  // Plot names its groups of marks, which ARIA allows only on elements that have a role.
  for (const group of drawn.querySelectorAll('g[aria-label]')) {
    group.setAttribute('data-mark', group.getAttribute('aria-label') ?? '');
    group.removeAttribute('aria-label');
  }
  return drawn;
}

/** The plot as a file that stands alone: light, and with every token replaced by its value. */
function standalone(options: PlotOptions): string {
  const svg = draw(options, SAVED_WIDTH);
  const probe = document.body.appendChild(document.createElement('div'));
  probe.className = 'always-light';
  const tokens = getComputedStyle(probe);
  svg.setAttribute('style', 'background:#fff;color:var(--ink);font:12px Helvetica,Arial,sans-serif');
  const text = new XMLSerializer()
    .serializeToString(svg)
    .replace(
      /var\((--[\w-]+)\)/g,
      (whole, name) => tokens.getPropertyValue(name).replaceAll('"', "'") || whole,
    );
  probe.remove();
  return text;
}

/** An Observable Plot that fills the width it is given, in the page's type and colours. */
export function Chart({ label, options, caption, fileName, children }: ChartProps): JSX.Element {
  const host = useRef<HTMLDivElement>(null);
  const width = useRoom(host)?.width ?? 0;
  useLayoutEffect(() => {
    if (width > 0) host.current?.replaceChildren(draw(options(width), width));
  }, [options, width]);
  const save = () => download(`${fileName}.svg`, standalone(options(SAVED_WIDTH)), 'image/svg+xml');
  return (
    <figure class="chart">
      <div class="chart-plot">
        <div class="plot-host" role="img" aria-label={label} ref={host} />
        {children}
      </div>
      {fileName && (
        <figcaption class="apart">
          <div>{caption}</div>
          <Button kind="quiet" small icon="download" class="no-print no-present" onClick={save}>
            Save SVG
          </Button>
        </figcaption>
      )}
    </figure>
  );
}
