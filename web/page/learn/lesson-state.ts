// The lesson that the link's keys name, on the open network. Nothing is kept here that the keys do not say.
import { computed } from '@preact/signals';
import type { StateVector } from '../../engine/calls/paper-traces';
import type { Lesson } from '../../lessons/framework/frame';
import { takes, twoTerminal } from '../../lessons/framework/scope';
import { readSettings, SETTING_KEYS } from '../../lessons/framework/settings';
import { Steps } from '../../lessons/framework/steps';
import { Subject } from '../../lessons/framework/subject';
import type { Place } from '../../lessons/framework/table';
import { LESSONS } from '../../lessons/index';
import { orRefusal } from '../../text/refusal';
import { quote } from '../../text/wording';
import { engine } from '../state/engine';
import { shownNetwork } from '../state/network';
import { keys, setKeys } from '../state/route';

/** Undefined in the introduction. */
export const lesson = computed(() => LESSONS.find(({ id }) => id === keys.value.lesson));

export const nextLesson = computed(() => LESSONS[lesson.value ? LESSONS.indexOf(lesson.value) + 1 : 0]);

/** As text, which stays equal while only the step changes, so that stepping keeps the traces. */
const settingKeys = computed(() => JSON.stringify(keys.value, SETTING_KEYS));
const read = computed(() => readSettings(JSON.parse(settingKeys.value)));

const narrowed = computed(
  () => keys.value.scope === 'two-terminal' && !takes(lesson.value?.scopes, shownNetwork.value),
);
const taught = computed(() => (narrowed.value ? twoTerminal(shownNetwork.value) : shownNetwork.value));

export const subject = computed(() => new Subject(engine.core, taught.value, read.value.settings));

/** What is wrong with the link. */
export const problems = computed(() => {
  const named = keys.value.lesson;
  const ids = LESSONS.map(({ id }) => id).join(', ');
  const unknown =
    named && !lesson.value ? [`There is no lesson ${quote(named)}. The lessons are ${ids}.`] : [];
  return [...unknown, ...read.value.problems];
});

export const steps = computed(() => {
  const current = lesson.value;
  return current && orRefusal(() => new Steps(current, subject.value));
});

export const predicting = computed(() => keys.value.predict === '1');
export const practising = computed(() => keys.value.predict === 'set');
export const byRow = computed(() => keys.value.by === 'row');

export const setPractice = (predict: '1' | 'set' | undefined): void => setKeys({ predict });

/** Short enough to write on a whiteboard, and never the one in use. */
export function newSeed(old: number | undefined): number {
  const seed = 2 + Math.floor(Math.random() * 9998);
  return seed === old ? newSeed(old) : seed;
}

/** Without a lesson, the introduction. The random numbers stay, so that the methods can be compared on them. */
export function openLesson(target?: Lesson): void {
  // A lesson is read before it is practised.
  const predict = predicting.peek() ? '1' : undefined;
  setKeys({ lesson: target?.id, step: target && '1', x: undefined, pivots: undefined, predict });
  scrollTo({ top: 0 });
}

/** Changes settings, and stays at this place in the lesson although its step may have another number now. */
export function changeSettings(patch: Record<string, string | undefined>, place?: Place): void {
  const before = steps.peek();
  const here = place ?? (before instanceof Steps ? before.placeOf(before.read(keys.peek().step)) : undefined);
  setKeys(patch);
  const after = steps.peek();
  if (here && after instanceof Steps) setKeys({ step: String(after.stepOf(here)) });
}

export function toggleCoordinate(x: StateVector, coordinate: number, place?: Place): void {
  changeSettings({ x: x.with(coordinate, x[coordinate] ? 0 : 1).join('') }, place);
}
