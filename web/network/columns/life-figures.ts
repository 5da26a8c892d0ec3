// What the cells of one row say of a part's life, its age and its units.
import { messageOf } from '../../text/refusal';
import { quote } from '../../text/wording';
import { type Figure, figureIn, tidy } from '../figure';
import { UNSTATED_P } from '../flat';
import type { Figures } from '../law';
import { type GivenLife, LIFE_FIELDS, LIFE_LAWS, type LifeField } from '../life';
import { attempted } from '../plumbing';
import { type Item, refusalAt } from '../reading/draft';
import { jsonOf } from '../reading/json';
import { lifeFrom, plainNumberIn } from '../reading/life';
import type { Redundancy } from '../redundancy';
import { type LawNamed, lawNamed } from '../words/life-headings';
import type { ColumnFigure } from '../words/roles';
import { kOutOfN, standbyIn } from '../words/unit-headings';
import { checked, type Reader, readTime, readUnits, unitsIn } from './values';

/** The row's cell of that figure, read in that way. */
export type Cells = <T>(figure: ColumnFigure, read: Reader<T>) => T | undefined;

type Named = Omit<GivenLife, 'law'> & { readonly law: Exclude<LawNamed, 'other'> };

/** A cell names the law, or holds the whole life as JSON. */
const readLaw: Reader<Named> = (text, { heading }, { place }) => {
  const law = lawNamed(text);
  if (law && law !== 'other') return { law };
  if (heading !== 'life' && !text.startsWith('{'))
    throw refusalAt(
      place,
      `${quote(text)} is no value for ${quote(heading)}. Write Weibull, lognormal or exponential, with the figures in columns such as Shape and Scale.`,
    );
  try {
    return lifeFrom(attempted(() => jsonOf({ text }).value));
  } catch (error) {
    throw refusalAt(place, messageOf(error));
  }
};

const readForm: Reader<number | undefined> = (text, ...where) =>
  checked(plainNumberIn(text), 'positive', text, ...where);

/** A lognormal's μ is the logarithm of its median. */
const readLifeTime: Reader<Figure> = (text, column, item) =>
  column.meaning.isLogarithm
    ? checked(
        figureIn('mtbf', tidy(Math.exp(plainNumberIn(text) ?? Number.NaN)), column.meaning.scale),
        'mtbf',
        text,
        column,
        item,
      )
    : readTime(text, column, item);

/** The scale of an exponential life is its mean. Tables fill its other cells with 0, or its shape with 1. */
function withoutLife(law: string, cells: Cells, others: Figures, { place }: Item): Figures {
  const has = (field: LifeField) =>
    cells(field, (text) => plainNumberIn(text) !== 0 && !(field === 'shape' && plainNumberIn(text) === 1));
  const isStated = (others.p ?? others.q ?? others.mtbf ?? others.failureRate) !== undefined;
  const stray = LIFE_FIELDS.find(
    (field) => has(field) && (field !== 'scale' || law !== 'exponential' || isStated),
  );
  if (stray)
    throw refusalAt(place, `this part has two laws: it is ${law}, and has a ${stray} too. Keep one of them.`);
  if (has('scale')) return { mtbf: cells('scale', readTime) };
  return isStated ? {} : { p: UNSTATED_P };
}

/** `others` are the row's chances and rates. Where no law is named, the figures say which it is. */
export function readLife(cells: Cells, others: Figures, item: Item): Figures {
  const [named, age] = [cells('life', readLaw), cells('age', readTime)];
  if (named?.law === 'exponential' || named?.law === 'constant')
    return { age, ...withoutLife(named.law, cells, others, item) };
  // Where a law is named, a 0 may fill the cells of the other.
  const isFiller = (field: LifeField, text: string) =>
    named &&
    plainNumberIn(text) === 0 &&
    !LIFE_LAWS[named.law as GivenLife['law']].fields.some((own) => own === field);
  const filled = LIFE_FIELDS.filter((field) => cells(field, (text) => !isFiller(field, text)));
  const law = named?.law ?? (filled[0] && (/^s[hc]/.test(filled[0]) ? 'weibull' : 'lognormal'));
  if (!law) return { age };
  const { name, form, time } = LIFE_LAWS[law];
  const life: Record<string, unknown> = { ...named, law };
  for (const field of filled) {
    // A lognormal life that is named may stand in a Weibull's columns, which lives.ts asks about.
    const own = field === 'shape' ? form : field === 'scale' ? time : field;
    if ((own !== form && own !== time) || own in life)
      throw refusalAt(
        item.place,
        `this part has two laws: a ${name} life, and a ${field} beside it. Keep one of them.`,
      );
    life[own] = own === form ? cells(field, readForm) : cells(field, readLifeTime);
  }
  return { life: life as GivenLife, age };
}

/** A count of that kind, or both counts, as in "2 of 3". */
const readCounts: Reader<Redundancy> = (text, column, item) => {
  const both = kOutOfN(text);
  for (const count of both ? Object.values(both) : []) checked(count, 'units', text, column, item);
  return both ?? { [column.meaning.figure]: readUnits(text, column, item) };
};

const readStandby: Reader<boolean> = (text, { heading }, { place }) => {
  const standby = standbyIn(text);
  if (standby !== undefined) return standby;
  const advice = 'Write yes or true where the spares do not age until needed, and no or false where they do.';
  throw refusalAt(place, `${quote(text)} is no value for ${quote(heading)}. ${advice}`);
};

const readSpares: Reader<number> = (text, ...where) => (unitsIn(text) === 0 ? 0 : readUnits(text, ...where));

export function readRedundancy(cells: Cells, { place }: Item): Redundancy {
  const [one = {}, other = {}] = [cells('units', readCounts), cells('needs', readCounts)];
  const twice = (['units', 'needs'] as const).find(
    (key) => one[key] && other[key] && one[key] !== other[key],
  );
  if (twice) throw refusalAt(place, `this part has both ${one[twice]} and ${other[twice]} as its ${twice}.`);
  const [given, spares] = [
    { ...one, ...other, standby: cells('standby', readStandby) },
    cells('spares', readSpares),
  ];
  if (!spares) return given;
  const { needs = 1, units = needs + spares, standby = true } = given;
  if (units === needs + spares) return { units, needs, standby };
  throw refusalAt(
    place,
    `${needs} needed and ${spares} spare do not make this part's ${units} units. Count the spares among the units, and say how many are needed.`,
  );
}
