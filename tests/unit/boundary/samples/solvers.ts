import { pack } from '../../../../web/engine/pack';
import { exampleNetwork } from '../../../../web/network/examples';
import { arc } from '../../../support/laws';
import { bridge } from '../networks';

/** A bridge, then a block that is too wide to solve. */
function twoBlocks() {
  const wide = exampleNetwork('complete-40');
  const arcs = ['s-a', 's-b', 'a-b', `a-${wide.source}`, `b-${wide.source}`].map((ends) => {
    const [from, to] = ends.split('-');
    return arc(from, to, 0.9);
  });
  const nodes = [...'sab'].map((id) => ({ id }));
  return pack({ ...wide, source: 's', nodes: [...nodes, ...wide.nodes], arcs: [...arcs, ...wide.arcs] });
}

export default (core) => {
  core.solvers();
  core.fallbacks('auto', 5);
  core.beginSolving(bridge, { method: 'exact', samples: 1, beta: 1, seconds: 1 }, true);
  const settings = { method: 'auto', samples: 1 };
  core.openEstimator(twoBlocks(), settings, core.beginSolving(twoBlocks(), settings, false).solved);
};
