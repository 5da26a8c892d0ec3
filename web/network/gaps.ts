// What a network still lacks before anything can be computed. Nothing fills a gap but the user's word.

import { Refusal } from '../text/refusal';
import { counted, quote } from '../text/wording';
import type { Figure } from './figure';
import { ages, changedLaw, FIGURE_NAMES, type Law, orChance, takesRepair } from './law';
import { LIFE_LAWS, lackedBy } from './life';
import type { Network, Part } from './model';
import { arcEnds, nameOfNodeAt } from './names';
import { PART_LISTS, type PartList, partsIn } from './parts';
import { cached } from './plumbing';

export interface Gap {
  readonly of: PartList;
  /** A part that only ages lacks its repair time where others have one and all can, and otherwise the mission time. */
  readonly lacks: 'figure' | 'mttr' | 'hours';
  /** Their indices, rising. */
  readonly parts: readonly [number, ...number[]];
}

/** Where a file leaves out the figure of the first part with each kind of law, as `line 3, column "MTTR"`. */
export type Blanks = { [Of in PartList]?: Partial<Record<Law['kind'], string>> };

const someLaw = (network: Network, test: (law?: Law) => boolean): boolean =>
  PART_LISTS.some((list) => partsIn(network, list).some(({ law }) => test(law)));

export const hasRepairTimes = (network: Network): boolean =>
  someLaw(network, (law) => law?.kind === 'repaired');

/** Then the reliability can be followed over time. */
export const hasAgeingParts = (network: Network): boolean => someLaw(network, ages);

/** Whether every part could take an MTTR. */
export const mayBeRepaired = (network: Network): boolean => !someLaw(network, (law) => !takesRepair(law));

export const gapsOf = cached((network: Network): readonly Gap[] => {
  const ageing = hasRepairTimes(network) && mayBeRepaired(network) ? 'mttr' : 'hours';
  const kinds = network.hours === undefined ? (['lifetime', 'unstated'] as const) : (['unstated'] as const);
  return kinds.flatMap((kind) =>
    PART_LISTS.flatMap((of): Gap[] => {
      const [first, ...rest] = partsIn(network, of).flatMap(({ law }, index) =>
        law?.kind === kind ? index : [],
      );
      return first === undefined
        ? []
        : [{ of, lacks: kind === 'unstated' ? 'figure' : ageing, parts: [first, ...rest] }];
    }),
  );
});

/** Whether every part has a figure, though some may need a time to give a chance. */
export const hasEveryFigure = (network: Network): boolean =>
  gapsOf(network).every(({ lacks }) => lacks !== 'figure');

/** Whether a mission time is all that it lacks. It has a lifetime all the same. */
export function lacksOnlyHours(network: Network): boolean {
  const gaps = gapsOf(network);
  return gaps.length > 0 && gaps.every(({ lacks }) => lacks === 'hours');
}

function filled(
  network: Network,
  of: PartList,
  lacks: readonly Gap['lacks'][],
  fill: (law: Law) => Law,
): Network {
  const lacking = new Set(
    gapsOf(network).flatMap((gap) => (gap.of === of && lacks.includes(gap.lacks) ? gap.parts : [])),
  );
  const each = (part: Part, index: number) =>
    part.law && lacking.has(index) ? { ...part, law: fill(part.law) } : part;
  return lacking.size === 0 ? network : { ...network, [of]: partsIn(network, of).map(each) };
}

/** Gives p to the parts of one kind that lack a figure, and to no others. */
export const withMissing = (network: Network, of: PartList, p: Figure): Network =>
  filled(network, of, ['figure', 'mttr'], (law) => orChance(law, p));

export const withRepairTime = (network: Network, of: PartList, mttr: Figure): Network =>
  filled(network, of, ['mttr', 'hours'], (law) => changedLaw(law, { mttr }));

function partText(network: Network, of: PartList, index: number): string {
  if (of === 'nodes') return quote(nameOfNodeAt(network, index));
  if (of === 'risks') return quote(network.risks?.[index]?.id ?? '');
  const name = network.arcs[index]?.name;
  return `${name === undefined ? `a${index + 1}` : quote(name)}, ${quote(arcEnds(network, index))}`;
}

