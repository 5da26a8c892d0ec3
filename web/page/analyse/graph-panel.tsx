import type { ComponentChildren, JSX } from 'preact';
import { useMemo, useRef } from 'preact/hooks';
import { type Marks, withWear } from '../../drawing/marks';
import { pack } from '../../engine/pack';
import { hasAgeingParts } from '../../network/gaps';
import { withHours } from '../../network/mission';
import type { Network } from '../../network/model';
import { printedPicture } from '../../report/picture';
import { TerminalChoice, terminalTaps } from '../editor/terminal-picking';
import { pointedOut } from '../findings/pointed';
import { GraphView } from '../graph/graph-view';
import { engine } from '../state/engine';
import { missionHours } from '../state/mission';
import { titleOf, untimed } from '../state/network';
import { useBeforePrint } from '../ui/before-print';
import { withAdditions } from '../what-if/marks';

interface GraphPanelProps {
  network: Network;
  marks: Marks;
  /** Under the graph. */
  children?: ComponentChildren;
}

/** How far each part has aged by the end of the mission. It follows a drag at once, as the findings may not. */
function useAged(given: Network, marks: Marks): [Network, Marks] {
  const hours = missionHours.value;
  const network = useMemo(() => withHours(given, hours), [given, hours]);
  const aged = useMemo(() => {
    if (hours === undefined || !hasAgeingParts(network)) return marks;
    return withWear(marks, network, engine.core.partChances(pack(network)).fails);
  }, [network, marks]);
  return [network, aged];
}

/** The graph with a panel's marks, and the parts that a table points out. Clicks on it pick the terminals. */
export function GraphPanel(props: GraphPanelProps): JSX.Element {
  const [network, marks] = useAged(props.network, props.marks);
  // A trial link must not move the nodes.
  const within = network.arcs.length > untimed.value.arcs.length ? untimed.value : undefined;
  const lit = pointedOut.value;
  const shown = useMemo((): Marks => {
    if (!lit) return marks;
    const [arcs, nodes, risks] = [new Set(lit.arcs), new Set(lit.nodes), new Set(lit.risks)];
    return {
      arc: (index) => ({ ...marks.arc?.(index), current: arcs.has(index) }),
      node: (index) => ({ ...marks.node?.(index), current: nodes.has(index) }),
      risk: (index) => ({ ...marks.risk?.(index), current: risks.has(index) }),
      legend: { ...marks.legend, current: false },
    };
  }, [marks, lit]);
  // A canvas keeps the size and colours that it had on the screen, so paper gets a picture of its own.
  const paper = useRef<HTMLDivElement>(null);
  useBeforePrint(() => {
    if (paper.current) paper.current.innerHTML = printedPicture({ engine, network }, shown) ?? '';
  });
  return (
    <div class="split-figure analyse-figure">
      <div class="analyse-printed">
        <h2>{titleOf(network)}</h2>
        <div ref={paper} />
      </div>
      <div class="remainder analyse-graph no-print">
        <GraphView
          network={network}
          within={within}
          marks={withAdditions(shown)}
          revealed={lit}
          {...terminalTaps()}
        />
      </div>
      <div class="analyse-picking small muted no-print no-present">
        <TerminalChoice />
      </div>
      {props.children}
    </div>
  );
}
