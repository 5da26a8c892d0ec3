// Edge lists, CSV and TSV: one arc a row, with or without a header.
import type { Draft, Format } from '../../reading/draft';
import { judgeThirdColumn } from '../../reading/third-column';
import { Refusal } from '../../refusal';
import { quote } from '../../wording';
import { readBare } from './bare';
import { findHeader, readHeaded } from './headed';
import { readOwnRows, unguarded } from './own';
import { type Row, type Table, tableOf, withoutMargin } from './rows';

/** Formats that are plain enough to pass for an edge list, and would be misread as one. */
const FOREIGN: readonly [RegExp, string][] = [
  [/^\*(vertices|network)\b/im, 'Pajek'],
  [/^%%MatrixMarket/i, 'Matrix Market'],
  [/^p (edge|sp|max|min|col) \d+ \d+/m, 'DIMACS'],
  [/^dl\s+n\s*=/i, 'UCINET'],
  [/^nodedef>/i, 'GDF'],
  [/^1 .*\n(?:\d+ .*\n)+#\n\d+ \d/, 'Trivial Graph Format'],
];

/** One spelling for each node: composed accents, and 2 for the 2.0 that a column of floats turns it into. */
function tidyNames(draft: Draft): void {
  const whole = /^-?\d+(\.0+|\.\d+e\+\d\d)?$/i;
  const floats = draft.arcs.every(({ from, to }) =>
    [from, to].every((name) => whole.test(name) && Number.isSafeInteger(Number(name))),
  );
  const plain = (name: string): string =>
    floats && name.includes('.') ? String(Number(name)) : name.normalize();
  const tidy = draft.ownFormat ? unguarded : plain;
  draft.arcs.forEach((arc, at) => {
    draft.arcs[at] = { ...arc, from: tidy(arc.from), to: tidy(arc.to) };
  });
}

function readComments(comments: readonly string[], draft: Draft): void {
  const terminals = new Map<string, string>();
  for (const comment of comments) {
    const [, role, name] = /^[#%/\s]*(source|sink)\s*[:=][\s,;]*"?([^",;\t]+)/i.exec(comment) ?? [];
    if (role && name) terminals.set(role, name.trim());
  }
  if (terminals.size > 0 && !draft.ownFormat) draft.describe(terminals);
  const arcLike = comments.find((comment) => /^#\d+[\s,;]/.test(comment));
  if (arcLike) draft.notes.push(`Lines that start with # are comments, such as ${quote(arcLike)}.`);
  if (comments.some((comment) => /^[#%\s]*(directed graph|asym\b)/i.test(comment))) {
    draft.notes.push(
      'A comment calls the graph directed, but only "a -> b" or a "directed" column makes an arc one-way.',
    );
  }
}

function readTable({ rows: all, separator, comments, aboveRows }: Table, draft: Draft): void {
  const loose = separator === undefined;
  const rows = readOwnRows(withoutMargin(all), draft);
  if (rows.length === 0)
    throw new Refusal('The file is empty but for comments. List one arc a line, such as "s a 0.9".');
  const commented =
    aboveRows?.cells.length === rows[0]?.cells.length && aboveRows
      ? findHeader([aboveRows, ...rows], loose)
      : undefined;
  const headed = findHeader(rows, loose) ?? (commented?.named ? commented : undefined);
  if (headed) readHeaded(headed, loose, draft);
  else readBare(rows, separator, draft);
  if (!headed?.head.cells[2]) judgeThirdColumn(draft, loose);
  tidyNames(draft);
  readComments(comments, draft);
}

/** Rows that another format has already split into cells. */
export const readRows = (rows: Row[], draft: Draft): void =>
  readTable({ rows, separator: '', comments: [] }, draft);

export const edgeList: Format = {
  names: ['edge-list', 'edgelist', 'edges', 'csv', 'tsv', 'txt'],
  title: 'a list of arcs',
  recognises: () => true,
  read(file, draft) {
    const foreign = FOREIGN.find(([signature]) => signature.test(file.text.slice(0, 20_000)));
    if (foreign)
      throw new Refusal(
        `This is a ${foreign[1]} file, which Layercut does not read. Export it as GraphML, GML or CSV.`,
      );
    readTable(tableOf(file), draft);
  },
};
