// Where the answer would be, while the network lacks figures: what is missing, and the ways to give it.
import './missing-figures.css';
import type { JSX } from 'preact';
import { useId, useState } from 'preact/hooks';
import type { Marks } from '../../drawing/marks';
import { amountOf, type Figure, type FigureField, HOURS_A_YEAR } from '../../network/figure';
import { type Gap, gapsOf, lackText, mayBeRepaired, withMissing, withRepairTime } from '../../network/gaps';
import { FIGURE_NAMES, type Figures, UNSTATED } from '../../network/law';
import { lackedBy } from '../../network/life';
import { withoutHours } from '../../network/mission';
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
import { riskFields } from './columns';
import { warnOfStriking } from './part-figures';
import { withMissingRiskFigures } from './risk-operations';
import { listed, select } from './session';

/** What a class gets going with. */
const OFFERED_P = '0.9';

interface Entry {
  readonly label: JSX.Element | string;
  /** How the typed text is read. */
  readonly field: FigureField;
  readonly value?: string;
}

interface Offer {
  readonly entries: readonly Entry[];
  readonly hint: string;
  /** Given a figure for each entry. */
  readonly fill: (figure: Figure, all: Figures) => Network;
}

/** Nothing is offered for a risk: no figure is usual. */
function riskOffer(network: Network, fields: readonly FigureField[], several: boolean): Offer {
  const labelOf = (field: FigureField) =>
    field === 'p'
      ? `Chance that ${several ? 'each' : 'it'} does not strike`
      : `${FIGURE_NAMES[field]}, hours`;
  return {
    entries: fields.map((field) => ({ field, label: labelOf(field) })),
    hint: `A risk takes out all its parts at once. ${several ? 'Give them all the same figures here, or each its own in the table.' : 'Say how often it strikes.'}`,
    fill: (_, figures) => withMissingRiskFigures(network, figures),
  };
}

/** The ways to fill a gap, the likeliest first. */
function offersFor(network: Network, gap: Gap): [Offer, ...Offer[]] {
  // A life that is half typed is finished in its row.
  if (partsIn(network, gap.of)[gap.parts[0]]?.law?.beside?.life)
    return [{ entries: [], hint: 'A life needs both of its figures.', fill: () => network }];
  if (gap.of !== 'risks' || gap.lacks !== 'figure') return [offerFor(network, gap)];
  const [usual, several] = [riskFields(network, UNSTATED), gap.parts.length > 1];
  const other: FigureField[] = usual.includes('p') ? ['mtbf', 'mttr'] : ['p'];
  return [riskOffer(network, usual, several), riskOffer(network, other, several)];
}

function offerFor(network: Network, { of, lacks, parts }: Gap): Offer {
  const several = parts.length > 1;
  if (lacks === 'hours') {
    return {
      entries: [{ label: 'Mission time, hours', field: 'mttr', value: String(HOURS_A_YEAR) }],
      hint: `Say how long the network must last without repair${mayBeRepaired(network) ? ', or give repair times for its availability' : ''}.`,
      fill: (time) => withOverrides(network, { hours: amountOf(time) }),
    };
  }
  if (lacks === 'mttr') {
    return {
      entries: [{ label: several ? 'MTTR of each, hours' : 'Its MTTR, hours', field: 'mttr' }],
      hint: 'An availability needs the time that a repair takes.',
      fill: (mttr) => withRepairTime(network, of, mttr),
    };
  }
  const amongLives = gapsOf(withoutHours(network)).some((gap) => gap.lacks === 'hours');
  const others = (['nodes', 'risks'] as const).filter((list) =>
    partsIn(network, list).some(({ law }) => law && (list === 'nodes' || law.kind !== 'unstated')),
  );
  const perfect = of === 'nodes' || (parts.length === network.arcs.length && others.length > 0);
  const label = (
    <>
      {!several && 'Its '}
      <i>p</i>
      {several && ' of each'}
    </>
  );
  return {
    entries: [{ label, field: 'p', value: perfect || amongLives ? '1' : OFFERED_P }],
    hint:
      amongLives && !perfect
        ? `Other parts age. Give ${several ? 'these lives' : 'it a life'} in the table, or p = 1 for a connection that never fails.`
        : perfect
          ? `${of === 'nodes' ? 'Other nodes' : `Only the ${others.join(' and ')}`} have figures. With p = 1, ${several ? `these ${of} never fail` : 'it never fails'}${network.risks ? ' alone' : ''}.`
          : 'The answer rests on your figures alone, so none is made up.',
    fill: (p) => withMissing(network, of, p),
  };
}

const KINDS = { arcs: 'arc', nodes: 'node', risks: 'risk' } as const;

function gapText(network: Network, gap: Gap): string {
  const { of, parts } = gap;
  const [first] = parts;
  const name = {
    arcs: () => `${network.arcs[first]?.name ?? arcName(first)} (${arcEnds(network, first)})`,
    nodes: () => nameOfNodeAt(network, first),
    risks: () => `The risk ${network.risks?.[first]?.id}`,
  }[of]();
  const all = parts.length === partsIn(network, of).length ? 'The ' : '';
  const who = parts.length > 1 ? `${all}${counted(parts.length, KINDS[of])} have` : `${name} has`;
  const lack = lackText(network, gap);
  // A risk is as often asked for its times as for a chance.
  return `${who} ${of === 'risks' ? lack.replace('probability', 'figures') : lack}.`;
}

