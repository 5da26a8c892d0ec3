import type { JSX } from 'preact';
import { useEffect, useMemo, useRef } from 'preact/hooks';
import { GraphView, type Handling } from '../graph/graph-view';
import type { Marks } from '../graph/marks';
import { positions } from '../graph/positions';
import { elementCount, MOST_DRAWN } from '../graph/scene';
import { canRedo, canUndo, network, redo, undo } from '../state/network';
import { Button, IconButton } from '../ui/button';
import { ownsKey } from '../ui/keys';
import { Segmented } from '../ui/segmented';
import { Inspector } from './inspector';
import { laidOutAgain } from './operations';
import { band, carried, editByPointer, tool } from './pointer';
import { act, remove, select, selection } from './session';

const tools = [
  { value: 'draw', label: 'Draw' },
  { value: 'move', label: 'Move' },
] as const;

function onKeyDown(event: KeyboardEvent): void {
  if (ownsKey(event) || !selection.value) return;
  if (event.key === 'Escape') select(undefined);
  else if (event.key === 'Delete' || event.key === 'Backspace') remove(selection.value, true);
}

function Paper({ attach }: Pick<Handling, 'attach'>): JSX.Element {
  const [shown, moved, line, hit] = [network.value, carried.value, band.value, selection.value];
  const points = useMemo(() => {
    const still = elementCount(shown) > MOST_DRAWN ? [] : positions(shown);
    return moved ? still.with(moved.index, moved.at) : still;
  }, [shown, moved]);
  const lit = (kind: string, index: number) => hit?.kind === kind && hit.index === index;
  const marks: Marks = {
    arc: (index) => (lit('arc', index) ? { current: true } : undefined),
    node: (index) => (lit('node', index) || line?.target === index ? { current: true } : undefined),
  };
  return (
    <div class="editor-paper" data-tool={tool.value}>
      {line && (
        <svg class="editor-band" aria-hidden="true">
          <line x1={line.from.x} y1={line.from.y} x2={line.to.x} y2={line.to.y} />
        </svg>
      )}
      <GraphView network={shown} marks={marks} handling={{ attach, points }} />
    </div>
  );
}

/** The drawing with its tools above it and the selection's controls below. */
export function DrawingBoard(): JSX.Element {
  const board = useRef<HTMLDivElement>(null);
  useEffect(() => {
    addEventListener('keydown', onKeyDown);
    return () => {
      removeEventListener('keydown', onKeyDown);
      select(undefined);
    };
  }, []);
  // After the render that shows the new arc, so that its p can be typed at once.
  const focusP = () =>
    setTimeout(() => board.current?.querySelector<HTMLElement>('.editor-inspector input')?.focus());
  return (
    <div class="editor-board" ref={board}>
      <div class="editor-tools no-print">
        <Segmented
          label="Dragging a node"
          value={tool.value}
          options={tools}
          onChange={(chosen) => {
            tool.value = chosen;
          }}
        />
        <Button
          disabled={elementCount(network.value) > MOST_DRAWN}
          onClick={() => act(laidOutAgain, 'Laid out again.')}
        >
          Lay out again
        </Button>
        <IconButton icon="undo" label="Undo" aria-disabled={!canUndo.value} onClick={undo} />
        <IconButton icon="redo" label="Redo" aria-disabled={!canRedo.value} onClick={redo} />
      </div>
      <Paper attach={(frame, drawing, signal) => editByPointer(frame, drawing, signal, focusP)} />
      <Inspector />
    </div>
  );
}
