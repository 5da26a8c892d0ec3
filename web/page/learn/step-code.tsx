import './step-code.css';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { formatFragment, MAX_LINK_LENGTH } from '../../network/link';
import type { Network } from '../../network/model';
import { linkBase, linksStayHere } from '../files/public-address';
import { QrCode } from '../files/qr-code';
import { linkKeys } from '../state/link';
import { presenting } from '../state/modes';
import { network } from '../state/network';
import { Button } from '../ui/button';
import { useKeys } from './player';

/** Undefined where it is too long for a QR code. */
export function linkTo(shown: Network, keys: Record<string, string | undefined>): string | undefined {
  const link = `${linkBase()}#${formatFragment(shown, { ...keys, embed: undefined })}`;
  return link.length <= MAX_LINK_LENGTH ? link : undefined;
}

/** A link up to this long can be copied from a screen or a sheet by hand. */
const LONGEST_TYPED = 120;

function LargeCode({ onClose }: { onClose: () => void }): JSX.Element {
  const element = useRef<HTMLDialogElement>(null);
  const link = linkTo(network.value, linkKeys());
  const close = () => element.current?.close();
  useLayoutEffect(() => element.current?.showModal(), []);
  return (
    <dialog
      ref={element}
      class="learn-code"
      aria-label="QR code of this step"
      onClose={onClose}
      onKeyDown={(event) => {
        if (!/^(q|Q|Page(Up|Down))$/.test(event.key)) return;
        event.preventDefault();
        close();
      }}
    >
      <button type="button" aria-label="Close the QR code" onClick={close}>
        {link ? (
          <QrCode text={link} />
        ) : (
          <span>This network is too large for a QR code. Share it as a file.</span>
        )}
        {link && link.length <= LONGEST_TYPED && <span>{link}</span>}
        {link && linksStayHere() && (
          <span>This link works only on this computer: give a public address under Share.</span>
        )}
      </button>
    </dialog>
  );
}

/** While presenting, Q shows a room the way to this very step. */
export function StepCode(): JSX.Element | null {
  const [open, setOpen] = useState(false);
  const show = () => setOpen(true);
  useKeys(presenting.value ? { q: show, Q: show } : {});
  if (!presenting.value) return null;
  return (
    <>
      <Button
        kind="quiet"
        small
        class="learn-code-button"
        aria-keyshortcuts="Q"
        title="QR code of this step (Q)"
        onClick={show}
      >
        QR
      </Button>
      {open && <LargeCode onClose={() => setOpen(false)} />}
    </>
  );
}
