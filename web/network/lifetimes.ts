// Which of an engineer's figures a network has, on its arcs or its nodes.
import { isRepairable } from './fields';
import type { Network, Part } from './model';

export const ages = (part: Part): boolean => (part.failureRate ?? part.mtbf) !== undefined;

/** Then the reliability is an availability, and implies a downtime. */
export const hasRepairTimes = ({ arcs, nodes }: Network): boolean =>
  arcs.some(isRepairable) || nodes.some(isRepairable);

/** Then the reliability can be followed over time. */
export const hasFailureRates = ({ arcs, nodes }: Network): boolean => arcs.some(ages) || nodes.some(ages);
