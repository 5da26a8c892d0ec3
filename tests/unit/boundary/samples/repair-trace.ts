import { exampleNetwork } from '../../../../web/network/examples';
import { withFigures } from '../../../support/laws';
import { packed } from '../networks';

const arcs = exampleNetwork('series').arcs.map((arc) => withFigures(arc, { mtbf: 90, mttr: 10 }));

export default (core) =>
  core.traceRepair(packed('series', { arcs }), { seed: 1, mostEvents: 1000, seconds: 1 });
