// What `--json` prints, and the API returns. A field that has been released keeps its name and its meaning.
import type { Difference } from '../engine/calls/decisions';
import type { CurveKind } from '../engine/pack';
import type { Result } from '../engine/result';
import type { Question } from '../network/question';

/** Arcs by number from 1, and nodes and risks by id. */
export interface PartsRecord {
  readonly arcs: readonly number[];
  readonly nodes: readonly string[];
  /** Absent where the network has none. */
  readonly risks?: readonly string[];
}

/** What is known of an answer's value. Where `kind` is `bounds`, only the intervals answer the question. */
export type ValueRecord = Pick<
  Result,
  | 'kind'
  | 'atLeast'
  | 'reliability'
  | 'unreliability'
  | 'standardError'
  | 'interval'
  | 'unreliabilityInterval'
>;

export interface DifferenceRecord extends Pick<Difference, 'gain' | 'verdict'> {
  readonly interval: readonly [number, number];
}

/** Some parts to double, with the answer then, and its gain over doubling nothing. */
export interface PlanRecord extends PartsRecord, ValueRecord {
  readonly cost: number;
  readonly gain?: number;
  readonly gainInterval: readonly [number, number];
  readonly proven: boolean;
}

export type Measure = 'importance' | 'improvement' | 'criticality';

/** Each measure by arc, by node and by any risks, such as `importance` and `nodeImportance`, with standard errors where it is estimated. */
type MeasureRecord = {
  readonly [Name in `${Measure | `${'node' | 'risk'}${Capitalize<Measure>}`}${'' | 'Errors'}`]?: readonly number[];
};

/** JSON has no Infinity, and writes this for it. */
type OrInfinite = number | null;

/** How long the system lasts without repair. The 95% intervals and the count are there where it is sampled. */
export interface LifeRecord {
  readonly mttfHours?: OrInfinite;
  readonly b10Hours?: OrInfinite;
  readonly medianHours?: OrInfinite;
  readonly lifetimeKind?: 'exact' | 'sampled';
  readonly mttfInterval?: readonly [OrInfinite, OrInfinite];
  readonly b10Interval?: readonly [OrInfinite, OrInfinite];
  readonly medianInterval?: readonly [OrInfinite, OrInfinite];
  readonly lifetimeSamples?: number;
}

/** A finding that was not asked for, or that the time was too short for, is absent. */
export interface Analysis extends Result, MeasureRecord, LifeRecord {
  readonly version: string;
  readonly question: Question;
  readonly questionText: string;
  readonly downtimeHours?: number;
  /** Where there are risks: the answer if each part failed as often but alone, and the difference from that to the network's. */
  readonly failingAlone?: Result & { readonly downtimeHours?: number; readonly difference: DifferenceRecord };
  readonly outagesPerYear?: number;
  readonly outagesPerYearError?: number;
  readonly meanOutageHours?: number;
  readonly singlePointsOfFailure?: PartsRecord;
  readonly likeliestCuts?: readonly (PartsRecord & { readonly probability: number })[];
  /** The advised plan, and in `curve` the best for each cost. */
  readonly doubling?: PlanRecord & { readonly curve: readonly PlanRecord[] };
  readonly baseline?: Result & LifeRecord;
  /** From the baseline's answer to the network's. */
  readonly difference?: DifferenceRecord;
  readonly scenario?: Result &
    LifeRecord & { readonly changes: readonly string[]; readonly difference: DifferenceRecord };
}

/** Where a lifetime is asked for, there may be no mission time, and then no reliability nor any finding about it. */
export type WithLifetime<Whole extends Result> = {
  readonly [Field in keyof Whole]?: Field extends 'baseline' | 'scenario'
    ? Partial<Whole[Field]>
    : Whole[Field];
} & Pick<Analysis, 'question' | 'questionText' | 'seed' | 'warnings'>;

export interface PointRecord extends ValueRecord {
  readonly at: number;
  /** On the curve of the hazard: failures an hour, and their 95% interval. */
  readonly hazard?: OrInfinite;
  readonly hazardInterval?: readonly [OrInfinite, OrInfinite];
}

export interface Curve {
  readonly over: CurveKind | 'hazard' | 'demand';
  readonly points: readonly PointRecord[];
  readonly warnings: readonly string[];
}
