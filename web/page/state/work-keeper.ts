// One tab's dealings with the saved work. It writes over a piece only while that is as this tab last saw it.
import type { Network } from '../../network/model';
import type { Opened } from './network';
import { asWork, findWork, listWork, networkIn, newWorkId, type SavedWork, storeWork } from './saved-work';

/** `apart`: the piece was changed elsewhere, so this tab's state became a piece of its own. */
export type Keeping = 'kept' | 'apart' | 'not kept';

export class WorkKeeper {
  /** By this tab's name for a piece of work, which lasts through its undo history. */
  readonly #seen = new Map<string, { piece: SavedWork; network: Network; borrowed?: boolean }>();

  /** Reads a piece, so that later states of the returned `work` are saved in its place. */
  take(piece: SavedWork): Opened | undefined {
    for (const [work, seen] of this.#seen) {
      if (!seen.borrowed && seen.piece.id === piece.id && seen.piece.columns === piece.columns)
        return { work, network: seen.network, notes: piece.notes };
    }
    const network = networkIn(piece);
    if (!network) return undefined;
    const work = newWorkId();
    this.#seen.set(work, { piece, network });
    return { work, network, notes: piece.notes };
  }

  keep(work: string, network: Network, notes?: readonly string[]): Keeping {
    const seen = this.#seen.get(work);
    if (seen?.network === network) return 'kept';
    const next = asWork(newWorkId(), network, notes);
    // A file that is opened again adds nothing until it is changed.
    const twin = seen ? undefined : listWork().find(({ columns }) => columns === next.columns);
    const stored = seen && !seen.borrowed ? findWork(seen.piece.id) : undefined;
    const changedElsewhere = stored !== undefined && stored.columns !== seen?.piece.columns;
    const replaced = twin ?? (changedElsewhere ? undefined : stored);
    const piece = storeWork({ ...next, id: replaced?.id ?? next.id }) ?? twin;
    if (!piece) return 'not kept';
    this.#seen.set(work, { piece, network, borrowed: twin !== undefined });
    return changedElsewhere ? 'apart' : 'kept';
  }

  /** Has the next change replace the piece, even one that this work only happened to equal. */
  claim(work: string): void {
    const seen = this.#seen.get(work);
    if (seen) seen.borrowed = false;
  }

  /** The id of the piece that this work was last read from or saved to. */
  idOf(work: string | undefined): string | undefined {
    return this.#seen.get(work ?? '')?.piece.id;
  }

  /** Whether this very state is the one that was last read or saved. */
  holds(work: string | undefined, network: Network): boolean {
    return this.#seen.get(work ?? '')?.network === network;
  }
}
