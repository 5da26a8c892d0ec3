// A life as a JSON object, in a file, in an attribute of a graph, or from a program.
import { nearestName } from '../../text/nearest';
import { parseNumber } from '../../text/numbers';
import { Refusal } from '../../text/refusal';
import { quote } from '../../text/wording';
import { KINDS } from '../fields';
import { parseFigure } from '../figure';
import { type GivenLife, LIFE_LAWS } from '../life';
import { lawNamed, lifeHeadingOf } from '../words/life-headings';
import { textOf } from './json';

const WRITE_A_LIFE =
  'Write {"law": "weibull", "shape": 1.8, "scale": 50000} or {"law": "lognormal", "median": 50000, "sigma": 0.5}.';

function lawIn(name: unknown): GivenLife['law'] {
  const law = typeof name === 'string' ? lawNamed(name) : undefined;
  if (law === 'weibull' || law === 'lognormal') return law;
  if (law === 'exponential')
    throw new Refusal(
      'an exponential life is written without "life". Give the part "failureRate" or "mtbf" instead.',
    );
  const cause =
    name === undefined ? '"life" names no "law"' : `a life cannot have the law ${quote(textOf(name))}`;
  throw new Refusal(`${cause}. ${WRITE_A_LIFE}`);
}

function adviceOn(name: string, law: GivenLife['law']): string {
  const { fields } = LIFE_LAWS[law];
  if (/^(age|units|needs|standby)$/i.test(name)) return 'Write it beside "life", and not inside.';
  if (law === 'lognormal' && /^(mu|μ|µ|meanlog)$/i.test(name))
    return 'Write "median", which is e to the power of μ.';
  const meant =
    fields.find((field) => field === lifeHeadingOf(name)?.figure) ?? nearestName(name, fields, 1 / 2);
  return `It has "${fields[0]}" and "${fields[1]}".${meant ? ` Did you mean "${meant}"?` : ''}`;
}

/** Its refusals are to follow a place. A figure may be left out for now, and names may be in any case. */
export function lifeFrom(value: unknown): GivenLife {
  if (typeof value !== 'object' || !value || Array.isArray(value))
    throw new Refusal(`"life" must be a law with its figures. ${WRITE_A_LIFE}`);
  const given = Object.entries(value).filter(([, figure]) => figure !== undefined && figure !== null);
  const naming = given.find(([name]) => name.toLowerCase() === 'law');
  const law = lawIn(naming?.[1]);
  const { name: title, time, fields } = LIFE_LAWS[law];
  const life: Record<string, unknown> = { law };
  for (const [name, written] of given.filter((entry) => entry !== naming)) {
    const field = fields.find((each) => each === name.toLowerCase());
    if (!field) throw new Refusal(`a ${title} life has no ${quote(name)}. ${adviceOn(name, law)}`);
    if (field in life) throw new Refusal(`this life has "${field}" twice.`);
    const text = textOf(written);
    life[field] = field === time ? parseFigure('age', text) : plainNumberIn(text);
    const [what, holds] = KINDS[field === time ? 'mtbf' : 'positive'];
    if (!holds(life[field])) throw new Refusal(`the ${field} must be ${what}, not ${quote(text)}.`);
  }
  return life as GivenLife;
}

/** A shape or a sigma, which is never a percentage, nor in the thousands. */
export const plainNumberIn = (text: string): number | undefined =>
  text.includes('%') ? undefined : parseNumber(text);
