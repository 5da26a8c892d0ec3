import { expect, test } from 'vitest';
import { pack } from '../../web/engine/pack';
import { Refusal } from '../../web/network/refusal';
import { core, engine } from '../support/engine';

const link = {
  source: 's',
  sink: 't',
  nodes: [{ id: 's' }, { id: 't' }],
  arcs: [{ from: 's', to: 't', p: 0.75 }],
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
