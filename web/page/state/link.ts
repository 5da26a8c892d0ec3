// What a link to the page holds. The address, Share, the saved page and every QR code are made here, and hold no more
// than the screen shows.

import { type StudyKeys, studyKeys } from '../../analysis/study';
import { formatFragment } from '../../network/link';
import { editing } from './modes';
import { network, study } from './network';
import { linkedPanel, panel } from './panel';
import { type KeyPatch, type Keys, keys, patched, view } from './route';
import { removedSincePinning } from './scenario';

/** A scenario shows in every view, a baseline in Analyse, and costs where parts are doubled. */
export function studyOnShow(): StudyKeys {
  const { scenario, baseline, ...spending } = studyKeys(network.value, study.value);
  if (view.value !== 'analyse') return { scenario };
  return { scenario, baseline, ...(panel.value === 'importance' && !editing.value && spending) };
}

/** The view's own keys, with the panel named wherever a link would otherwise open another. */
export function viewKeys(): Keys {
  const usual = view.value !== 'analyse' || panel.value === linkedPanel(network.value, keys.value);
  return usual ? keys.value : { ...keys.value, panel: panel.value };
}

/** A baseline would tell of the parts that were deleted since, so it then goes only where the user says. */
export const usuallyLeftOut = (): KeyPatch => (removedSincePinning() > 0 ? { baseline: undefined } : {});

/** In `patch`, `undefined` leaves a key out. Compare's keys hold whole files, which the editor hides. */
export const linkKeys = (patch = usuallyLeftOut()): Keys =>
  patched(editing.value && view.value === 'compare' ? { view: 'compare' } : viewKeys(), {
    ...studyOnShow(),
    ...patch,
  });

export const linkFragment = (patch = usuallyLeftOut()): string =>
  formatFragment(network.value, linkKeys({ embed: undefined, ...patch }));
