import type { Redrawing } from './diagram';

/** What to draw on the graph. Arcs and nodes are indices; a coordinate is an arc or a node that can fail. */
export interface Picture extends Redrawing {
  /** By coordinate; undefined for one that is not decided yet. Without it, the network is drawn plainly. */
  readonly states?: readonly (number | undefined)[];
  /** The coordinates that this step is about. */
  readonly current?: readonly number[];
  readonly cut?: readonly number[];
  readonly path?: readonly number[];
  readonly reached?: readonly number[];
  /** Nodes by layer, to be labelled L₁, L₂, …. */
  readonly layers?: readonly (readonly number[])[];
  /** The nodes that this step is about. */
  readonly newest?: readonly number[];
}
