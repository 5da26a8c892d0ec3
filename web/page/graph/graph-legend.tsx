import type { JSX } from 'preact';
import { legendOf, SWATCH } from '../../drawing/legend';
import type { Marks } from '../../drawing/marks';
import type { Palette } from '../../drawing/palette';
import { svgAddress, svgOpening } from '../../drawing/svg';
import type { Network } from '../../network/model';

interface GraphLegendProps {
  network: Network;
  marks: Marks;
  palette: Palette;
}

export function GraphLegend({ network, marks, palette }: GraphLegendProps): JSX.Element | null {
  const entries = legendOf(network, marks, palette);
  if (entries.length === 0) return null;
  return (
    <ul class="graph-legend" aria-label="Legend">
      {entries.map(({ meaning, words, swatch }) => (
        <li key={meaning}>
          {swatch && (
            <img alt="" src={svgAddress(`${svgOpening(SWATCH.width, SWATCH.height)}${swatch}</svg>`)} />
          )}
          {words}
        </li>
      ))}
    </ul>
  );
}
