import type { JSX } from 'preact';
import type { Picture, Toggle } from '../../lessons/frame';
import type { Subject } from '../../lessons/subject';
import { GraphView } from '../graph/graph-view';
import type { Marks } from '../graph/marks';
import { toggleCoordinate } from './lesson-state';
import { Words } from './rich-text';

const coordinateOf = ({ coordinates }: Subject, node: number): number =>
  coordinates.findIndex((coordinate) => coordinate.node === node);

function marksOf(subject: Subject, picture: Picture): Marks {
  const { states, current = [], cut = [], path = [], reached = [], layers = [], newest = [] } = picture;
  return {
    arc: (arc) => ({
      state: states && (['failed', 'working', 'unknown'] as const)[states[arc] ?? 2],
      current: current.includes(arc),
      cut: cut.includes(arc),
      path: path.includes(arc),
    }),
    node(node) {
      const coordinate = coordinateOf(subject, node);
      return {
        failed: states?.[coordinate] === 0,
        reached: reached.includes(node),
        current: newest.includes(node) || current.includes(coordinate),
        layer: layers.findIndex((nodes) => nodes.includes(node)) + 1 || undefined,
      };
    },
  };
}

interface FigureProps {
  subject: Subject;
  picture: Picture;
  toggle?: Toggle;
}

/** The network as a frame draws it. Given `toggle`, a click fails or repairs an arc, or a node that can fail. */
export function Figure({ subject, picture, toggle }: FigureProps): JSX.Element {
  const flip =
    toggle &&
    ((coordinate: number) => coordinate >= 0 && toggleCoordinate(toggle.x, coordinate, toggle.place));
  const nodesFail = subject.size > subject.network.arcs.length;
  return (
    <div class="learn-figure">
      <GraphView
        network={subject.network}
        marks={marksOf(subject, picture)}
        onArcTap={flip}
        onNodeTap={flip && nodesFail ? (node) => flip(coordinateOf(subject, node)) : undefined}
        arcAction="Fail or repair"
        nodeAction="Fail or repair"
      />
    </div>
  );
}

/** The same choice as clicks on the graph, for the keyboard and for small arcs. */
export function Switches({ subject, toggle }: Omit<Required<FigureProps>, 'picture'>): JSX.Element {
  return (
    <fieldset class="learn-switches learn-states" aria-label="Fail or repair">
      {toggle.x.map((state, coordinate) => (
        <button
          key={coordinate}
          type="button"
          role="switch"
          aria-checked={state === 1}
          aria-label={`${subject.name(coordinate)} works`}
          onClick={() => toggleCoordinate(toggle.x, coordinate, toggle.place)}
        >
          <Words text={subject.name(coordinate)} /> <b>{state}</b>
        </button>
      ))}
    </fieldset>
  );
}
