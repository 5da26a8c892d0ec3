import type { JSX } from 'preact';
import { useEffect, useMemo } from 'preact/hooks';
import type { Marks } from '../../drawing/marks';
import { positions } from '../../drawing/positions';
import { elementCount, MOST_DRAWN } from '../../drawing/scene';
import type { Hit } from '../../network/parts';
import type { Handling } from '../graph/graph-canvas';
import { GraphView } from '../graph/graph-view';
import { tool } from '../state/modes';
import { canRedo, canUndo, network, redo, shownNetwork, undo } from '../state/network';
import { Button, IconButton } from '../ui/button';
import { ownsKey } from '../ui/keys';
import { Segmented } from '../ui/segmented';
import { withAdditions } from '../what-if/marks';
import { cancelGathering, gather, gathering, isGathered, stopGathering } from './gathering';
import { Inspector } from './inspector';
import { applyTool, band, carried, editByPointer } from './pointer';
import { focusInspector, listed, pointedRisk, remove, select, selectedIndex, selection } from './session';

const tools = [
  { value: 'draw', label: 'Draw' },
  { value: 'move', label: 'Move' },
  { value: 'fail', label: 'Fail' },
  { value: 'improve', label: 'Improve' },
] as const;

const ACTIONS = { draw: 'Select', move: 'Select', fail: 'Fail or restore', improve: 'Improve' };

function onFind(hit: Hit): void {
  if (gathering.value) return;
  select(hit);
  listed.value = hit.kind;
  // Only where the tables scroll by themselves: on a phone the page would leave the drawing behind.
  const tables = document.querySelector('.editor-text');
  if (!tables || getComputedStyle(tables).overflowY !== 'auto') return;
  setTimeout(() => tables.querySelector('tr[aria-current]')?.scrollIntoView({ block: 'nearest' }));
}

function onKeyDown(event: KeyboardEvent): void {
  if (ownsKey(event)) return;
  if (event.key === 'Escape' && gathering.value) cancelGathering();
  if (!selection.value) return;
  if (event.key === 'Escape') select(undefined);
  else if (event.key === 'Delete' || event.key === 'Backspace') remove(selection.value, true);
}

function Paper({ attach }: Pick<Handling, 'attach'>): JSX.Element {
  const [real, moved, line] = [network.value, carried.value, band.value];
  const points = useMemo(() => {
    const still = elementCount(real) > MOST_DRAWN ? [] : positions(real);
    return moved ? still.with(moved.index, moved.at) : still;
  }, [real, moved]);
  const gathered = gathering.value;
  const markOf = (kind: Hit['kind'], pointed?: number) => {
    const selected = selectedIndex(kind);
    return (index: number) => {
      if (gathered && isGathered({ kind, index })) return { picked: true };
      return index === selected || index === pointed ? { current: true } : undefined;
    };
  };
  const marks: Marks = {
    legend: { current: false },
    arc: markOf('arc'),
    node: markOf('node', line?.target),
    risk: markOf('risk', listed.value === 'risk' ? pointedRisk.value : undefined),
  };
  const action = gathered ? 'Add or remove' : ACTIONS[tool.value];
  const overlay = line && (
    <svg class="editor-band" aria-hidden="true">
      <line x1={line.from.x} y1={line.from.y} x2={line.to.x} y2={line.to.y} />
    </svg>
  );
  return (
    <div class="remainder editor-paper" data-tool={gathered ? 'gather' : tool.value}>
      <GraphView
        network={shownNetwork.value}
        within={real}
        marks={gathered ? marks : withAdditions(marks)}
        handling={{ attach, points, onFind, overlay }}
        onArcTap={(index) => applyTool({ kind: 'arc', index })}
        onNodeTap={(index) => applyTool({ kind: 'node', index })}
        onRiskTap={gathered ? undefined : (index) => applyTool({ kind: 'risk', index })}
        arcAction={action}
        nodeAction={action}
        riskAction={action}
      />
    </div>
  );
}

/** The drawing with its tools above it and the selection's controls below. */
export function DrawingBoard(): JSX.Element {
  useEffect(() => {
    addEventListener('keydown', onKeyDown);
    return () => {
      removeEventListener('keydown', onKeyDown);
      select(undefined);
      stopGathering();
      // A tap in the next visit must not fail a part unawares.
      tool.value = 'draw';
    };
  }, []);
  // So that a new part's figures can be typed at once.
  const focusFigure = () => focusInspector('.editor-figures input');
  return (
    <div class="editor-board">
      <div class="editor-tools no-print">
        <Segmented
          label="Tool"
          value={tool.value}
          options={tools}
          onChange={(chosen) => {
            tool.value = chosen;
            stopGathering();
          }}
        />
        <Button
          kind="quiet"
          class="editor-together"
          icon="together"
          title="Choose parts that fail together"
          pressed={gathering.value !== undefined}
          onClick={() => (gathering.value ? stopGathering() : gather())}
        >
          <span>Fail together</span>
        </Button>
        <IconButton icon="undo" label="Undo" aria-disabled={!canUndo.value} onClick={undo} />
        <IconButton icon="redo" label="Redo" aria-disabled={!canRedo.value} onClick={redo} />
      </div>
      <Paper attach={(frame, drawing, signal) => editByPointer(frame, drawing, signal, focusFigure)} />
      <Inspector />
    </div>
  );
}
