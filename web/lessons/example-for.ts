import type { Core } from '../engine/core';
import { exampleNetwork } from '../network/examples';
import type { Network } from '../network/model';
import { orRefusal, Refusal } from '../text/refusal';
import { Steps } from './framework/steps';
import { Subject } from './framework/subject';
import { LESSONS } from './index';

/** The lesson's own example, if it has one and declines the network at hand. */
export function exampleFor(core: Core, id: string | undefined, atHand: () => Network): Network | undefined {
  const lesson = LESSONS.find((each) => each.id === id);
  if (!lesson?.example) return undefined;
  const taught = orRefusal(() => new Steps(lesson, new Subject(core, atHand(), {})));
  return taught instanceof Refusal ? exampleNetwork(lesson.example) : undefined;
}
