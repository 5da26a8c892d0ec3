import { amountOf, figureText } from '../figure';
import { FIGURE_FIELDS, FIGURE_NAMES, type Figures, hasFigures } from '../law';
import { midSentence, type Place } from '../reading/draft';

/** Figures that one or more rows give for the same thing. */
export class Agreed {
  figures: Figures = {};
  private place?: Place;

  /** Adds a row's figures, or says how they differ from those before. A blank differs from nothing. */
  add(figures: Figures, place: Place): string | undefined {
    if (!hasFigures(figures)) return undefined;
    const [before, first] = [this.figures, this.place ?? place];
    const ways = (some: Figures, others: Figures) =>
      FIGURE_FIELDS.find(
        (field) => field !== 'mttr' && some[field] !== undefined && others[field] === undefined,
      );
    const differs = FIGURE_FIELDS.find((field) => {
      const [a = Number.NaN, b = Number.NaN] = [figures[field], before[field]];
      return Math.abs(amountOf(a) - amountOf(b)) > 1e-12 * amountOf(a);
    });
    const [here, there] = [differs ?? ways(figures, before), differs ?? ways(before, figures)];
    const text = (field: NonNullable<typeof here>, some: Figures) =>
      `${FIGURE_NAMES[field]} ${figureText(field, some[field] ?? 0)}`;
    if (here && there) return `${text(here, figures)}, but ${text(there, before)} (${midSentence(first)})`;
    const given = Object.entries(figures).filter(([, value]) => value !== undefined);
    [this.figures, this.place] = [{ ...Object.fromEntries(given), ...before }, first];
    return undefined;
  }
}
