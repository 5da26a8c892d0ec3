// The mission time, as it is typed or dragged. The views follow a drag, but only its end is an edit.
import { batch, computed, type ReadonlySignal, signal } from '@preact/signals';
import { withHours } from '../../network/mission';
import { changeNetwork, draft, keepDraft, network, opened } from './network';
import type { Opened } from './opened';

/** Any other change of the work ends a drag. */
const held = signal<{ of: Opened; hours: number } | undefined>(undefined);

const dragged = computed(() => (held.value?.of === opened.value ? held.value.hours : undefined));

export const dragging: ReadonlySignal<boolean> = computed(() => dragged.value !== undefined);

/** Where the handle is. During a drag the network, and all that is computed of it, may lag behind. */
export const missionHours: ReadonlySignal<number | undefined> = computed(
  () => dragged.value ?? network.value.hours,
);

/** How many drags have ended. Each is a place that Back returns from. */
export const drags = signal(0);

/** No part changes, so the scenario and the costs stay the very same. */
function draftHours(hours: number): void {
  if (hours === network.peek().hours) return;
  const { network: before, study } = opened.peek();
  const baseline = study.baseline && withHours(study.baseline, hours);
  draft.value =
    hours === before.hours
      ? undefined
      : { ...opened.peek(), network: withHours(before, hours), study: { ...study, baseline }, own: true };
}

/** Without a time, a change of the scenario may lose its meaning, which any ordinary edit looks after. */
export function setMission(hours: number | undefined): void {
  batch(() => {
    if (hours === undefined) return changeNetwork(withHours(network.peek(), undefined));
    draftHours(hours);
    keepDraft();
  });
}

export function dragTo(hours: number): void {
  if (hours !== dragged.peek()) held.value = { of: opened.peek(), hours };
}

/** Brings the network up to the handle. */
export function followDrag(): void {
  const hours = dragged.peek();
  if (hours !== undefined) draftHours(hours);
}

let lastDrag: Opened | undefined;

/** A drag that `resumes` the last, as a run of key presses does, is one step with it. */
export function endDrag(resumes = false): void {
  batch(() => {
    followDrag();
    held.value = undefined;
    if (!draft.peek()) return;
    const joined = resumes && lastDrag === opened.peek();
    keepDraft(joined);
    lastDrag = opened.peek();
    if (!joined) drags.value++;
  });
}

export function cancelDrag(): void {
  batch(() => {
    held.value = undefined;
    draft.value = undefined;
  });
}
