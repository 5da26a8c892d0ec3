import type { Coordinate, SearchTrace, StateVector } from '../../engine/calls/paper-traces';
import type { Core } from '../../engine/core';
import { OverBudget } from '../../engine/over-budget';
import { type PackedNetwork, type Probability, pack } from '../../engine/pack';
import { gapsOf } from '../../network/gaps';
import { withoutHours } from '../../network/mission';
import { type Network, nodeName } from '../../network/model';
import { arcName } from '../../network/names';
import { hitOf, type PartNumber } from '../../network/parts';
import { membersOf, risksOf } from '../../network/risks';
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

export const short = (name: string): string => cutShort(Array.from(name), 24, '');

/** A refusal that no setting would lift. */
export class TooLarge extends Refusal {}

/** A refusal because the network has nothing of what the lesson is about. */
export class Lacking extends Refusal {
  constructor(
    /** To follow "This network has no". */
    readonly what: string,
    message: string,
  ) {
    super(message);
  }
}

/**
 * What a lesson is taught on: a network and settings, with the words for its coordinates. A coordinate is the paper's
 * index into X, which runs through the arcs, only the nodes that can fail, and the risks; it is not a part's number.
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
    // Parts that need a time are taken as they start. Only a lesson with times of its own is taught on them.
    this.coordinates = core.coordinates(gapsOf(network).length ? { ...this.packed, hours: 0 } : this.packed);
    this.isFigure1 = isFigure1(this.packed);
    this.isPaperExample = this.isFigure1 && TABLE_1.every((p, arc) => p === this.p(arc));
  }

  /** m: the arcs, the nodes that can fail, and the risks. */
  get size(): number {
    return this.coordinates.length;
  }

  get nodesFail(): boolean {
    return this.coordinates.some(({ node }) => node !== undefined);
  }

  get hasRisks(): boolean {
    return risksOf(this.network).length > 0;
  }

  /** What the coordinates are, in a word. */
  get noun(): string {
    return this.size > this.network.arcs.length ? 'part' : 'arc';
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

  inTheLongRun(): Subject {
    const network = withoutHours(this.network);
    return network === this.network ? this : new Subject(this.core, network, this.settings);
  }

  search(x: StateVector): SearchTrace {
    return this.core.traceSearch(this.packed, x);
  }

  isArc(coordinate: number): boolean {
    return coordinate < this.network.arcs.length;
  }

  isRisk(coordinate: number): boolean {
    return at(this.coordinates, coordinate).risk !== undefined;
  }

  /** −1 for a node that cannot fail. */
  coordinateOf(node: number): number {
    return this.coordinates.findIndex((coordinate) => coordinate.node === node);
  }

  coordinateOfRisk(risk: number): number {
    return this.coordinates.findIndex((coordinate) => coordinate.risk === risk);
  }

  /** The coordinates of the risks that take this one out. */
  risksOver(coordinate: number): number[] {
    const { arcs, nodes } = this.network;
    const { node } = at(this.coordinates, coordinate);
    const ids = (node === undefined ? arcs[coordinate] : nodes[node])?.risks ?? [];
    return risksOf(this.network).flatMap(({ id }, risk) =>
      ids.includes(id) ? this.coordinateOfRisk(risk) : [],
    );
  }

  p(coordinate: number): number {
    return at(this.coordinates, coordinate).probability.works;
  }

  /** Labels may repeat, and a quiz must tell its nodes apart. */
  nodeName(node: number): string {
    const own = at(this.network.nodes, node);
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

  /** Its id, cut short unless another's would then read the same. */
  riskName(risk: number): string {
    const ids = risksOf(this.network).map(({ id }) => id);
    const own = at(ids, risk);
    return ids.some((id) => id !== own && short(id) === short(own)) ? own : short(own);
  }

  /** Of an arc, or of a node, which need have no coordinate. */
  memberName(part: PartNumber): string {
    const { kind, index } = hitOf(this.network, part);
    return kind === 'arc' ? arcName(index) : `node ${this.nodeName(index)}`;
  }

  /** All that a risk takes out. */
  memberNames(risk: number): string[] {
    return at(membersOf(this.network), risk).map((part) => this.memberName(part));
  }

  /** "a₁", "node 2" or "risk Supply". */
  name(coordinate: number): string {
    const { node, risk } = at(this.coordinates, coordinate);
    if (risk !== undefined) return `risk ${this.riskName(risk)}`;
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
    const [up, down] = this.isRisk(coordinate) ? ['has not struck', 'has'] : ['works', 'has failed'];
    const meaning = `The state of ${this.name(coordinate)}: 1 if it ${up}, which has probability ${decimal(this.p(coordinate))}, and 0 if it ${down}.`;
    return indexed('x', coordinate, meaning);
  }

  /** "works" or "fails", in a risk's own words. */
  verb(coordinate: number, works: boolean): string {
    if (this.isRisk(coordinate)) return works ? 'does not strike' : 'strikes';
    return works ? 'works' : 'fails';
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
