// Changing what is said of an arc or a node, so that no figure is left that would overrule the new one.
import { isRepairable, standInP } from '../../network/fields';
import type { Arc, NetworkNode } from '../../network/model';
import { Refusal } from '../../text/refusal';

/** An `undefined` in the patch removes that field. */
export const patched = <T extends object>(item: T, patch: Partial<T>): T =>
  Object.fromEntries(Object.entries({ ...item, ...patch }).filter(([, value]) => value !== undefined)) as T;

const NO_REPAIRS = { mtbf: undefined, mttr: undefined };

/** What a patch displaces. States that go leave their greatest as the capacity. */
function displaced(part: Partial<Arc>, patch: Partial<Arc>): Partial<Arc> {
  if (patch.states) return { ...NO_REPAIRS, q: undefined, capacity: undefined };
  const outright = (patch.p ?? patch.q) !== undefined;
  const ends = part.states && (outright || patch.capacity !== undefined || 'states' in patch);
  const capacity = part.states?.reduce((most, state) => Math.max(most, state.capacity), 0);
  return { ...(outright && { ...NO_REPAIRS, q: undefined }), ...(ends && { states: undefined, capacity }) };
}

/** A p, a chance of failing or states each replace the others, and an MTBF and MTTR too. */
export function withFigures<T extends Arc | NetworkNode>(part: T, patch: Partial<T>): T {
  const [before, change] = [part as Partial<Arc>, patch as Partial<Arc>];
  const next = patched(before, { ...displaced(before, change), ...change });
  if (next.mtbf === 0) throw new Refusal('An MTBF must be above 0.');
  if (next.states && (change.mtbf ?? change.mttr) !== undefined)
    throw new Refusal('This arc’s states say how likely it is to work. Clear them to give it repair times.');
  if (next.states) return patched(next, { capacity: undefined, p: standInP(next) }) as T;
  if (next.q === undefined) {
    const cleared = before.q !== undefined && change.p === undefined;
    return (cleared ? { ...next, p: standInP(before) } : next) as T;
  }
  const p = 'from' in part ? standInP(next) : undefined;
  return patched(next, { p, q: isRepairable(next) ? undefined : next.q }) as T;
}
