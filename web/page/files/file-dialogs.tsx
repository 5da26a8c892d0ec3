import './files.css';
import type { JSX } from 'preact';
import { dialog, showDialog } from '../state/modes';
import { embedded } from '../state/route';
import { DropAndPaste } from './drop-and-paste';
import { GalleryDialog } from './gallery-dialog';
import { OpenDialog } from './open-dialog';
import { pending, reviewed } from './opening';
import { PendingDialog } from './pending-dialog';
import { ReviewDialog } from './review-dialog';
import { SaveDialog } from './save-dialog';
import { ShareDialog } from './share-dialog';

const dialogs = { open: OpenDialog, save: SaveDialog, share: ShareDialog, gallery: GalleryDialog };

/** Every way that a network comes into the page or leaves it. */
export function FileDialogs(): JSX.Element {
  const Shown = dialog.value && dialogs[dialog.value];
  return (
    <>
      {Shown && <Shown onClose={() => showDialog(undefined)} />}
      {reviewed.value && <ReviewDialog key={reviewed.value} first={reviewed.value} />}
      {pending.value && <PendingDialog {...pending.value} />}
      {!embedded.value && <DropAndPaste />}
    </>
  );
}
