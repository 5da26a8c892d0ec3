import fc from 'fast-check';
import { expect, test } from 'vitest';
import { pack } from '../../../web/engine/pack';
import { range } from '../../../web/lessons/framework/table';
import { exampleNetwork } from '../../../web/network/examples';
import { flatArc, unflatten } from '../../../web/network/flat';
import { chance } from '../../../web/network/law';
import { core } from '../../support/engine';
import { pOf, withFigures, withP } from '../../support/laws';
import {
  anyNetworks,
  chanceOf,
  coordinatesOf,
  minimalSetsOf,
  reliabilityLeft,
  reliabilityOf,
  statesOf,
} from './enumeration';
import { reaches } from './support';

const RUNS = { numRuns: 50 };
const forAll = (check, ...more) => fc.assert(fc.property(anyNetworks, ...more, check), RUNS);
const expectClose = (actual, expected) => expect(actual).toBeCloseTo(expected, 12);

test('no reduction changes R, and a network that is stuck has no node with fewer than three arcs', () => {
  const rules = new Set();
  forAll((network) => {
    const exact = reliabilityOf(network);
    const { whole, inTheWay, without } = core.traceSeriesParallel(pack(network));
    for (const left of whole.networks.slice(1)) expectClose(reliabilityLeft(left), exact);
    for (const { rule } of whole.reductions) rules.add(rule);
    const { value, nodes, arcs, source, sink } = whole.networks.at(-1);
    expect(inTheWay === undefined).toBe(value !== undefined);
    if (value) expectClose(value.works, exact);
    if (value) return;
    for (const { node } of nodes.filter(({ node }) => node !== source && node !== sink))
      expect(arcs.filter(({ from, to }) => from === node || to === node).length).toBeGreaterThan(2);
    const rest = { nodes, source, sink, arcs: arcs.toSpliced(inTheWay, 1) };
    expectClose(reliabilityLeft(without.networks.at(-1)), reliabilityLeft(rest));
  });
  expect(rules.size).toBe(6);
});

test('every network of a factoring tree has its enumerated value, whichever parts are picked', () => {
  let kept = 0;
  forAll(
    (network, picks) => {
      const cases = core.traceFactoring(pack(network), picks, 1000);
      const exact = reliabilityOf(network);
      expectClose(cases[0].value.works, exact);
      expectClose(cases[0].value.fails, 1 - exact);
      for (const { reduced, value } of cases.slice(1))
        expectClose(value.works, reliabilityLeft(reduced.networks[0]));
      kept += cases.filter(({ pivot, children }) => pivot?.arc >= 0 && !cases[children[0]].merged).length;
    },
    fc.array(fc.nat(6), { maxLength: 4 }),
  );
  expect(kept).toBeGreaterThan(2);
});

test('factoring is right several splits deep, on a grid whose arcs point any way', () => {
  const grid = exampleNetwork('grid-3x3');
  const sizes = [];
  const check = (ways, picks) => {
    const arcs = grid.arcs.map(({ from, to }, i) => ({
      ...(ways[i] === '<' ? { from: to, to: from } : { from, to }),
      law: chance(0.35 + i / 20),
      directed: ways[i] !== '',
    }));
    const cases = core.traceFactoring(pack({ ...grid, arcs }), picks, 1000);
    expectClose(cases[0].value.works, reliabilityOf({ ...grid, arcs }));
    sizes.push(cases.length);
  };
  const ways = fc.array(fc.constantFrom('', '', '', '>', '>', '<'), { minLength: 12, maxLength: 12 });
  fc.assert(fc.property(ways, fc.array(fc.nat(9), { maxLength: 6 }), check), { numRuns: 12 });
  expect(sizes.filter((size) => size > 7).length).toBeGreaterThan(3);
});

test('the minimal paths and cuts are those of enumeration, and their bounds hold', () => {
  forAll((network) => {
    const states = statesOf(network);
    const exact = chanceOf(states, ({ works }) => works);
    const lists = [core.minimalCuts(pack(network), 1000), core.minimalPaths(pack(network), 1000)];
    lists.forEach(({ sets, likeliest }, state) => {
      expect(sets.map(({ coordinates }) => coordinates)).toEqual(minimalSetsOf(states, state));
      if (!sets.length) return;
      const chances = sets.map(({ coordinates }) =>
        chanceOf(states, ({ x }) => coordinates.every((part) => x[part] === state)),
      );
      for (const [i, { probability }] of sets.entries())
        expectClose(state ? probability.works : probability.fails, chances[i]);
      expectClose(chances[likeliest], Math.max(...chances));
      const bound = sets.at(-1).asIfIndependent.works;
      expect(state ? bound - exact : exact - bound).toBeGreaterThan(-1e-12);
    });
  });
});

