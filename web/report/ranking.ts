// The ranking of the parts by one measure or another, as a table and on the graph.

import type { Asked } from '../analysis/asked';
import type { PartRanking, WeakPoints } from '../analysis/weak-points';
import type { Marks } from '../drawing/marks';
import type { Place, RankedPlace } from '../engine/calls/decisions';
import { byCriterion } from '../network/criterion';
import { statesOf } from '../network/law';
import { inPartOrder, partName, partNumber, partSymbol } from '../network/parts';
import { hasRisks } from '../network/risks';
import { formatP, percentText, rounded } from '../text/digits';
import { tableOf } from '../text/table';
import { chanceNames, downtimeText } from './answer';
import { isRough } from './answer-digits';
import { type Listing, listed, partColumns, type Shown } from './listing';

export interface RankMeasure {
  /** The value of the link key `rank`. */
  readonly key: 'downtime' | 'criticality' | 'improvement' | 'birnbaum';
  readonly name: string;
  readonly heading: string;
  readonly meaning: string;
  readonly places: readonly RankedPlace[];
  readonly values: readonly number[];
  readonly errors: readonly number[];
  text(value: number, digits: number): string;
  /** On the graph, where a bare number would pass for a chance of working. */
  tag(place: RankedPlace): string;
  readonly legend: string;
}

/** Above this unreliability, every part's share of it is next to nothing, and the gain in R says more. */
const MOST_FOR_SHARES = 0.9;
/** More tags than this hide the graph. */
const MOST_TAGS = 12;

export const placeText = ({ best, worst }: Place): string =>
  best === worst ? `${best}` : `${best}–${worst}`;

/** In a flow, mending an arc is keeping it from carrying nothing, which is also what Improve does. */
function mendedText({ network }: Asked): string {
  const hasStates = byCriterion(network, {
    connection: () => false,
    demand: () => network.arcs.some(({ law }) => statesOf(law)),
  });
  const how = hasStates ? ' outright. Its other capacities keep their proportions' : '';
  const what = inPartOrder(network).some(({ law }) => law?.units)
    ? 'no unit of this one part ever'
    : 'this one part never';
  return `if ${what} failed${how}.${hasRisks(network) ? ' A mended arc or node keeps its risks.' : ''}`;
}

/** The measures that suit this network. The first is the one to rank by. */
export function rankMeasures(asked: Asked, ranking: PartRanking): [RankMeasure, ...RankMeasure[]] {
  const { byGain, improvement, improvementErrors, criticality, result } = ranking;
  const [works, fails] = chanceNames(asked).map((name) => name.toLowerCase());
  const gain = { places: byGain, values: improvement, errors: improvementErrors };
  const downtime: RankMeasure = {
    ...gain,
    key: 'downtime',
    name: 'Downtime',
    heading: 'Downtime saved a year',
    meaning: `The downtime that would go ${mendedText(asked)}`,
    text: (value, digits) => downtimeText(asked, value, digits),
    tag: ({ part }) => `−${downtimeText(asked, improvement[part] ?? 0, 2)}`,
    legend: 'downtime a year, if mended',
  };
  const share: RankMeasure = {
    ...{ places: byGain, values: criticality, errors: ranking.criticalityErrors },
    key: 'criticality',
    name: 'Criticality',
    heading: `Share of the ${fails}`,
    meaning: `The share of the ${fails} that would go ${mendedText(asked)}`,
    text: percentText,
    tag: ({ part }) => `−${percentText(criticality[part] ?? 0, 2).replace('>', '')}`,
    legend: `${fails}, if mended`,
  };
  const rise: RankMeasure = {
    ...gain,
    key: 'improvement',
    name: 'Gain',
    heading: `Gain in ${works}`,
    meaning: `How much the ${works} would rise ${mendedText(asked)}`,
    text: rounded,
    tag: ({ best }) => `#${best}`,
    legend: 'rank by gain, if mended',
  };
  const birnbaum: RankMeasure = {
    ...{ places: ranking.byBirnbaum, values: ranking.birnbaum, errors: ranking.birnbaumErrors },
    key: 'birnbaum',
    name: 'Birnbaum',
    heading: 'Birnbaum importance',
    meaning: 'The chance that this part alone decides the outcome. It ignores how good the part already is.',
    text: (value, digits) => rounded(value, digits === 3 ? 4 : digits),
    tag: ({ best }) => `#${best}`,
    legend: 'rank by Birnbaum importance',
  };
  const shares = isRough(result) ? [] : [share];
  if (asked.repaired) return [downtime, ...shares, birnbaum];
  return isRough(result) || result.unreliability > MOST_FOR_SHARES
    ? [rise, ...shares, birnbaum]
    : [share, birnbaum];
}

