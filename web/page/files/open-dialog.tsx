import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { showDialog } from '../state/modes';
import { Button } from '../ui/button';
import { Dialog } from '../ui/dialog';
import { Field } from '../ui/fields';
import { EarlierWork } from './earlier-work';
import { openFiles, openText, problem } from './opening';

export const Problem = ({ text }: { text: string }): JSX.Element => (
  <p class="files-problem" role="alert">
    {text}
  </p>
);

export function OpenDialog({ onClose }: { onClose: () => void }): JSX.Element {
  const picker = useRef<HTMLInputElement>(null);
  const [text, setText] = useState('');
  useEffect(
    () => () => {
      problem.value = '';
    },
    [],
  );
  return (
    <Dialog title="Open a network" onClose={onClose}>
      <div class="stack">
        <Problem text={problem.value} />
        <div class="files-drop">
          <Button autofocus kind="primary" icon="open" onClick={() => picker.current?.click()}>
            Choose a file
          </Button>
          <span class="files-pointer-only">or drop one anywhere on the page</span>
          <p class="small muted">
            A spreadsheet (.xlsx or CSV), a list of arcs, a matrix, an EPANET, MATPOWER or SNDlib model, GML,
            GraphML, DOT, Mermaid, JSON, or Layercut’s own saved page or report. It never leaves this device.
          </p>
          <input
            ref={picker}
            type="file"
            multiple
            hidden
            onChange={({ currentTarget }) => {
              openFiles(currentTarget.files);
              // The same file, once mended, can then be chosen again.
              currentTarget.value = '';
            }}
          />
        </div>
        <Field label="Or paste arcs, spreadsheet cells, a file’s text or a link">
          <textarea
            class="input files-text"
            rows={5}
            spellcheck={false}
            autocapitalize="off"
            placeholder={'s a 0.9\na t 0.8\ns -> t 0.5'}
            value={text}
            onInput={(event) => setText(event.currentTarget.value)}
            onKeyDown={(event) => event.key === 'Enter' && (event.ctrlKey || event.metaKey) && openText(text)}
          />
        </Field>
        <div class="row files-spread">
          <Button disabled={text.trim() === ''} onClick={() => openText(text)}>
            Open this text
          </Button>
          <Button kind="quiet" onClick={() => showDialog('gallery')}>
            Pick from the gallery
          </Button>
        </div>
        <EarlierWork />
      </div>
    </Dialog>
  );
}
