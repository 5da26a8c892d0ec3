// The rows of the table of arcs. Each cell says which column it is, for the table's keys and for pasting.
import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import type { Arc } from '../../network/model';
import { ArcName } from '../graph/arc-name';
import { arcP, network } from '../state/network';
import { announce } from '../state/notices';
import { Button, IconButton } from '../ui/button';
import { Checkbox, TextField } from '../ui/fields';
import { type Column, type Names, writeRows } from './cells';
import { changeArc, newArcP } from './operations';
import { edit, isSelected, select } from './session';

export const repairColumns = [
  { column: 'mtbf', title: 'MTBF', unit: 'hours' },
  { column: 'mttr', title: 'MTTR', unit: 'hours' },
  { column: 'failureRate', title: 'Failure rate', unit: 'an hour' },
] as const;

interface ArcRowProps {
  arc: Arc;
  index: number;
  names: Names;
  withRepairs: boolean;
  onMove: (step: -1 | 1) => void;
  onDelete: () => void;
}

export function ArcRow({ arc, index, names, withRepairs, onMove, onDelete }: ArcRowProps): JSX.Element {
  const name = `a${index + 1}`;
  const cell = (column: Column, title: string, value: string | number | undefined) => (
    <td key={column} data-column={column}>
      <TextField
        hideLabel
        label={`${name} ${title}`}
        numeric={column !== 'from' && column !== 'to'}
        value={String(value ?? '')}
        onChange={(text) => edit((before) => writeRows(before, index, [{ [column]: text }]))}
      />
    </td>
  );
  return (
    <tr
      data-row={index}
      aria-current={isSelected('arc', index) || undefined}
      onFocusIn={() => select({ kind: 'arc', index })}
    >
      <th scope="row">
        <ArcName index={index} />
      </th>
      {cell('from', 'from', names.of.get(arc.from))}
      {cell('to', 'to', names.of.get(arc.to))}
      {cell('p', 'probability', arcP.value[index])}
      <td data-column="directed" class="mid">
        <Checkbox
          hideLabel
          label={`${name} is one-way`}
          checked={arc.directed === true}
          onChange={(directed) => edit((before) => changeArc(before, index, { directed }))}
        />
      </td>
      {withRepairs && repairColumns.map(({ column, title }) => cell(column, title, arc[column]))}
      <td data-column="order" class="editor-order">
        <IconButton
          small
          icon="up"
          label={`Move ${name} up`}
          aria-disabled={index === 0}
          onClick={() => onMove(-1)}
        />
        <IconButton
          small
          icon="down"
          label={`Move ${name} down`}
          aria-disabled={index === network.value.arcs.length - 1}
          onClick={() => onMove(1)}
        />
      </td>
      <td data-column="delete" class="editor-delete">
        <IconButton small icon="trash" label={`Delete ${name}`} onClick={onDelete} />
      </td>
    </tr>
  );
}

const EMPTY = { from: '', to: '', p: '' };

/** The last row, where an arc is typed and added with Enter. `span` is the number of columns after p. */
export function NewArcRow({
  span,
  onAdded,
}: {
  span: number;
  onAdded: (index: number) => void;
}): JSX.Element {
  const [typed, setTyped] = useState(EMPTY);
  const [problem, setProblem] = useState<string>();
  const row = useRef<HTMLTableRowElement>(null);
  const index = network.value.arcs.length;
  const add = () => {
    const refusal = edit((before) => writeRows(before, index, [typed]));
    setProblem(refusal);
    if (refusal) return;
    setTyped(EMPTY);
    announce(`Added a${index + 1}.`);
    onAdded(index);
    row.current?.querySelector('input')?.focus();
  };
  const cell = (column: keyof typeof EMPTY, title: string, placeholder: string) => (
    <td data-column={column}>
      <input
        class="input"
        aria-label={`New arc ${title}`}
        placeholder={placeholder}
        autocomplete="off"
        value={typed[column]}
        data-settled={typed[column] ? undefined : ''}
        onInput={({ currentTarget: { value } }) => setTyped((before) => ({ ...before, [column]: value }))}
        onKeyDown={(event) => event.key === 'Enter' && add()}
      />
    </td>
  );
  return (
    <tfoot class="no-print">
      <tr data-row={index} ref={row}>
        <th scope="row" class="muted">
          <ArcName index={index} />
        </th>
        {cell('from', 'from', 'from')}
        {cell('to', 'to', 'to')}
        {cell('p', 'probability', String(newArcP(network.value)))}
        <td colSpan={span} class="num">
          <Button small icon="plus" onClick={add}>
            Add arc
          </Button>
        </td>
      </tr>
      {problem && (
        <tr>
          <td colSpan={4 + span} class="field-hint field-problem">
            <span role="alert">{problem}</span>
          </td>
        </tr>
      )}
    </tfoot>
  );
}
