import './editor.css';
import type { JSX } from 'preact';
import { elementCount, MOST_DRAWN } from '../../drawing/scene';
import { blankNetwork } from '../../network/examples';
import { isAnswerable } from '../../network/mission';
import { editing, tool } from '../state/modes';
import { network, openNetwork, origin } from '../state/network';
import { Button } from '../ui/button';
import { TextField } from '../ui/fields';
import { BaselineBox } from '../what-if/baseline-box';
import { LiveAnswer } from '../what-if/live-answer';
import { ScenarioBox } from '../what-if/scenario-box';
import { DrawingBoard } from './drawing-board';
import { GatheringBar, gathering } from './gathering';
import { mayLeave } from './leaving';
import { MissingFigures } from './missing-figures';
import { laidOutAgain, renameNetwork } from './operations';
import { QuestionFields } from './question-fields';
import { act, edit, select } from './session';
import { Tables } from './tables';

function startFromNothing(): void {
  openNetwork(blankNetwork());
  select(undefined);
  tool.value = 'draw';
}

async function finish(): Promise<void> {
  if (await mayLeave()) editing.value = false;
}

/** The network on the drawing and in tables; each edit is one step of the page's undo history. */
export function Editor(): JSX.Element {
  const shown = network.value;
  return (
    <div class="split editor">
      <div class="editor-answer">
        {isAnswerable(shown) ? <LiveAnswer /> : <MissingFigures />}
        {gathering.value && <GatheringBar gathered={gathering.value} />}
      </div>
      <DrawingBoard />
      <div class="split-text stack editor-text">
        <h2 class="visually-hidden">Edit the network</h2>
        <ScenarioBox />
        <BaselineBox />
        <div class="row editor-heading">
          <TextField
            label="Name"
            placeholder="Untitled network"
            value={shown.name ?? ''}
            onChange={(name) => edit((before) => renameNetwork(before, name))}
          />
          <Button
            disabled={elementCount(shown) > MOST_DRAWN}
            onClick={() => act(laidOutAgain, 'Laid out again.')}
          >
            Lay out again
          </Button>
          <Button onClick={startFromNothing}>Start from nothing</Button>
          <Button kind="primary" onClick={finish}>
            Done
          </Button>
        </div>
        <QuestionFields />
        <Tables key={origin.value} />
      </div>
    </div>
  );
}
