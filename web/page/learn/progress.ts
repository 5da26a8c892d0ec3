// The learner's progress. It is kept in this browser's storage, and goes nowhere else.
import { computed, signal } from '@preact/signals';
import type { Lesson } from '../../lessons/framework/frame';
import { type LessonRecord, readCourseRecord } from '../../lessons/practice/score';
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
