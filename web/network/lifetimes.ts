// Which of an engineer's figures a network has.
import type { Network } from './model';

/** Then the reliability is an availability, and implies a downtime. */
export const hasRepairTimes = ({ arcs }: Network): boolean =>
  arcs.some((arc) => arc.mtbf !== undefined && arc.mttr !== undefined);

/** Then the reliability can be followed over time. */
export const hasFailureRates = ({ arcs }: Network): boolean =>
  arcs.some((arc) => (arc.failureRate ?? arc.mtbf) !== undefined);
