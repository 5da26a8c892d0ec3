// The figures of a part, as its fields show and take them.
import { computed } from '@preact/signals';
import { pack } from '../../engine/pack';
import { unitsIn } from '../../network/columns/values';
import { fieldText, KINDS } from '../../network/fields';
import { amountOf, type Figure } from '../../network/figure';
import { ageingRate, changedLaw, type Figures, figuresOf } from '../../network/law';
import type { Network, Part } from '../../network/model';
import { type Hit, partsIn } from '../../network/parts';
import { formatP } from '../../text/digits';
import { Refusal } from '../../text/refusal';
import { quote } from '../../text/wording';
import { engine } from '../state/engine';
import { network, warnOfEdit } from '../state/network';
import { typedFigure } from './cells';
import type { NodeColumn } from './columns';
import { changeNode } from './operations';
import { setRiskFigures } from './risk-operations';
import { edit } from './session';

/** A figure as it was given. Where p follows from other figures, it is the core's `p`, rounded. */
export function figureCell({ law }: Part, column: NodeColumn | 'states', p = Number.NaN): string {
  const given = fieldText(column, figuresOf(law)[column]);
  const aged = network.value.hours !== undefined && ageingRate(law) !== undefined;
  if (column !== 'p' || !law || (given !== undefined && !aged)) return given ?? '';
  return Number.isNaN(p) ? '' : formatP(p);
}

export interface Figured extends Hit {
  readonly kind: 'node' | 'risk';
}

/** The chance of one unit of each, which is what a p that is typed over it would set. */
const unitP = computed(() => {
  const single = <Each extends Part>(part: Each): Each =>
    part.law?.units ? { ...part, law: changedLaw(part.law, { units: 1 }) } : part;
  const shown = network.value;
  const { nodes, risks } = shown;
  const several = [...nodes, ...(risks ?? [])].some(({ law }) => law?.units);
  const packed = pack(several ? { ...shown, nodes: nodes.map(single), risks: risks?.map(single) } : shown);
  return { node: engine.core.nodeProbabilities(packed), risk: engine.core.riskProbabilities(packed) };
});

export const figureText = ({ kind, index }: Figured, column: NodeColumn): string =>
  figureCell(partsIn(network.value, `${kind}s`)[index] ?? {}, column, unitP.value[kind][index]);

/** Nothing for an empty cell. */
function typedUnits(text: string): number | undefined {
  if (text.trim() === '') return undefined;
  const [units, [what, holds]] = [unitsIn(text.trim()), KINDS.units];
  if (!holds(units)) throw new Refusal(`${quote(text)} will not do. Enter ${what}, in plain digits.`);
  return units;
}

/** After an edit. People think of a risk by the chance that it strikes, so a p that looks like that is pointed out. */
export function warnOfStriking({ p }: Figures, withQ: (q: Figure) => Network): void {
  if (p === undefined || amountOf(p) === 0 || amountOf(p) >= 0.5) return;
  const mend = { label: `${p} is the chance that it strikes`, run: () => edit(() => withQ(p)) };
  warnOfEdit(
    `With p = ${p}, a risk strikes more often than not.`,
    ['Its p is the chance that it does not strike.'],
    [mend],
  );
}

/** Without an index, every risk. */
export function giveRisks(figures: Figures, index?: number): string | undefined {
  const refusal = edit((before) => setRiskFigures(before, figures, index));
  if (!refusal) warnOfStriking(figures, (q) => setRiskFigures(network.peek(), { q }, index));
  return refusal;
}

/** A node with no p cannot fail. */
export function setFigure({ kind, index }: Figured, column: NodeColumn, text: string): string | undefined {
  const figures = { [column]: column === 'units' ? typedUnits(text) : typedFigure(column, text) };
  return kind === 'node' ? edit((before) => changeNode(before, index, figures)) : giveRisks(figures, index);
}
