import { bridge } from '../networks';

export default (core) => core.traceImportance(bridge, 1);
