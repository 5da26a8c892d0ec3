// Which panel Analyse shows: the one that the link key `panel` names, or else the one that suits the network.
import { computed, type ReadonlySignal } from '@preact/signals';
import { isToLearnOn } from '../../network/examples';
import { isOverTime } from '../../network/mission';
import type { Network } from '../../network/model';
import { editing } from './modes';
import { network, origin } from './network';
import { arrivals, type Keys, keys, setKeys, view } from './route';

export const PANELS = [
  { value: 'importance', label: 'What to mend first' },
  { value: 'estimates', label: 'Estimators' },
  { value: 'curves', label: 'Curves' },
] as const;

export type Panel = (typeof PANELS)[number]['value'];

const ESTIMATOR_KEYS = ['method', 'samples', 'seconds', 'error', 'seed', 'beta'];

const suiting = (of: Network): Panel => (isToLearnOn(of) && !isOverTime(of) ? 'estimates' : 'importance');

/** The panel that a link opens. One with settings for the estimators means those. */
export const linkedPanel = (of: Network, given: Keys): string =>
  given.panel ?? (ESTIMATOR_KEYS.some((key) => key in given) ? 'estimates' : suiting(of));

/** Settled on arriving, so that an edit, such as picking another sink, does not change the panel. */
const openedOn = computed(() => {
  void [origin.value, view.value, editing.value, arrivals.value];
  return suiting(network.peek());
});

/** After a link, names its panel if that is not the one that suits its network. */
export function adoptLinkedPanel(): void {
  const linked = linkedPanel(network.peek(), keys.peek());
  if (view.peek() === 'analyse' && linked !== suiting(network.peek())) setKeys({ panel: linked });
}

export const panel: ReadonlySignal<Panel> = computed(
  () => PANELS.find(({ value }) => value === keys.value.panel)?.value ?? openedOn.value,
);

/** The value of the key that shows this panel. None is needed for the one that Analyse opened on. */
export const panelKey = (chosen: Panel): Panel | undefined =>
  chosen === openedOn.peek() ? undefined : chosen;
