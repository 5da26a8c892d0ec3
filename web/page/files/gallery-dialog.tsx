import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { palettes } from '../../drawing/palette';
import { pictureSvg } from '../../drawing/picture';
import { svgAddress } from '../../drawing/svg';
import {
  blankNetwork,
  type Example,
  exampleName,
  exampleNetwork,
  exampleNote,
  type Family,
  families,
  familyMember,
  gallery,
} from '../../network/examples';
import type { Network } from '../../network/model';
import { messageOf } from '../../text/refusal';
import { editing, showDialog, tool } from '../state/modes';
import { network, openNetwork, sizeOf, titleOf } from '../state/network';
import { dark } from '../state/theme';
import { Button } from '../ui/button';
import { Dialog } from '../ui/dialog';
import { NumberField } from '../ui/fields';
import { Problem } from './open-dialog';

const THUMBNAIL = { width: 208, height: 112 };

function Thumbnail({ of }: { of: Network }): JSX.Element {
  const svg = pictureSvg(of, { ...THUMBNAIL, unit: 0.62, palette: palettes[dark.value ? 'dark' : 'light'] });
  return <img {...THUMBNAIL} src={svgAddress(svg)} alt="" />;
}

function openExample(name: string): void {
  const example = exampleNetwork(name);
  const note = exampleNote(example);
  openNetwork(example, note ? [note] : [], { example: name });
  showDialog(undefined);
}

function drawNew(): void {
  openNetwork(blankNetwork());
  tool.value = 'draw';
  editing.value = true;
  showDialog(undefined);
}

function ExampleCard({ example, current }: { example: Example; current: boolean }): JSX.Element {
  return (
    <li>
      <button
        type="button"
        class="files-card"
        aria-current={current}
        onClick={() => openExample(example.name)}
      >
        <Thumbnail of={example.network} />
        <strong>{titleOf(example.network)}</strong>
        <span class="files-card-size">{sizeOf(example.network)}</span>
        <span class="files-card-line">{example.teaches}</span>
      </button>
    </li>
  );
}

function FamilyCard({ family }: { family: Family }): JSX.Element {
  const usual = family.sizes.map((size) => size.usual);
  const [sizes, setSizes] = useState(usual);
  const [problem, setProblem] = useState('');
  const open = () => {
    try {
      openExample(familyMember(family, sizes));
    } catch (error) {
      setProblem(messageOf(error));
    }
  };
  return (
    <li class="files-card">
      <Thumbnail of={exampleNetwork(familyMember(family, usual))} />
      <strong>{family.title}</strong>
      <span class="files-card-line">{family.teaches}</span>
      <div class="row files-card-sizes">
        {family.sizes.map(({ label }, at) => (
          <NumberField
            key={label}
            label={label}
            integer
            min={1}
            max={100_000}
            width={4}
            value={sizes[at]}
            onChange={(size) => setSizes(sizes.with(at, size))}
          />
        ))}
        <Button aria-label={`Open this ${family.title.toLowerCase()}`} onClick={open}>
          Open
        </Button>
      </div>
      <Problem text={problem} />
    </li>
  );
}

export function GalleryDialog({ onClose }: { onClose: () => void }): JSX.Element {
  const current = exampleName(network.value);
  return (
    <Dialog title="Choose a network" onClose={onClose} wide>
      <div class="row">
        <Button icon="open" onClick={() => showDialog('open')}>
          Open a file
        </Button>
        <Button icon="edit" onClick={drawNew}>
          Draw a new one
        </Button>
      </div>
      {gallery.map(({ title, examples }) => (
        <section key={title} class="files-section">
          <h3 class="eyebrow">{title}</h3>
          <ul class="files-cards">
            {examples.map((example) => (
              <ExampleCard key={example.name} example={example} current={example.name === current} />
            ))}
          </ul>
        </section>
      ))}
      <section class="files-section">
        <h3 class="eyebrow">Of any size</h3>
        <ul class="files-cards files-families">
          {families.map((family) => (
            <FamilyCard key={family.name} family={family} />
          ))}
        </ul>
      </section>
    </Dialog>
  );
}
