// Headings and cells that speak of a part's life and of its units. Most of these words have other uses, so what the
// heading says here counts only beside the right values and the right other columns (columns/lives.ts, units.ts).
import type { GivenLife } from '../life';
import { yesOrNo } from './flags';
import type { ColumnFigure, Meaning } from './roles';
import { anyOf, plainName, someOf, timeUnitOf, wordsIn } from './vocabulary';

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
      `${OF_LIFE}((${ETA} )?(scale|char(acteristic)? life(time)?)( ${ETA})?|eta|η|theta|θ|echelle|escala)`,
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

/** The one unit of time that a heading names. A lone "a" is as often a symbol as a year. */
export function timeUnitIn(heading: string): Pick<Meaning, 'scale' | 'unit'> {
  const [unit, other] = wordsIn(heading)
    .split(' ')
    .flatMap((word) => (word === 'a' ? [] : (timeUnitOf(word) ?? [])));
  return unit && !other ? { scale: unit.hours, unit: `in ${unit.name}s` } : {};
}

/** It is `weak` unless it can only be of a life. */
export function lifeHeadingOf(heading: string): Meaning | undefined {
  const text = wordsIn(heading).replace('log normal', 'lognormal');
  if (/repair|mttr|restor/.test(text)) return undefined;
  const [unit, weak] = [timeUnitIn(heading), !NAMES_LIFE.test(text) && !/\blife\b/.test(text)];
  const rest = text
    .replace(/weibull (slope|modulus|k)$/, 'shape')
    .replace(/lognormal shape$/, 'sigma')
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

const NUMBER = '(number|num|nr|n|count|total|installed)';
const THINGS = '(circuits|lines|cables|pipes|links|pumps|units|branches|systems|transformers)';

const UNIT_WORDS = [
  ['units', `(${NUMBER} )?(of )?units( (installed|total|n))?|n units|unit count`],
  [
    'circuits',
    `(${NUMBER} )?(of )?(circuits|(in )?parallel( ${THINGS})?|${THINGS} in parallel)|(circuit|parallel) count|
    ${NUMBER} (of )?lines`,
  ],
  ['n', 'n|installed|n (total|installed)|total n'],
  [
    'needs',
    `needs( k)?|((number|units|k) )(needed|required)|(needed|required|min|minimum) units( (needed|required))?|
    [km] (of|out of|oo|per) n|[km]oo ?n|voting|vote`,
  ],
  ['k', 'k|need(ed)?|required|(needed|required) k|duty|min(imum)? (needed|required|working)'],
  ['arrangement', 'redundancy( (type|mode|scheme))?|config(uration)?|arrangement|architecture|logic'],
  ['standby', '(is )?(cold )?stand ?by( (type|mode))?'],
  ['coldSpares', `(${NUMBER} )?(of )?cold (spares?|stand ?by units)`],
  ['spares', `(${NUMBER} )?(of )?((hot|warm) )?(spares?( units)?|stand ?by( units)?)`],
] as const;

export type UnitWord = (typeof UNIT_WORDS)[number][0];

const UNIT_PATTERNS = UNIT_WORDS.map(([word, words]) => [word, anyOf(words)] as const);

export function unitWordOf(heading: string): UnitWord | undefined {
  const text = wordsIn(heading).replace(/ (y per n|yes per no)$/, '');
  return UNIT_PATTERNS.find(([, words]) => words.test(text))?.[0];
}

/** "2oo3", "2 of 3", "2-out-of-3" and "2/3". */
export function kOutOfN(text: string): { needs: number; units: number } | undefined {
  const [, needs, units] = /^(\d{1,7})[ -]?(?:oo|of|out[ -]of|\/)[ -]?(\d{1,7})$/i.exec(text) ?? [];
  return units === undefined ? undefined : { needs: Number(needs), units: Number(units) };
}

/** Whether the spares wait without ageing. */
export function standbyIn(text: string): boolean | undefined {
  const words = wordsIn(text);
  if (/^(cold|passive|(cold )?stand ?by|cold spares?)$/.test(words)) return true;
  return /^(hot( stand ?by| spares?)?|active( parallel)?|parallel)$/.test(words) ? false : yesOrNo(text);
}
