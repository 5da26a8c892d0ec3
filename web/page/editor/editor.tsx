import type { JSX } from 'preact';
import { GraphView } from '../graph/graph-view';
import { network } from '../state/network';

export const Editor = (): JSX.Element => (
  <div class="split">
    <div class="split-figure">
      <GraphView network={network.value} />
    </div>
  </div>
);
