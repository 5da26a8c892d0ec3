// A network's risks in words and as a table: what sharing them costs, which to mend first, and what each takes out.

import type { Asked } from '../analysis/asked';
import type { PartRanking } from '../analysis/weak-points';
import type { Result } from '../engine/result';
import { lawText } from '../network/law';
import type { Network } from '../network/model';
import { hitOf, type PartNumber, partNumber } from '../network/parts';
import { membersOf, risksOf } from '../network/risks';
import { grouped } from '../text/digits';
import { tableOf } from '../text/table';
import { isRough } from './answer-digits';
import { endSizes, sizeText } from './comparison';
import { type Listing, listed, MOST_NAMED, partsCell, partsFields, type Shown } from './listing';
import { placeText, type RankMeasure, rankMeasures, valueText } from './ranking';
import { type Advice, standing } from './suggestion';

const IF_ALONE = 'if each part failed as often but alone';

/** "Failing together raises the unreliability by 0.00893: if each part failed as often but alone, it would be 0.00354." */
export function sharingText(asked: Asked, result: Result, alone: Result): string {
  const difference = asked.engine.core.difference(alone, result);
  const { gain, low, high, verdict } = difference;
  if (verdict === 'same')
    return `Failing together changes nothing here: ${IF_ALONE}, the answer would be the same.`;
  const { title, byFailures, text } = standing(asked, result);
  const what = asked.repaired ? 'the yearly downtime' : `the ${title.toLowerCase()}`;
  const value = `${alone.exact || isRough(alone) ? '' : 'about '}${text(alone)}`;
  if (verdict === 'unclear')
    return `It is not clear whether failing together costs anything: ${IF_ALONE}, ${what} would be ${value}.`;
  const costs = verdict === 'worse';
  const ends = endSizes(asked, difference);
  const size =
    gain !== undefined && low === high
      ? sizeText(asked, gain, 3)
      : (costs ? ends.toReversed() : ends).join(' to ');
  return `Failing together ${costs === byFailures ? 'raises' : 'lowers'} ${what} by ${size}: ${IF_ALONE}, it would be ${value}.`;
}

/** Nothing, unless mending some risk would surely gain. Risks that cannot be told apart are named together. */
export function riskAdvice(asked: Asked, ranking: PartRanking): Advice | undefined {
  const { network } = asked;
  const leaders = ranking.risksByGain.filter(({ best }) => best === 1).map(({ part }) => part);
  const place = ranking.byGain.find(({ part }) => part === leaders[0]);
  if (!place?.sure) return undefined;
  const idOf = (part: PartNumber) => risksOf(network)[hitOf(network, part).index]?.id;
  const [measure] = rankMeasures(asked, ranking);
  const gain = `${measure.heading}: ${valueText(measure, place.part)}`;
  if (leaders.length > 1) {
    const rest = leaders.length > MOST_NAMED ? `; and ${grouped(leaders.length - MOST_NAMED)} more` : '';
    return {
      action: `Of the risks, mend one of these first: ${leaders.slice(0, MOST_NAMED).map(idOf).join('; ')}${rest}.`,
      effect:
        measure.errors.length > 0
          ? `The samples cannot tell them apart. ${gain} for the first.`
          : `${gain} for any one of them.`,
    };
  }
  return place.worst === 1
    ? { action: `Mend risk ${idOf(place.part)} first.`, effect: `${gain}, more than for any other part.` }
    : {
        action: `Of the risks, mend ${idOf(place.part)} first.`,
        effect: `${gain}, which ranks ${placeText(place)} among all parts.`,
      };
}

/** A storm may take out hundreds of parts, which would hide the other rows. */
const MOST_MEMBERS = 30;

/** Every risk with its figures and its members. Those that `measure` ranks lead. */
export function risksListing(network: Network, measure?: RankMeasure): Listing {
  const gainOf = (part: PartNumber) => measure?.values[part] ?? 0;
  const risks = risksOf(network)
    .map(({ id, law }, index) => ({
      ...{ id, figures: lawText(law) },
      ...{ part: partNumber(network, 'risk', index), parts: membersOf(network)[index] ?? [] },
    }))
    .sort((one, other) => gainOf(other.part) - gainOf(one.part));
  type Row = (typeof risks)[number];
  const gains: Shown<Row>[] = measure
    ? [[measure.heading, 'numbers', ({ part }) => valueText(measure, part)]]
    : [];
  return {
    caption: 'Shared risks',
    ...listed<Row>(risks, [
      ['Risk', 'names', ({ id, part }) => ({ text: id, parts: [part] })],
      ['Figures', 'names', ({ figures }) => figures],
      [
        'Takes out',
        'names',
        ({ parts }) => (parts.length > 0 ? partsCell(network, parts, MOST_MEMBERS) : 'nothing'),
      ],
      ...gains,
    ]),
    full: () =>
      tableOf<Row>(risks, [
        ['risk', ({ id }) => id],
        ['figures', ({ figures }) => figures],
        ...partsFields(network),
      ]),
  };
}
