// Headings and cells that speak of a part's life. Most of these words have other uses, so what a heading says here counts
// only beside the right values and the right other columns (columns/lives.ts).
import type { GivenLife } from '../life';
import type { ColumnFigure, Meaning } from './roles';
import { anyOf, plainName, someOf, timeUnitOf, wordsIn } from './vocabulary';

export const OF_REPAIR = /repair|mttr|restor/i;
export const NAMES_LIFE = /weibull|log.?norm/i;

/** `constant` is any law that is given by a chance, a rate or an MTBF, and `other` one that Layercut lacks. */
export type LawNamed = GivenLife['law'] | 'exponential' | 'constant' | 'other';

const LAWS: readonly (readonly [RegExp, LawNamed])[] = [
  [/^weibull$/, 'weibull'],
  [/^lognorm(al|ale)?$/, 'lognormal'],
  [/^(exp|expon|exponen[tcz]i[ae]l+e?|constant(failure)?rate)$/, 'exponential'],
  [/^(constant|fixed|static|probability|bernoulli)$/, 'constant'],
  [/weibull|lognorm|^(gamma|gaussian|gumbel|rayleigh|erlang|loglogistic|gompertz)$/, 'other'],
];

export function lawNamed(text: string): LawNamed | undefined {
  const name = plainName(text.slice(0, 200)).replace(/^2p(arameter)?|(2p?|distribution|law)$/g, '');
  return LAWS.find(([pattern]) => pattern.test(name))?.[1];
}

const FILLER =
  anyOf(`of|the|in|param(eter)?|value|weibull|lognormal|link|line|arc|edge|pipe|cable|node|component|
  asset|part|block|equipment`);
const OF_LIFE = '((life|lifetime|failure|ttf|time to failure) ?)?';
const ETA = '(eta|η|theta|θ|alpha|α)';
const BETA = '(beta|β)';

const LIFE_WORDS: readonly (readonly [ColumnFigure, RegExp])[] = [
  [
    'life',
    anyOf(
      `${OF_LIFE}((law|distribution|dist)( (type|name))?|loi|verteilung|distribucion)?|(life|failure) model`,
    ),
  ],
  [
    'shape',
    anyOf(`${OF_LIFE}(shape( factor)?( (${BETA}|k|m))?|(${BETA}|k|m) shape|${BETA}|form[ae]?|formparameter)`),
  ],
  [
    'scale',
    anyOf(
      `${OF_LIFE}((${ETA} )?(scale|char(acteristic)? life(time)?)( ${ETA})?|eta|η|theta|θ|echelle|escala|charakteristische lebensdauer)`,
    ),
  ],
  ['median', anyOf(`${OF_LIFE}(median[ae]?( (life|lifetime|ttf|time to failure))?|t (50|med))`)],
  ['sigma', anyOf(`${OF_LIFE}((log )?(sigma|σ)( (log|σ))?|log (sd|std|std dev|standard deviation)|sd ?log)`)],
  ['age', anyOf('(current |initial |present |service )?age|service|alter|edad|idade')],
];

/** A heading that has one of these words, among others that are not understood. */
const LIFE_HINTS: readonly (readonly [ColumnFigure, RegExp])[] = [
  ['shape', someOf('shape(?! (st )?(len|area))')],
  ['scale', someOf('scale|char(acteristic)? life|eta|η')],
  ['median', someOf('median')],
  ['sigma', someOf('sigma|σ')],
  ['age', someOf('age|(operating|running|run|elapsed) (time|hour)|hours run')],
];

export const isTimeOfLife = (figure = ''): boolean => /^(scale|median|age)$/.test(figure);

/** As in "Scale (1000 h)". */
const MULTIPLE = /\b(?:x )?(10{2,6}) (?=\p{L})/u;

/** The one unit of time that a heading names. A lone "a" is as often a symbol as a year. */
export function timeUnitIn(heading: string): Pick<Meaning, 'scale' | 'unit'> {
  const text = wordsIn(heading);
  const [unit, other] = new Set(
    text.split(' ').flatMap((word) => (word === 'a' ? [] : (timeUnitOf(word) ?? []))),
  );
  const count = MULTIPLE.exec(text)?.[1];
  if (!unit || other) return {};
  return { scale: unit.hours * Number(count ?? 1), unit: `in ${count ? `${count} ` : ''}${unit.name}s` };
}

/** It is `weak` unless it can only be of a life. */
export function lifeHeadingOf(heading: string): Meaning | undefined {
  const text = wordsIn(heading).replace('log normal', 'lognormal');
  if (OF_REPAIR.test(text)) return undefined;
  const [unit, weak] = [timeUnitIn(heading), !NAMES_LIFE.test(text) && !/\blife\b/.test(text)];
  const rest = text
    .replace(/weibull (slope|modulus|k)$/, 'shape')
    .replace(/lognormal shape$/, 'sigma')
    .replace(MULTIPLE, '')
    .split(' ')
    .filter((word) => !FILLER.test(word) && !(unit.scale && word !== 'a' && timeUnitOf(word)))
    .join(' ');
  const [figure] = LIFE_WORDS.find(([, words]) => words.test(rest)) ?? [];
  // "In service" is an age only as "Years in service".
  if ((rest === '' && weak) || (rest === 'service' && !unit.scale)) return undefined;
  if (figure === 'life' || (figure && (isTimeOfLife(figure) || !unit.scale)))
    return { figure, ...unit, weak, doubtful: figure === 'scale' && text.includes('lognormal') };
  const [hinted] = LIFE_HINTS.find(([, words]) => words.test(text)) ?? [];
  return hinted && { figure: hinted, weak, doubtful: true };
}

/** The two figures of each life, either way round. */
export const PARTNERS: Partial<Record<ColumnFigure, ColumnFigure>> = {
  shape: 'scale',
  scale: 'shape',
  median: 'sigma',
  sigma: 'median',
};

/** Whether the cells head the figures of a life: both of them, or one that can be nothing else. */
export function headsLife(cells: readonly string[]): boolean {
  // Every row of words is tried as a header, and nearly all fail this one test.
  if (!/weibull|log.?norm|shape|beta|β|sigma|σ|form|life/i.test(String(cells))) return false;
  const said = cells
    .slice(0, 100)
    .flatMap((cell) => (lawNamed(cell) && cells[2] ? [] : (lifeHeadingOf(cell) ?? [])));
  return said.some(
    ({ figure, weak }) =>
      PARTNERS[figure] && (!weak || said.some((other) => other.figure === PARTNERS[figure])),
  );
}
