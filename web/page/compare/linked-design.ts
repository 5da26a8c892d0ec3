// The experiment that the link's keys describe.
import { computed, type ReadonlySignal } from '@preact/signals';
import { type Design, type ExperimentSettings, ownDesign, paperDesign } from '../../experiments/design';
import { parseSampleCounts } from '../../experiments/sample-counts';
import { exampleNetwork } from '../../network/examples';
import { parseFragment } from '../../network/link';
import type { Network } from '../../network/model';
import { messageOf, Refusal } from '../../text/refusal';
import { network } from '../state/network';
import { type Keys, keys } from '../state/route';

/** In the `networks` key: the network that the other views show. */
export const OPEN = 'open';

/** Such an entry of `networks` names another key, which holds a whole network as a fragment does. */
export const isFileKey = (entry: string): boolean => /^file\d+$/.test(entry);

export const entriesOf = (from: Keys): string[] => (from.networks || OPEN).split(',').filter(Boolean);

/** Results are tied to a network's identity, so a key that has not changed must give the same object. */
const unpacked = new Map<string, { text: string; network: Network }>();

export function networkOf(entry: string, from: Keys): Network {
  if (entry === OPEN) return network.value;
  if (!isFileKey(entry)) return exampleNetwork(entry);
  const text = from[entry] ?? '';
  const known = unpacked.get(entry);
  const held = known?.text === text ? known.network : parseFragment(text).network;
  if (!held) throw new Refusal('This link lacks one of its networks. It may have been cut off.');
  unpacked.set(entry, { text, network: held });
  return held;
}

function designOf(from: Keys): Design {
  const number = (key: keyof ExperimentSettings) => {
    if (!from[key]) return undefined;
    if (Number.isNaN(Number(from[key]))) throw new Refusal(`The link's "${key}" is not a number.`);
    return Number(from[key]);
  };
  const settings = {
    runs: number('runs'),
    seed: number('seed'),
    beta: number('beta'),
    adaptive: from.adaptive === '1',
  };
  if (from.paper || !(from.networks || from.samples)) return paperDesign(from.paper ?? 'ex1', settings);
  const networks = entriesOf(from).map((entry) => networkOf(entry, from));
  return ownDesign(networks, from.samples ? parseSampleCounts(from.samples) : undefined, settings);
}

/** The design, or why there is none. */
export const linkedDesign: ReadonlySignal<Design | string> = computed(() => {
  try {
    return designOf(keys.value);
  } catch (error) {
    return messageOf(error);
  }
});
