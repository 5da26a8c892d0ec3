// Drawing tools save every edge as directed, and show its direction only by its arrowheads.
import { counted } from '../../text/wording';
import type { Draft, DraftArc } from './draft';

export class Arrows {
  private changed = 0;

  /** An arc runs toward its one arrowhead. With none or two it is two-way. */
  asDrawn(arc: DraftArc, heads?: readonly [atTail: boolean, atHead: boolean]): DraftArc {
    if (!heads) return arc;
    const directed = heads[0] !== heads[1];
    const turned = directed && heads[0];
    if (turned || directed !== arc.directed) this.changed++;
    return turned ? { ...arc, from: arc.to, to: arc.from, directed } : { ...arc, directed };
  }

  note({ notes }: Draft): void {
    if (this.changed === 0) return;
    notes.push(
      `The arrowheads decide the direction of ${counted(this.changed, 'arc')}: an arc runs toward its one arrow, and is two-way with none or two.`,
    );
  }
}
