// A table as CSV, Markdown or LaTeX. Users' text stays text in all three.

/** A string is plain text. `tex` is our own mathematics, without dollar signs, and is never escaped. */
export type Cell = string | { readonly text: string; readonly tex: string };

export interface TextTable {
  readonly caption?: string;
  readonly columns: readonly Cell[];
  readonly rows: readonly (readonly Cell[])[];
}

export type TableFormat = 'csv' | 'markdown' | 'latex';

const textOf = (cell: Cell): string => (typeof cell === 'string' ? cell : cell.text);

const looksLikeFormula = (text: string): boolean =>
  /^(?:[\t\r\n]|\s*[=+\-@])/.test(text) && !/^[+-]?\d+(\.\d+)?(e[+-]?\d+)?%?$/i.test(text);

/** One CSV field. An apostrophe, which spreadsheets take to mean "text", goes before a would-be formula. */
export function csvField(text: string): string {
  const safe = looksLikeFormula(text) ? `'${text}` : text;
  return /[",;\t\r\n]|^[\s#%]|\s$/.test(safe) ? `"${safe.replaceAll('"', '""')}"` : safe;
}

const csv = ({ columns, rows }: TextTable): string[] =>
  [columns, ...rows].map((row) => row.map((cell) => csvField(textOf(cell))).join(','));

const markdownText = (text: string): string =>
  text.replace(/[\\`*_[\]<>|&~$]/g, '\\$&').replace(/[\r\n]+/g, ' ');

function markdown({ caption, columns, rows }: TextTable): string[] {
  const line = (row: readonly Cell[]) => `| ${row.map((cell) => markdownText(textOf(cell))).join(' | ')} |`;
  const title = caption ? [`**${markdownText(caption).trim()}**`, ''] : [];
  return [...title, line(columns), line(columns.map(() => '---')), ...rows.map(line)];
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
  const plain = piece.normalize('NFKC').replace('−', '-');
  if (/^[₀-₉]/.test(piece)) return `$_{${plain}}$`;
  return /^[⁻⁰¹²³⁴-⁹]/.test(piece) ? `$^{${plain}}$` : (LATEX[piece] ?? piece);
}

const latexText = (text: string): string =>
  text.replace(/[\s\p{Cc}]+/gu, ' ').replace(/[₀-₉]+|[⁻⁰¹²³⁴-⁹]+|[^ ]/gu, latexPiece);

function latex({ caption, columns, rows }: TextTable): string[] {
  const cellText = (cell: Cell) => (typeof cell === 'string' ? latexText(cell) : cell.tex && `$${cell.tex}$`);
  const line = (row: readonly Cell[]) => `${row.map(cellText).join(' & ')} \\\\`;
  const tabular = [
    `\\begin{tabular}{${'l'.repeat(columns.length)}}`,
    '\\hline',
    line(columns),
    '\\hline',
    ...rows.map(line),
    '\\hline',
    '\\end{tabular}',
  ];
  if (!caption) return tabular;
  return ['\\begin{table}', '\\centering', `\\caption{${latexText(caption)}}`, ...tabular, '\\end{table}'];
}

/** CSV leaves the caption out, so that its first row is the header. LaTeX needs no package. */
export function tableText(table: TextTable, format: TableFormat): string {
  return `${{ csv, markdown, latex }[format](table).join('\n')}\n`;
}
