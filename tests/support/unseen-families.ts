// Families aimed at the weak points of `rare`, to be tried only after it has been tuned. In most members the rare
// outcome comes about in several unlike ways that are about equally likely. Each family returns
// `{ reliability, unreliability, build() }`, with both chances from sums of positive terms.
import { anyOf, binomial, chancesOf, choices, inParallel, inSeries, reaching, sum } from './chances';
import { crossed, pairsOf, upTo } from './families';
import { arc, withFigures, withP } from './laws';

// Most are made of towns, `{ size, tie, inner, node }`. Each node of a town works with chance `node`, has a one-way
// arc of chance `tie` from every node of the town before, and two-way arcs of chance `inner` to its fellows.

const SOURCE = { nodes: [{ id: 's' }], arcs: [] };
const SINK = { nodes: [{ id: 't' }], arcs: [] };

/** By count, the chance that so many nodes of a town are reached. The source is a town of one. */
const AT_THE_SOURCE = [0, 1];

const oneWay = (from, to, p) => ({ ...arc(from, to, p), directed: true });
const ties = (these, those, p) =>
  p ? crossed(these.nodes, those.nodes).map(([a, b]) => oneWay(a.id, b.id, p)) : [];

function townAfter(before, name, { size, tie, inner, node }) {
  const nodes = upTo(size).map((index) => ({ id: `${name}_${index}` }));
  const within = inner ? pairsOf(nodes).map(([a, b]) => arc(a.id, b.id, inner)) : [];
  return {
    nodes: node ? nodes.map((each) => withP(each, node)) : nodes,
    arcs: [...ties(before, { nodes }, tie), ...within],
  };
}

function chainOf(name, towns) {
  const chain = [SOURCE];
  for (const town of towns) chain.push(townAfter(chain.at(-1), `${name}${chain.length}`, town));
  return chain.slice(1);
}

const assembled = (parts, moreArcs = []) => ({
  source: 's',
  sink: 't',
  nodes: [SOURCE, ...parts].flatMap(({ nodes }) => nodes),
  arcs: [...parts.flatMap(({ arcs }) => arcs), ...moreArcs],
});

/** The distribution that is `given(k)` with chance `weights[k]`. */
function mixed(weights, given) {
  const total = [];
  for (const [k, weight] of weights.entries()) {
    if (weight === 0) continue;
    const chances = given(k);
    for (let count = 0; count < chances.length; count++)
      total[count] = (total[count] ?? 0) + weight * chances[count];
  }
  return total;
}

/** Both chances of what is `given(k)` with chance `weights[k]`. */
function averaged(weights, given) {
  const asCounts = ({ reliability, unreliability }) => [unreliability, reliability];
  const [unreliability, reliability] = mixed(weights, (k) => asCounts(given(k)));
  return { reliability, unreliability };
}

const shifted = (by, chances) => [...Array(by).fill(0), ...chances];

const knownSpreads = {};

/**
 * Reed and Frost's epidemic in a complete graph: the distribution of how many of `waiting` nodes are reached in the
 * end, from `fresh` ones whose arcs have not been looked at.
 */
function spread(p, waiting, fresh) {
  if (fresh === 0) return [1];
  const key = `${p} ${waiting} ${fresh}`;
  knownSpreads[key] ??= mixed(binomial(waiting, anyOf(fresh, p)), (k) =>
    shifted(k, spread(p, waiting - k, k)),
  );
  return knownSpreads[key];
}

/** The distribution of a town's reached nodes, from that of the town before. `entry` is on arcs from the source. */
function reachedIn(before, { size, tie = 0, inner, node = 1, entry = 0 }) {
  const fed = before.map((_, count) => inParallel([anyOf(count, tie), chancesOf(entry)]));
  if (!inner) return mixed(before, (count) => binomial(size, inSeries([chancesOf(node), fed[count]])));
  return mixed(binomial(size, chancesOf(node)), (working) =>
    mixed(
      mixed(before, (count) => binomial(working, fed[count])),
      (first) => shifted(first, spread(inner, working - first, first)),
    ),
  );
}

const reachedAfter = (towns) => towns.reduce(reachedIn, AT_THE_SOURCE);

const LAST_TIE = 0.999999;

/** Chains of towns side by side. A failure needs a cut in each, so the ways to fail are all their combinations. */
export function strands(chains) {
  const across = (towns) => averaged(reachedAfter(towns), (count) => anyOf(count, LAST_TIE));
  return {
    ...inParallel(chains.map(across)),
    build() {
      const built = chains.map((towns, index) => chainOf(`c${index}_`, towns));
      const last = built.flatMap((chain) => ties(chain.at(-1), SINK, LAST_TIE));
      return assembled([...built.flat(), SINK], last);
    },
  };
}

/**
 * A demand, met by one outlet from each node of the last town; all other arcs are unlimited. `kinds` lists
 * `[count, { capacity: chance }]`, with whole capacities.
 */
