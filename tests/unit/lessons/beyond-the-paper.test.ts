import fc from 'fast-check';
import { expect, test } from 'vitest';
import { LESSONS, PAPER_LESSONS } from '../../../web/lessons';
import { OutOfScope } from '../../../web/lessons/framework/scope';
import { TooLarge } from '../../../web/lessons/framework/subject';
import { range } from '../../../web/lessons/framework/table';
import { mark, solutionOf } from '../../../web/lessons/practice/marking';
import { exampleNetwork } from '../../../web/network/examples';
import { sketch } from '../../../web/network/examples/sketch';
import { plain } from '../../../web/text/prose';
import { withP } from '../../support/laws';
import { anyNetworks, coordinatesOf, reliabilityOf } from './enumeration';
import { frameAt, framesOf, lastFormula, open, reaches, tableOf, texts } from './support';

/** The lessons on shared risks and on time have files of their own. */
const TOPICS = LESSONS.filter(
  (lesson) => !PAPER_LESSONS.includes(lesson) && lesson.risks !== 'needed' && !lesson.ownTimes,
).map(({ id }) => id);
const sentences = (steps) =>
  framesOf(steps)
    .map(({ sentence }) => plain(sentence))
    .join(' ');

test('the bridge sticks at once, and leads on to factoring; a ladder of two rungs collapses', () => {
  const bridge = open('series-parallel');
  expect(frameAt(bridge, 'stuck').picture.nodeLabels).toEqual([undefined, '3 arcs', '3 arcs', undefined]);
  expect(bridge.frame(bridge.count).leadsTo).toBe('factoring');
  expect(lastFormula(bridge)).toBe('R(a₃ failed) = 0.724, so R ≥ 0.724');
  // 1 − (1 − 0.81)²
  expect(lastFormula(open('series-parallel', 'grid-2x2'))).toBe('R = 0.9639');
});

test('the bridge has four minimal paths and four cuts, and the grids have 12 and 184 paths', () => {
  const list = (name, kind) => texts(tableOf(open('paths-cuts', name), kind), 'Arcs');
  expect(list('bridge', 'paths')).toEqual(['{a₁, a₄}', '{a₂, a₅}', '{a₁, a₃, a₅}', '{a₂, a₃, a₄}']);
  expect(list('bridge', 'cuts')).toEqual(['{a₁, a₂}', '{a₄, a₅}', '{a₁, a₃, a₅}', '{a₂, a₃, a₄}']);
  expect(['grid-3x3', 'grid-4x4'].map((name) => list(name, 'paths').length)).toEqual([12, 184]);
  // 0.98 × 0.8 × 0.985 × 0.976, and 1 − 0.4 × 0.5
  expect(lastFormula(open('paths-cuts'))).toBe('0.753706 ≤ R ≤ 0.8');
});

test('the bridge’s partial sums close in on 0.766, which its five disjoint products also give', () => {
  const steps = open('inclusion-exclusion');
  expect(frameAt(steps, 'sum-4').diagram.sums).toEqual(
    [1.591, 0.3124, 0.9172, 0.766].map((sum) => expect.closeTo(sum, 12)),
  );
  expect(lastFormula(steps)).toBe('R = 0.54 + 0.04 + 0.144 + 0.0252 + 0.0168 = 0.766');
});

test('factoring the bridge on a₃ weighs 0.784 and 0.724, and a link may pick another arc', () => {
  expect(lastFormula(open('factoring'))).toBe('R = 0.7 × 0.784 + 0.3 × 0.724 = 0.766');
  const { keys } = frameAt(open('factoring'), 'split').picture.choice.options[0];
  expect(keys).toEqual({ pivots: '1' });
  expect(lastFormula(open('factoring', 'bridge', keys))).toBe('R = 0.9 × 0.788 + 0.1 × 0.568 = 0.766');
  expect(sentences(open('factoring', 'bridge', { pivots: '9' }))).toContain('does not offer');
});

test('the ends of a one-way arc are not merged where that would open the way back', () => {
  const network = sketch('', '0,0 1,-1 1,1 2,0', '1-2:0.9 1-3:0.8 2>3:0.7 2-4:0.6 3-4:0.5');
  const steps = open('factoring', network, { pivots: '3' });
  expect(plain(frameAt(steps, 'works').sentence)).toContain('would open the way back');
  // The two-way bridge, less the state in which a₂, a₃ and a₄ alone work: 0.766 − 0.0168.
  expect(lastFormula(steps)).toMatch(/= 0\.7492$/);
});

