import { availableParallelism } from 'node:os';
import { describe, expect, onTestFinished, test } from 'vitest';
import {
  estimate,
  exampleNetwork,
  inspect,
  questionText,
  Refusal,
  readNetwork,
  solve,
  writeNetwork,
} from '../../web/api';

const pair = (arc = {}, more = {}) => ({
  source: 's',
  sink: 't',
  arcs: [{ from: 's', to: 't', ...arc }],
  ...more,
});

async function expectRefusal(call, message) {
  const error = await (async () => call())().then(
    () => undefined,
    (thrown) => thrown,
  );
  expect(error).toBeInstanceOf(Refusal);
  expect(error.message).toMatch(message);
}

describe('a slip in a network', () => {
  test.each([
    [pair({ probabilty: 0.5 }), /"probabilty" in arcs\[0\]\. Did you mean "p"/],
    [pair({ p: 0.5, directd: true }), /Did you mean "directed"/],
    [pair({ MTBF: 5 }), /Did you mean "mtbf"/],
    [pair({ p: 0.5 }, { demnad: 3 }), /Did you mean "demand"/],
    [pair({ p: 0.5 }, { nodes: [{ id: 's', lable: 'x' }] }), /nodes\[0\]\. Did you mean "label"/],
    [pair({ states: [{ capacity: 1, prob: 1 }] }), /"prob" in arcs\[0\]\.states\[0\]/],
    [pair({ p: Number.NaN }), /arcs\[0\]\.p must be a number from 0 to 1, unlike NaN/],
    [pair({ p: '0.5' }), /arcs\[0\]\.p must be/],
    [pair({ p: 'NaN' }), /arcs\[0\]\.p must be/],
    [pair({ p: 0.99, mtbf: 900, mttr: 8 }), /arcs\[0\]: "p" and "mtbf" with "mttr" say different things/],
    [pair({ p: 0.5, q: 0.1 }), /"p" and "q" say different things/],
    [pair({ p: 0.5, states: [{ capacity: 1, p: 1 }] }), /"p" and "states" say different things/],
    [pair({ p: 1n }), /arcs\[0\]\.p must be/],
    [pair({ mtbf: Infinity }), /arcs\[0\]\.mtbf must be/],
    [pair({ states: [{ capacity: -Infinity, p: 1 }] }), /arcs\[0\]\.states\[0\]\.capacity must be/],
    [pair({ p: 0.5, directed: 'no' }), /arcs\[0\]\.directed must be true or false/],
    [pair({ p: 0.5, to: undefined }), /arcs\[0\]\.to must be/],
    [pair({ p: 0.5 }, { nodes: [{ id: 's', x: Number.NaN }] }), /nodes\[0\]\.x must be/],
    [pair({ p: 0.5 }, { demand: Infinity }), /network\.demand must be/],
    [pair({ p: 0.5 }, { alsoFrom: 's' }), /network\.alsoFrom must be a list/],
    [pair({}, { arcs: [null] }), /arcs\[0\] must be an object/],
    [pair({}, { arcs: {} }), /network\.arcs must be a list/],
    [readNetwork('s t 0.5'), /pass its `network`/],
    [undefined, /no network/],
  ])('is refused by name, by every function (%#)', async (network, message) => {
    for (const call of [estimate, solve, inspect, questionText, (given) => writeNetwork(given, 'json')])
      await expectRefusal(() => call(network), message);
  });
});

test.each([
  [() => estimate(pair({ p: 0.5 }), { sampels: 5 }), /"sampels" in options\. Did you mean "samples"/],
  [() => estimate(pair({ p: 0.5 }), { samples: '5' }), /options\.samples must be a number/],
  [() => estimate(pair({ p: 0.5 }), { signal: {} }), /options\.signal must be an AbortSignal/],
  [() => estimate(pair({ p: 0.5 }), 'exact'), /options must be an object/],
  [() => solve(pair({ p: 0.5 }), { method: 'mcs' }), /no "method" in options/],
  [() => solve(pair({ p: 0.5 }), { hours: 100 }), /needs parts with a failure rate/],
  [() => readNetwork('s t', { sorce: 's' }), /Did you mean "source"/],
  [() => readNetwork('s t', { allTerminal: 'yes' }), /options\.allTerminal must be true or false/],
  [() => readNetwork(7), /text or a Uint8Array/],
  [() => exampleNetwork(7), /name must be text/],
])('a slip in an argument is refused by name (%#)', expectRefusal);

