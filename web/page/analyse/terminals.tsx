import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Network } from '../../network/model';
import { nameOfNode } from '../../network/names';
import { findNode } from '../../network/nodes';
import { messageOf } from '../../network/refusal';
import { setAllProbabilities, setTerminal } from '../editor/operations';
import { arcP, changeNetwork } from '../state/network';
import { NumberField, Select, TextField } from '../ui/fields';

export type Role = 'source' | 'sink';

/** Past this many nodes a list is no way to find one. */
const MOST_LISTED = 1000;

const byName = new Intl.Collator('en', { numeric: true });

function TerminalField({ network, end: role }: { network: Network; end: Role }): JSX.Element {
  const label = role === 'source' ? 'Source' : 'Sink';
  const choose = (id: string) => changeNetwork(setTerminal(network, role, id));
  const options = useMemo(
    () =>
      network.nodes.length > MOST_LISTED
        ? undefined
        : network.nodes
            .map(({ id }) => ({ value: id, label: nameOfNode(network, id) }))
            .sort((a, b) => byName.compare(a.label, b.label)),
    [network.nodes],
  );
  if (options) return <Select label={label} value={network[role]} options={options} onChange={choose} />;
  const chooseByName = (name: string) => {
    try {
      return choose(findNode(network, name).id);
    } catch (error) {
      return messageOf(error);
    }
  };
  return <TextField label={label} value={nameOfNode(network, network[role])} onChange={chooseByName} />;
}

/** The question: from where, to where, and over how good arcs. */
export function Terminals({ network }: { network: Network }): JSX.Element {
  const [first] = arcP.value;
  return (
    <div class="analyse-terminals no-present">
      <TerminalField network={network} end="source" />
      <TerminalField network={network} end="sink" />
      <NumberField
        label={
          <>
            <i>p</i> of every arc
          </>
        }
        value={arcP.value.every((p) => p === first) ? first : undefined}
        placeholder="mixed"
        min={0}
        max={1}
        onChange={(p) => changeNetwork(setAllProbabilities(network, p))}
      />
    </div>
  );
}
