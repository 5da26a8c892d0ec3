import './editor.css';
import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { ARC_FIGURES } from '../../network/same';
import { savedWork } from '../state/autosave';
import { editing } from '../state/modes';
import { network, opened, openNetwork, sizeOf, switchTo, titleOf } from '../state/network';
import { Button } from '../ui/button';
import { Checkbox, TextField } from '../ui/fields';
import { Folded } from '../ui/folded';
import { Menu } from '../ui/menu';
import { ArcTable } from './arc-table';
import { DrawingBoard } from './drawing-board';
import { NodeTable } from './node-table';
import { blankNetwork, renameNetwork } from './operations';
import { tool } from './pointer';
import { QuestionFields } from './question-fields';
import { edit, select } from './session';

function startFromNothing(): void {
  openNetwork(blankNetwork());
  select(undefined);
  tool.value = 'draw';
}

function EarlierWork(): JSX.Element | null {
  const { work } = opened.value;
  const others = useMemo(() => savedWork().filter((saved) => saved.work !== work), [work]);
  const items = others.map((saved) => ({
    label: (
      <>
        {titleOf(saved.network)} <span class="muted">· {sizeOf(saved.network)}</span>
      </>
    ),
    run: () => switchTo(saved),
  }));
  return items.length > 0 ? <Menu label="Earlier work" items={items} /> : null;
}

/** The network on the drawing and in tables; each edit is one step of the page's undo history. */
export function Editor(): JSX.Element {
  const shown = network.value;
  const [repairsChosen, setRepairsChosen] = useState<boolean>();
  const hasRepairs = shown.arcs.some((arc) => ARC_FIGURES.some((figure) => arc[figure] !== undefined));
  const withRepairs = repairsChosen ?? hasRepairs;
  const finish = () => {
    editing.value = false;
  };
  return (
    <div class="split">
      <DrawingBoard />
      <div class="split-text stack editor-text">
        <div class="row">
          <h2>Edit the network</h2>
          <EarlierWork />
          <Button onClick={startFromNothing}>Start from nothing</Button>
          <Button kind="primary" onClick={finish}>
            Done
          </Button>
        </div>
        <div class="editor-fields">
          <TextField
            label="Name"
            placeholder="Untitled network"
            value={shown.name ?? ''}
            onChange={(name) => edit((before) => renameNetwork(before, name))}
          />
          <QuestionFields />
        </div>
        <ArcTable withRepairs={withRepairs} />
        <p class="small muted no-print">
          Paste cells from a spreadsheet into any row; a new name makes a new node. <kbd>Alt</kbd> with{' '}
          <kbd>↑</kbd> or <kbd>↓</kbd> moves an arc. The order matters to BAT-MCS, which fixes the first arcs.
        </p>
        <div>
          <Folded title="Nodes: names and failures" open={shown.nodes.some(({ p = 1 }) => p < 1)}>
            <NodeTable />
          </Folded>
          <Folded title="Repair times and failure rates" open={hasRepairs}>
            <Checkbox
              label="Show their columns in the table of arcs"
              checked={withRepairs}
              onChange={setRepairsChosen}
            />
            <p class="small muted">
              With both an MTBF and an MTTR, an arc’s <i>p</i> is its availability, MTBF / (MTBF + MTTR);
              typing a <i>p</i> clears them. Failure rates give reliability over time, in Analyse.
            </p>
          </Folded>
        </div>
      </div>
    </div>
  );
}
