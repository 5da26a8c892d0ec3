// The user's own experiment, and every file that has been in it, for as long as the tab lasts. The link holds only
// what is on show, so whatever leaves the screen is kept here.
import { batch, computed, effect, type ReadonlySignal, signal, untracked } from '@preact/signals';
import * as v from 'valibot';
import { formatFragment } from '../../network/link';
import type { Network } from '../../network/model';
import { embedded, type Keys, keys, setKeys, view } from '../state/route';
import { tabStorage } from '../state/storage';
import { entriesOf, isFileKey, networkIn, OPEN, showsOwn } from './linked-design';

const KEY = 'layercut.compare.v1';

/** An example's name or `OPEN`; or a file, as a link's fragment holds a network. */
const Member = v.union([v.string(), v.object({ file: v.string() })]);
type Member = v.InferOutput<typeof Member>;

const Gathered = v.object({
  members: v.array(Member),
  samples: v.optional(v.string()),
  /** The files that are not among the members. */
  aside: v.array(v.string()),
});
type Gathered = v.InferOutput<typeof Gathered>;

const NOTHING: Gathered = { members: [OPEN], aside: [] };

const Stored = v.fallback(v.pipe(v.string(), v.parseJson(), Gathered), NOTHING);
const stored = (): Gathered => v.parse(Stored, tabStorage.read(KEY));

const changed = signal<Gathered | undefined>(undefined);

/** An embedded page may share its storage with a whole one in the same tab. */
const gathered = computed(() => changed.value ?? (embedded.value ? NOTHING : stored()));

const filesOf = (members: readonly Member[]): string[] =>
  members.flatMap((member) => (typeof member === 'string' ? [] : [member.file]));

/** False for a file that a damaged link has cut off. */
function isSound(file: string): boolean {
  try {
    return Boolean(networkIn(file));
  } catch {
    return false;
  }
}

export const filesAside: ReadonlySignal<string[]> = computed(() => gathered.value.aside.filter(isSound));

/** Whether a reload would lose files, since the tab's storage is full or blocked. */
export const unkept = signal(false);

function keep(next: Gathered): void {
  const text = JSON.stringify(next);
  if (text === JSON.stringify(gathered.peek())) return;
  changed.value = next;
  if (embedded.peek()) return;
  tabStorage.write(KEY, text);
  unkept.value = tabStorage.read(KEY) === undefined && filesOf(next.members).length + next.aside.length > 0;
}

/** A file that is no longer a member is set aside. */
function regather(members: Member[], samples: string | undefined): void {
  const [before, inUse] = [gathered.peek(), filesOf(members)];
  const known = new Set([...before.aside, ...filesOf(before.members)]);
  keep({ members, samples, aside: [...known].filter((file) => !inUse.includes(file)) });
}

const membersIn = (from: Keys): Member[] =>
  entriesOf(from).flatMap((entry): Member[] => {
    const file = from[entry] ?? '';
    return isFileKey(entry) ? (isSound(file) ? [{ file }] : []) : [entry];
  });

/** Shows the user's own experiment as it was left. */
export function showOwn(): void {
  const { members, samples } = gathered.peek();
  const files: Record<string, string> = {};
  const entries = members.map((member) => {
    if (typeof member === 'string') return member;
    const key = `file${Object.keys(files).length + 1}`;
    files[key] = member.file;
    return key;
  });
  setKeys({ paper: undefined, networks: entries.join() || OPEN, samples, ...files });
}

/** Reading takes time, so the user may be looking at something else by now. The link then stays as it is. */
export function addFiles(files: readonly string[]): void {
  const { members, samples } = gathered.peek();
  const added = [...new Set(files)].filter((file) => !filesOf(members).includes(file));
  if (added.length === 0) return;
  regather([...members, ...added.map((file) => ({ file }))], samples);
  if (view.peek() === 'compare' && showsOwn(keys.peek())) showOwn();
}

export function discardFile(file: string): void {
  const before = gathered.peek();
  keep({ ...before, aside: before.aside.filter((other) => other !== file) });
}

/** The file's earlier state is not kept beside it. */
export function amendFile(entry: string, network: Network): void {
  const earlier = keys.peek()[entry] ?? '';
  batch(() => {
    setKeys({ [entry]: formatFragment(network) });
    regather(membersIn(keys.peek()), keys.peek().samples);
    discardFile(earlier);
  });
}

/** Notes the user's experiment whenever the link describes one, and then takes out of the link what is not on show. */
function follow(now: Keys): void {
  const comparing = view.peek() === 'compare';
  if (comparing && (now.networks || now.samples)) regather(membersIn(now), now.samples);
  const shown = comparing && showsOwn(now) ? entriesOf(now) : [];
  const hidden = Object.keys(now).filter((key) => isFileKey(key) && !shown.includes(key));
  if (comparing && now.paper) hidden.push('networks', 'samples');
  setKeys(Object.fromEntries(hidden.map((key) => [key, undefined])));
}

effect(() => {
  const now = keys.value;
  untracked(() => follow(now));
});
