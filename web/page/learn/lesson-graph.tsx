import './diagrams/diagrams.css';
import type { JSX } from 'preact';
import type { Marks } from '../../drawing/marks';
import type { Picture, Toggle } from '../../lessons/framework/frame';
import type { PartChoice } from '../../lessons/framework/picture';
import type { Subject } from '../../lessons/framework/subject';
import type { GraphProps } from '../graph/graph-table';
import { GraphView } from '../graph/graph-view';
import { changeSettings, toggleCoordinate } from './lesson-state';
import { Words } from './rich-text';

export function marksOf(subject: Subject, picture: Picture): Marks {
  const { states, current = [], cut = [], path = [], reached = [], layers = [], newest = [] } = picture;
  const { derived, captions, heat, flows, nodeLabels, failed = [], faded = [], legend } = picture;
  return {
    arc: (arc) => ({
      state: failed.includes(arc)
        ? 'failed'
        : states && (['failed', 'working', 'unknown'] as const)[states[arc] ?? 2],
      current: current.includes(arc),
      cut: cut.includes(arc),
      path: path.includes(arc),
      faded: faded.includes(arc),
      name: derived?.arcNames[arc],
      label: captions?.[arc],
      heat: heat?.[arc],
      flow: flows?.[arc],
    }),
    node(node) {
      const coordinate = derived ? -1 : subject.coordinateOf(node);
      return {
        failed: states?.[coordinate] === 0 || failed.includes(coordinate),
        reached: reached.includes(node),
        current: newest.includes(node) || current.includes(coordinate),
        layer: layers.findIndex((nodes) => nodes.includes(node)) + 1 || undefined,
        label: nodeLabels?.[node] ?? captions?.[coordinate],
        heat: heat?.[coordinate],
      };
    },
    risk(risk) {
      const coordinate = derived ? -1 : subject.coordinateOfRisk(risk);
      return {
        failed: states?.[coordinate] === 0 || failed.includes(coordinate),
        current: current.includes(coordinate),
        label: captions?.[coordinate],
        heat: heat?.[coordinate],
      };
    },
    // Beside the states of the parts, the legend has no room to say what a halo is.
    legend: { ...((states || failed.length > 0) && { risk: false }), ...legend },
  };
}

function toggling(subject: Subject, { x, place }: Toggle): Partial<GraphProps> {
  const flip = (coordinate: number) => coordinate >= 0 && toggleCoordinate(x, coordinate, place);
  return {
    onArcTap: flip,
    onNodeTap: subject.nodesFail ? (node) => flip(subject.coordinateOf(node)) : undefined,
    onRiskTap: (risk) => flip(subject.coordinateOfRisk(risk)),
    arcAction: 'Fail or repair',
    nodeAction: 'Fail or repair',
    riskAction: 'Strike or lift',
  };
}

function choosing({ label, options, place }: PartChoice): Partial<GraphProps> {
  const tap = (kind: 'arc' | 'node') =>
    options.some((option) => option[kind] !== undefined)
      ? (index: number) => {
          const option = options.find((each) => each[kind] === index);
          if (option) changeSettings(option.keys, place);
        }
      : undefined;
  return { onArcTap: tap('arc'), onNodeTap: tap('node'), arcAction: label, nodeAction: label };
}

/** The same choice as clicks on the graph, for the keyboard and for small arcs. */
function Choices({ label, options, place }: PartChoice): JSX.Element {
  return (
    <fieldset class="learn-switches learn-choices" aria-label={label}>
      <span aria-hidden="true">{label}</span>
      {options.map(({ name, chosen, keys }) => (
        <button key={name} type="button" aria-pressed={chosen} onClick={() => changeSettings(keys, place)}>
          <Words text={name} />
        </button>
      ))}
    </fieldset>
  );
}

interface LessonGraphProps {
  subject: Subject;
  picture: Picture;
  toggle?: Toggle;
  /** Takes over the graph's marks and clicks, for an answer that is picked on it. */
  overlay?: ((marks: Marks) => Partial<GraphProps>) | undefined;
}

/** The network as a frame draws it. Given `toggle`, a click fails or repairs any part that can fail. */
export function LessonGraph({ subject, picture, toggle, overlay }: LessonGraphProps): JSX.Element {
  const { derived, choice } = picture;
  const marks = marksOf(subject, picture);
  return (
    <div class="learn-graph">
      <GraphView
        network={derived?.network ?? subject.network}
        within={derived && subject.network}
        marks={marks}
        {...(toggle && toggling(subject, toggle))}
        {...(choice && choosing(choice))}
        {...overlay?.(marks)}
      />
      {choice && choice.options.length > 1 && <Choices {...choice} />}
    </div>
  );
}

/** The same choice as clicks on the graph, for the keyboard and for small arcs. */
export function Switches({ subject, toggle }: { subject: Subject; toggle: Toggle }): JSX.Element {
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
