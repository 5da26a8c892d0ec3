// The figures of a part, as its fields show and take them.
import { computed } from '@preact/signals';
import { pack } from '../../engine/pack';
import { amountOf, type Figure } from '../../network/figure';
import { ages, changedLaw, type Figures, figuresOf, type Law, type TypedFigures } from '../../network/law';
import { LIFE_LAWS } from '../../network/life';
import { type Network, withEachLaw } from '../../network/model';
import { type Hit, inPartOrder, partsIn } from '../../network/parts';
import { formatP } from '../../text/digits';
import { engine } from '../state/engine';
import { network, warnOfEdit } from '../state/network';
import { cellsOf, type FigureColumn, riskFields } from './columns';
import { changeArc, changeNode } from './operations';
import { terminalsOf } from './question';
import { setRiskFigures } from './risk-operations';
import { edit } from './session';

export const lawAt = ({ kind, index }: Hit): Law | undefined =>
  partsIn(network.value, `${kind}s`)[index]?.law;

/** The chance of one unit of each, which is what a p that is typed over it would set. */
const unitP = computed(() => {
  const shown = network.value;
  const single = (law: Law) => (law.units ? changedLaw(law, { units: undefined }) : law);
  const packed = pack(inPartOrder(shown).some(({ law }) => law?.units) ? withEachLaw(shown, single) : shown);
  const { core } = engine;
  return {
    arc: core.arcProbabilities(packed),
    node: core.nodeProbabilities(packed),
    risk: core.riskProbabilities(packed),
  };
});

/** A figure as it was given. Where p follows from other figures, it is the core's, rounded. */
export function figureCell(hit: Hit, column: FigureColumn): string {
  const law = lawAt(hit);
  const given = cellsOf(law)[column];
  const aged = network.value.hours !== undefined && ages(law);
  if (column !== 'p' || !law || (given !== undefined && !aged)) return String(given ?? '');
  const p = unitP.value[hit.kind][hit.index] ?? Number.NaN;
  return Number.isNaN(p) ? '' : formatP(p);
}

/** The figures of a part that has no chance until there is a mission time. */
function ageingFields(law?: Law): readonly FigureColumn[] | undefined {
  const { life } = figuresOf(law);
  if (life) return LIFE_LAWS[life.law].fields;
  return law?.kind === 'lifetime' && law.field !== 'life' ? [law.field] : undefined;
}

/**
 * The few figures that a part is given by. One without any is asked for those of the last of its kind that ages, so
 * that block after block can be typed alike. Where no node fails, a node is asked for none.
 */
export function leadingFields(hit: Hit): readonly FigureColumn[] {
  const [shown, law] = [network.value, lawAt(hit)];
  if (hit.kind === 'risk' && law && !figuresOf(law).life) return riskFields(shown, law);
  if (law && (law.kind !== 'unstated' || law.beside)) return ageingFields(law) ?? ['p'];
  const parts = partsIn(shown, `${hit.kind}s`);
  const usual = ageingFields(parts.findLast((part) => ageingFields(part.law))?.law) ?? ['p'];
  if (law) return usual;
  const isTerminal = Object.values(terminalsOf(shown))
    .flat()
    .includes(shown.nodes[hit.index]?.id ?? '');
  return !isTerminal && parts.some((part) => part.law) ? usual : [];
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
export function giveRisks(figures: TypedFigures, index?: number): string | undefined {
  const refusal = edit((before) => setRiskFigures(before, figures, index));
  if (!refusal) warnOfStriking(figures, (q) => setRiskFigures(network.peek(), { q }, index));
  return refusal;
}

/** Where they are refused, returns the reason. */
export function giveFigures({ kind, index }: Hit, figures: TypedFigures): string | undefined {
  if (kind === 'risk') return giveRisks(figures, index);
  return edit((before) => (kind === 'arc' ? changeArc : changeNode)(before, index, figures));
}
