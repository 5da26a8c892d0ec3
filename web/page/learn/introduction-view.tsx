import './introduction.css';
import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import type { Subject } from '../../lessons/framework/subject';
import { R } from '../../lessons/framework/symbols';
import { probabilityNotes } from '../../lessons/framework/whole-parts';
import { LESSONS } from '../../lessons/index';
import type { Introduction } from '../../lessons/paper/introduction';
import { t } from '../../text/prose';
import { announce } from '../state/notices';
import { Button } from '../ui/button';
import { Icon } from '../ui/icon';
import { Course } from './course';
import { LessonGraph, Switches } from './lesson-graph';
import { openLesson } from './lesson-state';
import { useKeys } from './player';
import { RichText, Words } from './rich-text';

const begin = () => openLesson(LESSONS[0]);

const PROBLEM = t`In real life arcs fail by chance: the number beside each is the probability that it works. The probability that a path survives is the network’s reliability, ${R}. Six short lessons show how to find it, and more follow for a whole course.`;

export function IntroductionView({ subject, shown }: { subject: Subject; shown: Introduction }): JSX.Element {
  const toggle = { x: subject.chosen };
  const verdict = shown.connected ? 'Connected' : 'Cut off';
  useKeys({ ArrowRight: begin, PageDown: begin });
  useEffect(() => announce(`${verdict}: ${shown.evidence}.`), [toggle.x.join(''), shown.evidence]);
  return (
    <div class="learn-introduction">
      <div class="learn-invitation prose">
        <h2>Can you cut the source off from the sink?</h2>
        <p>Click an arc to fail it, and again to repair it. How few does it take?</p>
      </div>
      <div class="learn-playground learn-column">
        <LessonGraph subject={subject} picture={shown.picture} toggle={toggle} />
        <p class="learn-verdict" data-testid="sentence">
          <b data-tone={shown.connected ? 'works' : 'fails'}>{verdict}:</b> <Words text={shown.evidence} />.
        </p>
        <Switches subject={subject} toggle={toggle} />
      </div>
      <div class="learn-course prose">
        <p>
          <RichText text={PROBLEM} /> {probabilityNotes(subject.network)}
        </p>
        <p>
          <Button kind="primary" onClick={begin}>
            Start lesson 1
            <Icon name="forward" />
          </Button>
        </p>
        <Course folded onChoose={openLesson} />
        <p class="small muted no-present">
          The first six follow Wei-Chang Yeh,{' '}
          <i>A Cut-Based BAT-MCS Approach for Binary-State Network Reliability Assessment</i>. A † marks where
          the paper prints another value.
        </p>
      </div>
    </div>
  );
}
