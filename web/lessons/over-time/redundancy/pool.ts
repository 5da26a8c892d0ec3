// The like units that the lesson is taught on, and how they are drawn.
import type { RedundancyTrace } from '../../../engine/calls/time-traces';
import type { Probability } from '../../../engine/pack';
import { ageingRate, ages, chance, type Figures, type Law, lawText, lifeOf } from '../../../network/law';
import type { Network } from '../../../network/model';
import { hitOf, inPartOrder, numbered, type PartNumber } from '../../../network/parts';
import { groupedBy } from '../../../network/plumbing';
import { subscript } from '../../../text/digits';
import { Refusal } from '../../../text/refusal';
import type { PartChoice, Picture } from '../../framework/picture';
import { Lacking, type Subject, withinLimit } from '../../framework/subject';
import { at, range } from '../../framework/table';
import { alone, Clock, unitOf } from '../clock';
import { partSign, partWords } from '../notation';

/** One part with spare units, or like arcs side by side. */
interface Pool {
  readonly parts: readonly PartNumber[];
  readonly law: Law;
  readonly units: number;
  readonly needs: number;
}

function poolsOf(network: Network): Pool[] {
  const ofUnits = inPartOrder(network).flatMap(({ law }, part): Pool[] => {
    const { units = 1, needs = 1 } = law ?? {};
    return law && units > needs ? [{ parts: [part], law, units, needs }] : [];
  });
  // Arcs that have a risk may fail together.
  const single = [...network.arcs.entries()].filter(
    ([, { from, to, law, risks }]) => from !== to && !law.units && !risks?.length,
  );
  const alike = groupedBy(single, ([, { from, to, directed, law }]) =>
    JSON.stringify([directed ? [from, to, true] : [from, to].sort(), lawText(law)]),
  );
  const ofArcs = [...alike.values()]
    .filter(({ length }) => length > 1)
    .map((arcs) => ({
      parts: numbered(network, { arcs: arcs.map(([arc]) => arc), nodes: [] }),
      law: at(arcs, 0)[1].law,
      units: arcs.length,
      needs: 1,
    }));
  return [...ofUnits, ...ofArcs];
}

export const FAULTY_SWITCH = 0.9;

/** For a unit that has only a chance, and so says nothing of time. */
const SUPPOSED_LIFE = 1000;

/** As in wasm/trace/redundancy_trace.hpp. */
export const MOST_UNITS = 20;

/** Of the buttons that choose a part. */
const MOST_OFFERED = 8;

export interface Taught extends Pool {
  readonly subject: Subject;
  readonly trace: RedundancyTrace;
  readonly clock: Clock;
  readonly name: string;
  /** The chance of one unit, and the mission that it is for, if it is for one. */
  readonly unit: Probability;
  readonly unitHours: number | undefined;
  /** The constant rate and the mission on which active and cold spares are compared. */
  readonly rate: number;
  readonly isRateOwn: boolean;
  readonly hours: number;
  readonly choice: PartChoice | undefined;
}

/** The figures of a unit. Where the network leaves a time or a rate unsaid, a round one that suits it. */
function figuresFor({ core, network }: Subject, { law, needs }: Pool) {
  const figures: Figures = unitOf(law);
  const own = ageingRate(law) || undefined;
  const life = lifeOf(law) && core.exactLife(alone(figures, 0));
  const mean = own ? 1 / own : (life?.median.value ?? SUPPOSED_LIFE);
  const clock = new Clock(network, mean);
  const mission = network.hours || undefined;
  const needsTime = law.kind === 'lifetime' || (ages(law) && network.hours !== undefined);
  const unitHours = needsTime
    ? (mission ?? clock.round(life?.b10.value ?? mean / (2 * needs), life ? 2 : 1))
    : undefined;
  return {
    clock,
    unit: core.solveExact(alone(figures, unitHours)),
    unitHours,
    rate: own ?? 1 / clock.round(mean),
    isRateOwn: own !== undefined,
    hours: (own && unitHours) || clock.round(mean / needs),
  };
}

/** The pool that the link picks, or else the first that there is something to teach on. */
export function taughtOn(subject: Subject): Taught {
  const { core, network, settings } = subject;
  const pools = poolsOf(network);
  if (!pools.length)
    throw new Lacking(
      'spare units',
      'The lesson is about like units that stand in for each other. It needs a part with more units than it needs, or arcs side by side that have the same figures and no risks.',
    );
  const fitting = pools.filter(({ units }) => units <= MOST_UNITS);
  const sound = (fitting.length ? fitting : pools)
    .map((pool) => ({ ...pool, ...figuresFor(subject, pool) }))
    .filter(({ unit }) => unit.works > 0 && unit.fails > 0)
    .slice(0, MOST_OFFERED);
  const pool = sound.find(({ parts }) => settings.pivots?.[0] === at(parts, 0) + 1) ?? sound[0];
  if (!pool)
    throw new Refusal(
      'The units here are sure to work, or sure to fail, so their spares make no difference.',
    );
  const { units, needs, unit, rate, hours, parts } = pool;
  const options = sound.map((each) => {
    const { kind, index } = hitOf(network, at(each.parts, 0));
    const keys = { pivots: String(at(each.parts, 0) + 1) };
    return { name: partSign(subject, at(each.parts, 0)), [kind]: index, chosen: each === pool, keys };
  });
  return {
    ...pool,
    subject,
    trace: withinLimit(() =>
      core.traceRedundancy({ units, needs, unit, rate, hours, faultySwitch: FAULTY_SWITCH }),
    ),
    name: partWords(subject, parts),
    choice: options.length > 1 ? { label: 'Learn on', options, place: { scene: 'part', row: 0 } } : undefined,
  };
}

export const unitName = (index: number): string => `u${subscript(index + 1)}`;

/** The units side by side, in place of the network. A state of `undefined` is a spare that waits. */
export function unitsPicture(
  { subject: { network }, units, needs: own }: Taught,
  states?: Picture['states'],
  needs = own,
): Picture {
  const { source, sink } = network;
  const ends = network.nodes.filter(({ id }) => id === source || id === sink);
  const nodes = ends.map(({ law, risks, ...node }) => node);
  const arcs = range(units).map(() => ({ from: source, to: sink, law: chance(1) }));
  return {
    derived: { network: { source, sink, nodes, arcs }, arcNames: range(units).map(unitName) },
    captions: arcs.map(() => ''),
    nodeLabels: nodes.map(({ id }) => (id === sink ? `needs ${needs}` : '')),
    ...(states && { states }),
  };
}

/** The first so many work, and the rest have failed. */
export const firstWorking = ({ units }: Taught, working: number): number[] =>
  range(units).map((unit) => Number(unit < working));
