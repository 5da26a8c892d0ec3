import { packed } from '../networks';

export default (core) => core.traceRisks(packed('shared-supply'), 1);
