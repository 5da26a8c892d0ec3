// Edge lists, CSV, TSV and the sheets of a workbook: every table that holds arcs is read, one arc a row.
import { orRefusal, Refusal } from '../../../text/refusal';
import { quote } from '../../../text/wording';
import { Draft, type Format, midSentence, type TextFile } from '../../reading/draft';
import { type Answer, type Assumption, query } from '../../reading/queries';
import { judgeThirdColumn, THIRD } from '../../reading/third-column';
import { someOf, wordsIn } from '../../words/vocabulary';
import { readMatrixRows, refuseBrokenMatrix } from '../matrix';
import { readBare } from './bare';
import { readComments, withoutTerminalRows } from './comments';
import { doubtAbout, MORE_ARCS, takeAsNodes } from './companions';
import { otherContent } from './evidence';
import { NOT_BUILT, readHeaded } from './headed';
import { readOwnMembers, readOwnRows, unguarded } from './own';
import { arcsNameRisks, type Page, type Region, regionsOf } from './regions';
import { listsRisks, takeAsRisks } from './risk-tables';
import { noteSkipped, type Row, withoutMargin } from './row';
import { type SplitText, splitText } from './split-text';

function readRegion(region: Region, draft: Draft): void {
  const { rows, headed, sheet } = region;
  if (sheet !== undefined && !headed?.certain && readMatrixRows(rows, draft)) return;
  const titles = headed ? readHeaded(headed, sheet, draft) : readBare(region, draft);
  noteSkipped(titles, 'above the table as a title', draft);
  draft.remarks.push(...titles.map(({ cells }) => cells.join(' ')));
}

/** One row may as well be a cover's "Version, 3". */
function readsAsArcs(region: Region, { choices }: Draft): boolean {
  const trial = new Draft(choices);
  orRefusal(() => readRegion(region, trial));
  return trial.arcs.length > 1;
}

const namesItsEnds = ({ headed }: Region): unknown =>
  headed?.named && headed.body[0] && !otherContent(headed.body, headed.from, headed.to);

const pairsIn = ({ headed }: Region): string[] =>
  headed?.body.map(({ cells }) => String([cells[headed.from], cells[headed.to]].sort())) ?? [];

const NO_ARCS = someOf(`${NOT_BUILT.source}|demand|traffic|flow|path|res(ult)?|outage|fault|contingenc\\w+`);

/** Why a table of arcs may be something else, such as a plan, the traffic, or more about the same arcs. */
function objectionTo(region: Region, taken: readonly Region[]): string | undefined {
  const demands = region.headed?.head.cells.some((cell) => /^(demand|traffic)\b/.test(wordsIn(cell)));
  if (region.hidden) return 'holds arcs, but is hidden';
  if (demands || NO_ARCS.test(wordsIn(region.sheet ?? '')))
    return 'may list something other than arcs in use';
  const [earlier, pairs] = [new Set(taken.flatMap(pairsIn)), taken[0] ? pairsIn(region) : []];
  const repeats = pairs.filter((pair) => earlier.has(pair));
  return repeats.length * 2 > pairs.length ? 'repeats other arcs' : undefined;
}

/** One spelling for each node: composed accents, and 2 for a column of floats' 2.0. Returns the names. */
function tidyNames(draft: Draft): Set<string> {
  const [{ arcs, ownFormat }, names] = [draft, draft.ends()];
  const floats = [...names].every((name) => /^-?\d{1,15}(\.0+)?$|^\d\.\d+e\+0\d$/.test(name));
  const plain = (name: string) => (floats && name.includes('.') ? String(Number(name)) : name.normalize());
  const spaced = (name: string) => (names.has(name.replace(/\s+/g, ' ')) ? name.replace(/\s+/g, ' ') : name);
  const tidy = ownFormat ? unguarded : (name: string) => plain(spaced(name));
  if (!ownFormat && [...names].every((name) => tidy(name) === name)) return names;
  for (const [at, { fields, ...arc }] of arcs.entries()) {
    if (ownFormat && fields.has('name')) fields.set('name', unguarded(fields.get('name') ?? ''));
    arcs[at] = { ...arc, fields, from: tidy(arc.from), to: tidy(arc.to) };
  }
  return new Set([...names].map((name) => tidy(name)));
}

/** Those that name their ends and meet no objection, or else the likeliest one. */
function tablesOfArcs(regions: readonly Region[], draft: Draft, only?: string): Region[] {
  const open = regions.filter(({ wanted, hidden, sheet }) => wanted || (only ? sheet === only : !hidden));
  const taken: Region[] = [];
  for (const region of open.filter(namesItsEnds)) {
    const isSure = region.sheet ? region.wanted || only : draft.choices.assume?.includes('all-rows');
    if (isSure || !objectionTo(region, taken)) taken.push(region);
  }
  const rest = taken.some(({ wanted }) => !wanted) ? [] : open.filter((region) => !taken.includes(region));
  const likely = rest.find(namesItsEnds) ?? (open[1] && rest.find((region) => readsAsArcs(region, draft)));
  // With nothing to go by, the longest table gets to say what is wrong with it.
  const longest = rest.toSorted((a, b) => b.rows.length - a.rows.length).slice(0, taken[0] ? 0 : 1);
  return [...(likely ? [likely] : longest), ...taken];
}

