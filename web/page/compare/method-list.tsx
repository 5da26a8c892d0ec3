import type { JSX } from 'preact';
import { METHOD_NAMES } from '../../engine/methods';
import { type ByMethod, isOwn, type StudyMethod } from '../../experiments/methods';

const MEANINGS: ByMethod<string> = {
  mcs: 'Crude Monte Carlo simulation. In each sample, every arc works or fails at random.',
  'bat-mcs': 'Holds the first few arcs working or failed, every way in turn, and draws only the rest.',
  'cbat-mcs': 'Holds a few arcs that every path must cross, and wastes no sample on their all failing.',
  adaptive: 'Finds the arcs that matter most by a small pilot run, and holds those.',
};

/** Each method in a line, in the colour that the charts give it. */
export const MethodList = ({ methods }: { methods: readonly StudyMethod[] }): JSX.Element => (
  <dl class="compare-methods">
    {methods.map((method) => (
      <div key={method} style={{ '--method': `var(--${method})` }}>
        <dt>
          {METHOD_NAMES[method]}
          {isOwn(method) && <span class="small muted"> Layercut’s own</span>}
        </dt>
        <dd>{MEANINGS[method]}</dd>
      </div>
    ))}
  </dl>
);
