// What a heading says that its column is. Every word of it must be understood, or the meaning is only doubtful.
import type { Meaning } from './roles';
import { anyOf, type Idea, ideaOf, plainName, type TimeUnit, timeUnitOf, wordsIn } from './vocabulary';

const PART = '(link|line|arc|edge|branch|pipe|cable|circuit|span|segment|section|asset|component|feeder)';

/** Headings that are matched whole. */
const WHOLE: readonly (readonly [RegExp, Meaning])[] = [
  [anyOf('(capacity )?states|(capacity|state) distribution'), { figure: 'states' }],
  [
    anyOf(
      '(is )?(directed|one ?way|unidirectional|gerichtet|einbahn|sens unique|sentido unico|unidireccional)',
    ),
    { figure: 'directed' },
  ],
  [anyOf('(flow )?direction|directionality|richtung|sens|sentido'), { figure: 'directed' }],
  [
    anyOf(
      '(is )?(undirected|two ?way|both ways|bi ?directional|bidirectionnel|bidireccional|ungerichtet|duplex)',
    ),
    { figure: 'directed', negated: true },
  ],
  [
    anyOf(`(is )?(in ?service|in use|in operation|active|enabled|operational|energi[sz]ed|online|br status|
      in betrieb|aktiv|en service|actif|en servicio|activo|em servico|ativo|in servizio|in bedrijf)`),
    { figure: 'inService' },
  ],
  [
    anyOf(`(is )?(out ?of ?service|not in service|oos|inactive|disabled|retired|abandoned|decommissioned|offline|
      removed|deleted|dismantled|demolished|      ausser betrieb|hors service|fuera de servicio|fuori servizio)`),
    { figure: 'inService', negated: true },
  ],
  [
    anyOf(`((${PART}|service|operating|operational|switch|lifecycle) )?(status|state)|stat|zustand|etat|statut|estado|stato|
      (is |normally )?(open|closed)|available`),
    { figure: 'inService', weak: true },
  ],
  [
    anyOf(`name|id|uid|tag|nom|nombre|nome|naam|bezeichnung|leitung|ligne|linea|tramo|
      ${PART}( ?(id|name|no|nr|number|ref|code|tag))?`),
    { figure: 'name' },
  ],
  [/^((cont|continuous|thermal|normal) )?(rating|bandwidth|rate a)\b/, { figure: 'capacity', weak: true }],
];

interface Parsed {
  readonly has: (idea: Idea) => boolean;
  /** Shortest first. */
  readonly units: readonly TimeUnit[];
  /** As in "per 1000 h" and "per 100 km". */
  readonly count: number;
  readonly metres?: number;
  readonly strange: boolean;
}

const METRES = new Map([
  ['km', 1000],
  ['m', 1],
  ['mi', 1609.344],
  ['mile', 1609.344],
  ['miles', 1609.344],
]);

function parse(text: string): Parsed {
  const words = text.split(' ');
  const ideas = new Set(words.map(ideaOf));
  const units = [...new Set(words.flatMap((word) => timeUnitOf(word) ?? []))].sort(
    (a, b) => a.hours - b.hours,
  );
  const count = /\bper (10{2,9}) /.exec(text)?.[1];
  const metres = words.map((word) => METRES.get(word)).find(Boolean);
  const strange = words.some(
    (word) => !ideaOf(word) && !timeUnitOf(word) && !METRES.has(word) && word !== count,
  );
  return { has: (idea) => ideas.has(idea), units, count: Number(count ?? 1), metres, strange };
}

function duration(figure: 'mtbf' | 'mttr', { has, units, count, metres }: Parsed): Meaning {
  const [unit] = units;
  const doubtful = units.length > 1 || count > 1 || metres !== undefined || has('percent') || has('rate');
  return { figure, scale: unit?.hours, unit: unit && `in ${unit.name}s`, doubtful };
}

function rate({ has, units, count, metres }: Parsed): Meaning {
  if (has('fit')) return { figure: 'failureRate', scale: 1e-9, unit: 'in FIT' };
  const [unit] = units;
  if (!unit || units.length > 1 || has('percent')) return { figure: 'failureRate', doubtful: true };
  return {
    figure: 'failureRate',
    scale: (metres ? 1000 / metres : 1) / (count * unit.hours),
    unit: `per ${count > 1 ? `${count} ` : ''}${metres ? `${metres === 1000 ? 'km' : 'length'}-` : ''}${unit.name}`,
    perKm: metres !== undefined,
  };
}

