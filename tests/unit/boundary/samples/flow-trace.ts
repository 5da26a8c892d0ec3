import { packed } from '../networks';

export default (core) => {
  core.traceFlow(packed('flow-bridge'), 1000);
  core.traceFlowVectors(packed('flow-bridge'), 0, 2);
};
