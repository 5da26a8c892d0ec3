// The formats of water, power and telecom models, and Mermaid.
import { describe, expect, test } from 'vitest';
import { readNetwork } from '../../../web/network/read';
import { arcsOf, notesOf } from './summary';

const networkOf = (text, options) => readNetwork(text, options).network;
const refuses = (cases) =>
  test.each(cases)('%j is refused', (text, message) => expect(() => readNetwork(text)).toThrow(message));

describe('EPANET', () => {
  const model = `[Title]\nHill zone\n[pipes]\n P1 R1 A 1 1 1 0 CV ;check\n P2 A "Top tank" 1 1 1 Closed\n P3 B A 1 1 1
[JUNCTIONS]\n;ID Elev\n A 1\n B 1\n[RESERVOIRS]\n R1 5\n R2 5\n[TANKS]\n "Top tank" 1
[PUMPS]\n U1 R2 B HEAD 1\n[VALVES]\n V1 A B 1 prv 5\n V2 A B 1 PSV 5\n V3 A B 1 FCV 5\n V4 A B 1 TCV 5
[STATUS]\n U1 CLOSED\n[CONTROLS]\n LINK U1 OPEN AT TIME 1\n[COORDINATES]\n A 10 20\n[END]\n[PIPES]\n P9 A B`;

  test('every link is an arc, one-way where reverse flow is forbidden', () => {
    expect(arcsOf(model)).toBe('R1>A | A~Top tank | B~A | R2>B | A>B | A>B | A~B | A~B');
    expect(networkOf(model).arcs[3].name).toBe('U1');
    expect(networkOf(model).nodes[0]).toEqual({ id: 'A', x: 10, y: -20 });
    expect(notesOf(model)).toMatch(/2 links closed at the start \("P2", "U1"\).*\[CONTROLS\]/s);
  });

  test('the reservoirs, or else the tanks, are the sources unless the user names one', () => {
    expect(networkOf(model)).toMatchObject({ source: 'R1', alsoFrom: ['R2'], sink: 'B' });
    expect(networkOf(model, { source: 'R2' }).alsoFrom).toBeUndefined();
    expect(networkOf(model, { sink: 'R1' })).toMatchObject({ source: 'R2', sink: 'R1' });
    expect(networkOf('[JUNCTIONS]\nA\n[TANKS]\nT\n[PIPES]\nP A T')).toMatchObject({ source: 'T', sink: 'A' });
  });

  refuses([
    ['[JUNCTIONS]\nA\nB\n[PIPES]\nP A C', /Line 5: .*"C"/],
    ['[JUNCTIONS]\nA\nB\n[PIPES]\nP A', /Line 5: .*each end/],
    ['[JUNCTIONS]\nA\nB\n[VALVES]\nV A B 1 XYZ', /Line 5: "XYZ" is no type of valve/],
  ]);
});

describe('MATPOWER', () => {
  const branch = (from, to, rate, status) => `${from} ${to} 0.1 0.1 0 ${rate} 0 0 0 0 ${status} -360 360`;
  const grid = `function mpc = tiny\n% mpc.branch = [ 9 9 ];\nmpc.bus = [1 3; 2 1\n 3, 1; 4 4];
mpc.bus_name = {\n 'North 50%';\n 'B';\n 'C';\n 'D';\n};\nmpc.branch = [\n${branch(1, 2, 250, 1)}; % main
${branch(2, '... wrapped\n 3', 0, 1)}\n%{\n${branch(1, 3, 9, 1)};\n%}\n${branch(1, 3, 9, 0)}; ${branch(3, 4, 9, 1)}];
mpc.branch(:, [BR_R BR_X]) = mpc.branch(:, [BR_R BR_X]) / 16;`;

  test('branches in service are arcs, with rateA as the capacity unless it is 0', () => {
    const { name, nodes, arcs } = networkOf(grid);
    expect([name, nodes.length, nodes[0].label]).toEqual(['tiny', 4, 'North 50%']);
    expect(arcs).toEqual([
      { from: '1', to: '2', p: 0.9, capacity: 250 },
      { from: '2', to: '3', p: 0.9 },
    ]);
    expect(notesOf(grid)).toMatch(/Left out 2 of the branches/);
  });

  refuses([
    [`${grid}\nmpc.branch(2, BR_STATUS) = 0;`, /Line 20: this code changes the network/],
    ['mpc.branch = [\n1 2 0.1;\n];', /Line 2: .*3 columns/],
    ['mpc.branch = [\n1 2 0.1;', /never closed/],
  ]);
});

