// The learner's progress. It is kept in this browser's storage, and goes nowhere else.
import { computed, signal } from '@preact/signals';
import type { Lesson } from '../../lessons/framework/frame';
import { twoTerminal } from '../../lessons/framework/scope';
import { type LessonRecord, readCourseRecord } from '../../lessons/practice/score';
import { fragmentAsRead } from '../../network/link';
import type { Network } from '../../network/model';
import { sameNetwork } from '../../network/same';
import { linkedNetworks } from '../state/follow-link';
import { listWork, networkIn } from '../state/saved-work';
import { readStored, writeStored } from '../state/storage';

const KEY = 'layercut.progress.v1';

const stored = signal(readStored(KEY));

// Another tab may be on another lesson.
addEventListener('storage', ({ key }) => {
  if (key === KEY) stored.value = readStored(KEY);
});

export const progress = computed(() => readCourseRecord(stored.value));

function keep(text: string): void {
  stored.value = text;
  writeStored(KEY, text);
}

export function record({ id }: Lesson, news: LessonRecord): void {
  const before = progress.peek();
  keep(JSON.stringify({ ...before, [id]: { ...before[id], ...news } }));
}

export const forgetProgress = (): void => keep('{}');

/**
 * A set's key is a checksum of a link, which cannot be read back. These are the links that this network had in earlier
 * versions, so far as the page has met it in one of their links or in work that they saved.
 */
export function earlierFragments(taught: Network): string[] {
  const alike = listWork().filter(({ name, arcs }) => name === taught.name && arcs === taught.arcs.length);
  return [...linkedNetworks, ...alike.flatMap((piece) => networkIn(piece) ?? [])]
    .filter((read) => sameNetwork(read, taught) || sameNetwork(twoTerminal(read), taught))
    .flatMap((read) => fragmentAsRead(read, taught) ?? []);
}
