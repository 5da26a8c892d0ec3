// What has been found lately, so that views that want the same finding compute it once.
import type { Network } from '../network/model';

/** The latest first. Its owner changes no setting between calls but the time. */
export type Memory = { readonly network: Network; readonly key: string; readonly value: unknown }[];

/** Enough for a few undos to be answered at once; a large network's ranking takes megabytes. */
const MOST_KEPT = 16;

export async function recalled<Value>(
  network: Network,
  what: string,
  { memory = [], seconds }: { memory?: Memory; seconds?: number | undefined },
  compute: () => Promise<Value>,
): Promise<Value> {
  const key = `${seconds} ${what}`;
  const known = memory.find((entry) => entry.network === network && entry.key === key);
  const entry = known ?? { network, key, value: await compute() };
  memory.splice(0, Infinity, entry, ...memory.filter((other) => other !== entry).slice(0, MOST_KEPT - 1));
  return entry.value as Value;
}
