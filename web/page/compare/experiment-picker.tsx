import type { ComponentChildren, JSX } from 'preact';
import { PAPER_EXPERIMENTS } from '../../experiments/design';
import { expectedSeconds } from '../../experiments/schedule';
import { keys, setKeys } from '../state/route';
import { Folded } from '../ui/folded';
import { Segmented } from '../ui/segmented';
import { showOwn } from './gathered';
import { linked } from './linked-design';
import { MethodList } from './method-list';
import { start } from './session';
import { Setup } from './setup';

const OWN = 'own';
const PATIENT_SECONDS = 60;

const CHOICES = [
  ...Object.entries(PAPER_EXPERIMENTS).map(([value, { title }]) => ({ value, label: title })),
  { value: OWN, label: 'Your own' },
];

/** The view's title, and the choice between the paper's experiments and a study of one's own. */
export function ExperimentPicker({ children }: { children: ComponentChildren }): JSX.Element {
  const { design } = linked.value;
  const chosen = (design ? design.paper : keys.value.paper) ?? OWN;
  const own = chosen === OWN;
  const choose = (value: string) => {
    if (value === OWN) return showOwn();
    setKeys({ paper: value });
    // Choosing an experiment by hand is asking for it, unless it would take minutes.
    const next = linked.value.design;
    if (next && expectedSeconds(next) < PATIENT_SECONDS) start(next);
  };
  return (
    <>
      <div class="apart compare-title">
        <div>
          <p class="eyebrow">The paper’s experiment, {own ? 'on your networks' : 'rerun on this device'}</p>
          <h2>Which way of sampling gives the best estimate?</h2>
        </div>
        <div class="no-print">
          <Segmented label="Experiment" value={chosen} options={CHOICES} onChange={choose} />
        </div>
      </div>
      {design && <MethodList methods={design.methods} />}
      {children}
      <div class="no-print no-present">
        <Folded key={own} title={own ? 'Networks and settings' : 'Settings, and a fourth method'} open={own}>
          <Setup own={own} />
        </Folded>
      </div>
    </>
  );
}
