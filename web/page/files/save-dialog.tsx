import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { pack } from '../../engine/pack';
import type { Network } from '../../network/model';
import type { SavedFormat } from '../../network/write';
import type { Marks } from '../graph/marks';
import { elementCount, MOST_DRAWN } from '../graph/scene';
import { engine } from '../state/engine';
import { arcP, network, titleOf } from '../state/network';
import { showError } from '../state/notices';
import { Button } from '../ui/button';
import { Dialog } from '../ui/dialog';
import { Checkbox } from '../ui/fields';
import { pictureSvg, svgAddress } from './picture';
import { save, saveNetwork, toPng } from './saving';

const FORMATS: readonly { format: SavedFormat; label: string; use: string }[] = [
  { format: 'json', label: 'Layercut JSON', use: 'to keep, or to send' },
  { format: 'csv', label: 'CSV', use: 'for a spreadsheet' },
  { format: 'graphml', label: 'GraphML', use: 'for networkx, igraph, Gephi and yEd' },
  { format: 'dot', label: 'DOT', use: 'for Graphviz' },
];

const SLIDE = { width: 1280, height: 720 };

function superCutMarks(shown: Network): Marks {
  const { layerCuts, superCut } = engine.core.inspect(pack(shown));
  const arcs = new Set(layerCuts[superCut]?.arcs);
  return { arc: (index) => (arcs.has(index) ? { cut: true } : undefined) };
}

function Picture({ shown }: { shown: Network }): JSX.Element {
  const [withCut, setWithCut] = useState(false);
  const [arcLabels, setArcLabels] = useState(shown.arcs.length <= 40);
  const svg = useMemo(() => {
    // A small network is read from the back of a room; a large one needs the room for its labels.
    const unit = shown.arcs.length <= 16 ? 1.7 : shown.arcs.length <= 40 ? 1.2 : 1;
    return pictureSvg(shown, {
      ...SLIDE,
      unit,
      arcLabels,
      p: arcP.peek(),
      marks: withCut ? superCutMarks(shown) : {},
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
        <Checkbox label="Mark the super-cut" checked={withCut} onChange={setWithCut} />
      </div>
    </>
  );
}

export function SaveDialog({ onClose }: { onClose: () => void }): JSX.Element {
  const shown = network.value;
  return (
    <Dialog title={`Save ${titleOf(shown)}`} onClose={onClose}>
      <section class="files-section">
        <h3 class="eyebrow">As a file, which reopens the same</h3>
        <ul class="files-formats">
          {FORMATS.map(({ format, label, use }) => (
            <li key={format}>
              <Button
                autofocus={format === 'json'}
                kind={format === 'json' ? 'primary' : 'plain'}
                icon="download"
                onClick={() => saveNetwork(shown, format)}
              >
                {label}
              </Button>
              <span class="small muted">{use}</span>
            </li>
          ))}
        </ul>
      </section>
      <section class="files-section">
        <h3 class="eyebrow">As a picture, for a slide</h3>
        {elementCount(shown) <= MOST_DRAWN ? (
          <Picture shown={shown} />
        ) : (
          <p class="muted">Past {MOST_DRAWN.toLocaleString('en')} nodes or arcs a network is not drawn.</p>
        )}
      </section>
    </Dialog>
  );
}
