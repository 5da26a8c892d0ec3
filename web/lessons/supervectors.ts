// Supervectors and their probabilities, as the last lessons all list them.
import type { Supervector } from '../engine/calls/trace';
import type { Frame } from './frame';
import { decimal, tuple, vectorText } from './notation';
import type { Subject } from './subject';
import { PR_X } from './symbols';
import type { Column } from './table';
import { t } from './text';

/** The column headed (x₄, x₅). */
export function supervectorColumn(subject: Subject, arcs: readonly number[], phase?: number): Column {
  const states = arcs.map((arc) => subject.state(arc));
  const head = {
    text: tuple(states.map(({ text }) => text)),
    tex: tuple(states.map(({ tex }) => tex)),
    meaning: `The supervector X: the ${arcs.length > 1 ? 'states' : 'state'} of ${subject.names(arcs)}, with 1 for working and 0 for failed.`,
  };
  return { head: [head], ...(phase !== undefined && { phase }) };
}

/** "a₄ works and a₅ has failed". */
function statesInWords(subject: Subject, arcs: readonly number[], { x }: Supervector): string {
  const clause = (state: number, one: string, many: string) => {
    const these = arcs.filter((_, i) => x[i] === state);
    return these.length ? [`${subject.names(these)} ${these.length > 1 ? many : one}`] : [];
  };
  return [...clause(1, 'works', 'work'), ...clause(0, 'has failed', 'have failed')].join(' while ');
}

export function supervectorFrame(
  subject: Subject,
  arcs: readonly number[],
  supervector: Supervector,
): Pick<Frame, 'sentence' | 'formula' | 'picture'> {
  const { x, probability } = supervector;
  const product = arcs.length > 1 ? `${subject.factors(x, arcs)} = ` : '';
  return {
    sentence: t`In the supervector ${vectorText(x)}, ${statesInWords(subject, arcs, supervector)}. Whatever the rest of the network does, that has probability ${decimal(probability)}.`,
    formula: t`${PR_X} = ${product}${decimal(probability)}`,
    picture: { states: subject.only(arcs, x), cut: arcs },
  };
}
