// A draft's arcs with their figures read, and a note of all that was assumed on the way.

import { counted, quote, quoteSome } from '../../text/wording';
import { arcFrom } from '../flat';
import { FIGURE_FIELDS } from '../law';
import { checkSize } from '../limits';
import type { Arc } from '../model';
import { cached } from '../plumbing';
import { type Draft, type DraftArc, fieldOf, type Item, midSentence, refusalAt } from '../reading/draft';
import { THIRD } from '../reading/third-column';
import { serviceOf, wayOf, yesOrNo } from '../words/flags';
import { isPlainHeading, meaningOf } from '../words/headings';
import { midTitle, roleOf } from '../words/roles';
import { plainName } from '../words/vocabulary';
import { type Column, cellOf, type Listing, OF_LIFE, type UsedColumn } from './column';
import { FigureReader } from './figures';
import { settleRepeats } from './repeats';
import { chanceIn, readAmount } from './values';

/** Every column is named in a note, up to a number past which the note would hide the others. */
const MOST_NAMED = 40;

const firstOf = (items: readonly Item[]): string => `the first: ${items[0] && midSentence(items[0].place)}`;

/** Lengths and speeds are not worth offering as probabilities; a weight always is. */
export const mayBeProbability = ({ heading, values, meaning }: Column): boolean =>
  meaning
    ? meaning.figure === 'p'
    : [...values].some((text) => {
        const value = chanceIn(text, { percent: heading.includes('%') });
        return value !== undefined && ((value > 0 && value < 1) || plainName(heading) === 'weight');
      });

/** A column of statuses has few values, and each is looked up once. */
const servicesIn = cached(
  ({ values, meaning }: UsedColumn) =>
    new Map([...values].map((text) => [text, serviceOf(text, meaning.negated)])),
);

export function isInService(item: Item, reader: FigureReader): boolean {
  return reader.columns('inService').every((column) => {
    const { heading, meaning, values, settled } = column;
    const text = cellOf(item, heading);
    // Where only a yes is ever written, a blank is a no.
    if (text === undefined)
      return Boolean(meaning.negated) || !(settled && values.size < 3 && [...values].every(yesOrNo));
    const inService = servicesIn(column).get(text);
    if (inService !== undefined) return inService;
    // In a column that the user has picked, a date says yes, and any other remark leaves the part in service.
    if (settled && /^\d{4}\b|\b\d{4}$/.test(text) && /^[\d\W]+$/.test(text)) return !meaning.negated;
    if (settled && !meaningOf(heading) && /remark|note|comment/i.test(heading)) return true;
    throw refusalAt(item.place, `${quote(text)} is no value for ${quote(heading)}. Write yes or no.`);
  });
}

function arcOf(item: DraftArc, reader: FigureReader, draft: Draft): Arc {
  const way = reader.value(item, 'directed', (text, { heading, meaning }) => {
    const found = wayOf(text, meaning.negated);
    if (found) return found;
    throw refusalAt(item.place, `${quote(text)} is no value for ${quote(heading)}. Write true or false.`);
  });
  const [from, to] = way === 'backward' ? [item.to, item.from] : [item.from, item.to];
  const [naming] = reader.columns('name');
  const name = naming && fieldOf(item, naming.heading);
  const directed = way ? way !== 'both' : item.directed;
  const ends = name ? { name, from, to } : { from, to };
  return arcFrom(
    Object.assign(ends, directed && { directed }, reader.arc(item), draft.membership(item)),
    draft.version,
  );
}

/** Says what each column was taken as, unless its name says it already, and names those that were not used. */
export function noteColumns(
  { columns, owner: kind, table }: Pick<Listing, 'columns' | 'owner' | 'table'>,
  draft: Draft,
): void {
  const owner = table?.sheet && draft.tables.length > 1 ? `arcs on ${quote(table.sheet)}` : kind;
  const taken = columns.flatMap(({ heading, meaning }) => {
    const obvious =
      (kind === 'risks' && meaning?.figure === 'risks') ||
      (isPlainHeading(heading) && !meaning?.percent) ||
      heading === draft.unnamedProbability;
    const title = meaning && midTitle(roleOf(meaning).title);
    return title &&
      !obvious &&
      !(
        draft.ownFormat &&
        /^(q|life|law|shape|scale|median|sigma|age|units|needs|standby|risks)$/.test(heading)
      )
      ? `${quote(heading)} (${title})`
      : [];
  });
  if (taken.length > 0) draft.notes.push(`For the ${owner}, read ${taken.slice(0, MOST_NAMED).join(', ')}.`);
  const unused = columns.flatMap(({ heading, meaning, settled, values }) =>
    !meaning && settled !== 'gathered' && values.size > 0 ? heading : [],
  );
  const what = draft.ownFormat ? 'These fields are no part of the format' : `Not used, of the ${owner}`;
  if (unused.length > 0) draft.notes.push(`${what}: ${quoteSome(unused, MOST_NAMED)}.`);
}

