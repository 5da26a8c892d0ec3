// Where the answer would be, while the network lacks figures: what is missing, and the ways to give it.
import './missing-figures.css';
import type { JSX } from 'preact';
import { useId, useState } from 'preact/hooks';
import type { Marks } from '../../drawing/marks';
import { amountOf, type Figure, type FigureField, HOURS_A_YEAR } from '../../network/figure';
import { type Gap, gapsOf, lackText, withMissing, withRepairTime } from '../../network/gaps';
import type { Network } from '../../network/model';
import { arcEnds, arcName, nameOfNodeAt } from '../../network/names';
import { withOverrides } from '../../network/nodes';
import { partsIn } from '../../network/parts';
import { counted } from '../../text/wording';
import { editing } from '../state/modes';
import { changeNetwork, network as open } from '../state/network';
import { Button } from '../ui/button';
import { problemOf } from '../ui/fields';
import { typedFigure } from './cells';
import { listed, select } from './session';

/** What a class gets going with. */
const OFFERED_P = '0.9';

interface Offer {
  readonly label: JSX.Element | string;
  /** How the typed text is read. */
  readonly field: FigureField;
  readonly value: string;
  readonly hint: string;
  readonly fill: (figure: Figure) => Network;
}

function offerFor(network: Network, { of, lacks, parts }: Gap): Offer {
  const several = parts.length > 1;
  if (lacks === 'hours') {
    return {
      label: 'Mission time, hours',
      field: 'mttr',
      value: String(HOURS_A_YEAR),
      hint: 'Say how long the network must last without repair, or give repair times for its availability.',
      fill: (time) => withOverrides(network, { hours: amountOf(time) }),
    };
  }
  if (lacks === 'mttr') {
    return {
      label: several ? 'MTTR of each, hours' : 'Its MTTR, hours',
      field: 'mttr',
      value: '',
      hint: 'An availability needs the time that a repair takes.',
      fill: (mttr) => withRepairTime(network, of, mttr),
    };
  }
  const onlyNodes = parts.length === network.arcs.length && network.nodes.some(({ law }) => law);
  const perfect = of === 'nodes' || onlyNodes;
  return {
    label: (
      <>
        {!several && 'Its '}
        <i>p</i>
        {several && ' of each'}
      </>
    ),
    field: 'p',
    value: perfect ? '1' : OFFERED_P,
    hint: perfect
      ? `${of === 'nodes' ? 'Other nodes have figures' : 'Only the nodes have figures'}. With p = 1, ${several ? `these ${of} never fail` : 'it never fails'}.`
      : 'The answer rests on your figures alone, so none is made up.',
    fill: (p) => withMissing(network, of, p),
  };
}

function gapText(network: Network, gap: Gap): string {
  const { of, parts } = gap;
  const [first] = parts;
  const name =
    of === 'nodes'
      ? nameOfNodeAt(network, first)
      : `${network.arcs[first]?.name ?? arcName(first)} (${arcEnds(network, first)})`;
  const all = parts.length === partsIn(network, of).length ? 'The ' : '';
  const who = parts.length > 1 ? `${all}${counted(parts.length, of.slice(0, -1))} have` : `${name} has`;
  return `${who} ${lackText(network, gap)}.`;
}

function showInTable({ of, lacks, parts: [index] }: Gap): void {
  const kind = of === 'arcs' ? 'arc' : 'node';
  editing.value = true;
  listed.value = kind;
  select({ kind, index });
  // After the render that shows its row.
  setTimeout(() => {
    const column = lacks === 'figure' ? 'p' : 'mttr';
    document.querySelector<HTMLElement>(`tr[aria-current] [data-column="${column}"] input`)?.focus();
  });
}

/** Lights the parts that lack a figure, unless that is all of them. */
export function gapMarks(network: Network): Marks {
  const [gap] = gapsOf(network);
  if (!gap || gap.parts.length === partsIn(network, gap.of).length) return {};
  const parts = new Set(gap.parts);
  const mark = (index: number) => (parts.has(index) ? { current: true } : undefined);
  return { [gap.of === 'arcs' ? 'arc' : 'node']: mark, legend: { current: 'figure missing' } };
}

interface MissingProps {
  /** The open one, unless given. */
  network?: Network;
  onChange?: (filled: Network) => void;
}

function GapForm({ network, gap, onChange }: Required<MissingProps> & { gap: Gap }): JSX.Element {
  const offer = offerFor(network, gap);
  const [text, setText] = useState(offer.value);
  const [problem, setProblem] = useState<string>();
  const id = useId();
  const fill = () => {
    const figure = typedFigure(offer.field, text);
    return figure === undefined ? 'Type a figure first.' : onChange(offer.fill(figure));
  };
  const submit = (event: Event) => {
    event.preventDefault();
    setProblem(problemOf(fill));
  };
  return (
    <section class="missing" aria-label="Figures that are missing" data-testid="missing">
      <p class="missing-what" role="status">
        {network !== open.value && `${network.name ?? 'A file'}: `}
        {gapText(network, gap)}
      </p>
      <p class="missing-hint muted">{offer.hint}</p>
      <div class="row missing-form no-print">
        <label htmlFor={id}>{offer.label}</label>
        <input
          id={id}
          class="input input-number"
          inputMode="decimal"
          autocomplete="off"
          value={text}
          data-settled=""
          aria-invalid={problem ? true : undefined}
          onInput={(event) => setText(event.currentTarget.value)}
          onFocus={(event) => event.currentTarget.select()}
          onKeyDown={(event) => event.key === 'Enter' && submit(event)}
        />
        <Button kind="primary" onClick={submit}>
          Use {text.trim().length > 0 && text.length < 10 ? text : 'this'}
        </Button>
        {network === open.value && (
          <Button class="missing-table" onClick={() => showInTable(gap)}>
            Fill in the table
          </Button>
        )}
      </div>
      {problem && (
        <p class="field-hint field-problem" role="alert">
          {problem}
        </p>
      )}
    </section>
  );
}

/** Asks for one kind of figure at a time. */
export function MissingFigures({
  network = open.value,
  onChange = changeNetwork,
}: MissingProps): JSX.Element | null {
  const [gap] = gapsOf(network);
  if (!gap) return null;
  // What was typed for one question is no answer to the next.
  const key = `${gap.of} ${gap.lacks} ${offerFor(network, gap).value}`;
  return <GapForm key={key} {...{ network, gap, onChange }} />;
}
