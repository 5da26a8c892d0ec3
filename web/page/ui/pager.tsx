import type { JSX } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { grouped } from '../../text/digits';
import { IconButton } from './button';

interface PagerProps {
  /** From 0. */
  page: number;
  pageSize: number;
  total: number;
  onPage: (page: number) => void;
}

/** Moves through a long table. It shows nothing where one page holds every row. */
export function Pager({ page, pageSize, total, onPage }: PagerProps): JSX.Element | null {
  const last = Math.ceil(total / pageSize) - 1;
  if (last < 1) return null;
  const [from, to, all] = [page * pageSize + 1, Math.min(total, (page + 1) * pageSize), total].map((row) =>
    grouped(row),
  );
  // A disabled button would drop the keyboard's focus on reaching either end.
  const leadsTo = (target: number) => {
    const idle = target === page || target < 0 || target > last;
    return { small: true, 'aria-disabled': idle, onClick: () => idle || onPage(target) };
  };
  return (
    <div class="pager no-print">
      <IconButton icon="first" label="First page" {...leadsTo(0)} />
      <IconButton icon="back" label="Previous page" {...leadsTo(page - 1)} />
      <span class="pager-range">
        {from}–{to} of {all}
      </span>
      <IconButton icon="forward" label="Next page" {...leadsTo(page + 1)} />
      <IconButton icon="last" label="Last page" {...leadsTo(last)} />
    </div>
  );
}

interface Pages {
  /** The indices of the rows on the current page. */
  rows: number[];
  pager: JSX.Element;
  /** Turns to the page that holds this row. */
  reveal: (row: number) => void;
}

/** Keeps the page of a table whose length may change. It turns to the `chosen` row when that changes. */
export function usePages(total: number, pageSize: number, chosen?: number): Pages {
  const [wanted, setPage] = useState(0);
  const page = Math.max(0, Math.min(wanted, Math.ceil(total / pageSize) - 1));
  const first = page * pageSize;
  const reveal = (row: number) => setPage(Math.floor(row / pageSize));
  useLayoutEffect(() => void (chosen !== undefined && reveal(chosen)), [chosen]);
  return {
    rows: Array.from({ length: Math.min(pageSize, total - first) }, (_, offset) => first + offset),
    pager: <Pager page={page} pageSize={pageSize} total={total} onPage={setPage} />,
    reveal,
  };
}
