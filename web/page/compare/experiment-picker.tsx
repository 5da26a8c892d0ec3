import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
import { PAPER_EXPERIMENTS } from '../../experiments/design';
import { expectedSeconds } from '../../experiments/schedule';
import { keys, setKeys } from '../state/route';
import { Folded } from '../ui/folded';
import { Segmented } from '../ui/segmented';
import { entriesOf, isFileKey, linkedDesign, OPEN } from './linked-design';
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
  // A look at one of the paper's experiments does not lose the networks that were gathered.
  const [ownKeys, keepOwnKeys] = useState<Record<string, string | undefined>>({ networks: OPEN });
  const choose = (value: string) => {
    if (value === OWN) return setKeys({ ...ownKeys, paper: undefined });
    const own = ['networks', 'samples', ...entriesOf(keys.value).filter(isFileKey)];
    if (chosen === OWN)
      keepOwnKeys({
        ...Object.fromEntries(own.map((key) => [key, keys.value[key]])),
        networks: entriesOf(keys.value).join(),
      });
    setKeys({ ...Object.fromEntries(own.map((key) => [key, undefined])), paper: value });
    // Choosing an experiment by hand is asking for it, unless it would take minutes.
    const next = linkedDesign.value;
    if (typeof next !== 'string' && expectedSeconds(next) < PATIENT_SECONDS) start(next);
  };
  return (
    <>
      <div class="compare-title">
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
