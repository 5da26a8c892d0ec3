import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { findNode } from '../../network/nodes';
import { network } from '../state/network';
import { Select, TextField } from '../ui/fields';
import { namesOf } from './cells';
import { setTerminal } from './operations';
import { edit } from './session';

/** A longer list is no help, and the name is typed instead. */
const MOST_LISTED = 300;

/** The source and the sink, chosen by name. */
export function TerminalFields(): JSX.Element {
  const shown = network.value;
  const { nodes } = shown;
  const names = useMemo(() => namesOf({ nodes }).of, [nodes]);
  const field = (role: 'source' | 'sink', label: string) => {
    const choose = (name: string) => edit((before) => setTerminal(before, role, findNode(before, name).id));
    if (nodes.length > MOST_LISTED) {
      return <TextField label={label} value={names.get(shown[role]) ?? ''} onChange={choose} />;
    }
    const options = nodes
      .map(({ id, label: name = id }) => ({
        value: id,
        label: names.get(id) === name ? name : `${name} (${id})`,
      }))
      .sort((a, b) => a.label.localeCompare(b.label, 'en', { numeric: true }));
    return <Select label={label} value={shown[role]} options={options} onChange={choose} />;
  };
  return (
    <>
      {field('source', 'Source')}
      {field('sink', 'Sink')}
    </>
  );
}
