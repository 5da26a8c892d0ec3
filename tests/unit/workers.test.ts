import { expect, test } from 'vitest';
import { pack } from '../../web/engine/pack';
import { Refusal } from '../../web/text/refusal';
import { core, engine } from '../support/engine';
import { grid } from '../support/families';
import { arc } from '../support/laws';

const link = {
  source: 's',
  sink: 't',
  nodes: [{ id: 's' }, { id: 't' }],
  arcs: [arc('s', 't', 0.75)],
};

test('a worker answers as the core on this thread does', async () => {
  expect(core.inspect(pack(link)).layerCuts).toEqual([{ arcs: [0], allFail: 0.25 }]);
  expect(await engine.call('inspect', [pack(link)])).toEqual(core.inspect(pack(link)));
});

test('a refusal from the core stays a refusal on either thread', async () => {
  const broken = pack({ ...link, sink: 's' });
  expect(() => core.inspect(broken)).toThrow(Refusal);
  await expect(engine.call('inspect', [broken])).rejects.toBeInstanceOf(Refusal);
});

test('a worker is kept after a small job, and ended after one that took much memory', async () => {
  const workerAfter = (network) =>
    engine.withWorkers(1, undefined, ([worker]) =>
      worker.call('solveExact', pack(network)).then(() => worker),
    );
  expect((await workerAfter(link)).alive).toBe(true);
  const large = await workerAfter(grid(2, 66_000, 0.999));
  expect(large.bytes).toBeGreaterThan(64e6);
  expect(large.alive).toBe(false);
});
