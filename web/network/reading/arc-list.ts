// A draft's arcs with their figures read, and a note of all that was assumed on the way.
import { counted, quote, quoteSome } from '../../text/wording';
import { type Column, cellOf, chanceIn } from '../columns/column';
import { serviceOf, wayOf, yesOrNo } from '../columns/flags';
import { isPlainHeading } from '../columns/headings';
import { roleOf } from '../columns/roles';
import { plainName } from '../columns/vocabulary';
import { arcFrom } from '../flat';
import type { Arc } from '../model';
import { type Draft, type DraftArc, fieldOf, type Item, midSentence, refusalAt } from './draft';
import { FigureReader } from './figures';
import { THIRD } from './third-column';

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

export function isInService(item: Item, reader: FigureReader): boolean {
  return reader.columns('inService').every(({ heading, meaning, values, mapped }) => {
    const text = cellOf(item, heading);
    // Where only a yes is ever written, a blank is a no.
    if (text === undefined)
      return Boolean(meaning.negated) || !(mapped && values.size < 3 && [...values].every(yesOrNo));
    const inService = serviceOf(text, meaning.negated);
    if (inService !== undefined) return inService;
    throw refusalAt(item.place, `${quote(text)} is no value for ${quote(heading)}. Write yes or no.`);
  });
}

function arcOf(item: DraftArc, reader: FigureReader, version?: number): Arc {
  const way = reader.value(item, 'directed', (text, { heading, meaning }) => {
    const found = wayOf(text, meaning.negated);
    if (found) return found;
    throw refusalAt(item.place, `${quote(text)} is no value for ${quote(heading)}. Write true or false.`);
  });
  const [from, to] = way === 'backward' ? [item.to, item.from] : [item.from, item.to];
  const [naming] = reader.columns('name');
  const name = naming && fieldOf(item, naming.heading);
  const directed = way ? way !== 'both' : item.directed;
  return arcFrom(
    { ...(name && { name }), from, to, ...(directed && { directed }), ...reader.arc(item) },
    version,
  );
}

/** Says what each column was taken as, unless its name says it already, and names those that were not used. */
export function noteColumns(columns: readonly Column[], owner: 'arcs' | 'nodes', draft: Draft): void {
  const taken = columns.flatMap(({ heading, meaning }) => {
    const obvious = (isPlainHeading(heading) && !meaning?.percent) || heading === draft.unnamedProbability;
    const title = meaning && roleOf(meaning).title.replace(/^.(?=[a-z])/, (first) => first.toLowerCase());
    return title && !obvious && !(draft.ownFormat && heading === 'q') ? `${quote(heading)} (${title})` : [];
  });
  if (taken.length > 0) draft.notes.push(`For the ${owner}, read ${taken.slice(0, MOST_NAMED).join(', ')}.`);
  const unused = columns.filter(({ meaning, gathered, values }) => !meaning && !gathered && values.size > 0);
  const names = quoteSome(
    unused.map(({ heading }) => heading),
    MOST_NAMED,
  );
  if (unused.length === 0) return;
  draft.notes.push(
    draft.ownFormat
      ? `These fields are no part of the format: ${names}.`
      : `Not used, of the ${owner}: ${names}.`,
  );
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
    .filter((column) => !column.mapped && mayBeProbability(column))
    .map(({ heading }) => heading);
  if (offered.length > 0) notes.push(`Not taken as a probability unless you pick it: ${quoteSome(offered)}.`);
}

function noteRepairs(arcs: readonly Arc[], reader: FigureReader, notes: string[]): void {
  const repaired = arcs.flatMap(({ law }) => (law.kind === 'repaired' ? law : []));
  const byRate = repaired.some(({ field }) => field === 'failureRate');
  if (repaired.length > 0)
    notes.push(
      `${byRate ? 'The failure rate' : 'MTBF'} and MTTR give the availability of ${counted(repaired.length, 'arc')}.`,
    );
  const [rate] = reader.columns('failureRate');
  if (rate && !rate.meaning.scale)
    notes.push(`${quote(rate.heading)} names no unit, so it is taken as per hour.`);
  const times = [...reader.columns('mtbf'), ...reader.columns('mttr')];
  const bare = times.find(({ meaning, mapped }) => !meaning.scale && !mapped);
  if (bare && (byRate || times.some(({ meaning }) => (meaning.scale ?? 1) !== 1)))
    notes.push(`${quote(bare.heading)} names no unit, so it is taken as hours.`);
}

/** The arcs in service. Where the user gives every arc a p, the file's are not read, so a bad one does no harm. */
export function readArcs(draft: Draft, columns: readonly Column[]): Arc[] {
  const overruled = draft.choices.p !== undefined;
  const reader = new FigureReader(
    columns.filter(({ meaning }) => !(overruled && /^[pq]$/.test(meaning?.figure ?? ''))),
  );
  const arcs: Arc[] = [];
  const [out, loops]: [DraftArc[], DraftArc[]] = [[], []];
  for (const item of draft.arcs) {
    const arc = isInService(item, reader) ? arcOf(item, reader, draft.version) : undefined;
    if (!arc || arc.from === arc.to) (arc ? loops : out).push(item);
    else {
      reader.noteBlank(arc.law, item, 'arcs', draft);
      arcs.push(arc);
    }
  }
  const { notes } = draft;
  noteColumns(columns, 'arcs', draft);
  if (!overruled) noteChances(arcs, columns, draft);
  if (!overruled) noteRepairs(arcs, reader, notes);
  const empty = arcs.filter(({ capacity }) => capacity === 0).length;
  if (empty > 0) draft.cautions.push(`${counted(empty, 'arc')} of capacity 0 can never work.`);
  if (out.length > 0)
    draft.cautions.push(`Left out ${counted(out.length, 'arc')} not in service (${firstOf(out)}).`);
  if (loops[0]) {
    const first = `${draft.quoteNode(loops[0].from)}, ${midSentence(loops[0].place)}`;
    notes.push(`Dropped ${counted(loops.length, 'loop')} (the first at ${first}): a loop joins nothing.`);
  }
  return arcs;
}
