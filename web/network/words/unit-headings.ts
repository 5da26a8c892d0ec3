// Headings and cells that count a part's units. What they come to beside the other columns is in columns/units.ts.
import { yesOrNo } from './flags';
import { anyOf, wordsIn } from './vocabulary';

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
    [km] (of|out of|oo|per) n|[km]oo ?n|voting`,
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
