import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { pictureSvg } from '../../drawing/picture';
import { elementCount, MOST_DRAWN } from '../../drawing/scene';
import { svgAddress } from '../../drawing/svg';
import type { Network } from '../../network/model';
import { isTwoTerminal } from '../../network/question';
import { type SavedFormat, writingNotes } from '../../network/write';
import { superCutMarks } from '../../report/super-cut';
import { grouped } from '../../text/digits';
import { engine } from '../state/engine';
import { network, scenario, titleOf } from '../state/network';
import { showError } from '../state/notices';
import { Button } from '../ui/button';
import { Dialog } from '../ui/dialog';
import { Checkbox } from '../ui/fields';
import { save, saveNetwork, toPng } from './saving';

const FORMATS: readonly { format: SavedFormat; label: string; use: string }[] = [
  { format: 'json', label: 'Layercut JSON', use: 'to keep, or to send' },
  { format: 'csv', label: 'CSV', use: 'for a spreadsheet' },
  { format: 'plain-csv', label: 'Plain CSV', use: 'only the arcs, for pandas and R' },
  { format: 'graphml', label: 'GraphML', use: 'for networkx, Gephi and yEd' },
  { format: 'dot', label: 'DOT', use: 'for Graphviz' },
];

const SLIDE = { width: 1280, height: 720 };

function Picture({ shown }: { shown: Network }): JSX.Element {
  const [withCut, setWithCut] = useState(false);
  const [arcLabels, setArcLabels] = useState(shown.arcs.length <= 40);
  const svg = useMemo(() => {
    // A small network is read from the back of a room; a large one needs the room for its labels.
    const unit = shown.arcs.length <= 16 ? 1.7 : shown.arcs.length <= 40 ? 1.2 : 1;
    return pictureSvg(shown, {
      ...SLIDE,
      core: engine.core,
      unit,
      arcLabels,
      marks: withCut ? superCutMarks({ engine, network: shown }) : {},
    });
  }, [shown, withCut, arcLabels]);
  return (
    <>
      <img
        class="files-slide"
        {...SLIDE}
        src={svgAddress(svg)}
        alt={`${titleOf(shown)}, as it will be saved`}
      />
      <div class="row">
        <Button
          icon="download"
          onClick={() => toPng(svg, 2).then((png) => save(shown, 'png', png), showError)}
        >
          PNG
        </Button>
        <Button icon="download" onClick={() => save(shown, 'svg', svg, 'image/svg+xml')}>
          SVG
        </Button>
        <Checkbox label="Label the arcs" checked={arcLabels} onChange={setArcLabels} />
        {isTwoTerminal(shown) && (
          <Checkbox label="Mark the super-cut" checked={withCut} onChange={setWithCut} />
        )}
      </div>
    </>
  );
}

export function SaveDialog({ onClose }: { onClose: () => void }): JSX.Element {
  const shown = network.value;
  const [saved, setSaved] = useState<SavedFormat>('json');
  const saveAs = (format: SavedFormat) => {
    saveNetwork(shown, format);
    setSaved(format);
  };
  return (
    <Dialog title={`Save ${titleOf(shown)}`} onClose={onClose}>
      {scenario.value.length > 0 && (
        <p class="callout">This saves the network as it is. Share keeps the scenario too.</p>
      )}
      <section class="files-section">
        <h3 class="eyebrow">As a file</h3>
        <ul class="files-formats">
          {FORMATS.map(({ format, label, use }) => (
            <li key={format}>
              <Button
                autofocus={format === 'json'}
                kind={format === 'json' ? 'primary' : 'plain'}
                icon="download"
                onClick={() => saveAs(format)}
              >
                {label}
              </Button>
              <span class="small muted">{use}</span>
            </li>
          ))}
        </ul>
        <p class="small muted" role="status">
          {writingNotes(shown, saved).join(' ') || 'Each but plain CSV reopens as the same network.'}
        </p>
      </section>
      <section class="files-section">
        <h3 class="eyebrow">As a picture, for a slide</h3>
        {elementCount(shown) <= MOST_DRAWN ? (
          <Picture shown={shown} />
        ) : (
          <p class="muted">Past {grouped(MOST_DRAWN)} nodes or arcs a network is not drawn.</p>
        )}
      </section>
    </Dialog>
  );
}
