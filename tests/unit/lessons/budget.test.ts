import { expect, test } from 'vitest';
import { pack } from '../../../web/engine/pack';
import { ifQuick } from '../../../web/lessons/framework/subject';
import { exampleNetwork } from '../../../web/network/examples';
import { core } from '../../support/engine';

test('a lesson goes without a value that is over budget, and still refuses bad input', () => {
  const [wide, bridge] = ['grid-30x30', 'bridge'].map((name) => pack(exampleNetwork(name)));
  expect(ifQuick((seconds) => core.solveExact(wide, { seconds }))).toBeUndefined();
  const settings = { method: 'bat-mcs', samples: 100, beta: 6 };
  expect(() =>
    ifQuick((seconds) => core.trueVariances(bridge, settings, [settings.samples], seconds)),
  ).toThrow(/5 arcs/);
});
