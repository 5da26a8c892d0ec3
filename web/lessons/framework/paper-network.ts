// The network of the paper's worked example: its Figure 1, with the probabilities of its Table 1.
import type { PackedNetwork } from '../../engine/pack';

export const TABLE_1 = [0.9, 0.8, 0.7, 0.6, 0.5];

/** Whether the network is Figure 1, whatever its names, positions and probabilities. */
export function isFigure1({ from, to, directed, nodes, risks, source, sink, hours }: PackedNetwork): boolean {
  const ageing = hours > 0 ? [...nodes.failureRate, ...(nodes.more?.scale ?? [])] : [];
  const nodesFail =
    nodes.p.some((p) => p < 1) || [...nodes.q, ...nodes.mttr, ...ageing].some((figure) => figure > 0);
  if (from.length !== 5 || nodes.law.length !== 4 || directed.includes(1) || nodesFail) return false;
  if (risks.law.length) return false;
  const otherEnd = (arc: number, node: number | undefined) =>
    from[arc] === node ? to[arc] : to[arc] === node ? from[arc] : undefined;
  const [upper, lower] = [otherEnd(0, source), otherEnd(1, source)];
  return (
    new Set([source, upper, lower, sink]).size === 4 &&
    otherEnd(2, upper) === lower &&
    otherEnd(3, upper) === sink &&
    otherEnd(4, lower) === sink
  );
}
