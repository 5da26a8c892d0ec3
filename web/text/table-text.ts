// A table as CSV, Markdown, LaTeX or a terminal's columns. Users' text stays text in all of them.
import { plain, type Text } from './prose';
import { type Cell, type Column, cellOf, firstRows, opensGroup, type Table } from './table';

export type TableFormat = 'csv' | 'markdown' | 'latex';

const fullHead = ({ head, group }: Column): Text => [group ? `${group}: ` : '', head].flat();

const fullText = ({ text, value }: Cell): string => (value === undefined ? text : String(value ?? ''));

/** The heads, and then each row. */
const grid = (table: Table, head: (head: Text) => string, cell: (cell: Cell) => string): string[][] => [
  table.columns.map(fullHead).map(head),
  ...firstRows(table).map((row) => row.map(cellOf).map(cell)),
];

const looksLikeFormula = (text: string): boolean =>
  /^(?:[\t\r\n]|\s*[=+\-@])/.test(text) && !/^[+-]?\d+(\.\d+)?(e[+-]?\d+)?%?$/i.test(text);

/** One CSV field. An apostrophe, which spreadsheets take to mean "text", goes before a would-be formula. */
export function csvField(text: string): string {
  const safe = looksLikeFormula(text) ? `'${text}` : text;
  return /[",;\t\r\n]|^[\s#%]|\s$/.test(safe) ? `"${safe.replaceAll('"', '""')}"` : safe;
}

const csv = (table: Table): string[] =>
  grid(table, plain, fullText).map((row) => row.map(csvField).join(','));

const markdownText = (text: string): string =>
  text.replace(/[\\`*_[\]<>|&~$]/g, '\\$&').replace(/[\r\n]+/g, ' ');

function markdown(table: Table): string[] {
  const line = (row: readonly string[]) => `| ${row.map(markdownText).join(' | ')} |`;
  const [heads = [], ...rows] = grid(table, plain, fullText);
  const title = table.caption ? [`**${markdownText(table.caption).trim()}**`, ''] : [];
  return [...title, ...[heads, heads.map(() => '---'), ...rows].map(line)];
}

/** What pdfLaTeX cannot take as it stands: its own special characters, and the symbols that our tables use. */
const LATEX: Readonly<Record<string, string>> = {
  ...Object.fromEntries([...'&%$#_{}'].map((special) => [special, `\\${special}`])),
  '\\': '\\textbackslash{}',
  '~': '\\textasciitilde{}',
  '^': '\\textasciicircum{}',
  '<': '\\textless{}',
  '>': '\\textgreater{}',
  '|': '\\textbar{}',
  // After a line break, a bracket or a star would be read as its argument.
  '[': '{[}',
  '*': '{*}',
  ...Object.fromEntries(
    'β\\beta γ\\gamma ρ\\rho λ\\lambda σ\\sigma ε\\varepsilon α\\alpha μ\\mu Ω\\Omega Σ\\Sigma ≤\\le ≥\\ge ≠\\ne ≈\\approx ×\\times ·\\cdot ±\\pm −- →\\to ∞\\infty ∅\\emptyset ∈\\in ∪\\cup √\\surd ✓\\surd ✗\\times'
      .split(' ')
      .map((entry) => [entry.charAt(0), `$${entry.slice(1)}$`]),
  ),
};

function latexPiece(piece: string): string {
  const ascii = piece.normalize('NFKC').replace('−', '-');
  if (/^[₀-₉]/.test(piece)) return `$_{${ascii}}$`;
  return /^[⁻⁰¹²³⁴-⁹]/.test(piece) ? `$^{${ascii}}$` : (LATEX[piece] ?? piece);
}

const latexText = (text: string): string =>
  text.replace(/[\s\p{Cc}]+/gu, ' ').replace(/[₀-₉]+|[⁻⁰¹²³⁴-⁹]+|[^ ]/gu, latexPiece);

/** A head with mathematics in it is our own, so its words need no escaping. */
function latexHead(head: Text): string {
  if (head.every((piece) => typeof piece === 'string')) return latexText(plain(head));
  const words = (text: string) => text && `\\mbox{${text.replaceAll('×', '}\\times\\mbox{')}}`;
  const pieces = head.map((piece) =>
    typeof piece === 'string' ? words(piece) : 'tex' in piece ? `{${piece.tex}}` : '',
  );
  return `$${pieces.join('')}$`;
}

/** A number is set as it is shown, not in full. */
function latexCell({ text, value, best, mark }: Cell): string {
  if (value === undefined) return latexText(text);
  if (value === null) return '';
  const number = text.replace(/e\+?(-?\d+)$/, ' \\times 10^{$1}');
  return `$${best ? `\\mathbf{${number}}` : number}${mark ? `{}^{${mark.replace('†', '\\dagger')}}` : ''}$`;
}

function latex(table: Table): string[] {
  const { caption, columns } = table;
  const [heads = '', ...rows] = grid(table, latexHead, latexCell).map((row) => `${row.join(' & ')} \\\\`);
  const begin = `\\begin{tabular}{${'l'.repeat(columns.length)}}`;
  const tabular = [begin, '\\hline', heads, '\\hline', ...rows, '\\hline', '\\end{tabular}'];
  if (!caption) return tabular;
  return ['\\begin{table}', '\\centering', `\\caption{${latexText(caption)}}`, ...tabular, '\\end{table}'];
}

/** CSV leaves the caption out, so that its first row is the header. LaTeX needs no package. */
export function tableText(table: Table, format: TableFormat): string {
  return `${{ csv, markdown, latex }[format](table).join('\n')}\n`;
}

/** The heads and the first rows as they are shown, for a terminal to line up. A bar stands before each group. */
export function plainRows(table: Table, most?: number): string[][] {
  const { columns } = table;
  const shown = ({ text, mark = '', best }: Cell) => `${text}${mark}${best ? ' <' : ''}`;
  return [
    columns.map(({ head }) => plain([head].flat())),
    ...firstRows(table, most).map((row) => row.map(cellOf).map(shown)),
  ].map((row) => row.flatMap((text, index) => (opensGroup(columns, index) ? ['|', text] : text)));
}
