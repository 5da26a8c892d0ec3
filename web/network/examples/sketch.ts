import { chance, type Law, lawOf } from '../law';
import { projected } from '../map-frame';
import type { Arc, Network } from '../model';
import { parseStates } from '../states';

/** A built-in network. Once released, its name, nodes, arcs and probabilities never change: links rely on them. */
export interface Example {
  /** What follows `#example=` in a link. */
  readonly name: string;
  /** One line on what it teaches. */
  readonly teaches: string;
  /** A caveat or a credit, to show wherever its figures are. */
  readonly note?: string;
  readonly network: Network;
}

/**
 * A small network from two lines of text. `places` holds "x,y" for nodes 1, 2, …, which run from source to sink;
 * `arcs` holds "1-2" for a two-way arc and "1>2" for a one-way arc, then ":0.8" for a probability of its own.
 */
export function sketch(name: string, places: string, arcs: string): Network {
  const nodes = places.split(' ').map((place, index) => {
    const [x = 0, y = 0] = place.split(',').map(Number);
    return { id: String(index + 1), x, y };
  });
  return { name, source: '1', sink: String(nodes.length), nodes, arcs: arcs.split(' ').map(arcOf) };
}

/** The network with its nodes named, and placed by longitude and latitude. */
export function onMap(network: Network, cities: readonly (readonly [string, number, number])[]): Network {
  const { points, map } = projected(cities.map(([, x, y]) => ({ x, y })));
  const nodes = network.nodes.map((node, at) => ({ ...node, ...points[at], label: cities[at]?.[0] }));
  return { ...network, map, nodes };
}

/** The law of states written as "0:0.1 4:0.9". */
export const multiState = (text: string): Law => lawOf({ states: parseStates(text) });

/** The examples give an arc this chance where they give it no other. */
export const USUAL = chance(0.9);

function arcOf(text: string): Arc {
  const [from = '', to = '', p] = text.split(/[->:]/);
  return { from, to, law: p ? chance(Number(p)) : USUAL, ...(text.includes('>') && { directed: true }) };
}
