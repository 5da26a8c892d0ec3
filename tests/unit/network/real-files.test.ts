import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readNetwork } from '../../../web/network/read';
import { describeShared, fixture, sharedPath } from '../../support/shared';

const open = (file, options) => readNetwork(readFileSync(sharedPath(file)), options);

describeShared('other people’s files', () => {
  test('each opens with the sizes that an independent reader found', () => {
    const expected = ['file-sizes', 'real-networks', 'utility-sizes'].flatMap((name) =>
      fixture(`answers/${name}.json`),
    );
    const found = expected.map((entry) => {
      const { nodes, arcs, source, sink } = open(entry.file, entry).network;
      return { ...entry, nodes: nodes.length, arcs: arcs.length, ...(entry.source && { source, sink }) };
    });
    expect(found).toEqual(expected);
  });

  test('longitude and latitude become a map with north up', () => {
    const { nodes } = open('real-networks/zoo-gml/Abilene.gml').network;
    const [seattle, houston] = ['Seattle', 'Houston'].map((city) =>
      nodes.find((node) => node.label === city),
    );
    expect(seattle.x).toBeLessThan(houston.x);
    expect(seattle.y).toBeLessThan(houston.y);
  });

  test('a position is a place on the earth only where the lengths of the links bear that out', () => {
    const onEarth = (name) => open(`real-networks/node-link/sndlib_${name}.json`).network.map !== undefined;
    expect(['geant', 'janos-us', 'polska', 'india35', 'ta2'].filter(onEarth)).toEqual([
      'geant',
      'janos-us',
      'polska',
    ]);
  });

  test('yEd’s labels and positions are read', () => {
    const { nodes } = open('real-networks/graphml/yed__SharedA.graphml').network;
    expect(nodes[0]).toEqual({ id: 'n0', label: 'v1', x: 421, y: 118 });
  });
});
