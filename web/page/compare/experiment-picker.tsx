import type { ComponentChildren, JSX } from 'preact';
import { PAPER_EXPERIMENTS } from '../../experiments/design';
import { expectedSeconds } from '../../experiments/schedule';
import { keys, setKeys } from '../state/route';
import { Folded } from '../ui/folded';
import { Segmented } from '../ui/segmented';
import { showOwn } from './gathered';
import { linkedDesign } from './linked-design';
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
  const design = linkedDesign.value;
  const chosen = (typeof design === 'string' ? keys.value.paper : design.paper) ?? OWN;
  const choose = (value: string) => {
    if (value === OWN) return showOwn();
    setKeys({ paper: value });
    // Choosing an experiment by hand is asking for it, unless it would take minutes.
    const next = linkedDesign.value;
    if (typeof next !== 'string' && expectedSeconds(next) < PATIENT_SECONDS) start(next);
  };
  return (
    <>
      <div class="apart compare-title">
        <div>
          <p class="eyebrow">
            {chosen === OWN
              ? 'The paper’s experiment, on your networks'
              : 'The paper’s experiment, rerun on this device'}
          </p>
          <h2>Which way of sampling gives the best estimate?</h2>
        </div>
        <div class="no-print">
          <Segmented label="Experiment" value={chosen} options={CHOICES} onChange={choose} />
        </div>
      </div>
      {typeof design !== 'string' && <MethodList methods={design.methods} />}
      {children}
      <div class="no-print no-present">
        <Folded
          key={chosen === OWN}
          title={chosen === OWN ? 'Networks and settings' : 'Settings, and a fourth method'}
          open={chosen === OWN}
        >
          <Setup own={chosen === OWN} />
        </Folded>
      </div>
    </>
  );
}
