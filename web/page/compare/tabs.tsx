import type { JSX } from 'preact';
import { keys, setKeys } from '../state/route';
import { Segmented } from '../ui/segmented';

export interface Tab {
  readonly value: string;
  readonly label: string;
  readonly show: () => JSX.Element;
}

/** A section that shows one of its parts at a time. The link's key `name` says which. */
export function Tabs({
  title,
  name,
  tabs,
}: {
  title: string;
  name: string;
  tabs: readonly [Tab, ...Tab[]];
}): JSX.Element {
  const current = tabs.find((tab) => tab.value === keys.value[name]) ?? tabs[0];
  return (
    <section class="compare-section">
      <div class="apart compare-title">
        <h3>{title}</h3>
        <div class="no-print">
          <Segmented
            label={title}
            value={current.value}
            options={tabs}
            onChange={(value) => setKeys({ [name]: value })}
          />
        </div>
      </div>
      {current.show()}
    </section>
  );
}
