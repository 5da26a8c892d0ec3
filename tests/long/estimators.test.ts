import { test } from 'vitest';
import { PAPER_METHODS } from '../../web/engine/calls/sampling';
import { expectEstimates, isReal } from '../support/estimates';
import { describeShared, fixture } from '../support/shared';

describeShared('the kernel on real networks', () => {
  test.each(['cbat-mcs', 'adaptive'])('%s agrees with every two-terminal value', (method) =>
    expectEstimates(fixture('answers/real-networks.json'), method, 200_000, 5),
  );

  test.each([...PAPER_METHODS, 'adaptive'])('%s agrees for several sources and sinks', (method) =>
    expectEstimates(fixture('answers/terminals.json').filter(isReal), method, 50_000, 30),
  );
});
