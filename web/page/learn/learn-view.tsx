import './learn.css';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { introduction } from '../../lessons/introduction';
import { Steps } from '../../lessons/steps';
import { TooLarge } from '../../lessons/subject';
import { exampleNetwork } from '../../network/examples';
import { Refusal } from '../../network/refusal';
import { GraphView } from '../graph/graph-view';
import { editing, presenting } from '../state/modes';
import { network, openNetwork } from '../state/network';
import { goTo } from '../state/route';
import { Button, IconButton } from '../ui/button';
import { Handout } from './handout';
import { IntroductionView } from './introduction-view';
import { LessonList, PredictButton, Tools } from './lesson-bar';
import { lesson, orRefusal, problems, steps, subject } from './lesson-state';
import { LessonView } from './lesson-view';

function Declined({
  title,
  reason,
  children,
}: {
  title: string;
  reason: string;
  children?: JSX.Element | false;
}): JSX.Element {
  return (
    <div class="split learn-declined">
      <div class="split-figure">
        <GraphView network={network.value} />
      </div>
      <div class="split-text prose">
        <h2>{title}</h2>
        <p>{reason}</p>
        {children && (
          <p class="row">
            {children}
            <Button onClick={() => openNetwork(exampleNetwork('bridge'), [], { example: 'bridge' })}>
              Learn on the bridge
            </Button>
          </p>
        )}
      </div>
    </div>
  );
}

function Content(): JSX.Element {
  if (!network.value.arcs.length) {
    const draw = () => {
      editing.value = true;
    };
    return (
      <Declined
        title="This network has no arcs yet"
        reason="The lessons need at least one arc that can fail."
      >
        <Button kind="primary" onClick={draw}>
          Draw some arcs
        </Button>
      </Declined>
    );
  }
  const shown = steps.value ?? orRefusal(() => introduction(subject.value));
  if (shown instanceof TooLarge) {
    return (
      <Declined
        title="This network is too large to teach on"
        reason={`${shown.message} Analyse finds the reliability of a network of any size.`}
      >
        <Button kind="primary" onClick={() => goTo('analyse')}>
          Analyse it
        </Button>
      </Declined>
    );
  }
  if (shown instanceof Refusal)
    return <Declined title="These settings do not go together" reason={shown.message} />;
  return shown instanceof Steps ? (
    <LessonView steps={shown} />
  ) : (
    <IntroductionView subject={subject.value} shown={shown} />
  );
}

export function LearnView(): JSX.Element {
  const [barShown, setBarShown] = useState(false);
  const current = steps.value;
  return (
    <>
      <div class="learn">
        {presenting.value && (
          <IconButton
            class="learn-bar-button"
            small
            icon="more"
            label="Lessons and settings"
            pressed={barShown}
            onClick={() => setBarShown(!barShown)}
          />
        )}
        <div class={barShown ? 'learn-bar' : 'learn-bar no-present'}>
          <LessonList />
          {lesson.value && !(current instanceof TooLarge) && <Tools lesson={lesson.value} />}
          {current instanceof Steps && <PredictButton />}
        </div>
        {problems.value.map((problem) => (
          <p key={problem} class="learn-problem" role="alert">
            {problem}
          </p>
        ))}
        <Content />
      </div>
      {current instanceof Steps && <Handout steps={current} />}
    </>
  );
}
