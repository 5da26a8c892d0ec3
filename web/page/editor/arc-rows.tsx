// The rows of the table of arcs. Each cell says which column it is, for the table's keys and for pasting.
import type { JSX } from 'preact';
import { useMemo, useRef } from 'preact/hooks';
import { fieldText } from '../../network/fields';
import { statesOf } from '../../network/law';
import type { Arc } from '../../network/model';
import { quote } from '../../text/wording';
import { ArcName } from '../graph/arc-name';
import { type Completion, nodeCompletions, SuggestField } from '../graph/suggest-field';
import { network } from '../state/network';
import { announce } from '../state/notices';
import { Button, IconButton } from '../ui/button';
import { Checkbox, TextField } from '../ui/fields';
import { type Names, startingLaw, writeRows } from './cells';
import { type ArcColumn, COLUMNS, cellsOf, isFigureColumn } from './columns';
import { FigureField } from './figure-field';
import { addNewArc, discardNewArc, isBegun, newArc, typeInNewArc } from './new-arc';
import { changeArc, newArcFigures } from './operations';
import { figureCell } from './part-figures';
import { risksCell } from './risk-operations';
import { edit } from './session';
import { PartRow, shareOf } from './table-pieces';

export function cellText(arc: Arc, index: number, column: ArcColumn, names: Names): string {
  if (column === 'from' || column === 'to') return names.of.get(arc[column]) ?? '';
  if (column === 'directed') return '';
  if (column === 'risks') return risksCell(arc);
  if (column === 'name' || column === 'capacity') return String(arc[column] ?? '');
  if (column === 'states') return fieldText(column, statesOf(arc.law)) ?? '';
  return figureCell({ kind: 'arc', index }, column);
}

/** The list under a cell is short, so as not to hide the table. */
const MOST_OFFERED = 6;

interface EndFieldProps {
  label: string;
  placeholder?: string;
  value: string;
  names: Names;
  onChange: (text: string) => unknown;
}

/** One end of an arc. It offers the nodes that there are, before a new one. */
function EndField({ names, onChange, ...field }: EndFieldProps): JSX.Element {
  const suggest = (typed: string): Completion[] => {
    const text = typed.trim();
    if (text === '' || names.ids.has(text)) return [];
    const take = (id: string) => onChange(names.of.get(id) ?? text);
    const known = nodeCompletions(network.peek(), text, take).slice(0, MOST_OFFERED);
    return known.length > 0
      ? [...known, { label: text, hint: 'a new node', take: () => onChange(text) }]
      : [];
  };
  return <SuggestField hideLabel {...field} suggest={suggest} onText={onChange} />;
}

interface ArcRowProps {
  arc: Arc;
  index: number;
  names: Names;
  columns: readonly ArcColumn[];
  /** Given, the row has buttons that move it. */
  onMove: ((step: -1 | 1) => void) | undefined;
  onDelete: () => void;
}

function arcCell({ arc, index, names }: ArcRowProps, column: ArcColumn): JSX.Element {
  if (column === 'directed') {
    return (
      <Checkbox
        hideLabel
        label={`a${index + 1} is one-way`}
        checked={arc.directed === true}
        onChange={(directed) => edit((before) => changeArc(before, index, { directed }))}
      />
    );
  }
  const label = `a${index + 1} ${COLUMNS[column].spoken ?? COLUMNS[column].title}`;
  if (isFigureColumn(column)) return <FigureField hit={{ kind: 'arc', index }} {...{ column, label }} />;
  const field = {
    label,
    value: cellText(arc, index, column, names),
    onChange: (text: string) => edit((before) => writeRows(before, index, [{ [column]: text }])),
  };
  if (column === 'from' || column === 'to') return <EndField {...field} names={names} />;
  return <TextField hideLabel {...field} numeric={column === 'capacity'} />;
}

export function ArcRow(props: ArcRowProps): JSX.Element {
  const { index, columns, onMove, onDelete } = props;
  const name = `a${index + 1}`;
  const mover = (way: 'up' | 'down', step: -1 | 1) => (
    <IconButton
      small
      icon={way}
      label={`Move ${name} ${way}`}
      aria-disabled={!network.value.arcs[index + step]}
      onClick={() => onMove?.(step)}
    />
  );
  return (
    <PartRow kind="arc" {...{ index, name, onDelete }}>
      <th scope="row">
        <ArcName index={index} />
      </th>
      {columns.map((column) => (
        <td
          key={column}
          data-column={column}
          style={shareOf(column)}
          class={column === 'directed' ? 'mid' : undefined}
        >
          {arcCell(props, column)}
        </td>
      ))}
      {onMove && (
        <td data-column="order">
          {mover('up', -1)}
          {mover('down', 1)}
        </td>
      )}
    </PartRow>
  );
}

