// Times, rates and curves in the unit that the network's user thinks in.
import type { Core } from '../../engine/core';
import { type PackedNetwork, pack } from '../../engine/pack';
import { blockDiagram } from '../../network/examples/over-time';
import { type Figures, figuresOf, type Law } from '../../network/law';
import type { Network } from '../../network/model';
import { countIn, type TimeUnit, timeText, timeUnitFor } from '../../network/time-unit';
import { roundTo } from '../../text/digits';
import type { Curve, CurveAxis } from '../framework/diagram';
import { numeral } from '../framework/notation';
import { at, range } from '../framework/table';

/** A result has few digits. What is worked from has enough for any answer to come out right. */
export const [RESULT, GIVEN] = [4, 6];

/** The points of a curve lie closer at the start, where some fall steeply. */
const POINTS = 60;

export class Clock {
  readonly unit: TimeUnit;

  /** For times of about so many hours. */
  constructor(network: Network, hours: number) {
    this.unit = timeUnitFor(network, hours);
  }

  /** "hours" */
  get units(): string {
    return `${this.unit.name}s`;
  }

  /** So many hours, as a number of the unit. */
  of(hours: number): number {
    return hours / this.unit.hours;
  }

  /** "1,500" */
  count(hours: number, digits = GIVEN): string {
    return countIn(this.unit, hours, digits);
  }

  /** "1,500 h" */
  time(hours: number, digits = GIVEN): string {
    return timeText(this.unit, hours, digits).replace(' ', '\u00a0');
  }

  /** Failures in one unit. */
  rate(perHour: number): string {
    return numeral(perHour * this.unit.hours);
  }

  /** The hours of a round number of the unit that is near. */
  round(hours: number, digits = 1): number {
    return roundTo(this.of(hours), digits) * this.unit.hours;
  }

  axis(hours: number): CurveAxis {
    return { label: `t (${this.units})`, domain: [0, this.of(hours)] };
  }

  /** A line from 0 to so many hours, through those values that are numbers. */
  line(hours: number, valuesAt: (times: number[]) => readonly number[]): Curve['points'] {
    const times = range(POINTS + 1).map((point) => hours * (point / POINTS) ** 1.5);
    return valuesAt(times).flatMap((value, point) =>
      Number.isFinite(value) ? [[this.of(at(times, point)), value] as const] : [],
    );
  }

  survival(core: Core, network: PackedNetwork, hours: number): Curve['points'] {
    return this.line(hours, (times) => core.exactCurve(network, 'time', times).map(({ works }) => works));
  }
}

export const CHANCE_AXIS: CurveAxis = { label: 'R(t)', domain: [0, 1] };

/** The figures of one of a part's units. */
export function unitOf(law?: Law): Figures {
  const { units, needs, standby, ...unit } = figuresOf(law);
  return unit;
}

/** A part by itself, as a network that the core can be asked about. */
export const alone = (figures: Figures, hours: number | undefined): PackedNetwork =>
  pack(blockDiagram('', [[[undefined, figures]]], hours));
