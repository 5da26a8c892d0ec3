// The lifetimes whose rate of failure changes with age. Each has a number that gives its form, and a time.
import { type Figure, figureText } from './figure';

export type Life =
  | { readonly law: 'weibull'; readonly shape: number; readonly scale: Figure }
  | { readonly law: 'lognormal'; readonly median: Figure; readonly sigma: number };

export type LifeField = 'shape' | 'scale' | 'median' | 'sigma';

/** A life as it is given, with a figure perhaps still to come. */
export type GivenLife = Pick<Life, 'law'> & {
  readonly shape?: number;
  readonly scale?: Figure;
  readonly median?: Figure;
  readonly sigma?: number;
};

export const LIFE_LAWS = {
  weibull: { name: 'Weibull', form: 'shape', time: 'scale', fields: ['shape', 'scale'] },
  lognormal: { name: 'lognormal', form: 'sigma', time: 'median', fields: ['median', 'sigma'] },
} as const;

export const LIFE_FIELDS = [...LIFE_LAWS.weibull.fields, ...LIFE_LAWS.lognormal.fields] as const;

export type LifeFigures = Omit<GivenLife, 'law'>;

/** The laws of which some figure is given. */
export const lifeLawsIn = (figures: LifeFigures): Life['law'][] =>
  (['weibull', 'lognormal'] as const).filter((law) =>
    LIFE_LAWS[law].fields.some((field) => figures[field] !== undefined),
  );

/** The life after figures are typed over it, where `undefined` clears one. It goes with its last figure. */
export function changedLife(life: GivenLife | undefined, typed: LifeFigures): GivenLife | undefined {
  const figures = { ...life, ...typed };
  const [law] = [...lifeLawsIn(typed), ...lifeLawsIn(figures)];
  if (!law) return undefined;
  const given = LIFE_LAWS[law].fields.filter((field) => figures[field] !== undefined);
  return { law, ...Object.fromEntries(given.map((field) => [field, figures[field]])) };
}

export const lackedBy = (life: GivenLife): LifeField[] =>
  LIFE_LAWS[life.law].fields.filter((field) => life[field] === undefined);

export const isWhole = (life?: GivenLife): life is Life => life !== undefined && lackedBy(life).length === 0;

export const timeOf = (life: Life): Figure => (life.law === 'weibull' ? life.scale : life.median);

/** "Weibull shape 1.8, scale 5 years" */
export function lifeText(life: GivenLife): string {
  const { name, time, fields } = LIFE_LAWS[life.law];
  const texts = fields.flatMap((field) => {
    const figure = life[field];
    return figure === undefined ? [] : `${field} ${field === time ? figureText('age', figure) : figure}`;
  });
  return `${name} ${texts.join(', ') || 'life'}`;
}
