import type { JSX, TargetedMouseEvent } from 'preact';
import { useState } from 'preact/hooks';
import { amountOf, type Figure, hasUnit, tidy } from '../../network/figure';
import { hasAgeingParts } from '../../network/gaps';
import type { Network } from '../../network/model';
import { questionText } from '../../network/question';
import { missionTime } from '../../network/time-unit';
import { missionHours, setMission } from '../state/mission';
import { network, untimed } from '../state/network';
import { announce } from '../state/notices';
import { IconButton } from '../ui/button';
import { TextField } from '../ui/fields';
import { typedFigure } from './cells';

export const takesMission = (of: Network): boolean => of.hours !== undefined || hasAgeingParts(of);

/** As it was typed, or else without the commas that would make it unclear once it is edited. */
function textOf(hours: number, typed: Figure | undefined): string {
  return hasUnit(typed) && tidy(amountOf(typed)) === hours
    ? typed
    : missionTime(untimed.value, hours).replaceAll(',', '');
}

/** The mission time, in any unit. A plain number is hours, as it is everywhere. */
export function MissionField(): JSX.Element {
  const hours = missionHours.value;
  const [typed, setTyped] = useState<Figure>();
  const type = (text: string) => {
    const time = typedFigure('age', text);
    setTyped(time);
    setMission(time === undefined ? undefined : tidy(amountOf(time)));
    announce(questionText(network.peek()));
  };
  const clear = ({ currentTarget }: TargetedMouseEvent<HTMLElement>) => {
    if (currentTarget.matches(':focus-visible')) currentTarget.parentElement?.querySelector('input')?.focus();
    type('');
  };
  return (
    <div class="question-mission fill-fields no-print">
      <TextField
        label="Mission time"
        placeholder="e.g. 5 years"
        value={hours === undefined ? '' : textOf(hours, typed)}
        onChange={type}
      />
      {hours !== undefined && <IconButton small icon="close" label="Clear the mission" onClick={clear} />}
    </div>
  );
}