test('a pick at a later fork keeps the earlier ones, and drops those after it', () => {
  const choices = framesOf(open('factoring', 'grid-3x3', { pivots: '7' })).flatMap(
    ({ picture }) => picture?.choice ?? [],
  );
  expect(choices[1].options.map(({ keys }) => keys.pivots)).toEqual(
    choices[1].options.map(() => expect.stringMatching(/^7\.\d+$/)),
  );
});

test('the bridge’s diagram has ten states against 32 vectors, and grows by an arrow a step', () => {
  const steps = open('frontier');
  expect(texts(tableOf(steps, 'against'), 'States')).toEqual(['1', '2', '3', '3', '1', '0']);
  const arrows = framesOf(steps)
    .filter(({ diagram }) => diagram?.arrow)
    .map(
      ({ diagram }) => diagram.levels.flatMap(({ states }) => states.flatMap((state) => state.arrows)).length,
    );
  expect(arrows).toEqual(range(20, 1));
});

test('on the bridge a₄ matters most, and once it is at 0.9 the one to improve is a₅', () => {
  const steps = open('importance');
  expect(texts(steps.tables[0], 'I')).toEqual(['0.22', '0.125', '0.06', '0.505', '0.3848']);
  expect(plain(frameAt(steps, 'what-if', 1).formula)).toBe('Gain(a₅) = 0.0571, and Gain(a₄) = 0.0505');
});

test('at four nines crude runs see nothing, and two kinds of error bar lie', () => {
  const steps = open('rare');
  const holding = range(5).map((row) =>
    Number(/(\d+) of 20/.exec(plain(frameAt(steps, 'bars', row).formula))[1]),
  );
  expect(holding.map((count) => count >= 18)).toEqual([false, true, false, true, false]);
  expect(
    frameAt(steps, 'crude', 2).diagram.runs.filter(({ estimate }) => estimate === 0).length,
  ).toBeGreaterThan(14);
});

test('a seed of the lesson on rare failures shows the same trials for ever', () => {
  const steps = open('rare', 'grid-3x3', { seed: '7' });
  const events = (scene, row) =>
    frameAt(steps, scene, row)
      .diagram.runs.map((run) => run.events)
      .join('');
  expect([
    texts(tableOf(steps, 'trials'), 'Failed').join(' '),
    events('crude', 2),
    events('runs', 0),
  ]).toMatchInlineSnapshot(`
    [
      "{a₁₀, a₁₂} {a₁, a₂} {a₁₀, a₁₂} {a₁, a₂}",
      "00000100000000000000",
      "00100001000010010000",
    ]
  `);
});

test('the six-arc bridge has 288 vectors, and meets demands of 1 to 4 with the chances of an independent solver', () => {
  const steps = open('flow', 'flow-bridge');
  expect(steps.tables[0].rowCount).toBe(288);
  expect(texts(tableOf(steps, 'against demand'), 'Chance of that or more')).toEqual([
    '1',
    '0.98892',
    '0.883073',
    '0.611415',
    '0.20412',
  ]);
  expect(lastFormula(steps)).toBe('R = Pr(F(X) ≥ 3) = 0.611415');
  const { flows } = frameAt(steps, 'best').picture;
  expect(flows.map(({ amount }) => amount)).toEqual([3, 2, 1, 0, 1, 2]);
});

test('a practice flow has capacities, and 24 vectors', () => {
  const { another } = LESSONS.find(({ id }) => id === 'flow');
  for (const seed of range(5, 2)) expect(open('flow', another(seed)).tables[0].rowCount).toBe(24);
});

test('a network that all but never fails is not said to be certain', () => {
  const bridge = exampleNetwork('bridge');
  const network = { ...bridge, arcs: bridge.arcs.map((arc) => withP(arc, 0.999999999)) };
  // Two cuts of two arcs each.
  for (const id of ['inclusion-exclusion', 'factoring', 'frontier', 'importance'])
    expect(lastFormula(open(id, network))).toMatch(/= 1 − 2 × 10⁻¹⁸$/);
  expect(lastFormula(open('paths-cuts', network))).toBe('1 − 2 × 10⁻¹⁸ ≤ R ≤ 1 − 1 × 10⁻¹⁸');
});

