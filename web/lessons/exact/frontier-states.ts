// The decision diagram's states in words and on the graph, and the diagram as far as it has grown.
import type { DiagramLevel, DiagramState } from '../../engine/calls/exact-traces';
import type { DecisionDiagram, DecisionLevel, Diagram } from '../framework/diagram';
import type { Picture } from '../framework/frame';
import type { Subject } from '../framework/subject';
import { at } from '../framework/table';

/** "1,2 | 3 | 4": the source's group first and the sink's last. */
function labelOf(subject: Subject, { reached, leading, failed, groups, oneWay }: DiagramState): string {
  const { source, sink } = subject.packed;
  const names = (nodes: readonly number[]) =>
    [...new Set(nodes)].map((node) => subject.nodeName(node)).join(',');
  const joined = [[source, ...reached], ...groups, [...leading.filter((node) => node !== sink), sink]];
  return [
    joined.map(names).join(' | '),
    ...oneWay.map((pair) => pair.map((group) => names(at(groups, group))).join('→')),
    ...(failed.length ? [`${names(failed)} failed`] : []),
  ].join('; ');
}

export class FrontierStates {
  readonly #labels: string[][];

  constructor(
    readonly subject: Subject,
    readonly levels: readonly DiagramLevel[],
  ) {
    this.#labels = levels.map(({ states }) => states.map((state) => labelOf(subject, state)));
  }

  label(level: number, state: number): string {
    return at(at(this.#labels, level), state);
  }

  /** The states of the decided parts, along the first arrows that lead here. */
  #firstWay(level: number, state: number): number[] {
    if (!level) return [];
    const { states } = at(this.levels, level - 1);
    const from = states.findIndex(({ arrows }) => arrows.some(({ to }) => to === state));
    return [...this.#firstWay(level - 1, from), at(states, from).arrows.findIndex(({ to }) => to === state)];
  }

  /** One vector that has this state, and, if given, what the level's own part does. */
  picture(level: number, state: number, works?: number): Picture {
    const coordinates = this.levels.map(({ coordinate }) => coordinate);
    const x = [...this.#firstWay(level, state), ...(works === undefined ? [] : [works])];
    const states = this.subject.only(coordinates.slice(0, x.length), x);
    return { states, current: [at(coordinates, level)] };
  }

  /** Every earlier level whole, and the first `arrows` arrows of this one. */
  diagram(level: number, arrows: number, arrow?: DecisionDiagram['arrow']): Diagram {
    const drawn = this.levels
      .slice(0, level + 1)
      .map(({ states }, index) =>
        states.map((state, row) =>
          state.arrows.filter((_, works) => index < level || 2 * row + works < arrows),
        ),
      );
    const arrived: number[] = [];
    for (const each of at(drawn, level).flat())
      if (typeof each.to === 'number') arrived[each.to] = each.arrived;
    const levels = this.levels.slice(0, level + 2).map(({ coordinate, states }, index): DecisionLevel => {
      const chances = index > level ? arrived : states.map(({ probability }) => probability);
      return {
        part: this.subject.name(coordinate),
        vectors: 2 ** index,
        size: states.length,
        longest: at(this.#labels, index).reduce((a, b) => (b.length > a.length ? b : a)),
        states: chances.map((chance, row) => ({
          label: this.label(index, row),
          chance,
          arrows: drawn[index]?.[row]?.map(({ to }) => to) ?? [],
        })),
      };
    });
    return {
      kind: 'decisions',
      caption: 'The decision diagram',
      levels,
      depth: this.levels.length,
      level,
      arrow,
    };
  }
}
