// The one network that the three views and the editor share, with its undo history.
import { batch, computed, type ReadonlySignal, signal } from '@preact/signals';
import { pack } from '../../engine/pack';
import { exampleNetwork } from '../../network/examples';
import type { Network } from '../../network/model';
import { counted } from '../../text/wording';
import { engine } from './engine';
import { advanced, redone, startedAt, undone } from './history';
import { announce, clearNotices, type NoticeAction, showNotice } from './notices';
import { newWorkId } from './saved-work';

export interface Opened {
  readonly network: Network;
  /** Which piece of the user's own work this is a state of. An untouched link or example is none. */
  readonly work?: string;
  /** What was assumed in reading it. Edits keep these. */
  readonly notes?: readonly string[];
  /** Given when the network is first shown, and kept by its edits. Work is its own origin. */
  readonly origin?: string;
}

const withOrigin = (first: Opened): Opened => ({ origin: first.work ?? newWorkId(), ...first });

const history = signal(startedAt<Opened>({ network: exampleNetwork('bridge') }));

export const opened: ReadonlySignal<Opened> = computed(() => history.value.present);
export const network: ReadonlySignal<Network> = computed(() => opened.value.network);
/** Changes when another network is shown, and not when this one is edited. */
export const origin: ReadonlySignal<string> = computed(() => opened.value.origin ?? '');
export const canUndo: ReadonlySignal<boolean> = computed(() => history.value.past.length > 0);
export const canRedo: ReadonlySignal<boolean> = computed(() => history.value.future.length > 0);

/** Each arc's p as the core uses it. */
export const arcP: ReadonlySignal<number[]> = computed(() =>
  engine.core.arcProbabilities(pack(network.value)),
);

export const titleOf = ({ name }: Pick<Network, 'name'>): string => name || 'Untitled network';

export const sizeOf = ({ nodes, arcs }: Network): string =>
  `${counted(nodes.length, 'node')}, ${counted(arcs.length, 'arc')}`;

/** Makes this the first state, with nothing to undo. */
export function startWith(first: Opened): void {
  history.value = startedAt(withOrigin(first));
}

/** Shows another network, as a step that can be undone. */
export function switchTo(next: Opened): void {
  batch(() => {
    clearNotices();
    history.value = advanced(history.peek(), withOrigin(next));
  });
}

/** An edit. The first edit of a link or an example starts a new piece of work, and so replaces none. */
export function changeNetwork(next: Network): void {
  const before = opened.peek();
  if (next === before.network) return;
  history.value = advanced(history.peek(), { ...before, network: next, work: before.origin });
}

/** More than this would hide each other. */
const MOST_LEADING = 2;

/**
 * Opens a network and shows what was assumed in reading it: the first `cautions` notes lead, and the rest are folded
 * away. A built-in example is not saved as work.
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
  switchTo({ network: next, notes, work: example === undefined ? newWorkId() : undefined });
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
  if (after.present.origin !== before.present.origin) clearNotices();
  history.value = after;
  announce(`${done} ${titleOf(after.present.network)}: ${sizeOf(after.present.network)}.`);
}

export const undo = (): void => travel(undone, 'Undone.');
export const redo = (): void => travel(redone, 'Redone.');