test('capacities too far apart to be measured together are declined, not rounded to nothing', () => {
  const bridge = exampleNetwork('bridge');
  const arcs = bridge.arcs.map((arc, index) => ({ ...arc, capacity: index ? 1e-6 : 1e12 }));
  expect(() => open('flow', { ...bridge, arcs, demand: 1e-6 })).toThrow(/capacity of arc 2 is too small/);
});

test.each([
  ['series-parallel', 'grid-5x5', /40 arcs.*up to 32/],
  ['paths-cuts', 'complete-9', /more than 10,000 minimal paths/],
  ['inclusion-exclusion', 'grid-4x4', /more than 20 minimal paths/],
  ['factoring', 'dodecahedron', /more than 1,000 networks/],
  ['frontier', 'complete-9', /more than 5,000 states/],
  ['importance', 'grid-6x6', /60 arcs.*up to 40/],
  ['rare', 'grid-5x5', /more than 2,000 minimal cuts/],
])('%s declines %s, and names its limit', (id, name, words) => {
  expect(() => open(id, name)).toThrow(TooLarge);
  expect(() => open(id, name)).toThrow(words);
});

test('each lesson takes the questions that it can answer, and no other', () => {
  const taking = (network) =>
    TOPICS.filter((id) => {
      try {
        return open(id, network);
      } catch (error) {
        expect(error).toBeInstanceOf(OutOfScope);
        return false;
      }
    });
  expect(taking({ ...exampleNetwork('bridge'), alsoTo: 'all' })).toEqual(['importance']);
  expect(taking('flow-bridge')).toEqual(['flow']);
  expect(taking('bridge')).toEqual(TOPICS.filter((id) => id !== 'flow'));
});

function expectSound(steps, step) {
  const { sentence, formula = [], quiz, table: state, picture = {}, line = 0 } = steps.frame(step);
  const row = Math.min(state?.row ?? 0, (state?.table.rowCount ?? 0) - 1);
  const cells = state ? state.table.row(row).map(({ text }) => text) : [];
  const words = [sentence, formula, quiz?.prompt ?? [], cells].map(plain).join(' | ');
  expect(words).not.toMatch(/NaN|undefined|Infinity|object|\(\)| [,.](?!\d)|\S {2}[^ |]/);
  expect(plain(sentence)).toMatch(/^\S.*\S\.$/);
  expect(line).toBeLessThan(steps.lesson.algorithm.length);
  expect(cells.length).toBe(state?.table.columns.length ?? 0);
  expect(picture.derived?.arcNames.length).toBe(picture.derived?.network.arcs.length);
  if (quiz) expect(mark(steps.subject, quiz, solutionOf(quiz)).verdict).toBe('right');
}

test.each(TOPICS)('%s is sound on awkward networks, or declines them with the reason', (id) => {
  const check = (given) => {
    const network =
      id === 'flow'
        ? {
            ...given,
            demand: 2,
            arcs: given.arcs.slice(0, 7).map((arc, i) => (i % 4 ? { ...arc, capacity: i % 4 } : arc)),
          }
        : given;
    let steps: ReturnType<typeof open>;
    try {
      steps = open(id, network);
    } catch ({ message }) {
      const sure = [0, 1].some((value) => Math.abs(reliabilityOf(network) - value) < 1e-15);
      const hasPath = reaches(
        network,
        coordinatesOf(network).map(() => 1),
      );
      expect(
        sure && (hasPath ? /never (works|fails)|every importance is 0/ : /No path/).test(message),
        message,
      ).toBe(true);
      return;
    }
    const stride = Math.ceil(steps.count / 25);
    const last = range(Math.min(steps.count, 4)).map((back) => steps.count - back);
    for (const step of [...range(steps.count, 1).filter((each) => each % stride === 0), ...last])
      expectSound(steps, step);
    const result = /^R = (?:.* = )?([\d.]+)$/.exec(lastFormula(steps))?.[1];
    if (result && id !== 'flow') expect(Number(result)).toBeCloseTo(reliabilityOf(network), 5);
  };
  fc.assert(fc.property(anyNetworks, check), { numRuns: 25 });
});
