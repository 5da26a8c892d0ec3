import type { ComponentChildren, ComponentProps, JSX } from 'preact';
import { TableScroll } from './table-scroll';

type DataTableProps = Omit<ComponentProps<'table'>, 'class'> & {
  label: string;
  class?: string;
  /** The cells of the heading. */
  heads: ComponentChildren;
  foot?: ComponentChildren;
};

/** A table with one row of headings, which scrolls within its place. Its children are the rows. */
export function DataTable(props: DataTableProps): JSX.Element {
  const { label, class: extra = '', heads, foot, children, ...table } = props;
  return (
    <TableScroll label={label}>
      <table class={`table ${extra}`} {...table}>
        <thead>
          <tr>{heads}</tr>
        </thead>
        <tbody>{children}</tbody>
        {foot}
      </table>
    </TableScroll>
  );
}

export const Head = (props: ComponentProps<'th'>): JSX.Element => <th scope="col" {...props} />;