export function outlets(towns, kinds, demand) {
  const all = kinds.flatMap(([count, states]) =>
    Array(count).fill(Object.entries(states).map(([capacity, p]) => ({ capacity: Number(capacity), p }))),
  );
  // By how many outlets are fed and what they carry, summed over every set of that many.
  let carried = [[1]];
  for (const states of all) {
    const chances = states.map(({ p }) => p);
    const withIt = carried.map((flows) => mixed(chances, (state) => shifted(states[state].capacity, flows)));
    const without = carried;
    carried = upTo(without.length + 1).map((fed) =>
      mixed([1, 1], (k) => [without[fed], withIt[fed - 1]][k] ?? []),
    );
  }
  const bySet = reachedAfter(towns).map((chance, fed) => chance / choices(all.length)[fed]);
  return {
    ...averaged(bySet, (fed) => reaching(demand, carried[fed])),
    build() {
      const chain = chainOf('c', towns);
      const outlet = ({ id }, index) =>
        withFigures({ from: id, to: 't', directed: true }, { states: all[index] });
      return { ...assembled([...chain, SINK], chain.at(-1).nodes.map(outlet)), demand };
    },
  };
}

/** Several sinks: every node of some further towns, which are all fed from the last of the chain. */
export function subscribers(towns, districts) {
  const served = (relays) =>
    inSeries(districts.map((district) => reaching(district.size, reachedIn(shifted(relays, [1]), district))));
  return {
    ...averaged(reachedAfter(towns), served),
    build() {
      const chain = chainOf('c', towns);
      const built = districts.map((district, index) => townAfter(chain.at(-1), `d${index}`, district));
      const [sink, ...alsoTo] = built.flatMap(({ nodes }) => nodes.map(({ id }) => id));
      return { ...assembled([...chain, ...built]), sink, alsoTo };
    },
  };
}

/** A chain whose nodes also have arcs from the source and to the sink, with their town's `entry` and `exit`. */
export function shortcuts(towns) {
  let reliability = 0;
  // Jointly with the sink's not having been reached yet.
  let reached = AT_THE_SOURCE;
  for (const town of towns) {
    const arrived = reachedIn(reached, town);
    const leaves = (count) => anyOf(count, town.exit ?? 0);
    reliability += averaged(arrived, leaves).reliability;
    reached = arrived.map((chance, count) => chance * leaves(count).unreliability);
  }
  return {
    reliability,
    unreliability: sum(reached),
    build() {
      const chain = chainOf('c', towns);
      const ramps = towns.flatMap(({ entry, exit }, i) => [
        ...ties(SOURCE, chain[i], entry),
        ...ties(chain[i], SINK, exit),
      ]);
      return assembled([...chain, SINK], ramps);
    },
  };
}

/**
 * One tree spreads from the source and another gathers to the sink, each given from its root as `[branches, p]`
 * by level. Every leaf of the first has a one-way arc to every leaf of the second. A branch can be cut at any level.
 */
export function funnels(spreading, p, gathering) {
  const added = (a, b) => mixed(a, (count) => shifted(count, b));
  const liveLeaves = (levels) =>
    levels.reduceRight((below, [branches, own]) => {
      const branch = mixed(binomial(1, chancesOf(own)), (works) => (works ? below : [1]));
      return Array(branches).fill(branch).reduce(added);
    }, AT_THE_SOURCE);
  const treeOf = (root, levels, arcOf) => {
    const tree = [root];
    for (const [branches, own] of levels) {
      const pairs = crossed(tree.at(-1).nodes, upTo(branches)).map(([{ id }, branch]) => [
        id,
        `${id}_${branch}`,
      ]);
      tree.push({ nodes: pairs.map(([, id]) => ({ id })), arcs: pairs.map((pair) => arcOf(...pair, own)) });
    }
    return tree.slice(1);
  };
  const draining = liveLeaves(gathering);
  const fromLeaves = (fed) => {
    const each = anyOf(fed, p);
    return averaged(draining, (count) => inParallel(Array(count).fill(each)));
  };
  return {
    ...averaged(liveLeaves(spreading), fromLeaves),
    build() {
      const first = treeOf(SOURCE, spreading, oneWay);
      const second = treeOf(SINK, gathering, (parent, child, own) => oneWay(child, parent, own));
      return assembled([...first, ...second, SINK], ties(first.at(-1), second.at(-1), p));
    },
  };
}

const rounded = (p) => Number(p.toPrecision(4));
const times = (count, town) => Array(count).fill(town);

const SURE = { size: 3, tie: 0.9999 };

/** Too wide to solve exactly, and all but sure. */
const PLAIN = times(3, { size: 18, tie: 0.8 });

/** Fails with about this chance, by 3^width like cuts: each node may be unfed, failed, or lead nowhere. */
function sieve(width, chance) {
  const node = Math.cbrt(1 - chance ** (1 / width));
  const tie = rounded(1 - Math.cbrt(1 - node));
  return [SURE, { size: width, tie, node: rounded(node) }, { size: 3, tie }, SURE];
}

/** Fails by a single cut of a few nodes. */
const neck = (size, node) => [SURE, { size, tie: 0.9999, node }, SURE];

