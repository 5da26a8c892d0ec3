// The work that this browser holds, as the page opens and renames it.
import { lastShown, retitle } from './network';
import type { Opened } from './opened';
import { embedded } from './route';
import { findWork, listWork, networkIn, type SavedWork, unreadable } from './saved-work';
import { keeper } from './work-keeper';

/** As this tab left it, which may be further on than the browser would keep. Nothing, if it cannot be read. */
export function takeWork(piece: SavedWork): Opened | undefined {
  const saved = keeper.take(piece);
  const left = saved && lastShown(saved.origin);
  return left?.own ? left : saved;
}

/** The newest work that passes both tests. No piece is read that fails the first, nor any older one. */
export function newestWork(
  worthReading: (piece: SavedWork) => boolean,
  test: (own: Opened) => boolean = () => true,
): Opened | undefined {
  for (const piece of embedded.peek() ? [] : listWork().filter(worthReading)) {
    const own = takeWork(piece);
    if (own && test(own)) return own;
  }
  return undefined;
}

/** What the page starts on. A network without arcs has nothing to show. */
export const latestWork = (): Opened | undefined => newestWork(({ arcs }) => arcs > 0);

/** Returns a sentence if it fails. */
export function renameWork(id: string, name: string): string | undefined {
  if (name === '') return 'Type a name.';
  const piece = findWork(id);
  if (!piece || piece.name === name) return undefined;
  if (!networkIn(piece)) return unreadable().message;
  const origins = keeper.rename(piece, name);
  if (!origins) return 'This browser’s storage is full.';
  retitle(origins, name);
  return undefined;
}
