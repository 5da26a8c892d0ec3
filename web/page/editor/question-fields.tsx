// The one control for what is asked of a network, in the editor and in Analyse.
import './question.css';
import type { JSX } from 'preact';
import { useMemo, useRef } from 'preact/hooks';
import { isToLearnOn } from '../../network/examples';
import type { Figure } from '../../network/figure';
import { gapsOf } from '../../network/gaps';
import { isAnswerable } from '../../network/mission';
import type { Role } from '../../network/model';
import { nameOfNode } from '../../network/names';
import { hasCapacity, questionNotes } from '../../network/question';
import { counted } from '../../text/wording';
import { nodeCompletions, SuggestField } from '../graph/suggest-field';
import { editing } from '../state/modes';
import { network, untimed, warnOfEdit } from '../state/network';
import { toast } from '../state/notices';
import { Button } from '../ui/button';
import { Chip } from '../ui/chip';
import { NumberField, Select } from '../ui/fields';
import { Icon } from '../ui/icon';
import { ChanceField } from './chance-field';
import { MissionField, takesMission } from './mission-field';
import { commonP, setAllProbabilities } from './operations';
import { type QuestionChoice, setDemand, terminalsOf } from './question';
import { edit } from './session';
import { asking, chooseQuestion, pickTerminal, reword, takesSeveral } from './terminal-picking';

const QUESTIONS: readonly { value: QuestionChoice; label: string }[] = [
  { value: 'pair', label: 'Does the source reach the sink?' },
  { value: 'sources', label: 'Does any of several sources reach the sink?' },
  { value: 'sinks', label: 'Are several sinks all reached?' },
  { value: 'all', label: 'Is every node reached?' },
  { value: 'demand', label: 'Does enough flow get through?' },
];

const TITLES = { source: 'Source', sink: 'Sink' };

/** Terminals beyond this many are counted, and removed on the graph. */
const MOST_CHIPS = 40;

/** A picker for the one terminal, or for one more with the others beneath it. */
function Terminals({ kind: role }: { kind: Role }): JSX.Element {
  const shown = network.value;
  const several = takesSeveral(role);
  const ids = several ? terminalsOf(shown)[role] : [];
  const box = useRef<HTMLDivElement>(null);
  const suggest = (text: string) =>
    nodeCompletions(shown, text, (id) => pickTerminal(role, id), new Set(ids));
  const remove = (id: string) => {
    const refusal = pickTerminal(role, id);
    if (refusal) toast(refusal);
    else box.current?.querySelector<HTMLElement>('ul')?.focus();
  };
  return (
    <div class="question-terminals" ref={box}>
      <SuggestField
        label={several ? `${TITLES[role]}s` : TITLES[role]}
        placeholder={several ? 'Add one' : undefined}
        none={several ? 'No other node has that name.' : 'No node has that name.'}
        value={several ? '' : nameOfNode(shown, shown[role])}
        suggest={suggest}
      />
      {several && (
        <ul class="chips" aria-label={`Chosen ${role}s`} tabIndex={-1}>
          {ids.slice(0, MOST_CHIPS).map((id) => (
            <Chip
              key={id}
              aria-label={`Remove the ${role} ${nameOfNode(shown, id)}`}
              onClick={() => remove(id)}
            >
              {nameOfNode(shown, id)}
            </Chip>
          ))}
          {ids.length > MOST_CHIPS && <li class="muted">and {ids.length - MOST_CHIPS} more</li>}
        </ul>
      )}
    </div>
  );
}

function Assumptions(): JSX.Element | null {
  const shown = network.value;
  const notes = useMemo(() => questionNotes(shown), [shown]);
  const openEditor = () => {
    editing.value = true;
  };
  return notes.length === 0 ? null : (
    <p class="question-note small muted">
      {notes.join(' ')}
      {!editing.value && shown.demand !== undefined && !shown.arcs.every(hasCapacity) && (
        <Button small class="no-print" onClick={openEditor}>
          Give capacities
        </Button>
      )}
    </p>
  );
}

/** It stands beside the question, and is an edit all the same. Unless the arcs were alike, that has to be said. */
function setEveryP(p: Figure): string | undefined {
  const before = network.peek();
  const refusal = edit(() => setAllProbabilities(before, p));
  const given = before.arcs.filter(({ law }) => law.kind !== 'unstated');
  if (!refusal && given.length > 0 && commonP(given) === undefined && !isToLearnOn(before))
    warnOfEdit(`p = ${p} has replaced the figures of ${counted(given.length, 'arc')}.`);
  return refusal;
}

export function QuestionFields(): JSX.Element {
  const shown = network.value;
  // While figures are missing they are asked for where the answer would be, and only there. Lives are not
  // to be typed over in passing.
  const stated = gapsOf(untimed.value).length === 0 || editing.value;
  return (
    <div class="stack question" data-asking={asking.value}>
      <div class="question-choice">
        <span aria-hidden="true">
          {QUESTIONS.find(({ value }) => value === asking.value)?.label} <Icon name="chevron" />
        </span>
        <Select
          hideLabel
          label="Question"
          value={asking.value}
          options={QUESTIONS}
          onChange={chooseQuestion}
        />
      </div>
      <div class="question-fields fill-fields">
        <Terminals kind="source" />
        {asking.value !== 'all' && <Terminals kind="sink" />}
        {asking.value === 'demand' && (
          <NumberField
            label="Demand"
            min={0}
            value={shown.demand}
            onChange={(demand) => reword((before) => setDemand(before, demand))}
          />
        )}
        {takesMission(shown) && (editing.value || !isAnswerable(shown)) && <MissionField />}
        {stated && (
          <ChanceField
            label={
              <>
                <i>p</i> of every arc
              </>
            }
            placeholder={shown.arcs.length > 0 ? 'mixed' : ''}
            disabled={shown.arcs.length === 0}
            value={commonP(shown.arcs)}
            onChange={setEveryP}
          />
        )}
      </div>
      <Assumptions />
    </div>
  );
}