/** Fails by a single cut of many poor arcs, between two dense towns. */
const rift = (size, tie) => [{ size, tie: 0.99, inner: 0.9 }, { size, tie, inner: 0.9 }, SURE];

/** Fails as the reached nodes dwindle from town to town. */
const desert = (length, size, tie) => [{ size, tie: 0.99 }, ...times(length, { size, tie }), SURE];

const CASES = {
  'strands, many weak places': () =>
    strands([
      [
        ...neck(4, 0.999),
        ...[7, 11, 17, 26, 40, 60, 90, 130].flatMap((width) => sieve(width, 1e-12)),
        ...rift(20, 0.067),
        ...PLAIN,
      ],
    ]),
  'strands, two of three ways': () =>
    strands(times(2, [...neck(3, 0.99), ...sieve(50, 1e-6), ...desert(7, 20, 0.088)])),
  'strands, three unlike': () =>
    strands([
      [...rift(18, 0.028), ...sieve(40, 1e-4), ...PLAIN],
      [...neck(4, 0.9), ...desert(5, 20, 0.07)],
      [...sieve(12, 1e-4), ...PLAIN, ...sieve(100, 1e-4), ...neck(3, 0.95)],
    ]),
  'outlets, large and small': () =>
    outlets(
      [{ size: 43, tie: 0.47, inner: 0.5 }],
      [
        [3, { 0: 0.00000001, 15: 0.99999999 }],
        [40, { 0: 0.05, 1: 0.15, 2: 0.8 }],
      ],
      86,
    ),
  'outlets, derated or cut off': () =>
    outlets(
      [
        { size: 20, tie: 0.7, inner: 0.8 },
        { size: 60, tie: 0.14, node: 0.97 },
      ],
      [[60, { 0: 0.001, 2: 0.199, 5: 0.8 }]],
      150,
    ),
  'outlets, a windfall': () =>
    outlets(
      [{ size: 36, tie: 0.3, inner: 0.3 }],
      [
        [2, { 0: 0.9999999998, 30: 0.0000000002 }],
        [34, { 0: 0.8, 1: 0.15, 3: 0.05 }],
      ],
      50,
    ),
  'subscribers, alone or together': () =>
    subscribers(
      [{ size: 30, tie: 0.6, inner: 0.7 }],
      [
        { size: 60, tie: 0.65 },
        { size: 25, tie: 0.036, inner: 0.9 },
      ],
    ),
  'subscribers, few relays': () =>
    subscribers(
      [...neck(4, 0.995), { size: 50, tie: 0.9, node: 0.5 }],
      [
        { size: 100, tie: 0.8 },
        { size: 20, tie: 0.06, inner: 0.85 },
      ],
    ),
  'subscribers, eight districts': () =>
    subscribers(
      [...sieve(45, 1e-10), { size: 20, tie: 0.99 }],
      [2, 3, 5, 8, 12, 17, 23, 30].map((size) => ({
        size,
        tie: rounded(1 - 1e-10 ** (1 / 20 / size)),
        inner: size < 8 ? 0.999999 : 0.97,
      })),
    ),
  'shortcuts, any stretch': () =>
    shortcuts(
      upTo(20).map((i) => ({
        size: 20,
        tie: i && 0.01,
        entry: rounded(1e-3 * 0.2 ** i),
        exit: rounded(1e-3 * 0.2 ** (19 - i)),
      })),
    ),
  'shortcuts, dense behind gates': () =>
    shortcuts([
      { size: 20, tie: 0.02, exit: 1e-12 },
      ...times(11, { size: 20, tie: 0.005 }),
      { size: 25, tie: 0.005, inner: 0.5, entry: 2e-14 },
      { size: 4, tie: 0.3, exit: 0.5 },
    ]),
  'shortcuts, two choices in a row': () =>
    shortcuts([
      { size: 18, tie: 0.05 },
      ...times(8, { size: 18, tie: 0.008 }),
      { size: 20, tie: 0.008, inner: 0.4, entry: 1e-9, exit: 1.3e-12 },
      { size: 3, tie: 0.5, node: 0.001 },
      ...times(7, { size: 18, tie: 0.008 }),
      { size: 18, tie: 0.008, exit: 0.05 },
    ]),
  'funnels, level against level': () =>
    funnels(
      [
        [4, 0.9999],
        [4, 0.9],
        [4, 0.44],
      ],
      0.3,
      [
        [4, 0.9999],
        [4, 0.9],
        [4, 0.44],
      ],
    ),
  'funnels, root against middle': () =>
    funnels(
      [
        [3, 0.9999],
        [5, 0.999],
        [5, 0.9],
      ],
      0.008,
      [
        [3, 0.9999],
        [24, 0.9],
      ],
    ),
  'funnels, deep against bushy': () =>
    funnels(
      [
        [3, 0.9995],
        [2, 0.98],
        [2, 0.9],
        [2, 0.8],
        [3, 0.6],
      ],
      0.06,
      [
        [12, 0.79],
        [6, 0.5],
      ],
    ),
};

/** Each is `{ name, reliability, unreliability, build() }`. */
export const unseenCases = Object.entries(CASES).map(([name, member]) => ({ name, ...member() }));
