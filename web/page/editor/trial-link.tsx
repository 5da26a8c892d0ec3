// A link that the network might have, added to the scenario.

import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { byCriterion } from '../../network/criterion';
import { changedLaw, UNSTATED } from '../../network/law';
import { lackedBy } from '../../network/life';
import type { Network } from '../../network/model';
import { nameOfNode } from '../../network/names';
import { hasCapacity } from '../../network/question';
import { REDUNDANCY_FIELDS } from '../../network/redundancy';
import { nodeCompletions, SuggestField } from '../graph/suggest-field';
import { network } from '../state/network';
import { tryChange } from '../state/scenario';
import { Button } from '../ui/button';
import { Problem } from '../ui/callouts';
import { Dialog } from '../ui/dialog';
import { Checkbox, Field, problemOf } from '../ui/fields';
import { heldWhile } from '../ui/held-while';
import { type TypedRow, writeRows } from './cells';
import { type ArcColumn, COLUMNS, cellsOf, columnsInUse } from './columns';
import { newArcFigures } from './operations';

/** Node ids. */
type Ends = { readonly from?: string | undefined; readonly to?: string | undefined };

const asked = heldWhile<Ends>(network);

/** Whatever is asked now: the scenario outlasts the question, and under a demand a link without one is unlimited. */
const needsCapacity = (real: Network): boolean =>
  byCriterion(real, { connection: () => real.arcs.some(hasCapacity), demand: () => true });

/** What all the arcs share, but new. */
function linkFigures(real: Network): ReturnType<typeof newArcFigures> {
  const figures = newArcFigures(real);
  return { ...figures, law: changedLaw(figures.law, { age: undefined }) };
}

/** At once where it is plain what a link is like, since all are two-way and alike. Otherwise that is asked. */
export function tryLink(from?: string, to?: string): void {
  const real = network.peek();
  const figures = linkFigures(real);
  const plain =
    from !== undefined &&
    to !== undefined &&
    (hasCapacity(figures) || !needsCapacity(real)) &&
    !real.arcs.some(({ directed }) => directed);
  if (!plain || tryChange({ kind: 'link', arc: { from, to, ...figures } })) asked.value = { from, to };
}

/** The figures that the network's own arcs are given by. A link is new, so it has no age. */
function columnsOf(real: Network): ArcColumn[] {
  const used = columnsInUse(real.arcs).filter((column) => column !== 'age');
  const figures = used.filter((column) => column !== 'p' || !used.includes('q'));
  const saysHow = figures.some((column) => !REDUNDANCY_FIELDS.some((field) => field === column));
  return [
    ...(saysHow ? [] : (['p'] as const)),
    ...figures,
    ...(needsCapacity(real) ? (['capacity'] as const) : []),
  ];
}

function Form({ first, onClose }: { first: Ends; onClose: () => void }): JSX.Element {
  const real = network.value;
  const [columns] = useState(() => columnsOf(real));
  const [ends, setEnds] = useState(first);
  const [directed, setDirected] = useState(
    () => real.arcs.length > 0 && real.arcs.every((arc) => arc.directed),
  );
  const [typed, setTyped] = useState<TypedRow>(() => {
    const { law, capacity } = linkFigures(real);
    const usual: Partial<Record<ArcColumn, unknown>> = { ...cellsOf(law), capacity };
    return Object.fromEntries(columns.map((column) => [column, String(usual[column] ?? '')]));
  });
  const [problem, setProblem] = useState<string>();
  const add = () => {
    const { from, to } = ends;
    if (from === undefined || to === undefined) return 'Choose a node for each end.';
    if (columns.includes('capacity') && !typed.capacity?.trim()) return 'Give its capacity.';
    const cells = Object.fromEntries(
      columns.flatMap((column) => (typed[column] ? [[column, typed[column]]] : [])),
    );
    const [arc] = writeRows({ ...real, arcs: [{ from, to, law: UNSTATED, directed }] }, 0, [cells]).arcs;
    const half = arc?.law.beside?.life;
    if (half) return `Give its ${lackedBy(half).join(' and ')} too.`;
    return (arc && tryChange({ kind: 'link', arc })) ?? onClose();
  };
  const submit = (event: Event) => {
    // The Enter must not also press the button that gets the focus back.
    event.preventDefault();
    setProblem(problemOf(add));
  };
  const end = (side: keyof Ends, label: string) => (
    <SuggestField
      label={label}
      value={ends[side] === undefined ? '' : nameOfNode(real, ends[side])}
      suggest={(text) => nodeCompletions(real, text, (id) => setEnds((so) => ({ ...so, [side]: id })))}
      none="No node has that name."
    />
  );
  const figure = (column: ArcColumn) => {
    const { title, unit } = COLUMNS[column];
    if (column === 'standby') {
      const tick = (yes: boolean) => setTyped({ ...typed, standby: yes ? 'true' : '' });
      return <Checkbox key={column} label={title} checked={Boolean(typed.standby)} onChange={tick} />;
    }
    return (
      <Field key={column} label={column === 'p' ? <i>p</i> : unit ? `${title}, ${unit}` : title}>
        <input
          class="input input-number"
          autocomplete="off"
          value={typed[column] ?? ''}
          onInput={(event) => setTyped({ ...typed, [column]: event.currentTarget.value })}
          onKeyDown={(event) => event.key === 'Enter' && submit(event)}
        />
      </Field>
    );
  };
  return (
    <div class="stack">
      <div class="trial-fields fill-fields">
        {end('from', 'From')}
        {end('to', 'To')}
      </div>
      <div class="trial-fields fill-fields">{columns.map(figure)}</div>
      <Problem text={problem} />
      <div class="row">
        <Button kind="primary" onClick={submit}>
          Try it
        </Button>
        <Checkbox label="One-way" checked={directed} onChange={setDirected} />
      </div>
    </div>
  );
}

export function TrialLinkDialog(): JSX.Element | null {
  const first = asked.value;
  if (!first) return null;
  const close = () => {
    asked.value = undefined;
  };
  return (
    <Dialog title="Try a new link" onClose={close}>
      <Form first={first} onClose={close} />
    </Dialog>
  );
}
