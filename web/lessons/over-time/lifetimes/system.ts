// What the core says of the system and of its parts, and how they are drawn.
import type { SystemLife } from '../../../engine/calls/lifetime';
import type { LifetimeTrace } from '../../../engine/calls/time-traces';
import { type PackedNetwork, type Probability, pack } from '../../../engine/pack';
import { figuresOf } from '../../../network/law';
import { numbered, type PartNumber, partsOf } from '../../../network/parts';
import { roundUp } from '../../../text/digits';
import { cutShort } from '../../../text/prose';
import { Refusal } from '../../../text/refusal';
import type { Curve, CurveMark, Diagram } from '../../framework/diagram';
import type { Picture } from '../../framework/picture';
import { ifQuick, Lacking, type Subject, TooLarge } from '../../framework/subject';
import { at } from '../../framework/table';
import { alone, CHANCE_AXIS, Clock } from '../clock';
import { partSign } from '../notation';
import { type Kind, kindsOf, type Written, written } from './kinds';

/** The lines of the algorithm. */
export const LINES = { parts: 0, system: 1, repeat: 2, area: 3, read: 4 };

/** The lesson needs some hundreds of exact solutions, and must not be felt. */
const MOST_SECONDS = 0.002;

/** The table steps through the system's life by a round time, in at most so many rows after the first. */
const MOST_STRIPS = 7;
const ROUND_STEPS = [1, 2, 2.5, 5];

export interface Ageing extends Kind, Written {
  /** "a₁, a₂ each" */
  readonly label: string;
  /** A whole part, with all its units: by itself, and at each time of the table. */
  readonly packed: PackedNetwork;
  readonly chances: readonly Probability[];
}

export interface System {
  readonly subject: Subject;
  readonly packed: PackedNetwork;
  readonly clock: Clock;
  readonly kinds: readonly Ageing[];
  readonly life: SystemLife;
  readonly trace: LifetimeTrace;
  /** The hours at which the table and the curves end. */
  readonly end: number;
  readonly curve: Curve;
}

const roundStep = (clock: Clock, span: number): number =>
  roundUp(clock.of(span) / MOST_STRIPS, ROUND_STEPS) * clock.unit.hours;

export function systemOf(subject: Subject): System {
  const { core, network } = subject;
  const kinds = kindsOf(network);
  if (!kinds.length)
    throw new Lacking(
      'parts that age',
      'The lesson follows parts through time, so some must have a failure rate, an MTBF, or a Weibull or lognormal life. Here each has only a fixed chance.',
    );
  const packed = pack({ ...network, hours: 0 });
  const life =
    core.predictExact(packed).seconds <= MOST_SECONDS &&
    ifQuick((seconds) => core.exactLife(packed, { seconds }));
  if (!life) throw new TooLarge('It is too densely connected to be solved exactly at every time in turn.');
  if (!(life.span > 0 && life.span < Infinity))
    throw new Refusal(
      'The reliability of this network does not change with time, so it has no curve to follow.',
    );
  const clock = new Clock(network, life.span / 2);
  const step = roundStep(clock, life.span);
  const strips = Math.ceil(life.span / step);
  const trace = core.traceLifetime(packed, step, strips, 1);
  const times = trace.times.map(({ hours }) => hours);
  const ageing = (kind: Kind): Ageing => {
    const signs = kind.parts.map((part) => partSign(subject, part));
    const own = alone(figuresOf(kind.law), 0);
    return {
      ...kind,
      ...written(kind.law, clock),
      label: cutShort(signs, 3, ', ') + (signs.length > 1 ? ' each' : ''),
      packed: own,
      chances: core.exactCurve(own, 'time', times),
    };
  };
  const end = step * strips;
  const curve = { label: 'System', points: clock.survival(core, packed, end), main: true };
  return { subject, packed, clock, kinds: kinds.map(ageing), life, trace, end, curve };
}

export const systemAt = ({ subject, packed }: System, hours: number): Probability =>
  at(subject.core.exactCurve(packed, 'time', [hours]), 0);

/** The network with these words on the parts that age, and some parts lit. */
export function captioned(
  { subject, kinds }: System,
  words: (kind: Ageing) => string = ({ caption }) => caption,
  lit: readonly PartNumber[] = [],
): Picture {
  const { network, coordinates } = subject;
  const on = (parts: { arcs?: number[]; nodes?: number[]; risks?: number[] }) => {
    const part = at(numbered(network, { arcs: [], nodes: [], ...parts }), 0);
    const kind = kinds.find(({ parts }) => parts.includes(part));
    return kind && words(kind);
  };
  const { arcs, nodes, risks } = partsOf(network, lit);
  return {
    captions: coordinates.map(({ node, risk }, arc) =>
      node !== undefined ? undefined : on(risk === undefined ? { arcs: [arc] } : { risks: [risk] }),
    ),
    nodeLabels: network.nodes.map((_, node) => on({ nodes: [node] })),
    current: [...arcs, ...risks.map((risk) => subject.coordinateOfRisk(risk))],
    newest: nodes,
  };
}

export const plot = (
  { clock, end }: System,
  caption: string,
  lines: readonly Curve[],
  marks: readonly CurveMark[] = [],
): Diagram => ({ kind: 'curves', caption, x: clock.axis(end), y: CHANCE_AXIS, lines, marks });
