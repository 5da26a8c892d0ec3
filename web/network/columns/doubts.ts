// Where two readings of the columns would give different numbers, the user is asked.
import { isProbability, parseGrouped } from '../../text/numbers';
import { quote, quoteSome } from '../../text/wording';
import { SUM_TOLERANCE } from '../fields';
import { type Draft, refusalAt, Unclear } from '../reading/draft';
import { allValues, type Column, cellOf, chanceIn } from './column';
import { isOpenOrClosed, mentionsRemoval, serviceOf, yesOrNo } from './flags';
import {
  isBareChance,
  isMeasure,
  mayBeRepairTime,
  meaningOf,
  speaksOfFailure,
  speaksOfWorking,
} from './headings';
import type { ColumnFigure, ColumnRole } from './roles';
import { timeUnitOf, wordsIn } from './vocabulary';

function ask({ heading }: Column, doubt: string, ...roles: ColumnRole[]): Unclear {
  const flags = [...roles, 'ignore'].map((role) => `--map ${role}=${quote(heading)}`);
  return new Unclear(
    `${quote(heading)} ${doubt}.`,
    `Give ${new Intl.ListFormat('en', { type: 'disjunction' }).format(flags)}.`,
    {
      setting: 'map',
      column: heading,
    },
  );
}

const RATE_DOUBT = 'may be a failure rate, but does not say plainly whether per hour or per year';

function askOfFigure(column: Column, figure: ColumnFigure): Unclear {
  if (figure === 'failureRate') return ask(column, RATE_DOUBT, 'rate-per-year', 'rate-per-hour', 'q');
  if (figure === 'mtbf') return ask(column, 'may be the time between failures', 'mtbf', 'mtbf-years');
  if (figure === 'mttr') return ask(column, 'may be the time that one repair takes', 'mttr', 'mttr-days');
  return ask(
    column,
    'could be a chance of working, a chance of failing or a failure rate',
    'p',
    'q',
    'rate-per-year',
  );
}

function holdsChances(column: Column): boolean {
  const values = [...column.values].map((text) => chanceIn(text) ?? Number.NaN);
  const within = (least: number, most: number) => values.every((value) => value >= least && value <= most);
  if (wordsIn(column.heading).includes('percent')) return within(0, 100);
  return values.some((value) => !Number.isInteger(value)) && (within(0, 1) || within(90, 100));
}

/** A chance that does not say of what is the chance of working, unless the words around the table speak of failure. */
function checkBareChance(column: Column, { remarks, table, unnamedProbability }: Draft): void {
  const { heading } = column;
  const unnamed = heading === unnamedProbability;
  if (!table || !(unnamed || isBareChance(heading))) return;
  const remark = remarks.find(speaksOfFailure);
  if (remark === undefined || (!unnamed && remarks.some(speaksOfWorking))) return;
  const name = unnamed ? table.headings.indexOf(heading) + 1 : quote(heading);
  throw new Unclear(
    `${unnamed ? 'The third column has no heading' : `${name} does not say of what`}, and ${quote(remark)} speaks of failure.`,
    `Give --map p=${name} if it is the chance of working, or --map q=${name} if of failing.`,
    { setting: 'map', column: heading },
  );
}

/** A column that is not used, although nothing else says how likely the arcs are to work. */
function checkUnused(unused: readonly Column[], lacking: ColumnFigure | undefined, isTable: boolean): void {
  // Beside a reactance x, an r is a resistance.
  const isImpedance = (heading: string) =>
    /^r\b/.test(wordsIn(heading)) && unused.some((other) => /^x\b/.test(wordsIn(other.heading)));
  for (const column of unused.filter(({ values }) =>
    [...values].some((text) => parseGrouped(text) !== undefined),
  )) {
    const { heading } = column;
    const said = meaningOf(heading);
    const fits = !said?.weak || allValues(column, (text) => isProbability(chanceIn(text)));
    if (said?.doubtful && said.figure !== 'length' && fits) throw askOfFigure(column, said.figure);
    if (!isTable || said || isImpedance(heading)) continue;
    if (lacking && (mayBeRepairTime(heading) || !isMeasure(heading))) throw askOfFigure(column, lacking);
    if (!isMeasure(heading) && holdsChances(column)) throw askOfFigure(column, 'p');
  }
}

const SPEAKS_OF_SERVICE =
  /\b(service|working|failed|faulted|broken|outage|down|use|operat\w+|built|installed|commissioned|exists?|existing|connected|planned|proposed)\b/;
const SPEAKS_OF_DIRECTION = /\b(check valve|cv|non return|diode|reversible|direction\w*|directed|way)\b/;
const COUNTS_ARCS = /^((number|num|n) (of )?)?(parallel|circuits|multiplicity)\b|^(qty|quantity)$/;

