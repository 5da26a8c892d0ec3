// The first rows of a table, with a menu over each column that says what it is.
import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { PreviewColumn, TablePreview } from '../../network/columns/preview';
import { suits } from '../../network/columns/take';
import { riskHeadingOf } from '../../network/words/risk-headings';
import { ALL_ROLES, type ColumnRole, ROLES } from '../../network/words/roles';
import { capital, counted } from '../../text/wording';
import { Select } from '../ui/fields';
import { TableScroll } from '../ui/table-scroll';

interface ColumnTableProps {
  table: TablePreview;
  /** Whether there are others to tell it from. */
  titled: boolean;
  /** The roles that the user has given, and the columns that await one, by address. */
  given: ReadonlyMap<string, ColumnRole>;
  unclear: readonly (string | undefined)[];
  onChange: (address: string, role: ColumnRole) => void;
}

/** A risk's figures are offered only where the table has risks, or the heading speaks of one. */
function rolesOf({ owner, subjects, columns }: TablePreview, { heading }: PreviewColumn): ColumnRole[] {
  const hasRisks = riskHeadingOf(heading) || columns.some(({ role }) => role.startsWith('risk'));
  return ALL_ROLES.filter((role) => {
    const meaning = ROLES[role][1];
    if (!meaning) return role === 'ignore' || (owner === 'arcs' && !subjects);
    return suits(owner, meaning) && (hasRisks || !meaning.ofRisk);
  });
}

function RoleMenu({
  column,
  table,
  given,
  unclear,
  onChange,
}: ColumnTableProps & { column: PreviewColumn }): JSX.Element {
  const { heading, address, role, title } = column;
  const chosen = given.get(address);
  const plain = title === ROLES[role][0];
  // The column as it was read stands first where no role has its words, or where it awaits an answer.
  const own =
    unclear.includes(address) && !chosen ? 'Choose…' : !plain && (!chosen || chosen === role) && title;
  return (
    <Select<ColumnRole | ''>
      label={`What ${heading} is`}
      hideLabel
      value={own ? '' : (chosen ?? role)}
      options={[
        ...(own ? [{ value: '' as const, label: own }] : []),
        ...rolesOf(table, column).map((value) => ({ value, label: ROLES[value][0] })),
      ]}
      onChange={(next) => next && onChange(address, next)}
    />
  );
}

export function ColumnTable(props: ColumnTableProps): JSX.Element {
  const { table, titled, unclear } = props;
  const { owner, sheet, columns, subjects, rowCount } = table;
  const rows = columns[0]?.cells.map((_, row) => columns.map(({ cells }) => cells[row])) ?? [];
  const title = capital(owner) + (sheet === undefined ? '' : ` ${owner === 'arcs' ? 'on' : 'from'} ${sheet}`);
  const element = useRef<HTMLTableElement>(null);
  useLayoutEffect(() => {
    // Sideways only: the queries above the table must stay in view.
    const [cell, scroller] = [
      element.current?.querySelector<HTMLElement>('.files-unclear'),
      element.current?.parentElement,
    ];
    if (cell && scroller) scroller.scrollLeft = cell.offsetLeft + cell.offsetWidth - scroller.clientWidth;
  }, [String(unclear)]);
  const classOf = (column?: PreviewColumn) =>
    column && unclear.includes(column.address)
      ? 'files-unclear'
      : column?.title === ROLES.ignore[0]
        ? 'muted'
        : undefined;
  return (
    <div>
      <p class="small files-caption">
        {titled && <strong>{title}</strong>}
        <span class="muted">
          {rowCount > rows.length ? `The first ${rows.length} of ` : ''}
          {counted(rowCount, 'row')}
        </span>
      </p>
      <TableScroll label={`${title}: the first rows`}>
        <table class="table files-columns" ref={element}>
          <thead>
            <tr>
              {subjects && <td />}
              {columns.map((column) => (
                <td key={column.heading} class={classOf(column)}>
                  <RoleMenu {...props} column={column} />
                </td>
              ))}
            </tr>
            <tr>
              {subjects && <th scope="col">{{ arcs: 'Ends', nodes: 'Node', risks: 'Risk' }[owner]}</th>}
              {columns.map((column) => (
                <th key={column.heading} scope="col" class={classOf(column)}>
                  {column.heading}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map((cells, row) => (
              <tr key={row}>
                {subjects && <td>{subjects[row]}</td>}
                {cells.map((cell, at) => (
                  <td key={at} class={classOf(columns[at])}>
                    {cell}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </TableScroll>
    </div>
  );
}
