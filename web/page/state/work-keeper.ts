// One tab's dealings with the saved work. It writes over a piece only while that is as this tab last saw it.
import { sameNetwork } from '../../network/same';
import { type KeptStudy, keptStudy, studyIn } from './kept-study';
import type { Opened } from './opened';
import {
  asWork,
  findWork,
  listWork,
  networkIn,
  newWorkId,
  type SavedWork,
  sameWork,
  storeWork,
} from './saved-work';

/** `apart`: the piece was changed elsewhere, so this tab's state became a piece of its own. */
export type Keeping = 'kept' | 'apart' | 'not kept';

interface Seen {
  readonly piece: SavedWork;
  readonly state: Opened;
  /** The work only happens to equal the piece, as a file that is opened again does. */
  readonly borrowed?: boolean;
}

export class WorkKeeper {
  /** By origin. */
  readonly #seen = new Map<string, Seen>();

  /** Reads a piece, so that later states of what is returned are saved in its place. A piece is read once. */
  take(
    piece: SavedWork,
    origin = newWorkId(),
    study: KeptStudy | undefined = piece.study,
  ): Opened | undefined {
    for (const seen of this.#seen.values()) {
      if (!seen.borrowed && seen.piece.id === piece.id && sameWork(seen.piece, piece)) return seen.state;
    }
    const network = networkIn(piece);
    if (!network) return undefined;
    const state = { origin, own: true, network, study: studyIn(network, study), notes: piece.notes };
    this.#seen.set(origin, { piece, state });
    return state;
  }

  keep(state: Opened): Keeping {
    const { origin, network, study, notes } = state;
    const seen = this.#seen.get(origin);
    const unedited = seen?.state.network === network;
    if (unedited && seen.state.study === study) return 'kept';
    const next = {
      ...(unedited ? seen.piece : asWork(network)),
      ...{ saved: Date.now(), notes: notes && [...notes], study: keptStudy(network, study) },
    };
    const twin = seen ? undefined : listWork().find((piece) => sameWork(piece, next));
    if (twin) {
      // It becomes the latest work, and is otherwise left as it is.
      this.#seen.set(origin, {
        piece: storeWork({ ...twin, saved: next.saved }) ?? twin,
        state,
        borrowed: true,
      });
      return 'kept';
    }
    const stored = seen && !seen.borrowed ? findWork(seen.piece.id) : undefined;
    const replaced = seen && stored && sameWork(stored, seen.piece) ? stored : undefined;
    // A what-if is no work: it makes no copy, and brings back no piece that was deleted.
    if (seen && sameWork(next, seen.piece)) {
      const piece = (replaced && storeWork({ ...replaced, study: next.study })) ?? seen.piece;
      this.#seen.set(origin, { ...seen, piece, state });
      return 'kept';
    }
    const piece = storeWork({ ...next, id: replaced?.id ?? newWorkId() });
    if (!piece) return 'not kept';
    this.#seen.set(origin, { piece, state });
    return stored && !replaced ? 'apart' : 'kept';
  }

  /** The same work as it is saved now, which another tab may have changed since this state was left. */
  refreshed(state: Opened): Opened {
    const piece = this.holding(state);
    const stored = piece && findWork(piece.id);
    return (stored && !sameWork(stored, piece) && this.take(stored)) || state;
  }

  /** Names a piece without making it the latest. Returns the origins of the work that this tab has in it. */
  rename(piece: SavedWork, name: string): string[] | undefined {
    const network = this.take(piece)?.network;
    const renamed = network && storeWork({ ...piece, ...asWork({ ...network, name }), id: piece.id });
    if (!renamed) return undefined;
    const held = [...this.#seen].filter(
      ([, seen]) => seen.piece.id === piece.id && sameWork(seen.piece, piece),
    );
    for (const [origin, seen] of held) {
      const state = { ...seen.state, network: { ...seen.state.network, name } };
      this.#seen.set(origin, { ...seen, piece: renamed, state });
    }
    return held.map(([origin]) => origin);
  }

  /** The piece that this state was last read from or saved to. */
  holding({ origin, network, own }: Opened): SavedWork | undefined {
    const seen = this.#seen.get(origin);
    return own && seen && sameNetwork(seen.state.network, network) ? seen.piece : undefined;
  }
}

export const keeper = new WorkKeeper();
