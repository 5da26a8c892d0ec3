// A suggestion of what to double, in words and as a table.
import { briefText, isRough, percentText, rounded } from '../engine/digits';
import type { Result } from '../engine/result';
import { counted } from '../text/wording';
import { chanceNames, downtimeOf } from './answer';
import type { Asked } from './asked';
import { differenceText } from './comparison';
import type { DoublingStep, Suggestion } from './doubling';
import { fullTable, type Listing, resultColumns, rowsOf } from './listing';
import { partNames, partSymbol } from './parts';
import { MOST_NAMED } from './weak-points';

export const bestStep = ({ steps }: Suggestion): DoublingStep => steps.at(-1) ?? steps[0];

export const costText = (cost: number): string => cost.toLocaleString('en', { maximumSignificantDigits: 10 });

const limitText = ({ spending: { budget, costs } }: Suggestion): string =>
  costs ? `a budget of ${costText(budget)}` : `up to ${counted(budget, 'part')}`;

export interface Advice {
  /** Holds users' names, and no figures. */
  readonly action: string;
  /** Holds figures, and no names. */
  readonly effect: string;
}

/** The figure by which choices are told apart: the downtime, or else the smaller chance. */
export function standing(
  asked: Asked,
  base: Result,
): { title: string; byFailures: boolean; text: (result: Result) => string } {
  if (asked.repaired)
    return { title: 'Downtime a year', byFailures: true, text: (result) => downtimeOf(asked, result) };
  const byFailures = base.unreliability < 0.5;
  return {
    title: chanceNames(asked)[byFailures ? 1 : 0],
    byFailures,
    text: (result) => briefText(result)[byFailures ? 'unreliability' : 'reliability'],
  };
}

function proofText(suggestion: Suggestion): string {
  if (bestStep(suggestion).proven) return `Proven best for ${limitText(suggestion)}.`;
  if (suggestion.searched) return `The best found for ${limitText(suggestion)}, and not proven best.`;
  const guide = suggestion.withheld ? 'from its likeliest cuts' : 'by importance';
  return `Not proven best: the network is too large to search exactly, so the parts were picked ${guide}.`;
}

export function adviceOf(asked: Asked, suggestion: Suggestion): Advice {
  const [first, best] = [suggestion.steps[0], bestStep(suggestion)];
  if (best === first) {
    const effect = first.proven
      ? `No choice gains anything with ${limitText(suggestion)}.`
      : 'No part was found that would gain.';
    return {
      action: first.proven ? 'There is nothing to double.' : 'No suggestion can be made.',
      effect: suggestion.withheld ?? effect,
    };
  }
  const price = suggestion.spending.costs ? `It costs ${costText(best.cost)}. ` : '';
  const { title, text } = standing(asked, first.result);
  const change =
    first.result.exact && best.result.exact
      ? `${title} goes from ${text(first.result)} to ${text(best.result)}.`
      : differenceText(asked, first.result, best.result);
  return {
    action: `Double ${partNames(asked.network, best.parts, 2 * MOST_NAMED).join('; ')}.`,
    effect: `${price}${change} ${proofText(suggestion)}`,
  };
}

export const TWINS_ASSUMED =
  'Doubling sets a twin with the same figures beside a part, and takes the two to fail independently.';

export function suggestionListing(asked: Asked, { steps, spending }: Suggestion): Listing {
  const { engine, network, repaired } = asked;
  const base = steps[0].result;
  const { title, byFailures, text } = standing(asked, base);
  const gainOf = ({ result }: DoublingStep) => engine.core.difference(base, result);
  const greatest = Math.max(...steps.map((step) => gainOf(step).gain));
  const gainText = (step: DoublingStep) => {
    const { gain, share = 0, verdict } = gainOf(step);
    if (step === steps[0]) return '';
    if (verdict !== 'better' || isRough(base) || isRough(step.result)) return 'unclear';
    const digits = step.result.exact ? 3 : 2;
    return byFailures ? percentText(share, digits) : `+${rounded(gain, digits)}`;
  };
  return {
    title: 'Gain against spending',
    columns: [
      { title: spending.costs ? 'Cost' : 'Parts', holds: 'figures' },
      { title: 'Doubled', holds: 'names' },
      { title, holds: 'figures' },
      { title: byFailures ? 'Removed' : 'Gain', holds: 'figures', bars: true },
      { title: 'Proven', holds: 'figures' },
    ],
    ...rowsOf(steps, (step) => ({
      cells: [
        costText(step.cost),
        step.parts.length > 0 ? partNames(network, step.parts, MOST_NAMED) : 'nothing',
        text(step.result),
        gainText(step),
        step === steps[0] ? '' : step.proven ? 'yes' : 'no',
      ],
      ...(step !== steps[0] && {
        parts: step.parts,
        bar: greatest > 0 ? Math.max(0, gainOf(step).gain / greatest) : 0,
      }),
    })),
    full: () =>
      fullTable(steps, [
        ['cost', ({ cost }) => cost],
        ['parts', ({ parts }) => parts.map((part) => partSymbol(network, part)).join(' ')],
        ['names', ({ parts }) => partNames(network, parts).join('; ')],
        ...resultColumns(({ result }: DoublingStep) => result),
        repaired && [
          'downtime hours a year',
          ({ result }) => engine.core.downtimePerYear(result.unreliability),
        ],
        ['gain', (step) => gainOf(step).gain],
        ['proven best', ({ proven }) => proven],
      ]),
  };
}