test('partial sums fall on alternate sides of R and end at it, and each working state is in just one product', () => {
  forAll((network) => {
    const states = statesOf(network);
    const exact = chanceOf(states, ({ works }) => works);
    const { paths, levels, products } = core.traceUnion(pack(network), 1000);
    for (const [level, { sum }] of levels.entries())
      expect(level % 2 ? exact - sum : sum - exact).toBeGreaterThan(-1e-10);
    expect(levels.at(-1)?.sum ?? 0).toBeCloseTo(exact, 10);
    expectClose(products.at(-1)?.sum ?? 0, exact);
    const within = (x) =>
      products.filter(({ working, failed }) => working.every((i) => x[i]) && failed.every((i) => !x[i]));
    expect(states.filter(({ x, works }) => within(x).length !== +works)).toEqual([]);
    for (const term of core.traceUnionTerms(pack(network), paths.length, paths.length + 3))
      expectClose(
        term.probability,
        chanceOf(states, ({ x }) => term.paths.every((path) => paths[path].coordinates.every((i) => x[i]))),
      );
  });
});

test('every vector runs through the decision diagram to its own verdict, and adds its chance to each state on the way', () => {
  forAll((network) => {
    const levels = core.traceFrontier(pack(network), 5000);
    const states = statesOf(network);
    const passing = levels.map((level) => level.states.map(() => 0));
    const outcome = ({ x, chance }, level = 0, state = 0) => {
      if (typeof state !== 'number') return state;
      passing[level][state] += chance;
      return outcome(
        { x, chance },
        level + 1,
        levels[level].states[state].arrows[x[levels[level].coordinate]].to,
      );
    };
    expect(states.filter((state) => outcome(state) !== (state.works ? 'connected' : 'cut-off'))).toEqual([]);
    for (const [i, level] of levels.entries()) {
      for (const [k, { probability }] of level.states.entries()) expectClose(probability, passing[i][k]);
      const looks = level.states.map(({ reached, leading, failed, groups, oneWay }) =>
        JSON.stringify([reached, leading, failed, groups, oneWay]),
      );
      expect(new Set(looks).size).toBe(looks.length);
    }
    expectClose(
      levels.at(-1).settled.works,
      chanceOf(states, ({ works }) => works),
    );
  });
});

test('an importance is the chance that the part decides, with one sink or two', () => {
  forAll((plain, wider) => {
    const network = wider ? { ...plain, alsoTo: ['2'] } : plain;
    const works = (x) => reaches(plain, x) && (!wider || reaches({ ...plain, sink: '2' }, x));
    const { given, mended, mendedCoordinate } = core.traceImportance(pack(network), 1);
    const states = statesOf(plain, works);
    given.rows.forEach(({ ifWorks, ifFailed, birnbaum, improvement }, part) => {
      const held = (bit) =>
        states.reduce(
          (sum, { chance }, number) => sum + chance * states[(number & ~(1 << part)) | (bit << part)].works,
          0,
        );
      expectClose(ifWorks.works, held(1));
      expectClose(ifFailed.works, held(0));
      expect(birnbaum).toBeCloseTo(held(1) - held(0), 9);
      expect(improvement).toBeCloseTo(held(1) - given.reliability.works, 9);
    });
    if (!mended) return;
    expect(mended.mostImportant).toContain(mendedCoordinate);
    expect(mended.bestToMend).not.toContain(mendedCoordinate);
    expect(mended.rows[mendedCoordinate].birnbaum).toBeCloseTo(given.rows[mendedCoordinate].birnbaum, 9);
  }, fc.boolean());
});

test('an arc that carries nothing is no better when held working, and is not the one to improve', () => {
  const arcs = [0, 2].map((capacity) => ({ from: 's', to: 't', p: 0.9, capacity }));
  const { given } = core.traceImportance(
    pack(unflatten({ source: 's', sink: 't', nodes: [{ id: 's' }, { id: 't' }], arcs })),
    1,
  );
  const [{ ifWorks, ifFailed, birnbaum, improvement }] = given.rows;
  expectClose(ifWorks.works, 0.9);
  expectClose(ifFailed.works, 0.9);
  expect([birnbaum, improvement, given.bestToMend]).toEqual([0, 0, [1]]);
});

