import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { significant } from '../../engine/digits';
import type { Network, Role } from '../../network/model';
import { setTerminal } from '../editor/operations';
import { GraphView } from '../graph/graph-view';
import type { Marks, Parts } from '../graph/marks';
import { changeNetwork } from '../state/network';
import { Segmented } from '../ui/segmented';
import type { WeakPoints } from './weak-points';

interface GraphPanelProps {
  network: Network;
  superCut: readonly number[];
  /** Given, importance is drawn in place of the super-cut. */
  weakPoints: WeakPoints | undefined;
  pointedOut: Parts | undefined;
}

const ROLES: { value: Role; label: string }[] = [
  { value: 'source', label: 'source' },
  { value: 'sink', label: 'sink' },
];

function marksOf({ superCut, weakPoints, pointedOut }: GraphPanelProps): Marks {
  if (!weakPoints) {
    const cut = new Set(superCut);
    return { arc: (index) => (cut.has(index) ? { cut: true } : undefined) };
  }
  const greatest = weakPoints.parts[0]?.importance ?? 1;
  const of = (kind: 'arc' | 'node') =>
    new Map(
      weakPoints.parts.filter((part) => part.kind === kind).map((part) => [part.index, part.importance]),
    );
  const [arcs, nodes] = [of('arc'), of('node')];
  const [litArcs, litNodes] = [new Set(pointedOut?.arcs), new Set(pointedOut?.nodes)];
  const label = (value = 0) => significant(value, 2);
  return {
    arc: (index) => ({
      heat: (arcs.get(index) ?? 0) / greatest,
      label: label(arcs.get(index)),
      current: litArcs.has(index),
    }),
    node: (index) => ({
      current: litNodes.has(index),
      label: nodes.has(index) ? label(nodes.get(index)) : undefined,
    }),
  };
}

/** The graph, on which clicks pick the source and the sink in turn. */
export function GraphPanel(props: GraphPanelProps): JSX.Element {
  const { network, superCut, weakPoints, pointedOut } = props;
  const [role, setRole] = useState<Role>('source');
  const marks = useMemo(() => marksOf(props), [superCut, weakPoints, pointedOut]);
  const pick = (index: number) => {
    const node = network.nodes[index];
    if (node) changeNetwork(setTerminal(network, role, node.id));
    setRole(role === 'source' ? 'sink' : 'source');
  };
  return (
    <div class="split-figure analyse-figure">
      <div class="analyse-graph">
        <GraphView
          network={network}
          marks={marks}
          revealed={pointedOut}
          onNodeTap={pick}
          nodeAction={`Make the ${role}`}
        />
      </div>
      <div class="analyse-legend small muted">
        <span class="row no-print no-present">
          Click a node to make it the
          <Segmented label="What a click on a node picks" value={role} options={ROLES} onChange={setRole} />
        </span>
        {(weakPoints || superCut.length > 0) && (
          <span>
            <span class="analyse-swatch" data-heat={weakPoints && ''} />
            {weakPoints ? 'Importance' : 'Super-cut'}
          </span>
        )}
      </div>
    </div>
  );
}
