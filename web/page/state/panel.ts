// Which panel Analyse shows: the one that the link key `panel` names, or else the one that suits the network.
import { computed, type ReadonlySignal } from '@preact/signals';
import { isToLearnOn } from '../../network/examples';
import type { Network } from '../../network/model';
import { editing } from './modes';
import { network, origin } from './network';
import { arrivals, type Keys, keys, view } from './route';

export const PANELS = [
  { value: 'importance', label: 'What to mend first' },
  { value: 'estimates', label: 'Estimators' },
  { value: 'curves', label: 'Curves' },
] as const;

export type Panel = (typeof PANELS)[number]['value'];

const ESTIMATOR_KEYS = ['method', 'samples', 'seconds', 'error', 'seed', 'beta'];

export const usualPanel = (of: Network, given: Keys): Panel =>
  isToLearnOn(of) || ESTIMATOR_KEYS.some((key) => key in given) ? 'estimates' : 'importance';

/** Settled on arriving, so that an edit, such as picking another sink, does not change the panel. */
const openedOn = computed(() => {
  void [origin.value, view.value, editing.value, arrivals.value];
  return usualPanel(network.peek(), keys.peek());
});

export const panel: ReadonlySignal<Panel> = computed(
  () => PANELS.find(({ value }) => value === keys.value.panel)?.value ?? openedOn.value,
);

/** The value of the key that shows this panel. None is needed for the one that Analyse opened on. */
export const panelKey = (chosen: Panel): Panel | undefined =>
  chosen === openedOn.peek() ? undefined : chosen;
