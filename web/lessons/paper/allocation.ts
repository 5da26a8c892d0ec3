// What BAT-MCS and cBAT-MCS both do before their trials: list the supervectors, and give each its share.
import type { TracedStratum } from '../../engine/calls/paper-traces';
import { roundTo } from '../../text/digits';
import { t } from '../../text/prose';
import type { Scene } from '../framework/frame';
import { decimal, tuple } from '../framework/notation';
import type { Subject } from '../framework/subject';
import { N_SIM_X, PR_X } from '../framework/symbols';
import { at, type LessonCell, type LessonColumn, type LessonTable, lessonRows } from '../framework/table';
import type { LessonRun } from './run';
import { supervectorColumn, supervectorFrame } from './supervectors';

/** The phases of an allocation table. */
export const [LISTED, SHARED, SETTLED] = [0, 1, 2];

/** The share without its floating-point dust, so that a whole one is whole. */
export const shareOf = ({ share }: TracedStratum): number => roundTo(share, 14);

interface AllocationLayout {
  readonly name?: string | undefined;
  /** The columns between Pr(X) and Nsim(X), and the phase that fills in Nsim(X). */
  readonly columns: readonly LessonColumn[];
  readonly settledAt: number;
  cells(stratum: TracedStratum): LessonCell[];
}

export function allocationTable(subject: Subject, run: LessonRun, layout: AllocationLayout): LessonTable {
  return {
    name: layout.name,
    caption: 'How the trials are shared out',
    columns: [
      supervectorColumn(subject, run.arcs),
      { head: t`${PR_X}`, phase: LISTED },
      ...layout.columns,
      { head: t`${N_SIM_X}`, phase: layout.settledAt },
    ],
    ...lessonRows(run.strata, (stratum) => [
      tuple(stratum.x),
      decimal(stratum.probability),
      ...layout.cells(stratum),
      stratum.trials,
    ]),
    place: (row) => ({ scene: 'shares', row }),
  };
}

export const supervectorScene = (
  subject: Subject,
  run: LessonRun,
  table: LessonTable,
  line: number,
): Scene => ({
  id: 'supervectors',
  rows: run.strata.length,
  frame: (row) => ({
    ...supervectorFrame(subject, run.arcs, at(run.strata, row)),
    line,
    table: { table, row, phase: LISTED, above: LISTED, focus: [1] },
  }),
});
