import { packed } from '../networks';

export default (core) => {
  const unit = { works: 0.99, fails: 0.01 };
  core.traceRedundancy({ units: 3, needs: 2, unit, rate: 0.001, hours: 500, faultySwitch: 0.9 });
  core.traceLifetime(packed('two-pumps'), 100, 2, 1);
  core.traceTwin(packed('two-pumps'), [10]);
};