function noteChances(arcs: readonly Arc[], columns: readonly Column[], draft: Draft): void {
  const { notes } = draft;
  const used = columns.flatMap(({ heading, meaning }) => (meaning?.figure === 'p' ? heading : []));
  if (used.includes(draft.unnamedProbability ?? ''))
    notes.push(
      draft.unnamedProbability === THIRD
        ? 'The third column lies within 0 to 1, so it was taken as the probability.'
        : "The links' texts lie within 0 to 1, so they were taken as probabilities.",
    );
  if (used.length > 1)
    notes.push(`Each arc takes its probability from the first that it has of ${quoteSome(used)}.`);
  if (arcs.some(({ law }) => law.kind !== 'unstated')) return;
  const offered = columns
    .filter((column) => !column.settled && mayBeProbability(column))
    .map(({ heading }) => heading);
  if (offered.length > 0) notes.push(`Not taken as a probability unless you pick it: ${quoteSome(offered)}.`);
}

function noteRepairs(
  arcs: readonly Arc[],
  reader: FigureReader,
  { notes, cautions, ownFormat }: Draft,
): void {
  const outvoted = arcs.filter(
    ({ law }) => law.beside?.mttr !== undefined && law.beside.failureRate !== undefined,
  ).length;
  if (outvoted > 0)
    cautions.push(
      `On ${counted(outvoted, 'arc')} a probability stands beside a failure rate and an MTTR, and counts in their place.`,
    );
  const repaired = arcs.flatMap(({ law }) => (law.kind === 'repaired' ? law : []));
  const byRate = repaired.some(({ field }) => field === 'failureRate');
  if (repaired.length > 0)
    notes.push(
      `${byRate ? 'The failure rate' : 'MTBF'} and MTTR give the availability of ${counted(repaired.length, 'arc')}.`,
    );
  if (ownFormat) return;
  const [rate] = reader.columns('failureRate');
  if (rate && !rate.meaning.scale && !rate.hasOwnUnits)
    notes.push(`${quote(rate.heading)} names no unit, so it is taken as per hour.`);
  const times = [...reader.columns('mtbf'), ...reader.columns('mttr')];
  const bare = times.find((time) => !time.meaning.scale && !time.settled && !time.hasOwnUnits);
  if (bare && (byRate || times.some(({ meaning }) => (meaning.scale ?? 1) !== 1)))
    notes.push(`${quote(bare.heading)} names no unit, so it is taken as hours.`);
}

function readCount(item: DraftArc, reader: FigureReader): number {
  const count = reader.value(item, 'count', readAmount) ?? 1;
  if (Number.isInteger(count)) return count;
  throw refusalAt(item.place, `a number of parallel arcs must be whole, unlike ${count}.`);
}

/**
 * The arcs in service. `voids` are the ends that stand for no node. Where the user gives every arc a p, the file's
 * figures are not read, so a bad one does no harm.
 */
export function readArcs(listing: Listing<DraftArc>, voids: ReadonlySet<string>, draft: Draft): Arc[] {
  const { columns, items } = listing;
  const overruled = draft.choices.p === undefined ? [] : [...FIGURE_FIELDS, ...OF_LIFE];
  const counting = columns.filter(({ meaning }) => !overruled.some((field) => field === meaning?.figure));
  const reader = new FigureReader(counting, draft.ownFormat);
  const leaveOut = (
    all: readonly DraftArc[],
    why: string,
    test: (item: DraftArc) => boolean,
  ): readonly DraftArc[] => {
    const out = new Set(all.filter(test));
    if (out.size > 0)
      draft.cautions.push(`Left out ${counted(out.size, 'arc')} ${why} (${firstOf([...out])}).`);
    return out.size > 0 ? all.filter((item) => !out.has(item)) : all;
  };
  const ended = leaveOut(items, 'without an end', ({ from, to }) => voids.has(from) || voids.has(to));
  const inService = leaveOut(
    ended,
    'not in service',
    (item) => !isInService(item, reader) || readCount(item, reader) === 0,
  );
  const repeats = settleRepeats(listing, inService, reader, draft);
  const arcs: Arc[] = [];
  const loops: DraftArc[] = [];
  for (const item of leaveOut(inService, 'listed before', (each) => repeats.has(each))) {
    const arc = arcOf(item, reader, draft);
    const count = arc.from === arc.to ? 0 : readCount(item, reader);
    if (count === 0) loops.push(item);
    else reader.noteBlank(arc.law, item, 'arcs', draft);
    checkSize(0, (arcs.length + count) / 2);
    for (let copy = 0; copy < count; copy++) arcs.push(copy === 0 ? arc : { ...arc });
  }
  const { notes } = draft;
  noteColumns(listing, draft);
  if (overruled.length === 0) noteChances(arcs, columns, draft);
  noteRepairs(arcs, reader, draft);
  if (!draft.ownFormat && arcs.some(({ law }) => law.units))
    notes.push('The figures on a row are taken as those of one of its units.');
  const empty = arcs.filter(({ capacity }) => capacity === 0).length;
  if (empty > 0) draft.cautions.push(`${counted(empty, 'arc')} of capacity 0 can never work.`);
  if (loops[0]) {
    const first = `${draft.quoteNode(loops[0].from)}, ${midSentence(loops[0].place)}`;
    notes.push(`Dropped ${counted(loops.length, 'loop')} (the first at ${first}): a loop joins nothing.`);
  }
  return arcs;
}
