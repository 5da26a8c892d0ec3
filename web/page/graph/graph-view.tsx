import './graph.css';
import type { JSX, RefObject } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { pack } from '../../engine/pack';
import { type Network, nodeName } from '../../network/model';
import { engine } from '../state/engine';
import { sizeOf, titleOf } from '../state/network';
import { dark } from '../state/theme';
import { IconButton } from '../ui/button';
import { Drawing, type Hit } from './drawing';
import type { Point } from './geometry';
import { shareGestures } from './gestures';
import { type GraphProps, GraphTable } from './graph-table';
import type { Parts } from './marks';
import { palettes } from './palette';
import { positions } from './positions';
import { elementCount, figureOf, MOST_DRAWN, MOST_IN_FULL, movedTo } from './scene';
import { topology } from './topology';

/** What the editor adds. */
export interface Handling {
  /** Attaches gestures of its own, until the signal aborts. */
  attach: (frame: HTMLElement, drawing: Drawing, signal: AbortSignal) => void;
  /** The nodes' places, which differ from the network's while one is being dragged. */
  points: readonly Point[];
}

interface GraphViewProps extends GraphProps {
  /** What the drawing shows, for screen readers. */
  label?: string;
  handling?: Handling;
  /** Parts to zoom in on, each time that they change. */
  revealed?: Parts | undefined;
}

function described(network: Network): string {
  const { source, sink } = topology(network);
  const [from, to] = [source, sink].map((index) => nodeName(network.nodes[index] ?? { id: '' }));
  return `${titleOf(network)}: ${sizeOf(network)}, from source ${from} to sink ${to}.`;
}

function Canvas(
  props: GraphViewProps & { p: readonly number[]; drawing: RefObject<Drawing | null> },
): JSX.Element {
  const { network, marks = {}, p, handling, drawing, revealed } = props;
  const frame = useRef<HTMLDivElement>(null);
  const host = useRef<HTMLDivElement>(null);
  const latest = useRef(props);
  latest.current = props;
  // Not keyed on the terminals: picking another must not turn the drawing under the pointer.
  const settled = useMemo(() => positions(network), [network.nodes, network.arcs]);
  const still = useMemo(() => figureOf(network, handling ? positions(network) : settled), [network]);
  const figure = useMemo(
    () => (handling ? movedTo(still, handling.points) : still),
    [still, handling?.points],
  );
  const content = { figure, marks, p, palette: palettes[dark.value ? 'dark' : 'light'] };

  const target = (event: MouseEvent): Hit | undefined => {
    const { onArcTap, onNodeTap } = latest.current;
    const kinds = { nodes: onNodeTap !== undefined, arcs: onArcTap !== undefined };
    return drawing.current?.hit(drawing.current.pointAt(event), kinds);
  };
  useLayoutEffect(() => {
    if (!frame.current || !host.current) return;
    const created = new Drawing(host.current, content);
    const listening = new AbortController();
    drawing.current = created;
    handling?.attach(frame.current, created, listening.signal);
    const onTap = (event: PointerEvent) => {
      const hit = target(event);
      if (hit) latest.current[hit.kind === 'arc' ? 'onArcTap' : 'onNodeTap']?.(hit.index);
    };
    shareGestures(frame.current, created, onTap, listening.signal);
    return () => {
      listening.abort();
      created.destroy();
    };
  }, []);
  useLayoutEffect(() => drawing.current?.show(content));
  useLayoutEffect(() => {
    if (!revealed) return;
    const ends = revealed.arcs.flatMap((arc) => figure.shape.ends[arc] ?? []);
    drawing.current?.reveal([...ends, ...revealed.nodes]);
    frame.current?.scrollIntoView({ block: 'nearest' });
  }, [revealed]);

  return (
    <div
      class="graph-frame"
      role="img"
      aria-label={props.label ?? described(network)}
      ref={frame}
      onPointerMove={(event) =>
        event.buttons || event.currentTarget.toggleAttribute('data-over', !!target(event))
      }
    >
      <div class="graph-canvas" ref={host} />
    </div>
  );
}

const limit = (count: number): string => `beyond ${count.toLocaleString('en')} arcs or nodes`;

/** A network with a view's marks on it. It fills its parent, which must have a height. */
export function GraphView(props: GraphViewProps): JSX.Element {
  const { network } = props;
  const drawing = useRef<Drawing>(null);
  const [tableChosen, setTableChosen] = useState(false);
  const p = useMemo(() => engine.core.arcProbabilities(pack(network)), [network]);
  const drawn = elementCount(network) <= MOST_DRAWN;
  const asTable = tableChosen || !drawn;
  return (
    <div class="graph" data-testid="graph">
      {asTable ? <GraphTable {...props} p={p} /> : <Canvas {...props} p={p} drawing={drawing} />}
      {!drawn && <p class="graph-note">The drawing is left out {limit(MOST_DRAWN)}.</p>}
      {!asTable && elementCount(network) > MOST_IN_FULL && (
        <p class="graph-note">Simplified {limit(MOST_IN_FULL)}: zoom in for detail.</p>
      )}
      {drawn && (
        <div class="graph-tools no-print no-present">
          {!asTable && (
            <>
              <IconButton
                small
                class="graph-zoom-out"
                icon="minus"
                label="Zoom out"
                onClick={() => drawing.current?.zoomBy(1 / 1.5)}
              />
              <IconButton small icon="plus" label="Zoom in" onClick={() => drawing.current?.zoomBy(1.5)} />
              <IconButton small icon="fit" label="Fit the network" onClick={() => drawing.current?.fit()} />
            </>
          )}
          <IconButton
            key="table"
            small
            icon="table"
            label="Show as a table"
            pressed={asTable}
            onClick={() => setTableChosen(!asTable)}
          />
        </div>
      )}
    </div>
  );
}
