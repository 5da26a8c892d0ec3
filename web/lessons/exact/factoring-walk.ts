// The factoring tree in the order in which the lesson visits it, with the names of its networks and pivots.
import type { FactoringCase, FactoringPivot, SmallerNetwork } from '../../engine/calls/exact-traces';
import { arcName } from '../../network/names';
import { subscript } from '../../text/digits';
import type { Diagram, TreeBranch } from '../framework/diagram';
import { numeral } from '../framework/notation';
import type { Subject } from '../framework/subject';
import { at } from '../framework/table';
import { drawn, nameOfArc } from './reductions';

/** A network is made from its parent and reduced. If it is stuck it is split, and later its halves are joined. */
export interface Visit {
  readonly act: 'make' | 'reduce' | 'split' | 'join';
  readonly id: number;
  /** For `reduce`: how many reductions have been made by now. */
  readonly done: number;
  /** How many networks had their value before this. */
  readonly solved: number;
}

export const networkName = (id: number): string => `G${subscript(id + 1)}`;

export class FactoringWalk {
  readonly visits: Visit[] = [];
  /** The networks in the order in which they get their values, and those that are split in the order of the link. */
  readonly solved: number[] = [];
  readonly forks: number[] = [];
  /** By network: its first visit, and the one that gives it its value. */
  readonly madeAt: number[] = [];
  readonly solvedAt: number[] = [];
  readonly #parents = new Map<number, number>();
  readonly #depth: number;

  constructor(
    readonly subject: Subject,
    readonly cases: readonly FactoringCase[],
  ) {
    this.#visit(0);
    this.#depth = Math.max(...cases.map((_, id) => this.descent(id).length)) - 1;
  }

  #visit(id: number): void {
    const { pivot, children, reduced } = at(this.cases, id);
    const note = (act: Visit['act'], done = 0) =>
      this.visits.push({ act, id, done, solved: this.solved.length });
    this.madeAt[id] = this.visits.length;
    if (id) note('make');
    for (const index of reduced.reductions.keys()) note('reduce', index + 1);
    if (!reduced.reductions.length && !pivot) note('reduce');
    if (pivot) {
      this.forks.push(id);
      note('split');
      for (const child of children) {
        this.#parents.set(child, id);
        this.#visit(child);
      }
      note('join');
    }
    this.solvedAt[id] = this.visits.length - 1;
    this.solved.push(id);
  }

  /** The network as its parent's pivot leaves it, and when no reduction fits any more. */
  made(id: number): SmallerNetwork {
    return at(at(this.cases, id).reduced.networks, 0);
  }

  left(id: number): SmallerNetwork {
    const { networks } = at(this.cases, id).reduced;
    return at(networks, networks.length - 1);
  }

  /** From the root down to this network. */
  descent(id: number): number[] {
    const parent = this.#parents.get(id);
    return parent === undefined ? [id] : [...this.descent(parent), id];
  }

  pivotName(id: number, { arc, node = 0 }: FactoringPivot): string {
    const { subject } = this;
    return arc === undefined
      ? `node ${subject.nodeName(node)}`
      : nameOfArc(subject, at(this.left(id).arcs, arc));
  }

  /** How a network other than the root came from its parent. */
  origin(id: number) {
    const parent = this.#parents.get(id) ?? 0;
    const { pivot, children } = at(this.cases, parent);
    if (!pivot) throw new RangeError('The root of the tree has no origin.');
    const works = children[0] === id;
    return {
      parent,
      pivot,
      works,
      name: this.pivotName(parent, pivot),
      chance: pivot.probability[works ? 'works' : 'fails'],
    };
  }

  /** "a₃ works", or "b₂ (from a₁, a₄) failed", which can be read without the steps before it. */
  held(id: number): string {
    const { parent, pivot, name, works } = this.origin(id);
    const made = this.descent(parent).flatMap((each) => at(this.cases, each).reduced.reductions);
    const sources = (arc: number): number[] =>
      made.find((reduction) => reduction.made?.name === arc)?.taken.flatMap((each) => sources(each.name)) ?? [
        arc,
      ];
    const arcs = pivot.arc === undefined ? [] : sources(at(this.left(parent).arcs, pivot.arc).name);
    const names = arcs.sort((a, b) => a - b).map(arcName);
    const from = names.length > 1 ? ` (from ${names.join(', ')})` : '';
    return `${name}${from} ${works ? 'works' : 'failed'}`;
  }

  /** The tree after a visit. */
  diagram(time: number): Diagram {
    const branch = (id: number): TreeBranch => {
      const { value, children } = at(this.cases, id);
      const origin = id ? this.origin(id) : undefined;
      return {
        name: networkName(id),
        held: origin
          ? `${origin.name} ${origin.works ? 'works' : 'failed'}, ${numeral(origin.chance, 4)}`
          : '',
        failed: origin?.works === false,
        network: drawn(this.subject, this.made(id)).network,
        value: at(this.solvedAt, id) <= time ? numeral(value.works, 4) : undefined,
        children: () => children.filter((child) => at(this.madeAt, child) <= time).map(branch),
      };
    };
    return {
      kind: 'tree',
      caption: 'The tree of smaller networks',
      descent: this.descent(at(this.visits, time).id).map(branch),
      depth: this.#depth,
    };
  }
}
