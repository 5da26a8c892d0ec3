import './course.css';
import type { JSX } from 'preact';
import type { Lesson } from '../../lessons/framework/frame';
import { LESSON_GROUPS, LESSONS } from '../../lessons/index';
import { Icon } from '../ui/icon';
import { lesson } from './lesson-state';
import { forgetProgress, progress } from './progress';

function Standing({ id }: Lesson): JSX.Element {
  const { finished, score } = progress.value[id] ?? {};
  return (
    <span class="learn-standing">
      {score && score.asked > 0 && `${score.first} of ${score.asked}`}
      {finished && (
        <>
          <Icon name="check" />
          <span class="visually-hidden">finished</span>
        </>
      )}
    </span>
  );
}

/** Every lesson, with how far the learner has come. With `folded`, only the first group is spread out. */
export function Course({
  onChoose,
  folded,
}: {
  onChoose: (lesson: Lesson) => void;
  folded?: boolean;
}): JSX.Element {
  return (
    <div class="learn-lesson-list">
      {LESSON_GROUPS.map(({ title, lessons }, index) => (
        <details key={title} open={!folded || index === 0}>
          <summary class="eyebrow">{title}</summary>
          <ul class="learn-list">
            {lessons.map((each) => (
              <li key={each.id}>
                <button
                  type="button"
                  aria-current={each === lesson.value ? 'page' : undefined}
                  onClick={() => onChoose(each)}
                >
                  <span class="muted">{LESSONS.indexOf(each) + 1}</span> <b>{each.title}</b>{' '}
                  <span>{each.motivation}</span> <Standing {...each} />
                </button>
              </li>
            ))}
          </ul>
        </details>
      ))}
      {Object.keys(progress.value).length > 0 && (
        <p class="small muted">
          Your progress is kept on this device only.{' '}
          <button type="button" class="link-button" onClick={forgetProgress}>
            Forget it
          </button>
        </p>
      )}
    </div>
  );
}
