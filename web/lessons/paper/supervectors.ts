// Supervectors and their probabilities, as the last lessons all list them.
import type { Supervector } from '../../engine/calls/paper-traces';
import { t } from '../../text/prose';
import type { Frame } from '../framework/frame';
import { decimal, tuple, vectorText } from '../framework/notation';
import type { Subject } from '../framework/subject';
import { P, PR_X, SUPERVECTOR } from '../framework/symbols';
import type { LessonColumn } from '../framework/table';

/** The column headed (x₄, x₅). */
export function supervectorColumn(subject: Subject, arcs: readonly number[], phase?: number): LessonColumn {
  const states = arcs.map((arc) => subject.state(arc));
  const head = {
    text: tuple(states.map(({ text }) => text)),
    tex: tuple(states.map(({ tex }) => tex)),
    meaning: `The supervector X: the ${arcs.length > 1 ? 'states' : 'state'} of ${subject.names(arcs)}, with 1 for working and 0 for failed.`,
  };
  return { head: [head], ...(phase !== undefined && { phase }) };
}

/** The same column on a sheet, where the arcs are for the learner to find. */
export const UNNAMED_SUPERVECTOR: LessonColumn = { head: t`Supervector ${SUPERVECTOR}`, phase: 0 };

export const BAT_ORDER = t`Write a supervector’s states in the order of the arcs. BAT lists them by counting in binary from all 0s, with the lowest digit on the left.`;

/** "a₄ works and a₅ has failed". */
function statesInWords(subject: Subject, arcs: readonly number[], { x }: Supervector): string {
  const clause = (state: number, one: string, many: string) => {
    const these = arcs.filter((_, i) => x[i] === state);
    return these.length ? [`${subject.names(these)} ${these.length > 1 ? many : one}`] : [];
  };
  return [...clause(1, 'works', 'work'), ...clause(0, 'has failed', 'have failed')].join(' while ');
}

/** Beyond this there are too many supervectors, and too many factors, to ask for each. */
const MOST_ASKED_FACTORS = 4;

export function supervectorFrame(
  subject: Subject,
  arcs: readonly number[],
  supervector: Supervector,
): Pick<Frame, 'sentence' | 'formula' | 'picture' | 'quiz'> {
  const { x, probability } = supervector;
  const picture = { states: subject.only(arcs, x), cut: arcs };
  const product = arcs.length > 1 ? `${subject.factors(arcs, x)} = ` : '';
  return {
    sentence: t`In the supervector ${vectorText(x)}, ${statesInWords(subject, arcs, supervector)}. Whatever the rest of the network does, that has probability ${decimal(probability)}.`,
    formula: t`${PR_X} = ${product}${decimal(probability)}`,
    picture,
    quiz: arcs.length <= MOST_ASKED_FACTORS &&
      x.includes(0) && {
        kind: 'number',
        prompt: t`What is the probability of the supervector ${vectorText(x)}, in which ${statesInWords(subject, arcs, supervector)}?`,
        hint: t`Only these arcs count. Multiply ${P} for each that works by 1 − ${P} for each that has failed.`,
        picture,
        answer: probability,
      },
  };
}
