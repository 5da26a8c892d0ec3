// The symbols of the lesson, and the working behind an unreliability.
import type { Worked } from '../../../engine/calls/risk-trace';
import type { Probability } from '../../../engine/pack';
import { listed, type Text, t, term } from '../../../text/prose';
import { failing, workingOf } from '../../framework/by-hand';
import { numeral } from '../../framework/notation';
import type { Picture } from '../../framework/picture';
import type { Subject } from '../../framework/subject';

/** The lines of the algorithm. */
export const [OUT, NAIVE, LIST, SOLVE, WEIGH] = [0, 1, 2, 3, 4];

export const Q = term('Q', 'Q', 'The unreliability, 1 − R: the probability that the network fails.');
export const Q_NAIVE = term(
  'Q(naive)',
  'Q_\\text{naive}',
  'What Q would be if every part were out as often as it really is, but independently of the others.',
);
export const PR_CASE = term(
  'Pr(case)',
  '\\Pr(\\text{case})',
  'The probability that just these risks strike, and no others.',
);
export const Q_CASE = term(
  'Q(case)',
  'Q(\\text{case})',
  'Q in this case: what the risks have taken out is gone, and the other parts fail only by themselves.',
);

/** risk “Supply”, or risks “Canal” and “Railway”. */
export const riskNames = (subject: Subject, risks: readonly number[]): string =>
  `risk${risks.length > 1 ? 's' : ''} ${listed(risks.map((risk) => `“${subject.riskName(risk)}”`))}`;

/** "0.01 / 0.0595", with brackets where a power of ten would leave it in doubt. */
export function quotient(above: number, below: number, digits?: number): string {
  const divisor = numeral(below, digits);
  return `${numeral(above, digits)} / ${divisor.includes('×') ? `(${divisor})` : divisor}`;
}

/** For a table's cell. */
export const riskList = (subject: Subject, risks: readonly number[]): string =>
  risks.map((risk) => subject.riskName(risk)).join(', ') || 'none';

/** Each of these risks with these words in place of its p. */
export const riskCaptions = (
  subject: Subject,
  risks: readonly number[],
  words: string,
): Picture['captions'] =>
  subject.coordinates.map(({ risk }) => (risk !== undefined && risks.includes(risk) ? words : undefined));

/** "= 0.05 × 0.05 = 0.0025", or the value alone where the working is too long or adds nothing. */
export function equals(worked: Worked): Text {
  const { value, byHand } = worked;
  const how = !byHand && value.works && value.fails ? ', by any exact method' : '';
  return t`${workingOf(worked, 'fails')}= ${numeral(value.fails)}${how}`;
}

/** Whether a learner can be asked for it, and there is something to work out. */
export const isExercise = ({ value, byHand }: Worked): boolean =>
  byHand !== undefined && value.works > 0 && value.fails > 0;

/** "a₁ 0.05, a₂ 0.05": the arcs and nodes that can fail, each with its chance of that. */
export const failingChances = (named: readonly (readonly [string, Probability])[]): string =>
  named.map(([name, probability]) => `${name}\u00a0${failing(probability)}`).join(', ');

/** The arcs and nodes with a coordinate, and their own chances. */
export const ownChances = (subject: Subject): [string, Probability][] =>
  subject.coordinates.flatMap(({ probability }, coordinate): [string, Probability][] =>
    subject.isRisk(coordinate) ? [] : [[subject.name(coordinate), probability]],
  );
