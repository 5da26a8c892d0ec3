// Parts that fail together: the naive product, and conditioning on what they share.
import type { RiskTrace } from '../../../engine/calls/risk-trace';
import { t } from '../../../text/prose';
import { Refusal } from '../../../text/refusal';
import { BY_HAND } from '../../framework/by-hand';
import type { Frame, Lesson, Outline, Worksheet } from '../../framework/frame';
import { faithful, numeral } from '../../framework/notation';
import { type Subject, TooLarge, withinLimit } from '../../framework/subject';
import type { LessonTable } from '../../framework/table';
import { caseScenes, caseTable, LEFT } from './cases';
import { costScene, ratioText, remedyScene } from './design';
import { flawScenes, memberTable, naiveScenes, riskFrame, riskTable } from './naive';
import { practiceRisks } from './practice';
import { failingChances, ownChances, PR_CASE, Q, Q_CASE, Q_NAIVE } from './working';

/** The lesson needs an exact solution for each case and each remedy, and must not be felt. */
const MOST_SECONDS = 0.005;
/** A forecast may be this many times too low before a solution is given up. */
const LEEWAY = 20;

/** What cannot be had by series and parallel steps is a lesson's work by itself, so the sheet supplies it. */
function worksheetOf(
  subject: Subject,
  trace: RiskTrace,
  members: LessonTable,
  cases: LessonTable,
): Worksheet {
  const { naive, truth, ratio } = trace;
  const isByHand = [naive, ...trace.cases.map(({ left }) => left)].every(({ byHand }) => byHand);
  const own = ownChances(subject);
  const isRounded = own.some(([, probability]) => faithful(probability).startsWith('('));
  const naiveResult = { label: t`${Q_NAIVE}`, value: numeral(naive.value.fails) };
  const columns = cases.columns.map((column) => ({ ...column, given: !isByHand && column.phase === LEFT }));
  return {
    givens: isByHand
      ? [
          BY_HAND,
          ...(isRounded ? [t`By themselves the parts fail with chance: ${failingChances(own)}.`] : []),
        ]
      : [t`${Q_NAIVE} = ${naiveResult.value}, and each ${Q_CASE} is given.`],
    tables: [members, { ...cases, columns }],
    results: [
      ...(isByHand ? [naiveResult] : []),
      { label: t`${Q}`, value: numeral(truth.fails) },
      { label: t`${Q} / ${Q_NAIVE}`, value: ratioText(ratio) },
    ],
    distinctBy: numeral(truth.fails),
  };
}

export const sharedRisks: Lesson = {
  id: 'shared-risks',
  title: 'Shared risks',
  motivation: 'What if the spare fails for the same reason?',
  idea: [
    t`Either of two pumps can do the job, but both run off one power supply. A cause that takes out several parts at once is a shared risk.`,
    t`Chances multiply only for parts that fail independently. So we must ask first whether the risk has struck.`,
  ],
  algorithm: [
    t`Find how often each part is out, for any reason.`,
    t`For ${Q_NAIVE}, multiply as if they were independent.`,
    t`Instead, list the cases of the risks, each with ${PR_CASE}.`,
    t`For ${Q_CASE}, remove what is struck and solve the rest.`,
    t`Add up ${PR_CASE} × ${Q_CASE}. That is the true ${Q}.`,
  ],
  mostCoordinates: 40,
  limit: 'Up to 5 risks, and 40 parts in all, unless they are very densely connected.',
  legend: { failed: 'out', current: false },
  scopes: ['two-terminal', 'terminals'],
  risks: 'needed',
  example: 'shared-supply',
  another: practiceRisks,

  script(subject) {
    const { core, packed } = subject;
    if (core.predictExact(packed).seconds > MOST_SECONDS)
      throw new TooLarge('It is too densely connected to be solved exactly for every case in turn.');
    const trace = withinLimit(() => core.traceRisks(packed, LEEWAY * MOST_SECONDS));
    const { truth, naive, dependence } = trace;
    if (!truth.works || !truth.fails)
      throw new Refusal(
        `This network ${truth.works ? 'never fails' : 'never works'}, so its risks make no difference.`,
      );
    const [risks, members, cases] = [
      riskTable(subject, trace),
      memberTable(subject, trace),
      caseTable(subject, trace),
    ];
    const remedies = remedyScene(subject, trace);
    const scenes: Outline = [
      'Risks',
      { id: 'risks', rows: risks.rowCount, frame: (risk) => riskFrame(subject, trace, risks, risk) },
      'Naive',
      ...naiveScenes(subject, trace, members),
      'The flaw',
      ...(dependence ? flawScenes(subject, trace, dependence) : []),
      'Conditioning',
      ...caseScenes(subject, trace, cases),
      'The cost',
      costScene(trace),
      'What helps',
      remedies.scene,
    ];
    const summary = (): Frame => ({
      sentence: t`Multiply chances only where parts have nothing in common. Where they share a risk, take its cases one at a time. And before you add a spare, ask what would take it out too.`,
      formula: t`${Q} = ${numeral(truth.fails)}, and ${Q_NAIVE} = ${numeral(naive.value.fails)}`,
      table: { table: cases },
    });
    return {
      scenes,
      summary,
      tables: [members, cases, remedies.table],
      worksheet: worksheetOf(subject, trace, members, cases),
    };
  },
};