function showInTable({ of, lacks, parts: [index] }: Gap): void {
  const kind = KINDS[of];
  editing.value = true;
  listed.value = kind;
  select({ kind, index });
  // After the render that shows its row.
  setTimeout(() => {
    const [usual] = of === 'risks' ? riskFields(open.peek(), UNSTATED) : ['p'];
    const column = lacks === 'figure' ? usual : 'mttr';
    const row = document.querySelector('tr[aria-current]');
    const law = partsIn(open.peek(), of)[index]?.law;
    const [lacked = column] = law?.beside?.life ? lackedBy(law.beside.life) : [];
    row?.querySelector<HTMLElement>(`[data-column="${lacked}"] input`)?.focus();
  });
}

/** The mission time comes last, since a lifetime needs none. Half a life comes alone, or a p for all would replace it. */
function firstGap(network: Network): Gap | undefined {
  const gap = gapsOf(network).find(({ lacks }) => lacks !== 'hours') ?? gapsOf(network)[0];
  const half = gap?.parts.find((index) => partsIn(network, gap.of)[index]?.law?.beside?.life);
  return gap && half !== undefined ? { ...gap, parts: [half] } : gap;
}

/** Lights the parts that lack a figure, unless that is all of them. */
export function gapMarks(network: Network): Marks {
  const gap = firstGap(network);
  if (!gap || gap.parts.length === partsIn(network, gap.of).length) return {};
  const parts = new Set(gap.parts);
  const mark = (index: number) => (parts.has(index) ? { current: true } : undefined);
  return { [KINDS[gap.of]]: mark, legend: { current: 'figure missing' } };
}

interface MissingProps {
  /** The open one, unless given. */
  network?: Network;
  onChange?: (filled: Network) => void;
}

function GapForm({ network, gap, onChange }: Required<MissingProps> & { gap: Gap }): JSX.Element {
  const offers = offersFor(network, gap);
  const [way, setWay] = useState(0);
  const [offer, other] = [offers[way] ?? offers[0], offers[1 - way]];
  const [typed, setTyped] = useState<Partial<Record<FigureField, string>>>({});
  const textOf = ({ field, value = '' }: Entry) => typed[field] ?? value;
  const [problem, setProblem] = useState<string>();
  const id = useId();
  const fill = () => {
    const given = offer.entries.map(
      (entry) => [entry.field, typedFigure(entry.field, textOf(entry))] as const,
    );
    const [[, first] = []] = given;
    if (first === undefined || given.some(([, figure]) => figure === undefined))
      return given.length > 1 ? 'Type both figures first.' : 'Type a figure first.';
    const figures: Figures = Object.fromEntries(given);
    onChange(offer.fill(first, figures));
    if (gap.of === 'risks' && onChange === changeNetwork)
      warnOfStriking(figures, (q) => offer.fill(q, { q }));
    return undefined;
  };
  const [only = '', second] = offer.entries.map((entry) => textOf(entry).trim());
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
        {offer.entries.map((entry, at) => (
          <span class="missing-entry" key={at}>
            <label htmlFor={`${id}-${at}`}>{entry.label}</label>
            <input
              id={`${id}-${at}`}
              class="input input-number"
              inputMode="decimal"
              autocomplete="off"
              value={textOf(entry)}
              data-settled=""
              aria-invalid={problem ? true : undefined}
              onInput={(event) => setTyped({ ...typed, [entry.field]: event.currentTarget.value })}
              onFocus={(event) => event.currentTarget.select()}
              onKeyDown={(event) => event.key === 'Enter' && submit(event)}
            />
          </span>
        ))}
        {offer.entries.length > 0 && (
          <Button kind="primary" onClick={submit}>
            Use {second !== undefined ? 'these' : only && only.length < 10 ? only : 'this'}
          </Button>
        )}
        {network === open.value && (
          <Button class="missing-table" onClick={() => showInTable(gap)}>
            Fill in the table
          </Button>
        )}
        {other && (
          <button
            type="button"
            class="link-button missing-other"
            onClick={() => {
              setWay(1 - way);
              setProblem(undefined);
            }}
          >
            Give{' '}
            {other.entries.length > 1
              ? 'an MTBF and an MTTR'
              : other.entries[0]?.field === 'p'
                ? 'a chance'
                : 'an MTBF'}{' '}
            instead
          </button>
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
  const gap = firstGap(network);
  if (!gap) return null;
  // What was typed for one question is no answer to the next.
  const key = `${gap.of} ${gap.lacks} ${offersFor(network, gap)[0].entries.map(({ field, value }) => field + value)}`;
  return <GapForm key={key} {...{ network, gap, onChange }} />;
}

/** Under a lifetime whose parts could be repaired: the user may only have left the MTTR out. */
export function RepairTimes(): JSX.Element | null {
  const [network, [isOpen, setOpen]] = [open.value, useState(false)];
  const gap = firstGap(network);
  if (!gap || !mayBeRepaired(network)) return null;
  return (
    <div class="stack missing-repairs no-print no-present">
      <p class="muted">
        No part has a repair time.{' '}
        <button type="button" class="link-button" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
          Give repair times
        </button>{' '}
        for the availability.
      </p>
      {isOpen && <GapForm network={network} gap={{ ...gap, lacks: 'mttr' }} onChange={changeNetwork} />}
    </div>
  );
}