/** The measure that the link key `rank` chooses, or else the first. */
export const chosenMeasure = (
  measures: readonly [RankMeasure, ...RankMeasure[]],
  rank?: string,
): RankMeasure => measures.find(({ key }) => key === rank) ?? measures[0];

/** What the reader of an estimated ranking must know. */
export const rankingCaveat = ({ errors }: RankMeasure): string | undefined =>
  errors.length > 0
    ? 'Estimated, ± one standard error. A range of ranks means that the samples cannot tell those parts apart.'
    : undefined;

export function valueText({ values, errors, text }: RankMeasure, part: number): string {
  const [value = 0, error] = [values[part], errors[part]];
  return error === undefined ? text(value, 3) : `${text(value, 2)} ± ${text(error, 1)}`;
}

/** Ranked by `measure`, with a column too for each of `beside`. */
export function rankingListing(
  asked: Asked,
  weak: WeakPoints,
  ranking: PartRanking,
  measure: RankMeasure,
  beside: readonly RankMeasure[] = [],
): Listing {
  const { network, engine, repaired } = asked;
  const { places, values, errors } = measure;
  const greatest = values[places[0]?.part ?? 0] ?? 1;
  const of = (column: readonly number[]) => (place: RankedPlace) => column[place.part];
  const [estimated, shares] = [errors.length > 0, !isRough(ranking.result)];
  const chanceText = ({ part }: RankedPlace) => {
    const [works = 1, fails = 0] = [weak.chances.works[part], weak.chances.fails[part]];
    return fails > 0 && fails < 1e-8 ? `1 − ${rounded(fails, 2)}` : formatP(works);
  };
  const barOf = (part: number) => (values[part] ?? 0) / greatest;
  return {
    caption: 'What to mend first',
    ...listed<RankedPlace>(places, [
      ['Rank', 'numbers', placeText],
      ...partColumns(network, ({ part }: RankedPlace) => part),
      ['p', 'numbers', chanceText],
      [measure.heading, 'numbers', ({ part }) => ({ text: valueText(measure, part), bar: barOf(part) })],
      ...beside.map(
        (each): Shown<RankedPlace> => [each.name, 'numbers', ({ part }) => valueText(each, part)],
      ),
    ]),
    full() {
      const single = new Set(weak.singlePoints);
      return tableOf(places, [
        ['best rank', ({ best }) => best],
        ['worst rank', ({ worst }) => worst],
        ['part', ({ part }) => partSymbol(network, part)],
        ['name', ({ part }) => partName(network, part)],
        ['p', of(weak.chances.works)],
        repaired && [
          'downtime hours saved a year',
          ({ part }) => engine.core.downtimePerYear(ranking.improvement[part] ?? 0),
        ],
        ['improvement', of(ranking.improvement)],
        estimated && ['improvement error', of(ranking.improvementErrors)],
        shares && ['criticality', of(ranking.criticality)],
        ['importance', of(ranking.birnbaum)],
        estimated && ['importance error', of(ranking.birnbaumErrors)],
        weak.singlePoints !== undefined && ['single point of failure', ({ part }) => single.has(part)],
      ]);
    },
  };
}

/** Below this share of the greatest, a part is not worth a tag. */
const LEAST_TAGGED = 0.02;

export function rankingMarks({ network }: Asked, { places, values, tag, legend }: RankMeasure): Marks {
  const greatest = values[places[0]?.part ?? 0] || 1;
  const heat = (part: number) => (values[part] ?? 0) / greatest;
  const tagged = places.slice(0, MOST_TAGS).filter(({ part }) => heat(part) >= LEAST_TAGGED);
  const tags = new Map(tagged.map((place) => [place.part, tag(place)]));
  const mark = (part: number) => ({ heat: heat(part), label: tags.get(part) });
  const ranked = new Set(places.map(({ part }) => part));
  const ifRanked = (part: number) => (ranked.has(part) ? mark(part) : undefined);
  return {
    arc: (index) => mark(partNumber(network, 'arc', index)),
    node: (index) => ifRanked(partNumber(network, 'node', index)),
    risk: (index) => ifRanked(partNumber(network, 'risk', index)),
    legend: { heat: legend },
  };
}
