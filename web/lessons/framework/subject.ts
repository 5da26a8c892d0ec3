import type { Coordinate, SearchTrace, StateVector } from '../../engine/calls/paper-traces';
import type { Core } from '../../engine/core';
import { OverBudget } from '../../engine/over-budget';
import { type PackedNetwork, type Probability, pack } from '../../engine/pack';
import { type Network, nodeName } from '../../network/model';
import { arcName } from '../../network/names';
import { grouped } from '../../text/digits';
import { cutShort, listed, type Term } from '../../text/prose';
import { orRefusal, Refusal } from '../../text/refusal';
import { decimal, product, setText } from './notation';
import { isFigure1, TABLE_1 } from './paper-network';
import type { LessonSettings } from './settings';
import { indexed } from './symbols';
import { at, type LessonColumn } from './table';

/** Lessons run on the page's own thread, so they go without an exact value that would take longer. */
const EXACT_SECONDS = 0.25;

/** What is solved within that budget, or nothing. Bad input is still refused. */
export function ifQuick<T>(solve: (seconds: number) => T): T | undefined {
  try {
    return solve(EXACT_SECONDS);
  } catch (error) {
    if (error instanceof OverBudget) return undefined;
    throw error;
  }
}

/** Of some coordinates: a state for each, or one for them all. */
type States = StateVector | 0 | 1;

const stateAt = (x: States, index: number) => (typeof x === 'number' ? x : x[index]);

/** A refusal that no setting would lift. */
export class TooLarge extends Refusal {}

/**
 * What a lesson is taught on: a network and settings, with the words for its coordinates. A coordinate is the paper's
 * index into X, which runs through the arcs and then only the nodes that can fail; it is not a part's number.
 */
export class Subject {
  readonly packed: PackedNetwork;
  readonly coordinates: readonly Coordinate[];
  /** The network has the shape of the paper's example; and it has its probabilities too. */
  readonly isFigure1: boolean;
  readonly isPaperExample: boolean;
  #solved: { exact: Probability | undefined } | undefined;

  constructor(
    readonly core: Core,
    readonly network: Network,
    readonly settings: LessonSettings,
  ) {
    this.packed = pack(network);
    this.coordinates = core.coordinates(this.packed);
    this.isFigure1 = isFigure1(this.packed);
    this.isPaperExample = this.isFigure1 && TABLE_1.every((p, arc) => p === this.p(arc));
  }

  /** m: the arcs, and the nodes that can fail. */
  get size(): number {
    return this.coordinates.length;
  }

  get nodesFail(): boolean {
    return this.size > this.network.arcs.length;
  }

  /** What the coordinates are, in a word. */
  get noun(): string {
    return this.nodesFail ? 'part' : 'arc';
  }

  /** The vector that the learner chose. One that was chosen for another network gives way to all working. */
  get chosen(): StateVector {
    const { x } = this.settings;
    return x?.length === this.size ? x : this.coordinates.map(() => 1);
  }

  get exact(): Probability | undefined {
    this.#solved ??= { exact: ifQuick((seconds) => this.core.solveExact(this.packed, { seconds })) };
    return this.#solved.exact;
  }

  search(x: StateVector): SearchTrace {
    return this.core.traceSearch(this.packed, x);
  }

  isArc(coordinate: number): boolean {
    return at(this.coordinates, coordinate).node === undefined;
  }

  /** −1 for a node that cannot fail. */
  coordinateOf(node: number): number {
    return this.coordinates.findIndex((coordinate) => coordinate.node === node);
  }

  p(coordinate: number): number {
    return at(this.coordinates, coordinate).probability.works;
  }

  /** Labels may repeat, and a quiz must tell its nodes apart. */
  nodeName(node: number): string {
    const own = at(this.network.nodes, node);
    const short = (name: string) => cutShort(Array.from(name), 24, '');
    const isShared =
      own.label !== undefined &&
      this.network.nodes.some((other) => other !== own && nodeName(other) === own.label);
    return `${short(nodeName(own))}${isShared ? ` (${short(own.id)})` : ''}`;
  }

  nodeSet(nodes: readonly number[], most?: number): string {
    return setText(
      nodes.map((node) => this.nodeName(node)),
      most,
    );
  }

  /** "a₁", or "node 2". */
  name(coordinate: number): string {
    const { node } = at(this.coordinates, coordinate);
    return node === undefined ? arcName(coordinate) : `node ${this.nodeName(node)}`;
  }

  names(coordinates: readonly number[]): string {
    return listed(coordinates.map((coordinate) => this.name(coordinate)));
  }

  /** All of them by default, as a table must have. */
  set(coordinates: readonly number[], most = Infinity): string {
    return setText(
      coordinates.map((coordinate) => this.name(coordinate)),
      most,
    );
  }

  /** The symbol of a coordinate's state. */
  state(coordinate: number): Term {
    const meaning = `The state of ${this.name(coordinate)}: 1 if it works, which has probability ${decimal(this.p(coordinate))}, and 0 if it has failed.`;
    return indexed('x', coordinate, meaning);
  }

  stateColumn(coordinate: number, phase?: number): LessonColumn {
    return { head: [this.state(coordinate)], narrow: true, ...(phase !== undefined && { phase }) };
  }

  /** "0.1 × 0.8": the factors of the probability that these coordinates have these states. */
  factors(coordinates: readonly number[], x: States): string {
    const factors = coordinates.map((coordinate, i) => {
      const { works, fails } = at(this.coordinates, coordinate).probability;
      return decimal(stateAt(x, i) ? works : fails);
    });
    return product(factors);
  }

  /** The states of every coordinate, where only these are decided. */
  only(coordinates: readonly number[], x: States): (number | undefined)[] {
    const decided = new Map(coordinates.map((coordinate, i) => [coordinate, stateAt(x, i)]));
    return this.coordinates.map((_, coordinate) => decided.get(coordinate));
  }
}

export const seedOf = (subject: Subject): number => subject.settings.seed ?? 1;

export function needPath(subject: Subject): void {
  if (!subject.search(subject.coordinates.map(() => 1)).connected)
    throw new Refusal(
      'No path leads from the source to the sink, so R = 0 and there is nothing to work out.',
    );
}

/** A trace whose only refusals are of size. */
export function withinLimit<T>(trace: () => T): T {
  const traced = orRefusal(trace);
  if (!(traced instanceof Refusal)) return traced;
  throw new TooLarge(traced.message.replace(/\d{4,}/, (digits) => grouped(Number(digits))));
}
