// The autosave's stored form, version 1: the user's latest few networks, newest first.
import * as v from 'valibot';
import type { Network } from '../../network/model';

export interface SavedWork {
  readonly work: string;
  readonly network: Network;
}

/** The version is in the key, so that a page never writes over a form that it cannot read. */
export const AUTOSAVE_KEY = 'layercut.autosave.v1';

const KEPT = 8;

const figure = v.optional(v.pipe(v.number(), v.finite()));
const probability = v.pipe(v.number(), v.minValue(0), v.maxValue(1));

const savedWork = v.object({
  work: v.string(),
  network: v.object({
    name: v.optional(v.string()),
    source: v.string(),
    sink: v.string(),
    nodes: v.array(
      v.object({
        id: v.string(),
        label: v.optional(v.string()),
        x: figure,
        y: figure,
        p: v.optional(probability),
      }),
    ),
    arcs: v.array(
      v.object({
        from: v.string(),
        to: v.string(),
        p: probability,
        directed: v.optional(v.boolean()),
        mtbf: figure,
        mttr: figure,
        failureRate: figure,
      }),
    ),
  }),
});

function isWhole({ network: { nodes, arcs, source, sink } }: SavedWork): boolean {
  const ids = new Set(nodes.map(({ id }) => id));
  const joins = (from: string, to: string) => from !== to && ids.has(from) && ids.has(to);
  return ids.size === nodes.length && joins(source, sink) && arcs.every(({ from, to }) => joins(from, to));
}

/** Whatever is intact in the stored text. */
export function readSavedWork(text: string | undefined): SavedWork[] {
  try {
    const entries = v.parse(v.array(v.unknown()), JSON.parse(text ?? '[]'));
    return entries.filter((entry): entry is SavedWork => v.is(savedWork, entry) && isWhole(entry));
  } catch {
    return [];
  }
}

/**
 * Puts `latest` first and hands the text to `write`. Where that fails the oldest pieces make room,
 * but never the one before the latest. False if it still does not fit, and then nothing has changed.
 */
export function writeSavedWork(
  latest: SavedWork,
  earlier: readonly SavedWork[],
  write: (text: string) => boolean,
): boolean {
  const texts = [latest, ...earlier.filter(({ work }) => work !== latest.work)]
    .slice(0, KEPT)
    .map((entry) => JSON.stringify(entry));
  for (let count = texts.length; count >= Math.min(2, texts.length); count--) {
    if (write(`[${texts.slice(0, count).join(',')}]`)) return true;
  }
  return false;
}
