// How a frame draws the network.
import type { Marks } from '../../drawing/marks';
import type { Network } from '../../network/model';
import type { Place } from './table';

/** A choice among the parts of the drawing. It is kept in the link. */
export interface PartChoice {
  readonly label: string;
  readonly options: readonly {
    readonly name: string;
    /** Indices in the drawing; one of the two. */
    readonly arc?: number | undefined;
    readonly node?: number | undefined;
    readonly chosen: boolean;
    readonly keys: Readonly<Record<string, string>>;
  }[];
  /** Where the lesson goes on from. */
  readonly place: Place;
}

/** A network that is drawn in place of the open one. Its nodes have the ids, and so the places, of that one's. */
export interface Derived {
  readonly network: Network;
  /** An arc without one is labelled as usual. */
  readonly arcNames: readonly string[];
}

/** What to draw on the graph. Arcs and nodes are indices; a coordinate is any part that can fail. */
export interface Picture {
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
  /** The picture's indices are then those of this network. */
  readonly derived?: Derived;
  /** By coordinate, in place of p. */
  readonly captions?: readonly (string | undefined)[];
  /** Coordinates that are drawn as failed, while the rest are drawn plainly. */
  readonly failed?: readonly number[];
  /** Arcs that no longer matter. */
  readonly faded?: readonly number[];
  /** By coordinate, from 0 to 1. */
  readonly heat?: readonly number[];
  /** By arc. An amount below 0 runs against the way the arc is written. */
  readonly flows?: readonly { readonly amount: number; readonly capacity?: number }[] | undefined;
  /** By node. */
  readonly nodeLabels?: readonly (string | undefined)[];
  /** What the marks mean here, where the legend's own words would not do. */
  readonly legend?: Marks['legend'];
  readonly choice?: PartChoice | undefined;
}
