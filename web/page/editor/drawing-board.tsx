import type { JSX } from 'preact';
import { useEffect, useMemo, useRef } from 'preact/hooks';
import type { Marks } from '../../drawing/marks';
import { positions } from '../../drawing/positions';
import { elementCount, MOST_DRAWN } from '../../drawing/scene';
import type { Hit } from '../../network/parts';
import type { Handling } from '../graph/graph-canvas';
import { GraphView } from '../graph/graph-view';
import { tool } from '../state/modes';
import { canRedo, canUndo, network, redo, shownNetwork, undo } from '../state/network';
import { IconButton } from '../ui/button';
import { ownsKey } from '../ui/keys';
import { Segmented } from '../ui/segmented';
import { withAdditions } from '../what-if/marks';
import { Inspector } from './inspector';
import { applyTool, band, carried, editByPointer } from './pointer';
import { listed, remove, select, selectedIndex, selection } from './session';

const tools = [
  { value: 'draw', label: 'Draw' },
  { value: 'move', label: 'Move' },
  { value: 'fail', label: 'Fail' },
  { value: 'improve', label: 'Improve' },
] as const;

const ACTIONS = { draw: 'Select', move: 'Select', fail: 'Fail or restore', improve: 'Improve' };

function onFind(hit: Hit): void {
  select(hit);
  listed.value = hit.kind;
  // Only where the tables scroll by themselves: on a phone the page would leave the drawing behind.
  const tables = document.querySelector('.editor-text');
  if (!tables || getComputedStyle(tables).overflowY !== 'auto') return;
  setTimeout(() => tables.querySelector('tr[aria-current]')?.scrollIntoView({ block: 'nearest' }));
}

function onKeyDown(event: KeyboardEvent): void {
  if (ownsKey(event) || !selection.value) return;
  if (event.key === 'Escape') select(undefined);
  else if (event.key === 'Delete' || event.key === 'Backspace') remove(selection.value, true);
}

function Paper({ attach }: Pick<Handling, 'attach'>): JSX.Element {
  const [real, moved, line] = [network.value, carried.value, band.value];
  const points = useMemo(() => {
    const still = elementCount(real) > MOST_DRAWN ? [] : positions(real);
    return moved ? still.with(moved.index, moved.at) : still;
  }, [real, moved]);
  const [arc, node] = [selectedIndex('arc'), selectedIndex('node')];
  const marks: Marks = {
    legend: { current: false },
    arc: (index) => (index === arc ? { current: true } : undefined),
    node: (index) => (index === node || index === line?.target ? { current: true } : undefined),
  };
  const overlay = line && (
    <svg class="editor-band" aria-hidden="true">
      <line x1={line.from.x} y1={line.from.y} x2={line.to.x} y2={line.to.y} />
    </svg>
  );
  return (
    <div class="remainder editor-paper" data-tool={tool.value}>
      <GraphView
        network={shownNetwork.value}
        within={real}
        marks={withAdditions(marks)}
        handling={{ attach, points, onFind, overlay }}
        onArcTap={(index) => applyTool({ kind: 'arc', index })}
        onNodeTap={(index) => applyTool({ kind: 'node', index })}
        arcAction={ACTIONS[tool.value]}
        nodeAction={ACTIONS[tool.value]}
      />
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
      // A tap in the next visit must not fail a part unawares.
      tool.value = 'draw';
    };
  }, []);
  // After the render that shows the new arc, so that its p can be typed at once.
  const focusP = () =>
    setTimeout(() => board.current?.querySelector<HTMLElement>('.editor-inspector input')?.focus());
  return (
    <div class="editor-board" ref={board}>
      <div class="editor-tools no-print">
        <Segmented
          label="Tool"
          value={tool.value}
          options={tools}
          onChange={(chosen) => {
            tool.value = chosen;
          }}
        />
        <IconButton icon="undo" label="Undo" aria-disabled={!canUndo.value} onClick={undo} />
        <IconButton icon="redo" label="Redo" aria-disabled={!canRedo.value} onClick={redo} />
      </div>
      <Paper attach={(frame, drawing, signal) => editByPointer(frame, drawing, signal, focusP)} />
      <Inspector />
    </div>
  );
}
