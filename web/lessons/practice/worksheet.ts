// A lesson as an exercise on paper: its tables emptied, its symbols explained, and a class's worth of variants.
import { criterionOf } from '../../network/criterion';
import { subscript } from '../../text/digits';
import { type Term, unmarked } from '../../text/prose';
import { orRefusal } from '../../text/refusal';
import { Steps } from '../framework/steps';
import { Subject } from '../framework/subject';
import { cell, type LessonTable } from '../framework/table';
import { isSeeded, variantOf } from './another';

export const MOST_SHEETS = 100;

/** An open-ended table is filled out to a multiple of this. More hides its length better, and takes more paper. */
const SPARE_ROWS = 4;

/** Rows named 1, 2, … or P₁, P₂, … go on being named, or the names would tell how many there are. */
function numbering(first = ''): (index: number) => string {
  if (first === '1') return (index) => String(index + 1);
  return (index) => (/^\p{L}₁$/u.test(first) ? first.replace('₁', subscript(index + 1)) : '');
}

/** Only what an exercise supplies: no answer, no mark that quotes one, and no rule between groups of rows. */
export function blanked({ name, caption, columns, rowCount, openEnded, row }: LessonTable): LessonTable {
  const label = numbering(rowCount ? row(0)[0]?.text : undefined);
  const given = (index: number) => {
    const cells = openEnded ? [cell(label(index))] : row(index);
    return columns.map(({ phase, given }, column) =>
      cell(((phase === undefined || given) && cells[column]?.text) || ''),
    );
  };
  return {
    name,
    caption: openEnded ? `${caption} (some rows are spare)` : caption,
    columns: columns.map((column) => ({ ...column, head: unmarked(column.head) })),
    rowCount: openEnded ? SPARE_ROWS * Math.ceil((rowCount + 1) / SPARE_ROWS) : rowCount,
    row: given,
  };
}

/** Paper has no tooltips. Numbered symbols, such as x₁, are left to the one without a number. */
export function glossary({ lesson, worksheet }: Steps, tables: readonly LessonTable[]): Term[] {
  const heads = tables.flatMap(({ columns }) => columns.map(({ head }) => head));
  const terms = [...lesson.algorithm, ...worksheet.givens, ...heads]
    .flat()
    .filter(
      (piece): piece is Term =>
        typeof piece === 'object' && 'meaning' in piece && !/[a-zρL][₁-₉]/.test(piece.text),
    );
  return terms.filter((term, index) => terms.findIndex(({ text }) => text === term.text) === index);
}

export interface Sheet {
  readonly steps: Steps;
  /** Undefined for the lesson as it stands. */
  readonly seed?: number;
}

/** The same lesson on `count` different seeds, from `firstSeed` on. One sheet is the lesson as it stands. */
export function sheetsOf(steps: Steps, count: number, firstSeed: number): Sheet[] {
  if (count === 1) return [{ steps }];
  const { lesson, subject } = steps;
  const sheets = new Map<string, Sheet>();
  // A seed is passed over if its sheet repeats an earlier one, or if the lesson declines it.
  for (let seed = firstSeed; sheets.size < count && seed < firstSeed + 10 * count; seed++) {
    const { network } = variantOf(lesson, subject.network, seed);
    const settings = isSeeded(lesson) ? { ...subject.settings, seed } : {};
    const identity = JSON.stringify([network.arcs, criterionOf(network), settings]);
    if (sheets.has(identity)) continue;
    const variant = orRefusal(() => new Steps(lesson, new Subject(subject.core, network, settings)));
    if (!(variant instanceof Steps)) continue;
    const key = variant.worksheet.distinctBy || identity;
    if (!sheets.has(key)) sheets.set(key, { steps: variant, seed });
  }
  return [...sheets.values()];
}
