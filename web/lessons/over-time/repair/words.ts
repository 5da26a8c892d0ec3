// The lesson's symbols, and the words for its units and its times.
import type { RepairTrace } from '../../../engine/calls/repair-trace';
import type { Probability } from '../../../engine/pack';
import type { Law } from '../../../network/law';
import { risksOf } from '../../../network/risks';
import { grouped, roundTo } from '../../../text/digits';
import { listed, term } from '../../../text/prose';
import type { CurveAxis } from '../../framework/diagram';
import { chance, numeral, timesTen } from '../../framework/notation';
import type { Subject } from '../../framework/subject';
import { at } from '../../framework/table';

/** The lines of the algorithm. */
export const [PART, NETWORK, START, NEXT, SHARE] = [0, 1, 2, 3, 4];

export const A = term('A', 'A', 'The availability: the share of the time that it is up, in the long run.');
export const MTBF = term(
  'MTBF',
  '\\text{MTBF}',
  'The mean time between failures: how long a part works, on average, from a repair to its next failure.',
);
export const MTTR = term(
  'MTTR',
  '\\text{MTTR}',
  'The mean time to repair: how long a part is down, on average.',
);

export function lawAt({ network, coordinates }: Subject, coordinate: number): Law | undefined {
  const { node, risk } = at(coordinates, coordinate);
  if (risk !== undefined) return at(risksOf(network), risk).law;
  return (node === undefined ? at(network.arcs, coordinate) : at(network.nodes, node)).law;
}

export const unitsAt = (subject: Subject, coordinate: number): number =>
  lawAt(subject, coordinate)?.units ?? 1;

/** An amount of any size, to so many digits. */
export const figure = (value: number, digits = 10): string =>
  value >= 1e10
    ? timesTen(value, digits)
    : value < 1
      ? numeral(value, digits)
      : grouped(roundTo(value, digits), digits);

/** A share or an availability: four digits, or as many as show three of the time down. */
export const shareText = (share: Probability): string =>
  chance(share, Math.min(12, Math.max(4, 2 - Math.floor(Math.log10(share.fails || 1)))));

/** Nearer to 1 than this, a plot's ticks would be all nines. */
const LEAST_PLOTTED_DOWN = 1e-6;

/** Which of a share's two sides to plot, and the axis that holds so much time down. */
export function sideToPlot(exact: Probability, [least, most]: CurveAxis['domain']) {
  return exact.fails < LEAST_PLOTTED_DOWN
    ? ({ side: 'fails', word: 'down', domain: [least, most] } as const)
    : ({ side: 'works', word: 'up', domain: [1 - most, 1 - least] } as const);
}

/** A history's trace, with the words for what is in it. */
export class Story {
  constructor(
    readonly subject: Subject,
    readonly trace: RepairTrace,
  ) {}

  /** Without its unit, and with every decimal that the history keeps. */
  time(hours: number): string {
    const [whole, decimals] = hours.toFixed(this.trace.decimals).split('.');
    return grouped(Number(whole)) + (decimals ? `.${decimals}` : '');
  }

  coordinate(clock: number): number {
    return at(this.trace.clocks, clock).coordinate;
  }

  /** "a₁", or "a₁ unit 2". */
  name(clock: number): string {
    const { coordinate, unit } = at(this.trace.clocks, clock);
    return this.subject.name(coordinate) + (unitsAt(this.subject, coordinate) > 1 ? ` unit ${unit + 1}` : '');
  }

  names(clocks: readonly number[]): string {
    return listed(clocks.map((clock) => this.name(clock)));
  }

  verb(clock: number, fails: boolean): string {
    if (this.subject.isRisk(this.coordinate(clock))) return fails ? 'strikes' : 'is cleared';
    return fails ? 'fails' : 'is mended';
  }

  /** By coordinate: these words on the parts that come and go. The rest keep their p of 1 or 0. */
  captions(words: (coordinate: number) => string = () => ''): (string | undefined)[] {
    const moving = this.trace.chains.map(({ coordinate }) => coordinate);
    return this.subject.coordinates.map((_, each) => (moving.includes(each) ? words(each) : undefined));
  }
}
