// What a heading says that its column is. Every word of it must be understood, or the meaning is only doubtful.
import { IN, OUT } from './flags';
import type { HeadingMeaning } from './roles';
import { anyOf, type Idea, ideaOf, plainName, TIME_UNITS, timeUnitOf, wordsIn } from './vocabulary';

const PART = '(link|line|arc|edge|branch|pipe|cable|circuit|span|segment|section|asset|component|feeder)';
const ONE_WAY = `(is )?(directed|one ?way|unidirectional|gerichtet|einbahn|sens unique|sentido unico|unidireccional)|
  (flow )?direction|directionality|richtung|sens|sentido`;
const TWO_WAY = 'undirected|two ?way|both ways|bi ?direc[ct]ionn?[ae]l|ungerichtet|duplex';
const STATUS = `((${PART}|service|operating|operational|switch|lifecycle) )?(status|state)|stat|zustand|etat|statut|
  estado|stato|available`;
const NAME = `name|id|uid|tag|nom|nombre|nome|naam|bezeichnung|leitung|ligne|linea|tramo|
  ${PART}( ?(id|name|no|nr|number|ref|code|tag))?`;

/** Headings that are matched whole. */
const WHOLE: readonly (readonly [RegExp, HeadingMeaning])[] = [
  [anyOf('(capacity )?states|(capacity|state) distribution'), { figure: 'states' }],
  [anyOf(ONE_WAY), { figure: 'directed' }],
  [anyOf(`(is )?(${TWO_WAY})`), { figure: 'directed', negated: true }],
  [anyOf(`(is )?(${IN})|br status`), { figure: 'inService' }],
  [anyOf(`(is )?(${OUT})`), { figure: 'inService', negated: true }],
  [anyOf(STATUS), { figure: 'inService', weak: true }],
  [anyOf(NAME), { figure: 'name' }],
  [/^((cont|continuous|thermal|normal) )?(rating|bandwidth|rate a)\b/, { figure: 'capacity', weak: true }],
];

const METRES = new Map(Object.entries({ km: 1000, m: 1, mi: 1609.344, mile: 1609.344, ft: 0.3048 }));

/** The `units` of time come shortest first. The `count` is as in "per 1000 h" and "per 100 km". */
function parse(text: string) {
  const words = text.replace('miles', 'mile').split(' ');
  const ideas = new Set(words.map(ideaOf));
  const units = TIME_UNITS.filter((unit) => words.some((word) => unit.words.test(word)));
  const count = /\bper (10{2,9}) /.exec(text)?.[1];
  const metres = words.map((word) => METRES.get(word)).find(Boolean);
  const isKnown = (word: string) => ideaOf(word) || timeUnitOf(word) || METRES.has(word) || word === count;
  const has = (idea: Idea) => ideas.has(idea);
  return { has, units, count: Number(count ?? 1), metres, isWhole: words.every(isKnown) };
}

type Parsed = ReturnType<typeof parse>;

function duration(figure: 'mtbf' | 'mttr', { has, units, count, metres }: Parsed): HeadingMeaning {
  const [unit] = units;
  const doubtful = units.length > 1 || count > 1 || metres !== undefined || has('percent') || has('rate');
  return { figure, scale: unit?.hours, unit: unit && `in ${unit.name}s`, doubtful };
}

function rate({ has, units, count, metres }: Parsed): HeadingMeaning {
  const [unit] = units;
  const hours = has('fit') ? 1e9 : unit?.hours;
  if (!hours || units.length > Number(!has('fit')) || has('percent'))
    return { figure: 'failureRate', doubtful: true };
  const each = `${count > 1 ? `${count} ` : ''}${metres ? `${metres === 1000 ? 'km' : 'length'}-` : ''}`;
  return {
    figure: 'failureRate',
    scale: (metres ? 1000 / metres : 1) / (count * hours),
    unit: unit ? `per ${each}${unit.name}` : `in FIT${metres ? ' by length' : ''}`,
    perKm: metres !== undefined,
  };
}

