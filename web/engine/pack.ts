import { type Criterion, criterionOf } from '../network/criterion';
import { amountOf, complement, type FigureField } from '../network/figure';
import { ageingRate, chance, hoursBetween, type Law, lifeOf, statesOf } from '../network/law';
import { type GivenLife, type Life, timeOf } from '../network/life';
import type { Network, Part } from '../network/model';
import type { PartNumber } from '../network/parts';
import { cached } from '../network/plumbing';
import type { Redundancy } from '../network/redundancy';
import { membersOf, risksOf } from '../network/risks';
import { Refusal } from '../text/refusal';

/** As wasm/bindings/problem.cpp numbers them. */
const KINDS: Record<Law['kind'], number> = { unstated: 0, chance: 1, repaired: 2, lifetime: 3, states: 4 };

/** For each figure, in hours. An absent one is NaN, and a column that would have none is empty. */
type Columns<Field extends string> = Readonly<Record<Field, Float64Array>>;

/** The laws of the parts of one kind. */
export interface PackedParts extends Columns<Exclude<FigureField, 'age'>> {
  readonly law: Uint8Array;
  /** Absent unless a part has a life or units, since each column slows every call. `scale` holds a median too. */
  readonly more: Columns<keyof Redundancy | 'shape' | 'sigma' | 'scale' | 'age'> | undefined;
}

/** What a curve runs over: a p common to every arc, hours without repair, or hours with it. */
export type CurveKind = 'p' | 'time' | 'availability';

/** A network and its question as the core takes them: nodes and arcs are indices from 0. */
export interface PackedNetwork {
  readonly source: number;
  readonly sink: number;
  readonly alsoFrom: Uint32Array;
  readonly alsoTo: Uint32Array;
  readonly question: Criterion;
  /** NaN if there is no mission. */
  readonly hours: number;
  readonly from: Uint32Array;
  readonly to: Uint32Array;
  readonly directed: Uint8Array;
  readonly arcs: PackedParts;
  readonly nodes: PackedParts;
  readonly risks: PackedParts;
  /** The members of every risk, one after another. */
  readonly memberRisk: Uint32Array;
  readonly memberPart: Uint32Array;
  readonly capacity: Float64Array;
  /** The states of every arc that has any, one after another. */
  readonly stateArc: Uint32Array;
  readonly stateCapacity: Float64Array;
  readonly stateP: Float64Array;
  /** With this, it is the network as it is at one point of a curve. */
  readonly variant?: { readonly axis: CurveKind; readonly at: number };
  /** With these, each stands for itself and its twin. */
  readonly doubled?: readonly PartNumber[];
  /**
   * With this, an arc's twin has none of the arc's risks, be it in `doubled` or in a search for parts to double. A
   * node's twin always shares the node's.
   */
  readonly otherRoute?: boolean;
  /** With this, it has no risks: every arc and node fails as often as it does with its own, but alone. */
  readonly alone?: boolean;
}

/** The chances of working and of failing, each computed in its own right. */
export interface Probability {
  readonly works: number;
  readonly fails: number;
}

/** V8 fills a typed array from a list several times sooner than through `from`. */
const column = <T>(items: readonly T[], pick: (item: T) => number | undefined): Float64Array =>
  new Float64Array(items.map((item) => pick(item) ?? Number.NaN));

/** The core reads a p as its first 15 decimals. Nearer to 1 than this, any later ones count. */
const NEARLY_SURE = 0.9999;

function failing(law: Law): number | undefined {
  if (law.kind !== 'chance') return undefined;
  if (law.field === 'q') return amountOf(law.figure);
  return amountOf(law.figure) > NEARLY_SURE && String(law.figure).length > 17
    ? complement(law.figure)
    : undefined;
}

const NEVER_FAILS = chance(1);

function packParts(parts: readonly Part[]): PackedParts {
  const laws = parts.map(({ law }) => law ?? NEVER_FAILS);
  const figures = (pick: (law: Law) => number | undefined) =>
    column(laws.some((law) => pick(law) !== undefined) ? laws : [], pick);
  const ofLife = (pick: (life: Life & GivenLife, law: Law) => number | undefined) =>
    figures((law) => {
      const life = lifeOf(law);
      return life && pick(life, law);
    });
  return {
    law: new Uint8Array(laws.map(({ kind }) => KINDS[kind])),
    p: figures((law) => (law.kind === 'chance' && law.field === 'p' ? amountOf(law.figure) : undefined)),
    q: figures(failing),
    mtbf: figures((law) => (law.kind === 'repaired' ? hoursBetween(law) : undefined)),
    mttr: figures((law) => (law.kind === 'repaired' ? amountOf(law.mttr) : undefined)),
    failureRate: figures(ageingRate),
    more: laws.some((law) => (law.units ?? lifeOf(law)) !== undefined)
      ? {
          shape: ofLife(({ shape }) => shape),
          sigma: ofLife(({ sigma }) => sigma),
          scale: ofLife((life) => amountOf(timeOf(life))),
          age: ofLife((_, { age = 0 }) => amountOf(age)),
          units: figures((law) => law.units),
          needs: figures((law) => law.needs),
          standby: figures((law) => (law.standby ? 1 : undefined)),
        }
      : undefined,
  };
}

export const pack = cached((network: Network): PackedNetwork => {
  const { nodes, arcs, source, sink, alsoFrom = [], alsoTo = [], hours } = network;
  const indices = new Map(nodes.map((node, index) => [node.id, index]));
  const indexOf = (id: string): number => {
    const index = indices.get(id);
    if (index === undefined) throw new Refusal(`The network has no node "${id}".`);
    return index;
  };
  const states = arcs.flatMap(({ law }, index) => statesOf(law)?.map((state) => ({ ...state, index })) ?? []);
  const members = membersOf(network);
  return {
    source: indexOf(source),
    sink: indexOf(sink),
    alsoFrom: Uint32Array.from(alsoFrom, indexOf),
    alsoTo: alsoTo === 'all' ? Uint32Array.from(nodes.keys()) : Uint32Array.from(alsoTo, indexOf),
    question: criterionOf(network),
    hours: hours ?? Number.NaN,
    from: new Uint32Array(arcs.map((arc) => indexOf(arc.from))),
    to: new Uint32Array(arcs.map((arc) => indexOf(arc.to))),
    directed: new Uint8Array(arcs.map((arc) => (arc.directed ? 1 : 0))),
    arcs: packParts(arcs),
    nodes: packParts(nodes),
    risks: packParts(risksOf(network)),
    memberRisk: Uint32Array.from(members.flatMap((parts, risk) => parts.map(() => risk))),
    memberPart: Uint32Array.from(members.flat()),
    capacity: column(arcs, (arc) => arc.capacity),
    stateArc: new Uint32Array(states.map((state) => state.index)),
    stateCapacity: column(states, (state) => state.capacity),
    stateP: column(states, (state) => state.p),
  };
});