describe('figures', () => {
  test('are never made up', async () => {
    await expectRefusal(() => solve(pair()), /a1.*missingP/);
    await expectRefusal(() => solve(readNetwork('from,to,p\ns,a,0.5\na,t,').network), /line 3, column "p"/);
    await expectRefusal(() => solve(pair({ failureRate: 0.01 })), /hours/);
    expect((await solve(pair(), { missingP: 0.25 })).reliability).toBe(0.25);
    expect((await solve(pair({}, { layercut: 2 }))).reliability).toBe(0.9);
    expect((await inspect(pair())).superCut).toEqual([1]);
    for (const network of [exampleNetwork('water'), readNetwork('s t').network])
      expect(network.arcs.filter((arc) => 'p' in arc)).toEqual([]);
  });

  test('keep their digits', async () => {
    for (const network of [
      pair({ q: 1e-17 }),
      pair({ p: '0.99999999999999999' }),
      readNetwork('s t 0.99999999999999999').network,
    ])
      expect((await solve(network)).unreliability).toBe(1e-17);
  });

  test('are numbers in hours to a program, and are written as given until it changes them', () => {
    const { network } = readNetwork('from,to,MTBF (years),MTTR (days)\ns,t,2,3');
    expect(network.arcs[0]).toMatchObject({ mtbf: 17520, mttr: 72 });
    network.arcs[0].mttr = 5;
    expect(JSON.parse(writeNetwork(network, 'json')).arcs).toEqual([
      { from: 's', to: 't', mtbf: '2 years', mttr: 5 },
    ]);
  });

  test('age over a mission, which the answer names', async () => {
    const result = await solve(pair({ failureRate: '2 a year' }), { hours: 4380 });
    expect(result.reliability).toBeCloseTo(1 / Math.E, 15);
    expect(result.question).toEqual({ source: 's', sink: 't', hours: 4380 });
    expect(result.questionText).toBe('The chance that s reaches t after 4,380 hours without repair');
  });
});

test('an answer has the notes of reading while the network is unchanged, and says why it is 0', async () => {
  const { network, notes } = readNetwork('a b 0.5\nb c 0.5\nc c 0.5');
  expect(notes.join()).toMatch(/Took "a" as the source.*loop/);
  expect((await solve(network)).warnings).toEqual(notes);
  const arcs = [
    { from: 't', to: 's', p: 0.5, directed: true },
    { from: 's', to: 's', p: 0.5 },
  ];
  expect((await solve(pair({}, { arcs }))).warnings.join()).toMatch(/loop.*No path/);
});

test('a call answers for the network and the options as they were when it was made', async () => {
  const [network, options] = [pair(), {}];
  const calls = [0.1, 0.5, 0.7].flatMap((p) => {
    [network.arcs[0].p, options.missingP] = [p, p];
    return [solve(network), solve(pair(), options)];
  });
  expect((await Promise.all(calls)).map(({ reliability }) => reliability)).toEqual([
    0.1, 0.1, 0.5, 0.5, 0.7, 0.7,
  ]);
});

test("an example is the program's own copy", () => {
  exampleNetwork('bridge').arcs[0].p = 0;
  expect(exampleNetwork('bridge').arcs[0].p).toBe(0.9);
});

test('a hundred calls at once share a few workers, and one that waits can be aborted', async () => {
  let [alive, most] = [0, 0];
  const count = (worker) => {
    most = Math.max(most, ++alive);
    worker.once('exit', () => alive--);
  };
  process.on('worker', count);
  onTestFinished(() => void process.off('worker', count));
  const network = exampleNetwork('bridge');
  const calls = Array.from({ length: 100 }, (_, seed) =>
    estimate(network, { method: 'mcs', samples: 1e4, seed }),
  );
  const stop = new AbortController();
  const last = solve(network, { signal: stop.signal });
  await calls[0];
  stop.abort(new Error('Stopped.'));
  await expect(last).rejects.toThrow('Stopped.');
  const results = await Promise.all(calls);
  expect(results[7].reliability).toBe(
    (await estimate(network, { method: 'mcs', samples: 1e4, seed: 7 })).reliability,
  );
  expect(most).toBeLessThanOrEqual(2 * Math.max(2, availableParallelism()));
});
