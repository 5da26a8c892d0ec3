import './learn.css';
import type { JSX } from 'preact';
import { Steps } from '../../lessons/framework/steps';
import { introduction } from '../../lessons/paper/introduction';
import { gapsOf, hasEveryFigure } from '../../network/gaps';
import { orRefusal, Refusal } from '../../text/refusal';
import { shownNetwork } from '../state/network';
import { setKeys } from '../state/route';
import { Declined, NoArcs, NoFigures } from './declined';
import { Handout } from './handout';
import { IntroductionView } from './introduction-view';
import { LessonBar } from './lesson-bar';
import { lesson, problems, steps, subject } from './lesson-state';
import { LessonView } from './lesson-view';

/** Says so for as long as the lesson answers a narrower question than the network asks. */
function Narrowed(): JSX.Element | null {
  const shown = subject.value;
  if (shown.network === shownNetwork.value) return null;
  const [source, sink] = [shown.packed.source, shown.packed.sink].map((node) => shown.nodeName(node));
  return (
    <p class="learn-problem" role="status">
      Here the question is only whether {source} reaches {sink}.{' '}
      <button type="button" class="link-button" onClick={() => setKeys({ scope: undefined })}>
        Back to the network’s own
      </button>
    </p>
  );
}

function Content(): JSX.Element {
  if (!shownNetwork.value.arcs.length) return <NoArcs />;
  const shown = steps.value ?? orRefusal(() => introduction(subject.value));
  if (shown instanceof Refusal) return <Declined refusal={shown} />;
  return shown instanceof Steps ? (
    <LessonView steps={shown} />
  ) : (
    <IntroductionView subject={subject.value} shown={shown} />
  );
}

export function LearnView(): JSX.Element {
  const [current, network] = [steps.value, shownNetwork.value];
  const isStated = lesson.value?.ownTimes ? hasEveryFigure(network) : gapsOf(network).length === 0;
  return (
    <>
      <div class="learn learn-column">
        <LessonBar />
        {problems.value.map((problem) => (
          <p key={problem} class="learn-problem" role="alert">
            {problem}
          </p>
        ))}
        {!isStated ? (
          <NoFigures />
        ) : (
          <>
            <Narrowed />
            <Content />
          </>
        )}
      </div>
      {current instanceof Steps && <Handout steps={current} />}
    </>
  );
}
