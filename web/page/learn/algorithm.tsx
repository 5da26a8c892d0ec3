import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Frame, Lesson } from '../../lessons/framework/frame';
import { lessonNumber } from './panel';
import { RichText } from './rich-text';

export function Algorithm({ lesson, line }: { lesson: Lesson; line: Frame['line'] }): JSX.Element {
  const list = useRef<HTMLOListElement>(null);
  // Where the graph leaves it too little room, the list scrolls.
  useLayoutEffect(
    () => list.current?.querySelector('[aria-current]')?.scrollIntoView({ block: 'nearest' }),
    [line],
  );
  return (
    <section class="learn-algorithm learn-column" aria-label="The algorithm">
      <h2>
        Lesson {lessonNumber(lesson)}: <b>{lesson.title}</b>
      </h2>
      <ol class="learn-list" ref={list}>
        {lesson.algorithm.map((text, index) => (
          <li key={index} aria-current={index === line ? 'step' : undefined}>
            <RichText text={text} />
          </li>
        ))}
      </ol>
    </section>
  );
}
