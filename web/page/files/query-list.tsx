// The reader's queries, each with its answers. One that is answered stays, so that the answer can be changed.
import type { JSX } from 'preact';
import { useId } from 'preact/hooks';
import type { Query, ReadOptions } from '../../network/read';
import { hasAnswer, withAnswer, withoutAnswer } from '../../network/reading/answers';
import type { Answer } from '../../network/reading/queries';
import { DIRECTION_ANSWERS } from '../../network/reading/tidy-arcs';

/** For the queries that name only their setting. */
const USUAL: Partial<Record<Answer['setting'], readonly Answer[]>> = {
  direction: DIRECTION_ANSWERS,
  format: [
    { setting: 'format', value: 'edge-list', label: 'Each line is one arc' },
    { setting: 'format', value: 'adjacency-list', label: 'Each line is a node and its neighbours' },
  ],
};

const answersTo = ({ answers, setting }: Query): readonly Answer[] => answers ?? USUAL[setting] ?? [];

/** Those asked before that have been answered, and those that are open, each in its old place. */
export function queriesToShow(
  before: readonly Query[],
  open: readonly Query[],
  options: ReadOptions,
): Query[] {
  const same = (one: Query) => (other: Query) =>
    JSON.stringify(answersTo(one)) === JSON.stringify(answersTo(other));
  const kept = before.flatMap(
    (old) => open.find(same(old)) ?? (answersTo(old).some((answer) => hasAnswer(options, answer)) ? old : []),
  );
  return [...kept, ...open.filter((each) => !kept.includes(each))];
}

interface QueryProps {
  query: Query;
  options: ReadOptions;
  onChange: (options: ReadOptions) => void;
}

export function QueryField({ query, options, onChange }: QueryProps): JSX.Element {
  const name = useId();
  const answers = answersTo(query);
  const given = answers.find((answer) => hasAnswer(options, answer));
  return (
    <fieldset class="files-query" data-answered={given ? '' : undefined}>
      <legend>{query.text}</legend>
      {answers.map((answer) => (
        <label key={answer.label} class="checkbox">
          <input
            type="radio"
            name={name}
            checked={answer === given}
            onChange={() => onChange(withAnswer(given ? withoutAnswer(options, given) : options, answer))}
          />
          {answer.label}
        </label>
      ))}
      {answers.length === 0 && <span class="muted">Choose From and To over the columns below.</span>}
    </fieldset>
  );
}
