// The first rows of a table, with a menu over each column that says what it is.
import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { PreviewColumn, TablePreview } from '../../network/columns/preview';
import { type ColumnRole, ROLES } from '../../network/columns/roles';
import { counted } from '../../text/wording';
import { Select } from '../ui/fields';
import { TableScroll } from '../ui/table-scroll';

interface ColumnTableProps {
  table: TablePreview;
  /** The roles that the user has given, by heading. */
  given: ReadonlyMap<string, ColumnRole>;
  /** The column that a question is about. */
  unclear?: string;
  onChange: (heading: string, role: ColumnRole) => void;
}

const ALL_ROLES = Object.keys(ROLES) as ColumnRole[];
const isEnd = (role: ColumnRole): boolean => role === 'from' || role === 'to';

function RoleMenu({
  column,
  table,
  given,
  unclear,
  onChange,
}: ColumnTableProps & { column: PreviewColumn }): JSX.Element {
  const { heading, role, title } = column;
  const chosen = given.get(heading);
  const plain = title === ROLES[role][0];
  // The column as it was read stands first where no role has its words, or where it awaits an answer.
  const own = heading === unclear && !chosen ? 'Choose…' : !plain && (!chosen || chosen === role) && title;
  const roles = ALL_ROLES.filter((each) => !(table.fixedEnds && isEnd(each)) || each === role);
  return (
    <Select<ColumnRole | ''>
      label={`What ${heading} is`}
      hideLabel
      disabled={table.fixedEnds && isEnd(role)}
      value={own ? '' : (chosen ?? role)}
      options={[
        ...(own ? [{ value: '' as const, label: own }] : []),
        ...roles.map((value) => ({ value, label: ROLES[value][0] })),
      ]}
      onChange={(next) => next && onChange(heading, next)}
    />
  );
}

export function ColumnTable(props: ColumnTableProps): JSX.Element {
  const { table, unclear } = props;
  const { columns, rowCount } = table;
  const rows = columns[0]?.cells.map((_, row) => columns.map(({ cells }) => cells[row])) ?? [];
  const element = useRef<HTMLTableElement>(null);
  useLayoutEffect(() => {
    element.current?.querySelector('.files-unclear')?.scrollIntoView({ block: 'nearest', inline: 'center' });
  }, [unclear]);
  const classOf = (column?: PreviewColumn) =>
    column?.heading === unclear ? 'files-unclear' : column?.role === 'ignore' ? 'muted' : undefined;
  return (
    <div>
      <TableScroll label="The first rows">
        <table class="table files-columns" ref={element}>
          <thead>
            <tr>
              {columns.map((column) => (
                <td key={column.heading} class={classOf(column)}>
                  <RoleMenu {...props} column={column} />
                </td>
              ))}
            </tr>
            <tr>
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
      {rowCount > rows.length && <p class="small muted">and {counted(rowCount - rows.length, 'more row')}</p>}
    </div>
  );
}
