// Wide networks with wider questions: several sources and sinks, a demand, or an outcome with rival causes.
import { anyOf, binomial, chancesOf, failing, inParallel, inSeries, reaching } from './chances';
import { crossed, pairsOf, upTo } from './families';
import { arc, withP } from './laws';

const named = (prefix, count) => upTo(count).map((index) => `${prefix}${index}`);
const clique = (ids, p) => pairsOf(ids).map(([from, to]) => arc(from, to, p));
const carrying = (capacity, arcs) => arcs.map((each) => ({ ...each, capacity }));
const nodesOf = (arcs) => [...new Set(arcs.flatMap(({ from, to }) => [from, to]))].map((id) => ({ id }));

/**
 * Classes of like nodes, lettered from a. `links` gives the p of the arcs between all nodes of two classes, two-way
 * under a key like "ab" and one-way under "a>b". The sources and the sinks are whole classes; "*" is every node.
 */
export function classes(sizes, links, sourceClasses, sinkClasses, nodePs) {
  const membersOf = (letters) =>
    [...letters].flatMap((letter) => named(letter, sizes[letter.charCodeAt(0) - 97]));
  const arcs = Object.entries(links).flatMap(([key, p]) => {
    const [these, those] = [membersOf(key[0]), membersOf(key.at(-1))];
    if (key[0] === key[1]) return clique(these, p);
    return crossed(these, those)
      .filter(([from, to]) => from !== to)
      .map(([from, to]) => ({ ...arc(from, to, p), ...(key[1] === '>' && { directed: true }) }));
  });
  const [source, ...alsoFrom] = membersOf(sourceClasses);
  const [sink, ...others] = sinkClasses === '*' ? [arcs.at(-1).to] : membersOf(sinkClasses);
  const nodes = nodesOf(arcs).map((node) => (nodePs?.[node.id[0]] ? withP(node, nodePs[node.id[0]]) : node));
  return { source, sink, alsoFrom, alsoTo: sinkClasses === '*' ? 'all' : others, nodes, arcs };
}

/** Two complete graphs of ample capacity, matched by a few arcs that carry 1 each. */
export function bundle(size, p, tieCount, tieP, demand) {
  const ties = upTo(tieCount).map((index) => arc(`a${index + 1}`, `b${index + 1}`, tieP));
  const halves = ['a', 'b'].flatMap((half) => clique(named(half, size), p));
  const arcs = [...carrying(1000, halves), ...carrying(1, ties)];
  return { source: 'a0', sink: 'b0', demand, nodes: nodesOf(arcs), arcs };
}

/** A half is taken to lose only lone nodes. To lose two together is rarer by about (1 − p)^(size − 3). */
export function bundleTruth(size, p, tieCount, tieP, demand) {
  const attached = anyOf(size - 1, p);
  const tie = inSeries([attached, chancesOf(tieP), attached]);
  return inSeries([attached, reaching(demand, binomial(tieCount, tie)), attached]);
}

const CORE_P = 0.999999;

/** Complete graphs in a row. A stage, [routes, bridges in each, p], leads from one to the next. */
export function gauntlet(coreSize, stages) {
  const cores = upTo(stages.length + 1).map((index) => named(`h${index}_`, coreSize));
  const stageArcs = ([routes, length, p], stage) =>
    crossed(upTo(routes), upTo(length)).flatMap(([route, place]) => {
      const own = (letter, index = place) => `${letter}${stage}_${route}_${index}`;
      const start = place === 0 ? cores[stage][route % coreSize] : own('j');
      const end = place === length - 1 ? cores[stage + 1][route % coreSize] : own('j', place + 1);
      const middle = [own('a'), own('b')];
      return [...crossed([start], middle), middle, ...crossed(middle, [end])].map(([a, b]) => arc(a, b, p));
    });
  const arcs = [...cores.flatMap((core) => clique(core, CORE_P)), ...stages.flatMap(stageArcs)];
  return { source: cores[0][0], sink: cores.at(-1)[0], nodes: nodesOf(arcs), arcs };
}

/** The cores are taken never to fail. One loses a node with a chance of about (1 − CORE_P)^(coreSize − 1). */
export function gauntletTruth(_coreSize, stages) {
  // The bridge is its own dual, so one polynomial gives both chances.
  const across = (x) => 2 * x ** 2 + 2 * x ** 3 - 5 * x ** 4 + 2 * x ** 5;
  const bridge = (p) => ({ reliability: across(p), unreliability: across(failing(p)) });
  const stage = ([routes, length, p]) =>
    inParallel(Array(routes).fill(inSeries(Array(length).fill(bridge(p)))));
  return inSeries(stages.map(stage));
}

/** The same question put as a flow: every arc carries 1, and that is the demand. */
export const asUnitFlow = (network) => ({ ...network, demand: 1, arcs: carrying(1, network.arcs) });
