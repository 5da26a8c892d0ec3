// The formats of water, power and telecom models, and Mermaid.
import { describe, expect, test } from 'vitest';
import { readNetwork } from '../../../web/network/read';
import { arcsOf, flatOf, notesOf } from './summary';

const networkOf = flatOf;
const sourcesOf = (text, options = {}) => {
  const { source, alsoFrom = [] } = flatOf(text, options);
  return [source, ...alsoFrom].join(' ');
};
const refuses = (cases) =>
  test.each(cases)('%j is refused', (text, message) => expect(() => readNetwork(text)).toThrow(message));

describe('EPANET', () => {
  const model = `[Title]\nHill zone\n[pipes]\n P1 R1 A 1 1 1 0 CV ;check\n P2 A "Top tank" 1 1 1 Closed\n P3 B A 1 1 1
[JUNCTIONS]\n;ID Elev\n A 1\n B 1\n[RESERVOIRS]\n R1 5\n R2 5\n[TANKS]\n "Top tank" 1 2 0 5 10 0
[PUMPS]\n U1 R2 B HEAD 1\n[VALVES]\n V1 A B 1 prv 5\n V2 A B 1 PSV 5\n V3 A B 1 FCV 5\n V4 A B 1 TCV 5
[STATUS]\n U1 CLOSED\n[CONTROLS]\n LINK U1 OPEN AT TIME 1\n[COORDINATES]\n A 10 20\n[END]\n[PIPES]\n P9 A B`;

  test('every link that can be open is an arc, one-way where reverse flow is forbidden', () => {
    expect(arcsOf(model)).toBe('R1>A | B~A | R2>B | A>B | A>B | A~B | A~B');
    expect(networkOf(model).arcs[2].name).toBe('U1');
    expect(networkOf(model).nodes[0]).toEqual({ id: 'A', x: 10, y: -20 });
    expect(notesOf(model)).toMatch(/Left out 1 closed link.*"P2".*Kept 1 link closed at the start.*"U1"/s);
  });

  test('the reservoirs, or else the tanks, are the sources unless the user names one', () => {
    expect(networkOf(model)).toMatchObject({ source: 'R1', alsoFrom: ['R2'], sink: 'B' });
    expect(networkOf(model, { source: 'R2' }).alsoFrom).toBeUndefined();
    expect(networkOf(model, { sink: 'R1' })).toMatchObject({ source: 'R2', sink: 'R1' });
    expect(networkOf('[JUNCTIONS]\nA\n[TANKS]\nT 1 2 0 5 10 0\n[PIPES]\nP A T')).toMatchObject({
      source: 'T',
      sink: 'A',
    });
  });

  const withLink = (link, more = '') => `[JUNCTIONS]\nA 0\nB 0\n${link}\n${more}\n[END]`;
  const [open, closed] = ['Open', 'Closed'].map((status) => `[PIPES]\n7 A B 100 12 100 0 ${status}`);
  const [prv, pump] = ['[VALVES]\n7 A B 12 PRV 20 0', '[PUMPS]\n7 A B HEAD 1'];
  const rule = (lines) => `[RULES]\nRULE 1\nIF SYSTEM TIME > 1\n${lines}`;

  test.each([
    [closed, '', ''],
    ['[PIPES]\n7 A B 100 12 100 closed', '', ''],
    ['[PIPE]\n7 A B 100 12 100 0 Open ;Closed', '', 'A~B'],
    [closed, '[STATUS]\n7 Open', 'A~B'],
    [open, '[STATUS]\n7 Open\n7 CLOSED', ''],
    [open, '[STATUS]\n7 0', 'A~B'],
    [open, '[STATUS]\n5 10 Closed', ''],
    [open, '[STATUS]\n8 10 Closed', 'A~B'],
    [closed, '[CONTROLS]\nLINK 7 OPEN IF NODE A BELOW 3', 'A~B'],
    [closed, '[CONTROLS]\nPipe 7 1 AT CLOCKTIME 3 AM', 'A~B'],
    [closed, '[CONTROLS]\nLINK 7 CLOSED AT TIME 3', ''],
    [closed, '[CONTROLS]\n;LINK 7 OPEN AT TIME 3\nLINK 7 OPEN AT TIME 3 DISABLED', ''],
    [open, '[CONTROLS]\nLINK 7 CLOSED AT TIME 3', 'A~B'],
    [open, '[CONTROLS]\nLINK 7 CLOSED AT TIME 0:00', ''],
    [closed, rule('THEN PIPE 7 STATUS IS OPEN'), 'A~B'],
    [closed, rule('THEN PIPE 7 STATUS IS CLOSED\nELSE LINK 7 STATUS = OPEN\nPRIORITY 1'), 'A~B'],
    [closed, rule('AND LINK 7 STATUS IS OPEN\nTHEN LINK 7 STATUS IS CLOSED'), ''],
    [closed, rule('THEN LINK 7 STATUS IS OPEN\nDISABLED'), ''],
    [prv, '[STATUS]\n7 Open', 'A~B'],
    [prv, '[STATUS]\n7 Closed', ''],
    [prv, '[STATUS]\n7 0', 'A>B'],
    [prv, '[STATUS]\n7 Active', 'A>B'],
    [prv, '[STATUS]\n7 Open\n[CONTROLS]\nLINK 7 30 AT TIME 2', 'A>B'],
    [prv, '[STATUS]\n7 Closed\n[CONTROLS]\nLINK 7 OPEN AT TIME 2', 'A~B'],
    [prv, `[STATUS]\n7 Closed\n${rule('THEN VALVE 7 SETTING IS 30')}`, 'A>B'],
    [pump, '[STATUS]\n7 Open', 'A>B'],
    [pump, '[STATUS]\n7 0', ''],
    [`${pump} SPEED 0`, '', ''],
    [`${pump} SPEED 0`, '[CONTROLS]\nLINK 7 0.8 AT TIME 2', 'A>B'],
    [`${pump} PATTERN P`, '[STATUS]\n7 Closed\n[PATTERNS]\nP 0 0\nP 1', 'A>B'],
    [`${pump} PATTERN P`, '[PATTERNS]\nP 0 0', ''],
  ])('%j with %j gives %j', (link, more, arcs) => expect(arcsOf(withLink(link, more))).toBe(arcs));

  const [tank, well] = ['T 50 5 0 10 20 0', '[JUNCTIONS]\nW 0 -10'];
  test.each([
    [`[TANKS]\n${tank}\nR 50`, 'R'],
    [`[TANKS]\n${tank}\nR 50 5 0 10 0 0`, 'R'],
    [`[RESERVOIRS]\nR 50 P\n${tank}`, 'R'],
    [`[RESERVOIRS]\nR 50\n${well}`, 'R W'],
    [`[TANKS]\n${tank}\n${well}`, 'T W'],
    [well, 'W'],
    [`[RESERVOIRS]\nR 50\n${well}\n[DEMANDS]\nW 3\nA -5\nA 2 ;houses\nB -1\nB 2`, 'R A'],
    ['[RESERVOIRS]\nR 50\n[JUNCTIONS]\nW 0 1 In\nV 0 -1 Off\n[PATTERNS]\nIn -5 -4\nOff 0 0', 'R W'],
  ])('the sources of %j are %s', (nodes, sources) => {
    expect(sourcesOf(withLink(open, nodes))).toBe(sources);
    expect(sources.split(' ')).not.toContain(networkOf(withLink(open, nodes)).sink);
    expect(sourcesOf(withLink(open, nodes), { source: 'A' })).toBe('A');
  });

  refuses([
    [withLink(open, '[STATUS]\n8 Closed'), /Line 7: no pipe, pump or valve has the id "8"/],
    [withLink(open, '[STATUS]\n7 Shut'), /Line 7: "Shut" is no status/],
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
    expect([name, nodes.length, nodes[0].label]).toEqual(['tiny', 3, 'North 50%']);
    expect(arcs).toEqual([
      { from: '1', to: '2', capacity: 250 },
      { from: '2', to: '3' },
    ]);
    expect(notesOf(grid)).toMatch(/Left out 2 of the branches/);
  });

  const generator = (bus, status, limits = '50 0') => `${bus} 10 0 Inf -Inf 1 100 ${status} ${limits}`;
  const fed = (...generators) => `${grid}\nmpc.gen = [${generators.join(';')}];`;

  test('buses with a generator in service are the sources, and the sink is another', () => {
    const text = fed(generator(3, 1), generator(3, 1), generator(2, 0), generator(4, 1), generator(1, 1));
    expect([sourcesOf(text), networkOf(text).sink]).toEqual(['3 1', '2']);
    expect(sourcesOf(text, { source: '1' })).toBe('1');
    expect(sourcesOf(text, { sink: '3' })).toBe('1');
    expect(sourcesOf(fed(generator(1, 1, '0 -30'), generator(2, 1), generator(3, -1)))).toBe('2');
    expect(sourcesOf(fed(generator(1, 1), generator(2, 1), generator(3, 1)))).toBe('1 2');
  });

  test.each([
    ['1 3 1', '-80 100', [{ from: '1', to: '3', capacity: 80 }]],
    ['1 3 1', '0 100', [{ from: '1', to: '3', directed: true, capacity: 100 }]],
    ['1 3 1', '-Inf -5', [{ from: '3', to: '1', directed: true }]],
    ['1 3 0', '-80 100', []],
    ['1 4 1', '-80 100', []],
  ])('the DC line %s with the limits %s', (ends, limits, arcs) =>
    expect(networkOf(`${grid}\nmpc.dcline = [${ends} 5 5 0 0 1 1 ${limits}];`).arcs.slice(2)).toEqual(arcs),
  );

  test.each([
    'mpc.bus(mpc.bus(:, 1) == 2, 3) = 20;',
    'mpc.bus(:, [PD, QD]) = mpc.bus(:, [PD, QD]) / 1e3;',
    'mpc.branch(:, 3:5) = 0.1;',
    "if mpc.branch(1, 11) == 1, disp('mpc.branch(1, 11) = 0'); end",
    "bus = mpc.bus'; % it's mpc.branch = [];",
    'for k = 1:2, mpc.gen(k, PMAX) = 5; end',
    "mpc = toggle_dcline(mpc, 'on');",
    'mpc.ne_branch = [1 3];',
    '%{\n%{\n%}\nmpc.branch = [];\n%}',
  ])('%j leaves the network as it is', (code) => expect(arcsOf(`${grid}\n${code}`)).toBe('1~2 | 2~3'));

  test.each([
    'mpc.branch(2, BR_STATUS) = 0;',
    'mpc.branch = mpc.branch(1, :);',
    `mpc.branch = [mpc.branch; ${branch(1, 3, 0, 1)}];`,
    `if weak, mpc.branch = [${branch(1, 3, 0, 1)}]; end`,
    'for k = 2, mpc.branch(k, 11) = 0; end',
    'x = 1; mpc.branch(2, :) = [];',
    'mpc.branch(:, 3) = [];',
    'mpc.branch(2, 9:12) = 0;',
    'mpc.branch(2, column) = 0;',
    'mpc.branch(2, end - 2) = 0;',
    'mpc.branch(42) = 0;',
    'mpc.branch(2, ...\n 11) *= 0;',
    'mpc.gen(1, GEN_STATUS) = 0;',
    'mpc.bus(2, BUS_TYPE) = NONE;',
    'mpc.dcline(1, c.BR_STATUS) = 0;',
    'mpc = apply_changes(1, mpc, changes);',
    '[mpc.bus, other] = renumber(mpc.bus);',
    "mpc.('branch')(2, 11) = 0;",
    "eval('mpc.branch(2, 11) = 0');",
    "mpc.gen = [1 2 3]';",
    'mpc.gen = [1 10 - 2 0 0 0 1 100 1];',
  ])('%j is refused as code', (code) =>
    expect(() => readNetwork(`${grid}\n${code}`)).toThrow(/Line 20: this code may change the network/),
  );

  refuses([
    ["function mpc = weak\nmpc = loadcase('case9');", /Line 2: this code/],
    [`${grid}\nmpc.switch = [1 3 0 0 1];`, /Line 20: "switch" joins buses/],
    [fed(generator(9, 1)), /Line 20: a generator stands at "9"/],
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

  test.each([native, xml])('a link with nothing installed meets no demand', (text) => {
    expect(networkOf(text, { demand: 5 }).arcs.map(({ capacity }) => capacity)).toEqual([40, 0]);
    expect(notesOf(text)).toMatch(/Nothing is installed on 1 link/);
  });

  test('the native format may break its lines anywhere, and put lists after a node', () => {
    const text =
      '?SNDlib native format\nNODES ( 1 (1.5 2) () ()\n2 3 )\nLINKS\n(\n1 (1 2)\n10 0 0 0 (\n5 1\n) 2 ( 2 3 ) 0 0 0 0 () )';
    expect(arcsOf(text)).toBe('1~2 | 2~3');
  });

  refuses([
    [native.slice(0, native.indexOf(' L2')), /closes LINKS .*cut off/],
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
    ['signs in names', 's --> R&D --> a+b & C# --> t', 's>R&D | R&D>a+b | R&D>C# | a+b>t | C#>t'],
    ['links that start a line', 's\n  --> a\n%% then\n\n  -- 0.5 --- t\nx-->s', 's>a | a~t:0.5 | x>s'],
    ['marks at both ends', 'a o--o b x--x c o--> d <-. n .-> e', 'a~b | b~c | c>d | d~e'],
    ['a bar in a text', 'a -->|"x | y"| b', 'a>b'],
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

  test('a subgraph is no node, even where it is styled as one', () => {
    const text =
      'flowchart\nsubgraph "site"\na --- b\nend\nsubgraph dc [Data centre]\nc\nend\nsite:::grey\ndc@{ label: "x" }';
    expect(networkOf(text).nodes.map(({ id }) => id)).toEqual(['a', 'b', 'c']);
  });

  refuses([
    ['# Plant\n\nAs built:\n\n```mermaid\ngraph TD\na --> b\n```\n', /document with a diagram/],
    ['graph TD\nsubgraph one\na\nend\nb --> one', /Line 5: .*subgraph "one"/],
    ['graph TD\na -> b', /Line 2: expected a link/],
  ]);
});

test.each([
  ['New Line.a Bus1=head Bus2=mid\nNew Line.b Bus1=mid Bus2=tail', 'OpenDSS'],
  ['! feeder\nclear\nnew object="line.a" head.1.2 mid.1.2\n~ length=1', 'OpenDSS'],
  ['Redirect Lines.dss\nRedirect Loads.dss', 'OpenDSS'],
  ['object overhead_line:12 {\n from a;\n to b;\n}', 'GridLAB-D'],
  ['ppc["branch"] = array([\n[1, 2, 0.1],\n[2, 3, 0.1]])', 'PYPOWER'],
])('%j is refused as %s', (text, name) => expect(() => readNetwork(text)).toThrow(name));