interface NewArcRowProps extends Pick<ArcRowProps, 'names' | 'columns'> {
  /** The number of the table's columns, with those that hold buttons. */
  width: number;
  onAdded: (index: number) => void;
}

/** The last row, where an arc is typed and added with Enter or on leaving the editor. */
export function NewArcRow({ names, columns, width, onAdded }: NewArcRowProps): JSX.Element {
  const { typed, problem } = newArc.value;
  const row = useRef<HTMLTableRowElement>(null);
  const index = network.value.arcs.length;
  // A new arc has no box for its direction, and the button takes that room if it comes last.
  const shown = columns.at(-1) === 'directed' ? columns.slice(0, -1) : columns;
  const usual = useMemo(() => newArcFigures(network.value).law, [network.value]);
  const examples: Partial<Record<ArcColumn, unknown>> = {
    ...cellsOf(startingLaw(usual, typed)),
    states: '0:0.1 10:0.9',
  };
  const focusRow = () => row.current?.querySelector('input')?.focus();
  const add = () => {
    if (addNewArc() === undefined) return;
    announce(`Added a${index + 1}.`);
    onAdded(index);
    focusRow();
  };
  const discard = () => {
    discardNewArc();
    announce('Discarded the new row.');
    focusRow();
  };
  const onKeyDown = ({ key, target, defaultPrevented }: KeyboardEvent) => {
    // Enter on a suggestion for one end is no wish to add half an arc.
    const { from, to } = newArc.peek().typed;
    const early = defaultPrevented && !(from && to);
    if (key === 'Enter' && target instanceof HTMLInputElement && !early) add();
  };
  const cell = (column: ArcColumn) => {
    const label = `New arc ${COLUMNS[column].spoken ?? COLUMNS[column].title}`;
    const value = typed[column] ?? '';
    const onChange = (text: string) => typeInNewArc(column, text);
    if (column === 'from' || column === 'to')
      return <EndField {...{ label, value, names, onChange }} placeholder={column} />;
    if (column === 'standby') {
      const checked = value ? value === 'yes' : examples.standby === true;
      const tick = (yes: boolean) => onChange(yes ? 'yes' : examples.standby ? 'no' : '');
      return <Checkbox hideLabel {...{ label, checked }} onChange={tick} />;
    }
    return (
      <input
        class="input"
        aria-label={label}
        placeholder={String(examples[column] ?? '')}
        autocomplete="off"
        value={value}
        data-settled={value ? undefined : ''}
        onInput={(event) => onChange(event.currentTarget.value)}
      />
    );
  };
  const unseen = (Object.entries(typed) as [ArcColumn, string][])
    .filter(([column]) => !columns.includes(column))
    .map(([column, text]) => `${COLUMNS[column].title} ${quote(text)}`);
  const span = width - 1 - shown.length;
  return (
    <tfoot class="no-print">
      <tr data-row={index} ref={row} onKeyDown={onKeyDown}>
        <th scope="row" class="muted">
          <ArcName index={index} />
        </th>
        {shown.map((column) =>
          column === 'directed' ? (
            <td key={column} />
          ) : (
            <td key={column} data-column={column} style={shareOf(column)}>
              {cell(column)}
            </td>
          ),
        )}
        <td colSpan={span} class="num">
          {span > 1 ? (
            <Button small icon="plus" onClick={add}>
              Add arc
            </Button>
          ) : (
            <IconButton small kind="plain" icon="plus" label="Add arc" onClick={add} />
          )}
        </td>
      </tr>
      {(problem || unseen.length > 0) && (
        <tr>
          <td colSpan={width} class="field-hint">
            {problem && (
              <span role="alert" class="field-problem">
                {problem}{' '}
              </span>
            )}
            {unseen.length > 0 && `In other columns, this row has ${unseen.join(', ')}. `}
            {isBegun(newArc.value) && (
              <button type="button" class="link-button" onClick={discard}>
                Discard this row
              </button>
            )}
          </td>
        </tr>
      )}
    </tfoot>
  );
}
