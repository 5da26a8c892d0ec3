// Picking sources and sinks on the graph, by the rules of the question that is being asked.

import { computed, type ReadonlySignal } from '@preact/signals';
import type { JSX } from 'preact';
import type { Study } from '../../analysis/study';
import type { Network, Role } from '../../network/model';
import { questionText } from '../../network/question';
import type { GraphProps } from '../graph/graph-table';
import { network, origin, study } from '../state/network';
import { announce, toast } from '../state/notices';
import { heldWhile } from '../ui/held-while';
import { Segmented } from '../ui/segmented';
import { ask, askingOf, type QuestionChoice, setAside, setTerminal, toggleTerminal } from './question';
import { edit } from './session';

/** What the user chose for one opened network. "Several sources" stands while there is still only one. */
const choice = heldWhile<{ asking?: QuestionChoice; role?: Role }>(origin);

function choose(change: typeof choice.value): void {
  choice.value = { ...choice.value, ...change };
}

export const asking: ReadonlySignal<QuestionChoice> = computed(() => {
  const [actual, wanted] = [askingOf(network.value), choice.value?.asking];
  const begun =
    actual === 'pair'
      ? wanted === 'sources' || wanted === 'sinks'
      : actual === 'sources' && wanted === 'sinks';
  return begun && wanted ? wanted : actual;
});

/** Whether the question has a place for more than one. */
export const takesSeveral = (role: Role): boolean =>
  role === 'source' ? asking.value !== 'pair' : asking.value === 'sinks';

/** What the next click on a node picks. */
const picking = computed(() => (asking.value === 'all' ? 'source' : (choice.value?.role ?? 'source')));

/** An edit of the question, which is then read out. Returns the reason if it is refused. */
export function reword(change: (before: Network) => Network, amend?: Partial<Study>): string | undefined {
  const refusal = edit(change, amend);
  if (!refusal) announce(questionText(network.peek()));
  return refusal;
}

export function chooseQuestion(next: QuestionChoice): void {
  const { aside } = study.peek();
  const refusal = reword((before) => ask(before, next, aside), {
    aside: setAside(network.peek(), next, aside),
  });
  if (refusal) toast(refusal);
  else choose({ asking: next, role: next === 'sinks' ? 'sink' : 'source' });
}

/** Among several, a node is added, or removed if it is there; otherwise it replaces the one. */
export function pickTerminal(
  role: Role,
  id: string,
  prepared = (before: Network) => before,
): string | undefined {
  const pick = takesSeveral(role) ? toggleTerminal : setTerminal;
  choose({ asking: asking.peek() });
  return reword((before) => pick(prepared(before), role, id));
}

/** For a `GraphView`. With one source and one sink, clicks pick them in turn. */
export function terminalTaps(): Pick<GraphProps, 'onNodeTap' | 'nodeAction'> {
  const role = picking.value;
  return {
    nodeAction: takesSeveral(role) ? `Add or remove as a ${role}` : `Make the ${role}`,
    onNodeTap(index) {
      const refusal = pickTerminal(role, network.peek().nodes[index]?.id ?? '');
      if (refusal) toast(refusal);
      else if (asking.peek() === 'pair') choose({ role: role === 'source' ? 'sink' : 'source' });
    },
  };
}

/** The line under the graph that says what a click on a node picks. */
export function TerminalChoice(): JSX.Element {
  const pair = asking.value === 'pair';
  const options = (['source', 'sink'] as const).map((value) => ({
    value,
    label: pair ? value : `${takesSeveral(value) ? 'a' : 'the'} ${value}`,
  }));
  return (
    <span class="row no-print no-present">
      {asking.value === 'all' ? (
        'Click a node to add or remove a source.'
      ) : (
        <>
          Click a node to make it{pair && ' the'}
          <Segmented
            label="What a click on a node picks"
            value={picking.value}
            options={options}
            onChange={(role) => choose({ role })}
          />
        </>
      )}
    </span>
  );
}
