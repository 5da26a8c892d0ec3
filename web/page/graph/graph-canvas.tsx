// The drawing as a component: it keeps a `Drawing` in step with its props, and turns taps into picks.
import type { ComponentChildren, JSX, RefObject } from 'preact';
import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import type { Point } from '../../drawing/geometry';
import type { Marks } from '../../drawing/marks';
import type { Palette } from '../../drawing/palette';
import { contentOf, movedTo, placeNetwork } from '../../drawing/scene';
import { withoutHours } from '../../network/mission';
import type { Network } from '../../network/model';
import { nameOfNode } from '../../network/names';
import type { Hit, Parts } from '../../network/parts';
import { sizeOf, titleOf } from '../state/network';
import { Drawing } from './drawing';
import { shareGestures } from './gestures';
import { type GraphProps, tapOf } from './graph-table';

/** What the editor adds. */
export interface Handling {
  /** Attaches gestures of its own, until the signal aborts. */
  attach: (frame: HTMLElement, drawing: Drawing, signal: AbortSignal) => void;
  /** The nodes' places, which differ from the network's while one is being dragged. */
  points: readonly Point[];
  /** Told of what the search finds. */
  onFind: (hit: Hit) => void;
  /** Drawn under the network, in its pixels. */
  overlay: ComponentChildren;
}

export interface GraphViewProps extends GraphProps {
  /** What the drawing shows, for screen readers. */
  label?: string;
  handling?: Handling;
  /** Parts to zoom in on, each time that they change. */
  revealed?: Parts | undefined;
  /** The network that this one was derived from. Its nodes stay where they are there, at the same scale. */
  within?: Network | undefined;
}

interface GraphCanvasProps extends GraphViewProps {
  marks: Marks;
  p: readonly number[];
  nodeP: readonly number[];
  riskP: readonly number[];
  palette: Palette;
  /** Told which risk the pointer is on, if any. */
  onHover: (risk: number | undefined) => void;
  drawing: RefObject<Drawing | null>;
}

/** A list longer than this is cut short when it is read out. */
const MOST_SPOKEN = 5;

function described(network: Network): string {
  const { source, sink, alsoFrom = [], alsoTo = [] } = network;
  const listed = (role: string, ids: readonly string[]) => {
    const names = ids.slice(0, MOST_SPOKEN).map((id) => nameOfNode(network, id));
    return `${role}${ids.length > 1 ? 's' : ''} ${names.join(', ')}${ids.length > MOST_SPOKEN ? ' and others' : ''}`;
  };
  const to = alsoTo === 'all' ? 'every node' : listed('sink', [sink, ...alsoTo]);
  return `${titleOf(network)}: ${sizeOf(network)}, from ${listed('source', [source, ...alsoFrom])} to ${to}.`;
}

export function GraphCanvas(props: GraphCanvasProps): JSX.Element {
  const { network, marks, p, nodeP, riskP, palette, handling, drawing, revealed, within } = props;
  const frame = useRef<HTMLDivElement>(null);
  const host = useRef<HTMLDivElement>(null);
  const latest = useRef(props);
  latest.current = props;
  // Not keyed on the terminals: picking another must not turn the drawing under the pointer.
  const settled = useMemo(() => network, [network.nodes, network.arcs]);
  // Nor on the mission time, which may change with every frame.
  const places = useMemo(
    () => placeNetwork(network, within ?? (handling ? network : settled)),
    [withoutHours(network), within],
  );
  const still = useMemo(() => ({ ...places, network }), [places, network]);
  const placed = useMemo(
    () => (handling ? movedTo(still, handling.points) : still),
    [still, handling?.points],
  );
  const content = contentOf({ placed, marks, p, nodeP, riskP, palette });

  const target = (event: MouseEvent): Hit | undefined => {
    const { onArcTap, onNodeTap, onRiskTap, handling } = latest.current;
    const kinds = { nodes: !!onNodeTap, arcs: !!onArcTap, risks: !!onRiskTap };
    return handling ? undefined : drawing.current?.hit(drawing.current.pointAt(event), kinds);
  };
  // In the editor a press selects a part, and its risk's light would hide which, until the pointer has left that risk.
  const pressedOn = useRef<number | undefined>(undefined);
  const hover = (event: PointerEvent) => {
    if (!network.risks) return;
    const risk = drawing.current?.riskAt(drawing.current.pointAt(event));
    if (handling && event.type === 'pointerup') pressedOn.current = risk;
    else if (risk !== pressedOn.current) pressedOn.current = undefined;
    props.onHover(risk === pressedOn.current ? undefined : risk);
  };
  useLayoutEffect(() => {
    if (!frame.current || !host.current) return;
    const created = new Drawing(host.current, content);
    const listening = new AbortController();
    drawing.current = created;
    handling?.attach(frame.current, created, listening.signal);
    const onTap = (event: PointerEvent) => {
      const hit = target(event);
      if (hit) tapOf(latest.current, hit.kind).onTap?.(hit.index);
    };
    shareGestures(frame.current, created, onTap, listening.signal);
    return () => {
      listening.abort();
      created.destroy();
      drawing.current = null;
    };
  }, []);
  useLayoutEffect(() => drawing.current?.show(content));
  useLayoutEffect(() => {
    if (!revealed) return;
    drawing.current?.reveal(revealed);
    frame.current?.scrollIntoView({ block: 'nearest' });
  }, [revealed]);

  return (
    <div
      class="graph-frame"
      role="img"
      aria-label={props.label ?? described(network)}
      ref={frame}
      onPointerMove={(event) => {
        if (event.buttons) return;
        event.currentTarget.toggleAttribute('data-over', !!target(event));
        hover(event);
      }}
      // A finger points by a tap.
      onPointerUp={hover}
      onPointerLeave={(event) => event.pointerType === 'touch' || props.onHover(undefined)}
    >
      {handling?.overlay}
      <div key="canvas" class="graph-canvas" ref={host} />
    </div>
  );
}
