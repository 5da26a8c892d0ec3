// The one network that the three views and the editor share, with its study and its undo history.
import { batch, computed, effect, type ReadonlySignal, signal } from '@preact/signals';
import { followed, NO_STUDY, type Study } from '../../analysis/study';
import { exampleNetwork } from '../../network/examples';
import { withHours, withoutHours } from '../../network/mission';
import type { Network } from '../../network/model';
import { withScenario } from '../../network/scenario';
import { followedNotes } from '../../report/notes';
import { counted } from '../../text/wording';
import { announce, clearNotices, type NoticeAction, notice, showNotice, toast } from './notices';
import type { Opened } from './opened';
import { dropKey } from './route';
import { newWorkId } from './saved-work';
import { advanced, type History, mapped, redone, startedAt, undone } from './undo-history';
import { keeper } from './work-keeper';

export const newlyOpened = (network: Network, study = NO_STUDY): Opened => ({
  origin: newWorkId(),
  network,
  study,
});

const history = signal(startedAt(newlyOpened(exampleNetwork('bridge'))));

export const opened: ReadonlySignal<Opened> = computed(() => history.value.present);
/** An edit that is still being made. The views show it, while the address, saved work and undo know nothing of it. */
export const draft = signal<Opened | undefined>(undefined);
export const network: ReadonlySignal<Network> = computed(() => (draft.value ?? opened.value).network);
export const study: ReadonlySignal<Study> = computed(() => (draft.value ?? opened.value).study);
export const scenario = computed(() => study.value.scenario);
/** It stays the same while only the mission time changes. */
export const untimed: ReadonlySignal<Network> = computed(() => withoutHours(network.value));
export const shownUntimed: ReadonlySignal<Network> = computed(() =>
  withScenario(untimed.value, scenario.value),
);
/** What the views draw and answer for: the network with its scenario laid over it. It is never edited or saved. */
export const shownNetwork: ReadonlySignal<Network> = computed(() =>
  scenario.value.length > 0 ? withHours(shownUntimed.value, network.value.hours) : network.value,
);
/** Changes when another network is shown, and not when this one is edited. */
export const origin: ReadonlySignal<string> = computed(() => opened.value.origin);
export const canUndo: ReadonlySignal<boolean> = computed(() => history.value.past.length > 0);
export const canRedo: ReadonlySignal<boolean> = computed(() => history.value.future.length > 0);

export const titleOf = ({ name }: Pick<Network, 'name'>): string => name || 'Untitled network';

export const sizeOf = ({ nodes, arcs, risks }: Network): string =>
  `${counted(nodes.length, 'node')}, ${counted(arcs.length, 'arc')}${risks ? `, ${counted(risks.length, 'risk')}` : ''}`;

/** The last state of each network that has been shown since the page was loaded, by origin. */
const latest = new Map<string, Opened>();

export const lastShown = (of: string): Opened | undefined => latest.get(of);

function become(next: History<Opened>): void {
  latest.set(next.present.origin, next.present);
  batch(() => {
    draft.value = undefined;
    history.value = next;
  });
}

/** Makes the draft a step that can be undone, or with `joined`, part of the last one. */
export function keepDraft(joined = false): void {
  const present = draft.peek();
  if (present) become(joined ? { ...history.peek(), present } : advanced(history.peek(), present));
}

/** Work that is returned to is shown as it is saved now. */
function upToDate(state: Opened): Opened {
  const saved = keeper.refreshed(state);
  return saved === state ? state : (latest.get(saved.origin) ?? saved);
}

/** Makes this the first state, with nothing to undo. */
export const startWith = (first: Opened): void => become(startedAt(first));

/** Shows another network, as it was left if it has been shown before, as a step that can be undone. */
export function switchTo(next: Opened): void {
  const state = upToDate(next);
  if (state === opened.peek()) return;
  batch(() => {
    clearNotices();
    become(advanced(history.peek(), state));
  });
}

/**
 * An edit, and but for a draft the only way that the network changes. The first edit of a link or an example starts a new piece of
 * work, and so replaces none. `amend` changes the study in the same step, before that follows the parts.
 */
export function changeNetwork(next: Network, amend: Partial<Study> = {}): void {
  const before = opened.peek();
  if (next === before.network) return;
  const amended = { ...before.study, ...amend };
  const after = followed(amended, before.network, next);
  const notes = before.notes && followedNotes(before.notes, before.network, next);
  become(advanced(history.peek(), { ...before, network: next, study: after, notes, own: true }));
  const lost = amended.scenario.length - after.scenario.length;
  if (lost > 0) toast(`${counted(lost, 'change')} of the scenario went with this edit.`);
}

/** A step that can be undone, and that leaves the network alone. Of a study, only costs are work to be saved. */
export function changeStudy(change: Partial<Study>): void {
  const before = opened.peek();
  const own = before.own || 'costs' in change;
  become(advanced(history.peek(), { ...before, study: { ...before.study, ...change }, own }));
}

/** Gives these pieces of work another name in all their states, so that neither Back nor Undo returns the old one. */
export function retitle(origins: readonly string[], name: string): void {
  const named = (state: Opened) =>
    state.own && origins.includes(state.origin) ? { ...state, network: { ...state.network, name } } : state;
  for (const [of, state] of latest) latest.set(of, named(state));
  clearNotices();
  become(mapped(history.peek(), named));
}

/** More than this would hide each other. */
const MOST_LEADING = 2;

/**
 * Opens a network and shows what was assumed in reading it: the first `cautions` notes lead, and the rest are folded
 * away. A built-in example is not saved as work, nor is a network without arcs, until it is edited.
 */
export function openNetwork(
  next: Network,
  notes: readonly string[] = [],
  {
    example,
    cautions = notes.length,
    actions = [],
  }: { example?: string; cautions?: number; actions?: readonly NoticeAction[] } = {},
): void {
  switchTo({ ...newlyOpened(next), notes, own: example === undefined && next.arcs.length > 0 });
  // One's own network is brought to be mended, whatever was being estimated before.
  if (example === undefined) dropKey('analyse', 'panel', 'estimates');
  const title = `Opened ${titleOf(next)}: ${sizeOf(next)}.`;
  const leading = Math.min(cautions, MOST_LEADING);
  const [lines, folded] = [notes.slice(0, leading), notes.slice(leading)];
  if (notes.length > 0 || actions.length > 0) showNotice({ title, lines, folded, actions });
  else announce(title);
}

function travel(move: typeof undone, done: string): void {
  const before = history.peek();
  const after = move(before);
  if (after === before) return;
  const elsewhere = after.present.origin !== before.present.origin;
  if (elsewhere) clearNotices();
  become(elsewhere ? { ...after, present: upToDate(after.present) } : after);
  announce(`${done} ${titleOf(network.peek())}: ${sizeOf(network.peek())}.`);
}

export const undo = (): void => travel(undone, 'Undone.');
export const redo = (): void => travel(redone, 'Redone.');

/** Says that the last edit replaced figures, with the way back for as long as it is the last step. */
export function warnOfEdit(
  title: string,
  lines: readonly string[] = [],
  mends: readonly NoticeAction[] = [],
): void {
  const edited = opened.peek();
  const warning = { title, lines, actions: [...mends, { label: 'Undo', run: undo }] };
  showNotice(warning);
  const stop = effect(() => {
    if (opened.value === edited) return;
    if (notice.peek() === warning) notice.value = undefined;
    stop();
  });
}
