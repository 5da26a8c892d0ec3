// Packed networks for the samples.

import { pack } from '../../../web/engine/pack';
import { exampleNetwork } from '../../../web/network/examples';
import { withFigures } from '../../support/laws';

export const packed = (name, changes = {}) => pack({ ...exampleNetwork(name), ...changes });

const { nodes, arcs } = exampleNetwork('bridge');

export const bridge = packed('bridge');

/** The bridge with a one-way arc, failing nodes, and repair figures and failure rates on its parts. */
export const detailed = packed('bridge', {
  nodes: nodes.map((node) => withFigures(node, { mtbf: 5000, mttr: 4, failureRate: 1e-5 })),
  arcs: arcs.map((arc, index) =>
    withFigures({ ...arc, directed: index === 2 }, { mtbf: 900, mttr: 9, failureRate: 1e-4 }),
  ),
});