function lackOf(law: Law | undefined, lacks: Gap['lacks']): string {
  const life = law?.beside?.life;
  if (life) return `a ${LIFE_LAWS[life.law].name} life, but no ${lackedBy(life).join(' or ')}`;
  if (law?.kind !== 'lifetime')
    return law?.beside ? 'an MTTR, but no MTBF or failure rate' : 'no probability';
  if (law.field === 'life') return `a ${LIFE_LAWS[law.figure.law].name} life, but no mission time`;
  if (law.standby) return 'standby spares, but no mission time';
  return `${law.field === 'mtbf' ? 'an' : 'a'} ${FIGURE_NAMES[law.field]}, but no MTTR${lacks === 'hours' ? ' or mission time' : ''}`;
}

/** What is true of parts whose figures are of several kinds. */
const LACKED_BY_ALL: Record<Gap['lacks'], string> = {
  figure: 'figures missing',
  mttr: 'an MTBF or a failure rate, but no MTTR',
  hours: 'figures over time, but no mission time',
};

/** What the parts have and lack, to follow "has" or "have". */
export function lackText(network: Network, { of, lacks, parts }: Gap): string {
  const [first = '', other] = new Set(parts.map((part) => lackOf(partsIn(network, of)[part]?.law, lacks)));
  return other ? LACKED_BY_ALL[lacks] : first;
}

const WORDS: Record<PartList, readonly [noun: string, flag: string, meaning: string]> = {
  arcs: ['arc', '--missing-p P (missingP)', '; 1 means that they never fail'],
  nodes: ['node', '--missing-node-p P (missingNodeP)', '; 1 means that they never fail'],
  risks: ['risk', '--missing-risk-p P (missingRiskP)', '; P is the chance that a risk does not strike'],
};

function gapText(network: Network, gap: Gap, blanks: Blanks): string {
  const { of, lacks, parts } = gap;
  const [noun] = WORDS[of];
  const where = blanks[of]?.[lacks === 'figure' ? 'unstated' : 'lifetime'];
  const first = partText(network, of, parts[0]) + (where ? ` (${where})` : '');
  const lack = lackText(network, gap);
  if (parts.length === 1) return `The ${noun} ${first}${of === 'arcs' && !where ? ',' : ''} has ${lack}.`;
  const own = lackText(network, { ...gap, parts: [parts[0]] });
  const detail = lacks === 'figure' && own !== lack ? `, which has ${own}` : '';
  return `${counted(parts.length, noun)} have ${lack}; the first is ${first}${detail}.`;
}

const MISSION = '--hours T (hours) for the chance of lasting T hours without repair';

function missionAdvice(network: Network): string {
  const ways = `Give ${MISSION}, or run with --lifetime (lifetime) for the mean time to failure`;
  if (mayBeRepaired(network)) return `${ways}, or add repair times for the availability.`;
  return hasRepairTimes(network)
    ? `${ways}. Either leaves the MTTRs out: there is an availability only where every part that ages has a constant rate, a repair time and no standby spares.`
    : `${ways}.`;
}

function adviceOn(network: Network, { of, lacks, parts }: Gap): string {
  if (lacks === 'hours') return missionAdvice(network);
  const [, flag, meaning] = WORDS[of];
  const others = `${flag} for the ${of} that have none`;
  if (lacks === 'mttr') return `Fill the MTTR in, or give ${others}, or ${MISSION}.`;
  const hint = of !== 'arcs' || network.risks || network.nodes.some(({ law }) => law) ? meaning : '';
  if (partsIn(network, of)[parts[0]]?.law?.beside?.life)
    return `Fill the figures in, or give ${flag} in place of what is incomplete${hint}.`;
  // A risk that a file only names has no cell to fill in.
  const fill = of === 'risks' ? 'List each risk with its p, or its MTBF and MTTR' : 'Fill the figures in';
  return `${fill}, or give ${others}${hint}.`;
}

/** Refuses a network with gaps, naming each and the flag that closes it. */
export function checkStated(network: Network, blanks: Blanks = {}): void {
  const gaps = gapsOf(network);
  // One mission time serves every kind of part, so it is asked for once.
  const lines = gaps.map((gap, at) => {
    const lack = gapText(network, gap, blanks);
    return gaps[at + 1]?.lacks === 'hours' ? lack : `${lack} ${adviceOn(network, gap)}`;
  });
  if (lines.length > 0) throw new Refusal(lines.join('\n'));
}
