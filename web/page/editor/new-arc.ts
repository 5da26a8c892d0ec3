// What is typed in the last row of the table of arcs. It belongs to one network, and outlasts the table that shows it.
import { computed, type ReadonlySignal, signal } from '@preact/signals';
import * as v from 'valibot';
import { network, origin } from '../state/network';
import { embedded } from '../state/route';
import { tabStorage } from '../state/storage';
import { type TypedRow, writeRows } from './cells';
import { type ArcColumn, COLUMNS } from './columns';
import { edit } from './session';

export interface NewArc {
  /** Only the cells that hold something. */
  readonly typed: TypedRow;
  /** Why it was last refused. */
  readonly problem?: string | undefined;
}

const Typed = v.record(v.picklist(Object.keys(COLUMNS) as ArcColumn[]), v.string());
const Stored = v.fallback(v.pipe(v.string(), v.parseJson(), Typed), {});

const keyOf = (of: string): string => `layercut.new-arc.${of}`;

const stored = (of: string): TypedRow => v.parse(Stored, tabStorage.read(keyOf(of)));

const byOrigin = signal<Readonly<Record<string, NewArc>>>({});

export const newArc: ReadonlySignal<NewArc> = computed(
  () => byOrigin.value[origin.value] ?? { typed: stored(origin.value) },
);

export const isBegun = ({ typed }: NewArc): boolean => Object.keys(typed).length > 0;

function set(next: NewArc): void {
  byOrigin.value = { ...byOrigin.peek(), [origin.peek()]: next };
  if (!embedded.peek()) tabStorage.write(keyOf(origin.peek()), JSON.stringify(next.typed));
}

export function typeInNewArc(column: ArcColumn, text: string): void {
  const { [column]: _, ...others } = newArc.peek().typed;
  const typed = text === '' ? others : { ...others, [column]: text };
  // The reason stays while the row is mended, or what is beneath it would move from under a click.
  set({ typed, problem: isBegun({ typed }) ? newArc.peek().problem : undefined });
}

export const discardNewArc = (): void => set({ typed: {} });

/** The index of the arc that was added; or nothing, and then the row says why. */
export function addNewArc(): number | undefined {
  const [{ typed }, index] = [newArc.peek(), network.peek().arcs.length];
  const filled = Object.entries(typed).filter(([, text]) => text.trim() !== '');
  const problem = edit((before) => writeRows(before, index, [Object.fromEntries(filled)]));
  set(problem ? { typed, problem } : { typed: {} });
  return problem ? undefined : index;
}
