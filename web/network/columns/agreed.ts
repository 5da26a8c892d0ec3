import { inCells } from '../cells';
import { amountOf, type Figure, figureText } from '../figure';
import { UNSTATED_P } from '../flat';
import { conflictIn, FIGURE_FIELDS, FIGURE_NAMES, type Figures, isFigureField } from '../law';
import { LIFE_FIELDS } from '../life';
import { midSentence, type Place, refusalAt } from '../reading/draft';
import { REDUNDANCY_FIELDS } from '../redundancy';
import { isTimeOfLife } from '../words/life-headings';

/** The ways of saying how a unit fails, of which a part has one. */
const WAYS = ['p', 'q', 'mtbf', 'failureRate', 'law'] as const;
const FIELDS = [...FIGURE_FIELDS, 'law', ...LIFE_FIELDS, ...REDUNDANCY_FIELDS] as const;
type Field = (typeof FIELDS)[number];

function fieldText(field: Field, figures: Figures): string {
  const value = inCells(figures)[field] as Figure;
  if (isFigureField(field)) return `${FIGURE_NAMES[field]} ${figureText(field, value)}`;
  return `${field} ${isTimeOfLife(field) ? figureText('age', value) : value}`;
}

function differ(a?: Figure | boolean, b?: Figure | boolean): boolean {
  if (a === undefined || b === undefined || a === b) return false;
  const [one, other] = [amountOf(a as Figure), amountOf(b as Figure)];
  return typeof a === 'boolean' || !(Math.abs(one - other) <= 1e-12 * one);
}

/** Figures that one or more rows give for the same thing. */
export class Agreed {
  figures: Figures = {};
  private place?: Place;

  /** Adds a row's figures, or says how they differ from those before. A blank differs from nothing. */
  add(row: Figures, place: Place): string | undefined {
    const given = Object.entries(row).filter(([, value]) => value !== undefined && value !== UNSTATED_P);
    if (given.length === 0) return undefined;
    const [figures, before, first] = [
      Object.fromEntries(given) as Figures,
      this.figures,
      this.place ?? place,
    ];
    const [now, then] = [inCells(figures), inCells(before)];
    const way = (some: typeof now, others: typeof now) =>
      WAYS.find((field) => some[field] !== undefined && others[field] === undefined);
    const differs = FIELDS.find((field) => differ(now[field], then[field]));
    const [here, there] = [differs ?? way(now, then), differs ?? way(then, now)];
    if (here && there)
      return `${fieldText(here, figures)}, but ${fieldText(there, before)} (${midSentence(first)})`;
    const life = figures.life && { life: { ...figures.life, ...before.life } };
    [this.figures, this.place] = [{ ...figures, ...before, ...life }, first];
    const conflict = conflictIn(this.figures);
    if (conflict) throw refusalAt(place, `with its other rows, this part ${conflict}`);
    return undefined;
  }
}
