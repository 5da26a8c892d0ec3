import type { Core } from '../engine/core';
import { type PackedNetwork, pack } from '../engine/pack';
import { KINDS } from '../network/fields';
import type { Network } from '../network/model';
import { partCount, partNumber } from '../network/parts';
import { risksOf } from '../network/risks';
import { Refusal } from '../text/refusal';
import { counted } from '../text/wording';
import { check, checkMembers, isObject, type Rule } from './checks';
import { type NetworkInput, takeOver } from './networks';
import { sharedEngine } from './pool';

/** For each of some parts, in order: 1 or true where it works, and 0 or false where it has failed. */
export type StateVector = ArrayLike<number | boolean>;

/** The paper's X: the arcs, then optionally the nodes, and then the risks. Or each kind apart. What is left out works. */
export type State =
  | StateVector
  | {
      readonly arcs?: StateVector;
      readonly nodes?: StateVector;
      /** In the order of the network's `risks`: 0 or false for one that has struck. */
      readonly risks?: StateVector;
      /** What each arc carries if it works. Without it, each carries the most that it can. */
      readonly capacities?: ArrayLike<number>;
    };

export type StructureFunction = (state: State) => boolean;

const isList = (value: unknown): value is ArrayLike<unknown> =>
  Array.isArray(value) || (ArrayBuffer.isView(value) && 'length' in value);

const LIST: Rule = ['a list', isList];
const MEMBERS = { arcs: LIST, nodes: LIST, risks: LIST, capacities: LIST };
const isBit = (value: unknown): boolean => value === 1 || value === 0 || value === true || value === false;
const BIT: Rule = ['1 or 0, or true or false', isBit];
const CAPACITY: Rule = [KINDS.amount[0], (value) => value === Infinity || KINDS.amount[1](value)];

function checkList(name: string, list: ArrayLike<unknown>, count: number, noun: string, rule: Rule): void {
  if (list.length !== count)
    throw new Refusal(
      `${name} has ${counted(list.length, 'value')}, and the network ${counted(count, noun)}.`,
    );
  for (let at = 0; at < count; at++) if (!rule[1](list[at])) check(`${name}[${at}]`, list[at], rule);
}

/** What the core takes: by part, whether it works; and by arc, what it carries. */
type PackedState = Parameters<Core['heldNetworkWorks']>;

function packerOf(input: NetworkInput, network: Network): (state: State) => PackedState {
  const [arcCount, nodeCount, riskCount] = [input.arcs.length, network.nodes.length, risksOf(network).length];
  // A program's state has a place for each of its loops too, which the network has dropped.
  const places = input.arcs.flatMap(({ from, to }, at) => (String(from) === String(to) ? [] : at));
  const [firstArc, firstNode] = [partNumber(network, 'arc', 0), partNumber(network, 'node', 0)];
  const [firstRisk, count] = [partNumber(network, 'risk', 0), partCount(network)];
  const [withNodes, withRisks] = [arcCount + nodeCount, arcCount + nodeCount + riskCount];
  const lengths = `${arcCount} for the arcs, ${riskCount > 0 ? '' : 'or '}${withNodes} for the arcs and then the nodes${riskCount > 0 ? `, or ${withRisks} with the risks after those` : ''}`;
  const upOf = (
    arcs?: StateVector,
    nodes?: StateVector,
    risks?: StateVector,
    nodesFrom = 0,
    risksFrom = 0,
  ) => {
    const up = new Uint8Array(count).fill(1);
    if (arcs)
      for (let arc = 0; arc < places.length; arc++) up[firstArc + arc] = Number(arcs[places[arc] ?? 0]);
    if (nodes)
      for (let node = 0; node < nodeCount; node++) up[firstNode + node] = Number(nodes[nodesFrom + node]);
    if (risks)
      for (let risk = 0; risk < riskCount; risk++) up[firstRisk + risk] = Number(risks[risksFrom + risk]);
    return up;
  };
  return (state) => {
    if (isList(state)) {
      const { length } = state;
      if (length !== arcCount && length !== withNodes && length !== withRisks)
        throw new Refusal(`The state has ${counted(length, 'value')}. It needs ${lengths}.`);
      checkList('state', state, length, 'part', BIT);
      const [nodes, risks] = [length > arcCount ? state : undefined, length > withNodes ? state : undefined];
      return [upOf(state, nodes, risks, arcCount, withNodes)];
    }
    check('state', state, ['a list of 1s and 0s, or an object of such lists', isObject]);
    checkMembers('state', state, MEMBERS);
    const { arcs, nodes, risks, capacities } = state;
    if (arcs) checkList('state.arcs', arcs, arcCount, 'arc', BIT);
    if (nodes) checkList('state.nodes', nodes, nodeCount, 'node', BIT);
    if (risks) checkList('state.risks', risks, riskCount, 'risk', BIT);
    if (!capacities) return [upOf(arcs, nodes, risks)];
    checkList('state.capacities', capacities, arcCount, 'arc', CAPACITY);
    return [upOf(arcs, nodes, risks), Float64Array.from(places, (place) => capacities[place] ?? 0)];
  };
}

/** The core holds one network at a time. */
let held: PackedNetwork | undefined;

function prepare(input: NetworkInput) {
  const { network } = takeOver(input);
  const packed = pack(network);
  return {
    packState: packerOf(input, network),
    verdict(core: Core, state: PackedState): boolean {
      if (held !== packed) core.holdNetwork(packed);
      held = packed;
      return core.heldNetworkWorks(...state);
    },
  };
}

/** Whether the network works in a state, as a plain function. It answers for the network as it is at this call. */
export async function structureFunction(network: NetworkInput): Promise<StructureFunction> {
  const { packState, verdict } = prepare(network);
  const { core } = await sharedEngine();
  return (state) => verdict(core, packState(state));
}

function isSame(value: unknown, copy: unknown): boolean {
  if (value === copy) return true;
  if (Array.isArray(value) && Array.isArray(copy))
    return value.length === copy.length && value.every((item, at) => isSame(item, copy[at]));
  if (!isObject(value) || !isObject(copy)) return false;
  for (const key in value) if (!isSame(value[key], copy[key])) return false;
  for (const key in copy) if (!(key in value)) return false;
  return true;
}

/** A program may change its network between calls, so each is kept with a copy to compare it with. */
const known = new WeakMap<object, ReturnType<typeof prepare> & { readonly copy: unknown }>();

/** Whether the network works in this state. It needs no figures. For many states, `structureFunction` is faster. */
export async function works(network: NetworkInput, state: State): Promise<boolean> {
  const last = known.get(network);
  const prepared =
    last && isSame(network, last.copy)
      ? last
      : { ...prepare(network), copy: JSON.parse(JSON.stringify(network)) };
  known.set(network, prepared);
  const packedState = prepared.packState(state);
  return prepared.verdict((await sharedEngine()).core, packedState);
}