test('at four nines, drawn cuts score their share of the failures, and careful bars hold the truth', () => {
  const bars = { all: 0, missed: 0 };
  forAll((network, seed) => {
    const trace = () =>
      core.traceRare(pack(network), { seed, runs: 4, trials: 300, trialsShown: 3, mostCuts: 2000 });
    const before = reliabilityOf(network);
    if (before === 0 || before > 1 - 1e-15) {
      expect(trace).toThrow(/never (works|fails)/);
      return;
    }
    const { divisor, exact, cuts, total, shown, overlap, crude, allCuts } = trace();
    const improved = (part) => (pOf(part) ? withP(part, 1 - (1 - pOf(part)) / divisor) : part);
    const states = statesOf({
      ...network,
      arcs: network.arcs.map(improved),
      nodes: network.nodes.map(improved),
    });
    const fails = chanceOf(states, ({ works }) => !works);
    expect(exact.fails / fails).toBeCloseTo(1, 8);
    expect(fails).toBeLessThan(1.0001e-4);
    const down = (x) =>
      cuts.flatMap(({ coordinates }, cut) => (coordinates.every((part) => !x[part]) ? cut : []));
    expect(states.reduce((sum, { x, chance }) => sum + chance * down(x).length, 0) / total).toBeCloseTo(1, 8);
    for (const trial of overlap ? [...shown, overlap] : shown) {
      expect(reaches(network, trial.x)).toBe(false);
      expect(trial.down).toEqual(down(trial.x));
      expect(trial.score / total).toBeCloseTo(1 / trial.down.length, 12);
    }
    for (const { careful } of [...crude, ...allCuts]) {
      bars.all++;
      bars.missed += careful.low > fails * (1 + 1e-8) || careful.high < fails * (1 - 1e-8);
    }
  }, fc.nat());
  expect(bars.all).toBeGreaterThan(100);
  expect(bars.missed / bars.all).toBeLessThan(0.05);
});

const flowProblems = fc
  .tuple(
    anyNetworks,
    fc.array(fc.constantFrom('none', 0.5, 1, 2, 'states'), { minLength: 5, maxLength: 5 }),
    fc.constantFrom(0.5, 1, 1.5, 3),
    fc.boolean(),
  )
  .map(([network, kinds, demand, twoSources]) => {
    const states = [
      { capacity: 0, p: 0.2 },
      { capacity: 1, p: 0.3 },
      { capacity: 2.5, p: 0.5 },
    ];
    const arcs = network.arcs.slice(0, 5).map((arc, i) => {
      if (kinds[i] === 'states') return withFigures(arc, { states });
      return kinds[i] === 'none' ? arc : { ...arc, capacity: kinds[i] };
    });
    return { ...network, arcs, demand, alsoFrom: twoSources && network.sink !== '2' ? ['2'] : [] };
  });

/** The least capacity of any way to part the nodes, which is the maximum flow. */
function leastCut({ nodes, arcs, source, sink, alsoFrom }, capacities, down) {
  const sides = range(2 ** nodes.length).map((number) => (id) => (number >> (id - 1)) & 1);
  const crosses = (near, { from, to, directed }) =>
    !down.includes(from) && !down.includes(to) && near(from) !== near(to) && (near(from) || !directed);
  return Math.min(
    ...sides
      .filter((near) => [source, ...alsoFrom].every(near) && !near(sink))
      .map((near) => arcs.reduce((sum, arc, i) => sum + (crosses(near, arc) ? capacities[i] : 0), 0)),
  );
}

test('each vector’s flow is as great as its least cut, fits the arcs, and is conserved', () => {
  const check = (network) => {
    const { count, levels, firstToMeet } = core.traceFlow(pack(network), 50_000);
    const vectors = core.traceFlowVectors(pack(network), 0, count);
    const coordinates = coordinatesOf(network);
    const own = coordinates.map(flatArc).map(
      ({ p, states, capacity = Infinity }) =>
        states ?? [
          { capacity: 0, p: 1 - p },
          { capacity, p },
        ],
    );
    expect(new Set(vectors.map(({ x }) => String(x))).size).toBe(
      own.reduce((all, { length }) => all * length, 1),
    );
    let sum = 0;
    for (const { x, maximum, flows } of vectors) {
      const capacities = x.map((state, part) => own[part][state].capacity);
      const least = leastCut(
        network,
        capacities,
        coordinates.flatMap(({ id }, part) => (id && !x[part] ? id : [])),
      );
      if (least >= network.demand) sum += x.reduce((all, state, part) => all * own[part][state].p, 1);
      const into = (id) =>
        flows.reduce(
          (all, flow, i) => all + flow * ((coordinates[i].to === id) - (coordinates[i].from === id)),
          0,
        );
      const others = network.nodes.filter(
        ({ id }) => id !== network.source && !network.alsoFrom.includes(id),
      );
      const sound =
        flows.every(
          (flow, i) => Math.abs(flow) <= capacities[i] && (flow >= 0 || !coordinates[i].directed),
        ) && others.every(({ id }) => least === Infinity || into(id) === (id === network.sink ? least : 0));
      if (maximum !== least || !sound)
        expect.fail(`Vector ${x} has flows ${flows} of ${maximum}, and a cut of ${least}.`);
    }
    expectClose(vectors.at(-1).sum, sum);
    expectClose(levels.find(({ meets }) => meets)?.atLeast ?? 0, sum);
    expect(firstToMeet ?? -1).toBe(vectors.findIndex(({ meets }) => meets));
  };
  fc.assert(fc.property(flowProblems, check), RUNS);
});
