// The experiment that the link's keys describe.
import { computed, type ReadonlySignal } from '@preact/signals';
import { type Design, type ExperimentSettings, ownDesign, paperDesign } from '../../experiments/design';
import { parseSampleCounts } from '../../experiments/sample-counts';
import { exampleNetwork } from '../../network/examples';
import { gapsOf } from '../../network/gaps';
import { parseFragment } from '../../network/link';
import type { Network } from '../../network/model';
import { messageOf, Refusal } from '../../text/refusal';
import { shownNetwork } from '../state/network';
import { type Keys, keys } from '../state/route';

/** In the `networks` key: the network that the other views show. */
export const OPEN = 'open';

/** Such an entry of `networks` names another key, which holds a whole network as a fragment does. */
export const isFileKey = (entry: string): boolean => /^file\d+$/.test(entry);

export const entriesOf = (from: Keys): string[] => (from.networks || OPEN).split(',').filter(Boolean);

/** Whether the keys describe an experiment of the user's own, and none of the paper's. */
export const showsOwn = (from: Keys): boolean => !from.paper && Boolean(from.networks || from.samples);

/** Results are tied to a network's identity, so the same file must give the same object. */
const unpacked = new Map<string, Network>();

export function networkIn(file: string): Network {
  const held = unpacked.get(file) ?? parseFragment(file).network;
  if (!held) throw new Refusal('This link lacks one of its networks. It may have been cut off.');
  unpacked.set(file, held);
  return held;
}

export function networkOf(entry: string, from: Keys): Network {
  if (entry === OPEN) return shownNetwork.value;
  return isFileKey(entry) ? networkIn(from[entry] ?? '') : exampleNetwork(entry);
}

/** One of the three: the design, why there is none, or a network whose missing figures must be asked for first. */
interface Linked {
  readonly design?: Design;
  readonly problem?: string;
  readonly lacking?: { readonly entry: string; readonly network: Network };
}

function linkedBy(from: Keys): Linked {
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
  if (!showsOwn(from)) return { design: paperDesign(from.paper ?? 'ex1', settings) };
  const chosen = entriesOf(from).map((entry) => ({ entry, network: networkOf(entry, from) }));
  const lacking = chosen.find((each) => gapsOf(each.network).length > 0);
  if (lacking) return { lacking };
  const networks = chosen.map((each) => each.network);
  return {
    design: ownDesign(networks, from.samples ? parseSampleCounts(from.samples) : undefined, settings),
  };
}

export const linked: ReadonlySignal<Linked> = computed(() => {
  try {
    return linkedBy(keys.value);
  } catch (error) {
    return { problem: messageOf(error) };
  }
});
