import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { MAX_LINK_LENGTH } from '../../network/link';
import { encodeEntities } from '../../network/reading/entities';
import { grouped } from '../../text/digits';
import { counted } from '../../text/wording';
import { linkFragment, studyOnShow, usuallyLeftOut } from '../state/link';
import { network, scenario, titleOf } from '../state/network';
import type { KeyPatch } from '../state/route';
import { removedSincePinning } from '../state/scenario';
import { Button } from '../ui/button';
import { Dialog } from '../ui/dialog';
import { Checkbox, Field, TextField } from '../ui/fields';
import { copyText } from '../ui/transfer';
import { linkBase, localPlace, publicAddress, setPublicAddress } from './public-address';
import { QrCode } from './qr-code';
import { saveNetwork, savePage } from './saving';

/** Browsers themselves open links far longer than mail carries, but not without end. */
const LONGEST_OPENED = 60_000;
/** Beyond this a QR code's modules are too fine for the back of a room. */
const LONGEST_SCANNED_AFAR = 400;

interface Shared {
  readonly link: string;
  /** The keys that the user has left out. */
  readonly leftOut: KeyPatch;
}

function baselineText(): string {
  const removed = removedSincePinning();
  const names = removed > 0 ? ` and ${counted(removed, 'part')} that you have deleted` : '';
  return `the pinned baseline, with the figures before your edits${names}`;
}

/** What a link may hold besides the network, by its keys. */
const EXTRAS = [
  { keys: ['scenario'], text: () => `the scenario, of ${counted(scenario.value.length, 'change')}` },
  { keys: ['baseline'], text: baselineText },
  { keys: ['budget', 'costs'], text: () => 'the budget and the costs' },
] as const;

function Extras({
  leftOut,
  onChange,
}: {
  leftOut: KeyPatch;
  onChange: (next: KeyPatch) => void;
}): JSX.Element | null {
  const held = studyOnShow();
  const extras = EXTRAS.filter(({ keys }) => held[keys[0]] !== undefined);
  const toggle = (keys: readonly string[], included: boolean) => {
    const others = Object.keys(leftOut).filter((key) => !keys.includes(key));
    onChange(Object.fromEntries([...others, ...(included ? [] : keys)].map((key) => [key, undefined])));
  };
  return extras.length === 0 ? null : (
    <div class="files-extras">
      {extras.map(({ keys, text }) => (
        <Checkbox
          key={keys[0]}
          label={`Include ${text()}`}
          checked={!(keys[0] in leftOut)}
          onChange={(included) => toggle(keys, included)}
        />
      ))}
    </div>
  );
}

function Copyable(props: { label: string; text: string; action: string; primary?: boolean }): JSX.Element {
  return (
    <div class="files-copyable">
      <Field label={props.label}>
        <input
          class="input"
          type="text"
          readOnly
          value={props.text}
          onFocus={(event) => event.currentTarget.select()}
        />
      </Field>
      <Button
        autofocus={props.primary}
        kind={props.primary ? 'primary' : 'plain'}
        icon="copy"
        onClick={() => void copyText(props.text)}
      >
        {props.action}
      </Button>
    </div>
  );
}

const SavePage = ({ leftOut }: Pick<Shared, 'leftOut'>): JSX.Element => (
  <Button icon="download" onClick={() => savePage(network.value, linkFragment(leftOut))}>
    Save as one HTML file
  </Button>
);

function LocalWarning(): JSX.Element | null {
  const place = localPlace();
  if (!place) return null;
  return (
    <div class={`callout files-callout ${publicAddress.value ? '' : 'warning'}`}>
      <p>
        {publicAddress.value
          ? 'Links lead to the copy of Layercut at your public address.'
          : `This page is ${place}, so its links work only here. Give the address of a public copy of Layercut, or hand out one HTML file that holds the page and this network.`}
      </p>
      <TextField
        label="Public address"
        placeholder="https://example.org/layercut/"
        value={publicAddress.value}
        onChange={setPublicAddress}
      />
    </div>
  );
}

function TooLong({ link, leftOut }: Shared): JSX.Element {
  return (
    <div class="stack">
      <p class="callout warning">
        This network’s link would have {counted(link.length, 'character')}. Past {grouped(MAX_LINK_LENGTH)},
        mail and chat may cut a link off. Send a file instead: the HTML file holds the page too, and opens in
        any browser.
      </p>
      <div class="row">
        <Button kind="primary" icon="download" onClick={() => saveNetwork(network.value, 'json')}>
          Save the network
        </Button>
        <SavePage leftOut={leftOut} />
        {link.length <= LONGEST_OPENED && (
          <Button kind="quiet" icon="copy" onClick={() => void copyText(link)}>
            Copy the link anyway
          </Button>
        )}
      </div>
      {link.length <= LONGEST_OPENED && <LocalWarning />}
    </div>
  );
}

/** The code as large as the screen allows, until any click or Escape. */
function LargeCode({ link, onClose }: { link: string; onClose: () => void }): JSX.Element {
  const element = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => element.current?.showModal(), []);
  return (
    <dialog ref={element} class="files-large" aria-label="Large QR code" onClose={onClose}>
      <button type="button" aria-label="Close the large QR code" onClick={() => element.current?.close()}>
        <QrCode text={link} />
        {link.length <= 110 && <span>{link}</span>}
      </button>
    </dialog>
  );
}

function Ways({ link, leftOut }: Shared): JSX.Element {
  const [large, setLarge] = useState(false);
  const [source, title] = [
    `${linkBase()}#${linkFragment({ ...leftOut, embed: '1' })}`,
    `Layercut: ${titleOf(network.value)}`,
  ].map(encodeEntities);
  const snippet = `<iframe src="${source}" title="${title}" width="100%" height="640" style="border:0" allow="fullscreen; clipboard-write"></iframe>`;
  return (
    <div class="files-share">
      <div class="stack">
        <p>The link opens this network with the same view, step, settings and seed.</p>
        <Copyable primary label="Link" text={link} action="Copy link" />
        <LocalWarning />
        <Copyable label="To embed in a course page" text={snippet} action="Copy iframe" />
        <div class="row">
          <SavePage leftOut={leftOut} />
          <span class="small muted">Works offline, with no server.</span>
        </div>
      </div>
      <div class="files-scan">
        <QrCode text={link} />
        <Button icon="present" onClick={() => setLarge(true)}>
          Fill the screen
        </Button>
        {link.length > LONGEST_SCANNED_AFAR && (
          <p class="small muted">A long link makes a fine code: fill the screen for a room to scan it.</p>
        )}
      </div>
      {large && <LargeCode link={link} onClose={() => setLarge(false)} />}
    </div>
  );
}

export function ShareDialog({ onClose }: { onClose: () => void }): JSX.Element {
  const [leftOut, setLeftOut] = useState(usuallyLeftOut);
  const link = `${linkBase()}#${linkFragment(leftOut)}`;
  const fits = link.length <= MAX_LINK_LENGTH;
  return (
    <Dialog title={`Share ${titleOf(network.value)}`} onClose={onClose} wide={fits}>
      <Extras leftOut={leftOut} onChange={setLeftOut} />
      {fits ? <Ways {...{ link, leftOut }} /> : <TooLong {...{ link, leftOut }} />}
    </Dialog>
  );
}
