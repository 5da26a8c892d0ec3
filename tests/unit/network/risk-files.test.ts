import { expect, test } from 'vitest';
import { flatten } from '../../../web/network/flat';
import { readNetwork } from '../../../web/network/read';
import { writeNetwork } from '../../../web/network/write';

const PUMPS = {
  source: 's',
  sink: 't',
  risks: [
    { id: 'supply', p: 0.99 },
    { id: 'duct-7', mtbf: 40000, mttr: 24, units: 2 },
  ],
  nodes: [{ id: 's' }, { id: 't', risks: ['duct-7'] }],
  arcs: [
    { from: 's', to: 't', p: 0.95, risks: ['supply'] },
    { from: 's', to: 't', p: 0.95, risks: ['supply', 'duct-7'] },
  ],
};

test('a Layercut file gives its risks, and is written as it was read', () => {
  const { network } = readNetwork(JSON.stringify({ layercut: 3, ...PUMPS }));
  expect(flatten(network)).toEqual(PUMPS);
  expect(JSON.parse(writeNetwork(network, 'json'))).toEqual({ layercut: 3, ...PUMPS });
});
