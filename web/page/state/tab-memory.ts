// How this tab left each network, kept through a reload. An entry of the browser's history names only the network's
// origin, so however old the entry is, returning to it undoes no edit and takes back no change, but for a drag of the
// mission time.

import * as v from 'valibot';
import { formatFragment, parseFragment } from '../../network/link';
import { checksum } from '../../network/link/checksum';
import { attempted } from '../../network/plumbing';
import { KeptStudy, keptStudy, studyIn } from './kept-study';
import { lastShown } from './network';
import type { Opened } from './opened';
import { findWork, type SavedWork } from './saved-work';
import { tabStorage } from './storage';
import { keeper } from './work-keeper';

const keyOf = (origin: string): string => `layercut.tab.${origin}`;

/** A piece of saved work with a check of what it held, or else the network as a link. */
const Left = v.union([
  v.object({ study: KeptStudy, id: v.string(), check: v.string() }),
  v.object({ study: KeptStudy, link: v.string(), own: v.optional(v.boolean()) }),
]);

const checkOf = ({ columns, study }: SavedWork): string => checksum(`${columns}${study?.costs}`);

export function remember(state: Opened): void {
  const { origin, network, own } = state;
  const piece = keeper.holding(state);
  const study = keptStudy(network, state.study);
  const left: v.InferOutput<typeof Left> = piece
    ? { study, id: piece.id, check: checkOf(piece) }
    : { study, link: formatFragment(network), own };
  tabStorage.write(keyOf(origin), JSON.stringify(left));
}

interface Recalled {
  readonly state: Opened;
  /** Then the state is the work as it is saved now, and not as this tab left it. */
  readonly changedElsewhere?: boolean;
}

function fromStorage(origin: string): Recalled | undefined {
  const left = v.parse(Left, JSON.parse(tabStorage.read(keyOf(origin)) ?? ''));
  if ('link' in left) {
    const { network } = parseFragment(left.link);
    return network && { state: { origin, network, study: studyIn(network, left.study), own: left.own } };
  }
  const piece = findWork(left.id);
  if (!piece) return undefined;
  const changedElsewhere = checkOf(piece) !== left.check;
  const state = keeper.take(piece, origin, changedElsewhere ? piece.study : left.study);
  return state && { state: lastShown(state.origin) ?? state, changedElsewhere };
}

/** Nothing, where the tab has no record of it or the work has been deleted. */
export function recall(origin: string): Recalled | undefined {
  const state = lastShown(origin);
  return state ? { state } : attempted(() => fromStorage(origin));
}
