// Whether a lesson takes a network's risks, and how they are told.
import { risksOf } from '../../network/risks';
import { listed } from '../../text/prose';
import { Refusal } from '../../text/refusal';
import type { Lesson } from './frame';
import { decimal, numeral } from './notation';
import type { Subject } from './subject';
import { at } from './table';

/** A refusal because the network has risks, or because it has none. */
export class RisksDeclined extends Refusal {}

export function checkRisks(subject: Subject, stance: Lesson['risks']): void {
  if (stance === 'needed' && !subject.hasRisks)
    throw new RisksDeclined(
      'The lesson is about parts that fail together, as two pumps do when their power supply fails. Here every part fails alone.',
    );
  if (stance || !subject.hasRisks) return;
  const members = risksOf(subject.network).map((_, risk) => subject.memberNames(risk));
  const risk = Math.max(
    0,
    members.findIndex(({ length }) => length > 1),
  );
  const [name, taken] = [subject.riskName(risk), listed(at(members, risk))];
  throw new RisksDeclined(
    `It multiplies the chances of different parts, as if none had a risk. Here risk ${name} ${taken ? `takes out ${taken}` : 'is part of the network'}, which its numbers would ignore.`,
  );
}

/** For a lesson that takes risks as further parts. */
export const risksAsParts = ({ nodesFail }: Subject): string =>
  `Here each risk is one more part, after the arcs${nodesFail ? ' and nodes' : ''}. It fails when it strikes, and takes out all that share it.`;

/** Every risk, with its figures and all its members, for a page that has no graph to point at. */
export const riskSentences = (subject: Subject): string[] =>
  risksOf(subject.network).map((_, risk) => {
    const { probability } = at(subject.coordinates, subject.coordinateOfRisk(risk));
    const members = subject.memberNames(risk).join(', ') || 'nothing';
    return `Risk ${subject.riskName(risk)} strikes with probability ${numeral(probability.fails)} (p\u00a0=\u00a0${decimal(probability.works)}), and takes out ${members}.`;
  });
