import './what-if.css';
import type { ComponentChildren, JSX } from 'preact';
import { changesListing } from '../../report/changes';
import { counted } from '../../text/wording';
import { ListingTable } from '../findings/listing-table';
import { study } from '../state/network';
import { pin, sincePinning, unpin } from '../state/scenario';
import { Button } from '../ui/button';
import { Folded } from '../ui/folded';

/** The pinned baseline, and the edits since. `children` say what those did to the answer. */
export function BaselineBox({ children }: { children?: ComponentChildren }): JSX.Element | null {
  if (!study.value.baseline) return null;
  const changes = sincePinning.value;
  return (
    <section class="what-if" aria-label="Pinned baseline">
      <div class="row what-if-head">
        <h3 class="eyebrow">Pinned baseline</h3>
        {changes.length === 0 && <p class="small muted">No part has changed since.</p>}
        <div class="what-if-buttons no-print">
          {changes.length > 0 && (
            <Button kind="quiet" small title="Make the network as it is now the baseline" onClick={pin}>
              Pin again
            </Button>
          )}
          <Button kind="quiet" small onClick={unpin}>
            Unpin
          </Button>
        </div>
      </div>
      {changes.length > 0 && (
        <>
          {children}
          <Folded title={`${counted(changes.length, 'change')} since`}>
            <ListingTable listing={changesListing(changes)} testId="changes" />
          </Folded>
        </>
      )}
    </section>
  );
}
