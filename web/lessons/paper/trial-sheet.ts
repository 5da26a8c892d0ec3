// The sampling lessons on paper. Which arcs are held, and which trials go to which supervector, is left to be found.
import { type Text, t } from '../../text/prose';
import { rhoText, tuple } from '../framework/notation';
import type { Subject } from '../framework/subject';
import { N_PASS_X, P, RHO } from '../framework/symbols';
import { at, cell, type LessonTable, range, stateCell } from '../framework/table';
import { shareOf } from './allocation';
import type { LessonRun } from './run';
import { UNNAMED_SUPERVECTOR } from './supervectors';
import { rho } from './trials';
import { verdictCell, verdictColumn } from './verdict';

export const TRIAL_RULE = t`Deal out the trials in order: the first supervector takes the first rows. Its arcs keep the states that it gives them, whatever their ${RHO}. Any other works if ${RHO} ≤ ${P}.`;

/** Every trial's random numbers, but for those of the arcs that the sheet names as held. */
export function trialSheet(subject: Subject, run: LessonRun, named: readonly number[]): LessonTable {
  const drawn = range(subject.size).filter((coordinate) => !named.includes(coordinate));
  return {
    caption: 'The trials',
    columns: [
      { head: t`Trial` },
      ...drawn.map((coordinate) => ({ head: [rho(subject, coordinate)] })),
      ...range(subject.size).map((coordinate) => subject.stateColumn(coordinate, 0)),
      verdictColumn(0),
    ],
    rowCount: run.settings.samples,
    row(index) {
      const trial = run.trial(index);
      return [
        cell(index + 1),
        ...drawn.map((coordinate) => cell(rhoText(at(trial.rho, coordinate), subject.p(coordinate)))),
        ...trial.x.map(stateCell),
        verdictCell(subject, trial.x, trial.connected),
      ];
    },
    opensGroup: (index) => index > 0 && run.trial(index).place === 0,
  };
}

/** The lesson's allocation table, with its supervectors to be listed and their passes to be counted. */
export const allocationSheet = (run: LessonRun, shares: LessonTable, openEnded: boolean): LessonTable => ({
  caption: shares.caption,
  columns: [
    { head: t`Row` },
    UNNAMED_SUPERVECTOR,
    ...shares.columns.slice(1),
    { head: t`${N_PASS_X}`, phase: 0 },
  ],
  rowCount: shares.rowCount,
  openEnded,
  row(index) {
    const { x, passes } = at(run.strata, index);
    return [cell(index + 1), cell(tuple(x)), ...shares.row(index).slice(1), cell(passes)];
  },
});

/** cBAT-MCS rounds its shares at random, so a sheet must say how that went. */
export function roundingRule({ strata }: LessonRun): Text[] {
  const changes = strata.flatMap((stratum, row) => {
    const extra = stratum.trials - Math.floor(shareOf(stratum));
    return extra ? `${extra > 0 ? '+' : '−'}${Math.abs(extra)} in row ${row + 1}` : [];
  });
  return changes.length
    ? [
        t`Shares are rounded at random. For this run, round each one down, and then add ${changes.join(', ')}.`,
      ]
    : [];
}
