// Why a lesson cannot be taught on the open network, and the ways on from there.
import type { ComponentChildren, JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { sharedRisks } from '../../lessons/applied/shared-risks';
import type { Lesson } from '../../lessons/framework/frame';
import { RisksDeclined } from '../../lessons/framework/risks';
import { OutOfScope, scopeOf, takes, twoTerminal } from '../../lessons/framework/scope';
import { limitOf, Steps } from '../../lessons/framework/steps';
import { Lacking, TooLarge } from '../../lessons/framework/subject';
import { LESSONS } from '../../lessons/index';
import { exampleNetwork } from '../../network/examples';
import { orRefusal, type Refusal } from '../../text/refusal';
import { gapMarks, MissingFigures } from '../editor/missing-figures';
import { GraphView } from '../graph/graph-view';
import { editing } from '../state/modes';
import { openNetwork, shownNetwork, titleOf } from '../state/network';
import { goTo, setKeys } from '../state/route';
import { Button } from '../ui/button';
import { lesson, openLesson, subject } from './lesson-state';
import { Tools } from './tools';

function Page(props: { title: string; reason: string; children?: ComponentChildren }): JSX.Element {
  const example = lesson.value?.example ?? 'bridge';
  const offered = exampleNetwork(example);
  return (
    <div class="split learn-declined">
      <div class="split-figure">
        <GraphView network={shownNetwork.value} />
      </div>
      <div class="split-text prose">
        <h2>{props.title}</h2>
        <p>{props.reason}</p>
        <div class="row">
          {props.children}
          {offered !== shownNetwork.value && (
            <Button
              kind={props.children ? 'plain' : 'primary'}
              onClick={() => openNetwork(offered, [], { example })}
            >
              Learn on {example === 'bridge' ? 'the bridge' : `“${titleOf(offered)}”`}
            </Button>
          )}
        </div>
      </div>
    </div>
  );
}

export function NoArcs(): JSX.Element {
  const draw = () => {
    editing.value = true;
  };
  return (
    <Page title="This network has no arcs yet" reason="The lessons need at least one arc that can fail.">
      <Button kind="primary" onClick={draw}>
        Draw some arcs
      </Button>
    </Page>
  );
}

export const NoFigures = (): JSX.Element => (
  <div class="split learn-declined">
    <div class="split-figure">
      <GraphView network={shownNetwork.value} marks={gapMarks(shownNetwork.value)} />
    </div>
    <div class="split-text">
      <MissingFigures />
    </div>
  </div>
);

const AnalyseButton = (): JSX.Element => (
  <Button kind="primary" onClick={() => goTo('analyse')}>
    Analyse it
  </Button>
);

function OtherQuestion({ shown, reason }: { shown: Lesson | undefined; reason: string }): JSX.Element {
  const open = shownNetwork.value;
  const title = `${shown ? 'This lesson' : 'The introduction'} is about another question`;
  if (scopeOf(open) === 'two-terminal') return <Page title={title} reason={reason} />;
  const taker = LESSONS.find(({ scopes }) => takes(scopes, open));
  const others = taker ? `The lesson “${taker.title}” takes it, and so does Analyse.` : 'Analyse answers it.';
  return (
    <Page title={title} reason={`${reason} ${others}`}>
      <AnalyseButton />
      {taker && <Button onClick={() => openLesson(taker)}>Go to “{taker.title}”</Button>}
      {takes(shown?.scopes, twoTerminal(open)) && (
        <Button onClick={() => setKeys({ scope: 'two-terminal' })}>Learn with one source and one sink</Button>
      )}
    </Page>
  );
}

function WithRisks({ reason }: { reason: string }): JSX.Element {
  const taught = subject.value;
  const isTaken = useMemo(() => orRefusal(() => new Steps(sharedRisks, taught)) instanceof Steps, [taught]);
  const onward = isTaken
    ? `The lesson “${sharedRisks.title}” shows what to do instead.`
    : 'Analyse takes the risks into account.';
  return (
    <Page title="This lesson needs parts that fail alone" reason={`${reason} ${onward}`}>
      {isTaken ? (
        <Button kind="primary" onClick={() => openLesson(sharedRisks)}>
          Go to “{sharedRisks.title}”
        </Button>
      ) : (
        <AnalyseButton />
      )}
    </Page>
  );
}

export function Declined({ refusal }: { refusal: Refusal }): JSX.Element {
  const [shown, { message }] = [lesson.value, refusal];
  if (refusal instanceof RisksDeclined) {
    if (shown?.risks !== 'needed') return <WithRisks reason={message} />;
    return <Page title="This network has no shared risks" reason={message} />;
  }
  if (refusal instanceof Lacking)
    return <Page title={`This network has no ${refusal.what}`} reason={message} />;
  if (refusal instanceof OutOfScope) return <OtherQuestion shown={shown} reason={message} />;
  if (refusal instanceof TooLarge) {
    const limit = shown?.limit ? ` The lesson’s limit: ${limitOf(shown).replace(/^U/, 'u')}` : '';
    return (
      <Page
        title="This network is too large to teach on"
        reason={`${message}${limit} Analyse finds the reliability of a network of any size.`}
      >
        <AnalyseButton />
      </Page>
    );
  }
  const hasSettings = shown?.settings?.includes('nsim');
  return (
    <Page
      title={hasSettings ? 'The lesson cannot run like this' : 'There is nothing to teach here'}
      reason={message}
    >
      {shown && hasSettings ? <Tools lesson={shown} /> : undefined}
    </Page>
  );
}