function chance(figure: 'p' | 'q', { has, units, metres }: Parsed): HeadingMeaning {
  // "P(f)" and "event probability" name a mishap without saying so.
  const against = figure === 'p' && (['event', 'fails', 'downtime', 'forced'] as const).some(has);
  return { figure, percent: has('percent'), doubtful: against || units.length > 0 || metres !== undefined };
}

function figureIn(parsed: Parsed): HeadingMeaning | undefined {
  const { has, units, metres } = parsed;
  const [short, long] = units;
  const down = has('fails') || has('downtime');
  if (has('mtbf') || (has('time') && down && has('until') && !has('repair'))) return duration('mtbf', parsed);
  if (has('mttr') || (has('repair') && (has('time') || short))) return duration('mttr', parsed);
  if (has('repair')) return { figure: 'mttr', doubtful: true };
  if ((down || has('unavailable')) && short && long && has('per') && !has('rate') && !metres)
    return { figure: 'q', scale: short.hours / long.hours, unit: `in ${short.name}s a ${long.name}` };
  if (has('unavailable') || (down && has('chance')) || (has('forced') && has('rate') && !short))
    return chance('q', parsed);
  // Downtime may be that of one outage, or of a year.
  if (has('downtime') || (down && has('time')))
    return { ...duration('mttr', parsed), ...((has('downtime') || has('per')) && { doubtful: true }) };
  if (has('lambda') || has('fit') || (down && (has('rate') || has('per')))) return rate(parsed);
  if (has('available') || has('chance')) return chance('p', parsed);
  if (has('length') && metres && !short) return { figure: 'length', scale: metres / 1000 };
  if (has('rate') && has('per') && short && parsed.isWhole) return { figure: 'failureRate', doubtful: true };
  return down ? { figure: 'q', doubtful: true } : undefined;
}

/** Whether a heading, a title or a comment holds a word for an idea. */
export const ideasIn = (text: string): Parsed['has'] => parse(wordsIn(text)).has;

const PLAIN = anyOf(`p|prob(ability)?|(reli|avail)ability|name|mtbf|mttr|failurerate|
  directed|twoway|capacity|states`);

/** The names that need no note. */
export const isPlainHeading = (heading: string): boolean => PLAIN.test(plainName(heading));

export function meaningOf(heading: string): HeadingMeaning | undefined {
  const text = wordsIn(heading.replace(/p\.u\./i, 'pu'));
  // A capital Q is as often a flow or a reactive power, and PF a power factor.
  if (/^(q|u|for|pf)( percent)?$/.test(text))
    return { figure: 'q', percent: text.endsWith('t'), weak: true, doubtful: !/^(q|FOR)/.test(heading) };
  if (plainName(heading) === 'failurerate' && !heading.includes('%'))
    return { figure: 'failureRate', ...(heading === 'failureRate' && { scale: 1 }) };
  const whole = WHOLE.find(([pattern]) => pattern.test(text))?.[1];
  if (whole) return whole;
  // Attributes often run their words together: "mtbfhours", "failurerateperyear".
  const apart = text.replace(/^(?:(mt[bt][fr])|(failure)(rate))(per|in)?/, '$1$2 $3 $4 ');
  const parsed = parse(apart.replace(/ +/g, ' ').trim());
  // Whatever follows a capacity is its unit.
  if (parsed.has('capacity') && !parsed.has('chance') && !/\b(cost|price|used|loss)\b/.test(text))
    return { figure: 'capacity', weak: !text.startsWith('capacity') };
  const meaning = figureIn(parsed);
  // "P (pu)" is a power, and "P1" may be anything.
  return meaning && (!parsed.isWhole || /^p (pu|1)$/.test(text)) ? { ...meaning, doubtful: true } : meaning;
}
