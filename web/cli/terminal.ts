// Results go to stdout; notes and progress go to stderr.

/** Names from a file must not steer the terminal. */
const plain = (text: string): string => text.replace(/[^\P{Cc}\n]/gu, ' ');

export function say(text: string): void {
  process.stdout.write(`${plain(text)}\n`);
}

export function sayJson(value: unknown): void {
  process.stdout.write(`${JSON.stringify(value)}\n`);
}

/** Rows with their columns lined up. */
export function sayColumns(rows: readonly (readonly string[])[]): void {
  const widths: number[] = [];
  for (const row of rows) {
    for (const [column, cell] of row.entries()) widths[column] = Math.max(widths[column] ?? 0, cell.length);
  }
  const padded = (row: readonly string[]) =>
    row.map((cell, column) => (column + 1 < row.length ? cell.padEnd(widths[column] ?? 0) : cell));
  say(rows.map((row) => padded(row).join('  ').trimEnd()).join('\n'));
}

export function note(text: string): void {
  process.stderr.write(`${plain(text)}\n`);
}

let shownAt = 0;

/** One line that rewrites itself, on a terminal only. Call it with nothing to clear the line. */
export function progress(text = ''): void {
  if (!process.stderr.isTTY || (text && performance.now() - shownAt < 100)) return;
  shownAt = performance.now();
  process.stderr.write(`\r${text}\x1b[K`);
}

export function warn(warnings: readonly string[]): void {
  progress();
  for (const warning of warnings) note(`Warning: ${warning}`);
}
