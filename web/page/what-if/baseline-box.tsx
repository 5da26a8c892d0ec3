import './what-if.css';
import { computed, type ReadonlySignal } from '@preact/signals';
import type { ComponentChildren, JSX } from 'preact';
import { changesFrom, changesListing, type NetworkChange } from '../../report/changes';
import { counted } from '../../text/wording';
import { ListingTable } from '../analyse/listing-table';
import { network, study } from '../state/network';
import { pin, unpin } from '../state/scenario';
import { Button } from '../ui/button';
import { Folded } from '../ui/folded';

const baseline = computed(() => study.value.baseline);

/** All that the baseline holds and the network does not. */
export const sincePinning: ReadonlySignal<NetworkChange[]> = computed(() =>
  baseline.value ? changesFrom(baseline.value, network.value) : [],
);

/** The pinned baseline, and the edits since. `children` say what those did to the answer. */
export function BaselineBox({ children }: { children?: ComponentChildren }): JSX.Element | null {
  if (!baseline.value) return null;
  const changes = sincePinning.value;
  return (
    <section class="what-if" aria-label="Pinned baseline">
      <div class="what-if-head">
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
