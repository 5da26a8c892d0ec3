// The autosave's stored form, version 1: the user's latest few networks, newest first.
import * as v from 'valibot';
import { fromColumns, toColumns } from '../../network/link/columns';
import type { Network } from '../../network/model';

export interface SavedWork {
  readonly work: string;
  readonly network: Network;
}

/** The version is in the key, so that a page never writes over a form that it cannot read. */
export const AUTOSAVE_KEY = 'layercut.autosave.v1';

const KEPT = 8;

/** `columns` is the network as a link holds it, but with its positions exact. */
const Entries = v.array(v.object({ work: v.string(), columns: v.unknown() }));

function entriesOf(text: string | undefined): v.InferOutput<typeof Entries> {
  try {
    return v.parse(Entries, JSON.parse(text ?? '[]'));
  } catch {
    return [];
  }
}

/** Whatever is intact in the stored text. */
export const readSavedWork = (text: string | undefined): SavedWork[] =>
  entriesOf(text).flatMap(({ work, columns }) => {
    const network = fromColumns(columns);
    return network ? [{ work, network }] : [];
  });

/**
 * Puts `latest` before what is `stored`, and hands the text to `write`. Where that fails the oldest pieces make room,
 * but never the one before the latest. False if it still does not fit, and then nothing has changed.
 */
export function writeSavedWork(
  latest: SavedWork,
  stored: string | undefined,
  write: (text: string) => boolean,
): boolean {
  const earlier = entriesOf(stored).filter(({ work }) => work !== latest.work);
  const texts = [
    `{"work":${JSON.stringify(latest.work)},"columns":${toColumns(latest.network).join('')}}`,
    ...earlier.slice(0, KEPT - 1).map((entry) => JSON.stringify(entry)),
  ];
  for (let count = texts.length; count >= Math.min(2, texts.length); count--) {
    if (write(`[${texts.slice(0, count).join(',')}]`)) return true;
  }
  return false;
}
