import type { JSX } from 'preact';
import type { Bars } from '../../../lessons/framework/diagram';
import { numeral } from '../../../lessons/framework/notation';
import { Words } from '../rich-text';

export function BarsView({ diagram: { bars } }: { diagram: Bars }): JSX.Element {
  const most = Math.max(...bars.map(({ value }) => value));
  return (
    <dl class="diagram-bars">
      {bars.map(({ label, value }) => (
        <div key={label}>
          <dt>{label}</dt>
          <dd style={{ '--share': most && value / most }}>
            <span>
              <Words text={numeral(value)} />
            </span>
          </dd>
        </div>
      ))}
    </dl>
  );
}
