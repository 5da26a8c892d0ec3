import './what-if.css';
import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import type { Change } from '../../network/scenario';
import { briefChange } from '../../report/changes';
import { network, scenario } from '../state/network';
import { embedded } from '../state/route';
import { changeText, keepScenario, takeBack, takeBackAll } from '../state/scenario';
import { Button } from '../ui/button';
import { Chip } from '../ui/chip';

interface ScenarioProps {
  /** Across the page, in a view that has no place of its own for it. */
  strip?: boolean;
}

/** The scenario's changes, each of which can be taken back. It shows wherever the scenario counts. */
export function ScenarioBox({ strip }: ScenarioProps): JSX.Element | null {
  const list = useRef<HTMLUListElement>(null);
  const changes = scenario.value;
  if (changes.length === 0) return null;
  const chip = (change: Change, at: number) => {
    const { name, change: words } = briefChange(network.value, change);
    const press = () => {
      list.current?.focus();
      takeBack(change);
    };
    return (
      <Chip key={at} aria-label={`Take back: ${changeText(change)}`} title="Take back" onClick={press}>
        <bdi>{name}</bdi> <em>{words}</em>
      </Chip>
    );
  };
  return (
    <section class="what-if" data-strip={strip || undefined} aria-label="Scenario">
      <div class="row what-if-head">
        <h3 class="eyebrow">What if</h3>
        <ul class="chips" ref={list} tabIndex={-1} data-testid="scenario">
          {changes.map(chip)}
        </ul>
        <div class="what-if-buttons no-print">
          <Button kind="quiet" small onClick={takeBackAll}>
            {changes.length > 1 ? 'Take all back' : 'Take back'}
          </Button>
          {!embedded.value && (
            <Button
              kind="quiet"
              small
              title="Make these changes to the network itself"
              onClick={keepScenario}
            >
              Keep as edits
            </Button>
          )}
        </div>
      </div>
    </section>
  );
}
