// Answers as changes to the choices of reading.
import { columnMapOf, mappedPairs } from '../words/roles';
import type { ReadingChoices } from './draft';
import type { Answer as Labelled } from './queries';

type Answer = Omit<Labelled, 'label'>;

const isList = (setting: Answer['setting']) =>
  setting === 'assume' || setting === 'alsoSheets' || setting === 'skipSheets';

export function hasAnswer(choices: ReadingChoices, { setting, role, value }: Answer): boolean {
  if (setting === 'map')
    return mappedPairs(choices.map).some((pair) => pair[0] === role && pair[1] === value);
  return [choices[setting]].flat().includes(value);
}

/** The choices without an answer. A column loses whichever role it had. */
export function withoutAnswer<Choices extends ReadingChoices>(choices: Choices, answer: Answer): Choices {
  const { setting, value } = answer;
  if (setting === 'map')
    return { ...choices, map: columnMapOf(mappedPairs(choices.map).filter((pair) => pair[1] !== value)) };
  if (isList(setting)) return { ...choices, [setting]: choices[setting]?.filter((each) => each !== value) };
  return hasAnswer(choices, answer) ? { ...choices, [setting]: undefined } : choices;
}

export function withAnswer<Choices extends ReadingChoices>(choices: Choices, answer: Answer): Choices {
  const [{ setting, role = 'ignore', value }, rest] = [answer, withoutAnswer(choices, answer)];
  if (setting === 'map') return { ...rest, map: columnMapOf([...mappedPairs(rest.map), [role, value]]) };
  return { ...rest, [setting]: isList(setting) ? [...(rest[setting] ?? []), value] : value };
}
