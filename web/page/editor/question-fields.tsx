import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Role } from '../../network/model';
import { nameOfNode } from '../../network/names';
import { findNode } from '../../network/nodes';
import { network } from '../state/network';
import { NumberField, Select, TextField } from '../ui/fields';
import { commonP, setAllProbabilities, setTerminal } from './operations';
import { edit } from './session';

/** Past this many nodes a list is no way to find one, and the name is typed instead. */
const MOST_LISTED = 1000;

const byName = new Intl.Collator('en', { numeric: true });

/** From where, to where, and over how good arcs: three fields, for the editor and for Analyse. */
export function QuestionFields(): JSX.Element {
  const shown = network.value;
  const options = useMemo(
    () =>
      shown.nodes.length > MOST_LISTED
        ? undefined
        : shown.nodes
            .map(({ id }) => ({ value: id, label: nameOfNode(shown, id) }))
            .sort((a, b) => byName.compare(a.label, b.label)),
    [shown.nodes],
  );
  const terminal = (role: Role, label: string) => {
    const choose = (name: string) => edit((before) => setTerminal(before, role, findNode(before, name).id));
    return options ? (
      <Select label={label} value={shown[role]} options={options} onChange={choose} />
    ) : (
      <TextField label={label} value={nameOfNode(shown, shown[role])} onChange={choose} />
    );
  };
  return (
    <>
      {terminal('source', 'Source')}
      {terminal('sink', 'Sink')}
      <NumberField
        label={
          <>
            <i>p</i> of every arc
          </>
        }
        placeholder={shown.arcs.length > 0 ? 'mixed' : ''}
        disabled={shown.arcs.length === 0}
        min={0}
        max={1}
        value={commonP(shown)}
        onChange={(p) => edit((before) => setAllProbabilities(before, p))}
      />
    </>
  );
}