function chance(figure: 'p' | 'q', { has, units, metres }: Parsed): Meaning {
  // "P(f)" and "event probability" name a mishap without saying so.
  const against = figure === 'p' && (['event', 'fails', 'downtime', 'forced'] as const).some(has);
  return { figure, percent: has('percent'), doubtful: against || units.length > 0 || metres !== undefined };
}

function figureIn(parsed: Parsed): Meaning | undefined {
  const { has, units, metres } = parsed;
  const [short, long] = units;
  const down = has('fails') || has('downtime');
  if (has('mtbf') || (has('time') && down && has('until') && !has('repair'))) return duration('mtbf', parsed);
  if (has('mttr') || has('repair'))
    return has('mttr') || has('time') || short
      ? duration('mttr', parsed)
      : { figure: 'mttr', doubtful: true };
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
  return down ? { figure: 'q', doubtful: true } : undefined;
}

/** The names that need no note. */
const PLAIN_P = ['p', 'prob', 'probability', 'reliability', 'availability'];

/** Whether a heading names a chance, and not what it is the chance of. A `p` is Layercut's own word for working. */
export function isBareChance(heading: string): boolean {
  const { has } = parse(wordsIn(heading));
  return heading !== 'p' && has('chance') && !has('works') && !has('available');
}

/** Whether a title or a comment says that some figures are of failure. */
export function speaksOfFailure(line: string): boolean {
  const { has } = parse(wordsIn(line));
  return (
    /\bq$/.test(line) ||
    has('lambda') ||
    has('unavailable') ||
    (has('fails') && (has('chance') || has('rate')))
  );
}

/** Whether a line says that a chance is one of working, as in "p is the probability that a link works". */
export function speaksOfWorking(line: string): boolean {
  const { has } = parse(wordsIn(line));
  return has('works') || /\b(not|1 ?[-−–])/.test(line);
}

export const isPlainHeading = (heading: string): boolean =>
  PLAIN_P.includes(plainName(heading)) ||
  /^(name|mtbf|mttr|failurerate|directed|twoway|capacity|states)$/.test(plainName(heading));

export function meaningOf(heading: string): Meaning | undefined {
  const text = wordsIn(heading);
  // A capital Q is as often a flow or a reactive power, and PF a power factor.
  if (/^(q|u|for|pf)( percent)?$/.test(text))
    return { figure: 'q', percent: text.endsWith('t'), weak: true, doubtful: !/^(q|FOR)/.test(heading) };
  if (plainName(heading) === 'failurerate' && !heading.includes('%'))
    return { figure: 'failureRate', ...(heading === 'failureRate' && { scale: 1 }) };
  const whole = WHOLE.find(([pattern]) => pattern.test(text))?.[1];
  if (whole) return whole;
  // Attributes often run their words together: "mtbfhours", "failurerateperyear".
  const parsed = parse(
    text
      .replace(/^(?:(mt[bt][fr])|(failure)(rate))(per|in)?/, '$1$2 $3 $4 ')
      .replace(/ +/g, ' ')
      .trim(),
  );
  // Whatever follows a capacity is its unit.
  if (parsed.has('capacity') && !parsed.has('chance') && !/\b(cost|price|used|loss)\b/.test(text))
    return { figure: 'capacity', weak: !text.startsWith('capacity') };
  const meaning = figureIn(parsed);
  if (!meaning || !parsed.strange) return meaning;
  // "P (MW)" is a power.
  return /^p /.test(text) && meaning.figure === 'p' ? undefined : { ...meaning, doubtful: true };
}

/** Headings of numbers that often lie within 0 to 1, and are no chances. */
const MEASURES =
  anyOf(`weight|gewicht|poids|peso|value|costs?|price|length|len|dist|distance|lae?nge|longueur|longitud|km|
  x|y|b|g|br|resistance|reactance|susceptance|impedance|ratio|tap|angle|diameter|roughness|slope|latency|delay|time|
  speed|load|flow|width|lat|lon|latitude|longitude|betweenness|utili[sz]ation|voltage|kv|mw|ohm`);

export const isMeasure = (heading: string): boolean =>
  wordsIn(heading)
    .split(' ')
    .some((word) => MEASURES.test(word));

/** Beside a failure rate, a column such as "Duration" is likely the repair time, although a time is a measure. */
export function mayBeRepairTime(heading: string): boolean {
  const { has, units } = parse(wordsIn(heading));
  return has('time') || units.length > 0;
}