/** A column that is not used, and may say which arcs there are. */
function checkRemarks(column: Column): void {
  const [values, words] = [[...column.values], wordsIn(column.heading)];
  const known = values.filter((text) => serviceOf(text) !== undefined);
  const isSwitch = values.length > 1 && allValues(column, (text) => yesOrNo(text) !== undefined);
  const saysOut =
    known.some(
      (text) =>
        serviceOf(text) === false &&
        yesOrNo(text) === undefined &&
        !isOpenOrClosed(text) &&
        (text.length > 4 || known.length === values.length),
    ) ||
    values.some(mentionsRemoval) ||
    (mentionsRemoval(column.heading) &&
      !isMeasure(column.heading) &&
      values.some((text) => yesOrNo(text) !== false));
  const isStatus = meaningOf(column.heading)?.figure === 'inService' && values.length > 1 && known.length > 0;
  if (saysOut || isStatus || (isSwitch && SPEAKS_OF_SERVICE.test(words))) {
    const hint = values.some(isOpenOrClosed) ? ' ("open" counts as a yes)' : '';
    throw ask(
      column,
      `holds ${quoteSome(values)}, which may or may not take arcs out of service${hint}`,
      'in-service',
      'out-of-service',
    );
  }
  if (
    (isSwitch && SPEAKS_OF_DIRECTION.test(words)) ||
    values.some((text) => /^(one.?way|directed)$/i.test(text))
  )
    throw ask(column, 'may say which arcs are one-way', 'directed', 'two-way');
  if (COUNTS_ARCS.test(words) && values.some((text) => Number(text) > 1))
    throw ask(column, 'may count parallel arcs, and each of those needs a row of its own');
  if (
    /\bunits?$/.test(words) &&
    values.some(
      (text) => (timeUnitOf(wordsIn(text).split(' ').at(-1) ?? '')?.hours ?? 1) !== 1 && text.length > 1,
    )
  )
    throw ask(
      column,
      'holds units of time, which are read only from a heading or beside a figure, as in "3 days"',
    );
}

function checkWhichArcs(column: Column, draft: Draft): void {
  if (!column.meaning) {
    checkRemarks(column);
    return;
  }
  const values = [...column.values];
  const onlyYes = column.meaning.figure === 'inService' && !column.meaning.negated && values.every(yesOrNo);
  if (onlyYes && draft.arcs.some((arc) => cellOf(arc, column.heading) === undefined))
    throw ask(column, 'is blank in some rows, which may or may not mean out of service', 'in-service');
}

/** Two columns that both give an arc a figure, and differ. */
function checkAgreement(rivals: readonly Column[], draft: Draft): void {
  const [first, second] = rivals;
  if (!first || !second || (first.heading === 'p' && second.meaning?.figure === 'p')) return;
  const figure = (column: Column, text: string): number => {
    const value = chanceIn(text, column.meaning) ?? Number.NaN;
    return column.meaning?.figure === 'q' ? 1 - value : value;
  };
  const arc = draft.arcs.find((each) => {
    const values = rivals.flatMap((column) => {
      const text = cellOf(each, column.heading);
      return text === undefined ? [] : figure(column, text);
    });
    return Math.max(...values) - Math.min(...values) > SUM_TOLERANCE * Math.max(...values);
  });
  if (!arc) return;
  throw new Unclear(
    `${arc.place()}: ${quote(first.heading)} and ${quote(second.heading)} say different things of one arc.`,
    `Keep one, or give --map ignore=${quote(second.heading)}.`,
    { setting: 'map', column: second.heading },
  );
}

/** Where the decimal mark is a comma, the point in "8.760" may mark thousands. */
function checkPoints(columns: readonly Column[], draft: Draft): void {
  const isUnclear = (text = '') => /^[1-9]\d{0,2}\.\d{3}$/.test(text);
  const holds = (test: (text: string) => boolean) => (column: Column) => [...column.values].some(test);
  const column = columns
    .filter(({ meaning }) => /^(mtbf|mttr|capacity|length)$/.test(meaning?.figure ?? ''))
    .find(holds(isUnclear));
  if (!column || !columns.some(holds((text) => /^\d+,\d+ ?%?$/.test(text)))) return;
  const arc = draft.arcs.find((each) => isUnclear(cellOf(each, column.heading)));
  if (!arc) return;
  throw refusalAt(
    arc.place,
    `other figures have a decimal comma, so the point in ${quote(cellOf(arc, column.heading) ?? '')} may mark thousands. Write ${column.heading} without it.`,
  );
}

export function checkDoubts(columns: readonly Column[], draft: Draft): void {
  const taken = (...figures: ColumnFigure[]) =>
    columns.filter(({ meaning }) => meaning && figures.includes(meaning.figure));
  const has = (...figures: ColumnFigure[]) => taken(...figures).length > 0;
  const open = columns.filter(({ mapped }) => !mapped);
  if (draft.table) for (const column of open) checkWhichArcs(column, draft);
  checkPoints(columns, draft);
  if (draft.choices.p !== undefined) return;
  for (const rivals of [taken('p', 'q'), taken('mtbf'), taken('mttr'), taken('failureRate')])
    checkAgreement(rivals, draft);
  if (draft.ownFormat) return;
  const stated = has('p', 'q', 'states');
  for (const column of open) {
    const { figure, scale, perKm, percent } = column.meaning ?? {};
    if (figure === 'p') checkBareChance(column, draft);
    if (figure === 'failureRate' && !scale && has('mttr') && !has('mtbf') && !stated)
      throw askOfFigure(column, figure);
    if (perKm && !has('length'))
      throw ask(
        column,
        'is a rate for each unit of length, and no column gives a length with its unit',
        'rate-per-year',
      );
    if (
      figure === 'p' &&
      percent &&
      allValues(column, (text) => !text.includes('%') && isProbability(chanceIn(text)))
    )
      throw new Unclear(
        `${quote(column.heading)} is headed as a percentage, but holds nothing above 1.`,
        `Take the % from its heading, or give --map p-percent=${quote(column.heading)}.`,
        { setting: 'map', column: column.heading },
      );
  }
  const ages = has('mtbf', 'failureRate');
  if (stated || (ages && has('mttr'))) return;
  checkUnused(
    open.filter(({ meaning }) => !meaning),
    ages ? 'mttr' : has('mttr') ? 'failureRate' : undefined,
    draft.table !== undefined,
  );
}