describe('SNDlib', () => {
  const native = `?SNDlib native format; type: network; version: 1.0\n# nodes\nMETA (\n unit = MBIT\n)
NODES (\n A ( 10.5 59.9 )\n B ( 5.3 60.4 )\n)\nLINKS (\n L1 ( A B ) 40.00 0 0 0 ( 10 1 )\n L2 ( A B ) 0.00 0 0 0 ( 10 1 )\n)
DEMANDS (\n D ( A B ) 1 5 UNLIMITED\n)\nADMISSIBLE_PATHS (\n D (\n P_0 ( L1 )\n )\n)`;
  const node = (id, x, y) => `<node id="${id}"><coordinates><x>${x}</x><y>${y}</y></coordinates></node>`;
  const link = (id, more) => `<link id="${id}"><source>A</source><target>B</target>${more}</link>`;
  const xml = `<?xml version="1.0"?><network xmlns="http://sndlib.zib.de/network"><networkStructure>
<nodes coordinatesType="geographical">${node('A', 10.5, 59.9)}${node('B', 5.3, 60.4)}</nodes><links>
${link('L1', '<preInstalledModule><capacity>40.0</capacity></preInstalledModule>')}
${link('L2', '<additionalModules><addModule><capacity>10</capacity></addModule></additionalModules>')}
</links></networkStructure><demands><demand id="D"/></demands></network>`;

  test.each([native, xml])('gives names, installed capacities and places on the earth', (text) => {
    const { arcs, nodes, map } = networkOf(text);
    expect(arcs.map(({ name, capacity }) => [name, capacity])).toEqual([
      ['L1', 40],
      ['L2', undefined],
    ]);
    expect(map.west + nodes[0].x / map.xPerDegree).toBeCloseTo(10.5, 2);
    expect(map.north - nodes[0].y / map.yPerDegree).toBeCloseTo(59.9, 2);
    expect(notesOf(text)).toMatch(/nor 1 demand/);
  });

  test('pixels are no map', () =>
    expect(networkOf(xml.replace('geographical', 'pixel')).map).toBeUndefined());

  refuses([
    [native.slice(0, native.indexOf(' L2')), /LINKS is never closed/],
    [native.replace('( A B ) 40', 'A B 40'), /Line 11: /],
  ]);
});

describe('Mermaid', () => {
  test.each([
    [
      'every kind of link',
      'a --- b -.-> c ==> d <--> e --o f -..- g ~~~ h',
      'a~b | b>c | c>d | d~e | e>f | f~g',
    ],
    [
      'texts as probabilities',
      'a -->|0.5| b -- 40% --- c == "0.3" ==> d -. 0.2 .-> e',
      'a>b:0.5 | b~c:0.4 | c>d:0.3 | d>e:0.2',
    ],
    ['other texts', 'a -->|yes| b -->|p = 0.5| c', 'a>b | b>c:0.5'],
    ['lists', 'a & b-->c & d', 'a>c | a>d | b>c | b>d'],
    ['names with hyphens', 'sw-1-->sw-2;sw-2---core.a', 'sw-1>sw-2 | sw-2~core.a'],
    [
      'groups and styles',
      'subgraph one [One]\ndirection TB\na:::x e1@--> b\nend\n%% c --> d\ne1@{ animate: true }\nstyle a fill:#f9f;b-->c',
      'a>b | b>c',
    ],
  ])('%s', (_, body, arcs) => expect(arcsOf(`flowchart LR\n${body}`)).toBe(arcs));

  test('the text in any shape is a label', () => {
    const text =
      '```mermaid\n---\ntitle: Plant\n---\ngraph TD\na[(Big<br>tank)] --> b{{"x --> (y) #amp;"}} --> c>Flag] --> d@{ shape: rect, label: "Tap" }\n```';
    expect(networkOf(text).name).toBe('Plant');
    expect(networkOf(text).nodes.map((node) => node.label)).toEqual([
      'Big tank',
      'x --> (y) &',
      'Flag',
      'Tap',
    ]);
  });

  refuses([
    ['graph TD\nsubgraph one\na\nend\nb --> one', /Line 5: .*subgraph "one"/],
    ['graph TD\na -> b', /Line 2: expected a link/],
  ]);
});