/** A table that is not read is passed over, unless there is a doubt about it. */
function leave(region: Region, objection: string | undefined, draft: Draft): void {
  const [{ sheet: value = '', rows }, doubt] = [region, objection ?? (namesItsEnds(region) ? MORE_ARCS : '')];
  const ofArcs = doubt.includes(' arcs');
  const isBeside = draft.tables.some(({ sheet = '' }) => sheet === value);
  const read: Answer[] = ofArcs ? [{ label: 'Read it too', setting: 'alsoSheets', value }] : [];
  const answers: Answer[] = [...read, { label: 'Leave it out', setting: 'skipSheets', value }];
  const ways: Assumption[] = namesItsEnds(region) && !value ? ['one-table', 'all-rows'] : ['one-table'];
  if (isBeside) noteSkipped(rows, 'of a further table', draft);
  if (isBeside && doubt) draft.assumed(() => `${rows[0]?.place()}: a further table ${doubt}.`, ...ways);
  else if (ofArcs && draft.choices.sheet !== undefined)
    draft.cautions.push(`Left out sheet ${quote(value)}.`);
  else if (doubt) draft.doubt(query(`The sheet ${quote(value)} ${doubt}.`, answers));
}

/** Returns the regions that were read. The arcs come from the `only` sheet, if the user has named one. */
export function readPages(pages: readonly Page[], draft: Draft, only?: string): Region[] {
  const hasRisks = pages.some(arcsNameRisks);
  const regions = pages.flatMap((page) => regionsOf(page, draft, hasRisks));
  const ofRisks = regions.filter((region) => regions[1] && listsRisks(region, regions));
  const used = tablesOfArcs(
    regions.filter((region) => !ofRisks.includes(region)),
    draft,
    only,
  );
  if (!draft.ownFormat) draft.bothWays = 'possibly';
  for (const region of used) readRegion(region, draft);
  let ends = tidyNames(draft);
  const ofArcs = (region: Region) => namesItsEnds(region) && !ofRisks.includes(region);
  const unread = () => regions.filter((each) => !used.includes(each));
  for (const region of unread().filter((each) => !ofArcs(each)))
    if (takeAsRisks(region, true, draft) || takeAsNodes(region, ends, draft)) used.push(region);
  // By now the risks that nodes name are known too.
  for (const region of unread()) {
    const isTaken = !ofArcs(region) && takeAsRisks(region, false, draft);
    if (!isTaken && region.wanted) {
      readRegion(region, draft);
      ends = tidyNames(draft);
    }
    if (isTaken || region.wanted) used.push(region);
    else leave(region, ofArcs(region) ? objectionTo(region, used) : doubtAbout(region, ends, draft), draft);
  }
  const isUnnamed = draft.tables.some(({ headings, to }) => headings[2] === THIRD && to < 2);
  if (isUnnamed) judgeThirdColumn(draft, pages[0]?.separator === undefined);
  return used;
}

function readTable(table: SplitText, draft: Draft): void {
  refuseBrokenMatrix(table.rows.length === 1 ? table.rows : withoutMargin(table.rows));
  const [rows, terminals] = withoutTerminalRows(readOwnRows(withoutMargin(table.rows), draft), draft);
  if (!rows[0]) throw new Refusal('The file is empty but for comments. List arcs such as "s a 0.9".');
  draft.mayGroupByPoints = /[;\t|]/.test(table.separator ?? '');
  draft.remarks.push(...table.comments);
  readPages([{ ...table, rows }], draft);
  readOwnMembers(draft);
  readComments([...table.comments, ...terminals], draft);
}

/** A further file, whose tables must all be of the network's risks or nodes. */
export function readCompanion(name: string, file: TextFile, draft: Draft): void {
  const table = splitText(file);
  const rows = table.rows.map((row) => ({ ...row, place: () => `In ${name}, ${midSentence(row.place)}` }));
  const page = { ...table, rows, sheet: name.replace(/(?<=.)\.\w+$/, '') };
  draft.mayGroupByPoints ||= /[;\t|]/.test(table.separator ?? '');
  draft.remarks.push(...table.comments);
  for (const region of regionsOf(page, new Draft(), true)) {
    const ofNodes = () => !namesItsEnds(region) && takeAsNodes(region, draft.ends(), draft);
    if (!takeAsRisks(region, true, draft) && !ofNodes() && !takeAsRisks(region, false, draft))
      throw new Refusal(
        `${quote(name)} is no table of this network's risks or nodes. It needs a header, and a column that names them as the network does.`,
      );
  }
}

/** Rows that another format has already split into cells. */
export const readRows = (rows: Row[], draft: Draft): void =>
  readTable({ rows, separator: '', comments: [] }, draft);

export const edgeList: Format = {
  names: ['edge-list', 'edgelist', 'edges', 'txt'],
  title: 'a list of arcs',
  recognises: () => true,
  read: (file, draft) => readTable(splitText(file), draft),
};
