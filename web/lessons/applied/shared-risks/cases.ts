// Conditioning: each case of the risks has a chance, and leaves parts that fail independently.
import type { RiskCase, RiskTrace } from '../../../engine/calls/risk-trace';
import { risksOf } from '../../../network/risks';
import { percentText } from '../../../text/digits';
import { t } from '../../../text/prose';
import { capital } from '../../../text/wording';
import { BY_HAND, failing } from '../../framework/by-hand';
import { type Frame, type Outline, oneStep, type Picture, type Quiz } from '../../framework/frame';
import { chance, faithful, numeral, powerOfTwo } from '../../framework/notation';
import type { Subject } from '../../framework/subject';
import { at, type LessonTable, lessonRows, range } from '../../framework/table';
import { chanceOfRisk } from './naive';
import {
  equals,
  failingChances,
  isExercise,
  LIST,
  ownChances,
  PR_CASE,
  Q,
  Q_CASE,
  riskCaptions,
  riskList,
  riskNames,
  SOLVE,
  WEIGH,
} from './working';

export const [CHANCE, LEFT, PRODUCT] = [0, 1, 2];

/** A longer sum makes a chore of a quiz. */
const MOST_ASKED_TERMS = 4;
/** More terms than this do not fit in a formula, which then has the greatest. */
const MOST_WRITTEN_TERMS = 4;

/** With more risks than this, a drawing has room only to say which have struck. */
const MOST_CAPTIONED = 2;

const spared = ({ network }: Subject, { struck }: RiskCase): number[] =>
  range(risksOf(network).length).filter((risk) => !struck.includes(risk));

/** The risks that strike, by name where that is the shorter way. */
export function caseName(subject: Subject, each: RiskCase): string {
  const others = spared(subject, each);
  if (each.struck.length < 3 || others.length > 1) return riskList(subject, each.struck);
  return others.length ? `all but ${riskList(subject, others)}` : 'all';
}

export const caseTable = (subject: Subject, { cases }: RiskTrace): LessonTable => ({
  caption: 'Every case of the risks',
  columns: [
    { head: t`Struck` },
    { head: t`${PR_CASE}`, phase: CHANCE },
    { head: t`${Q_CASE}`, phase: LEFT },
    { head: t`Product`, phase: PRODUCT },
    { head: t`Sum so far`, phase: PRODUCT },
  ],
  ...lessonRows(cases, (each) => [
    caseName(subject, each),
    chance(each.chance),
    numeral(each.left.value.fails),
    numeral(each.product),
    numeral(each.sum),
  ]),
  place: (row) => ({ scene: 'cases', row }),
});

function casePicture(subject: Subject, each: RiskCase): Picture {
  const isCrowded = risksOf(subject.network).length > MOST_CAPTIONED;
  return {
    failed: each.struck.map((risk) => subject.coordinateOfRisk(risk)),
    captions: riskCaptions(subject, spared(subject, each), isCrowded ? '' : 'not struck'),
  };
}

/** "no risk strikes", or "risk Canal strikes, and no other". */
function caseWords(subject: Subject, { without }: RiskTrace, { struck }: RiskCase): string {
  if (!struck.length)
    return without.length > 1 ? 'no risk strikes' : `${riskNames(subject, [0])} does not strike`;
  const others = struck.length < without.length ? ', and no other' : '';
  return `${riskNames(subject, struck)} ${struck.length > 1 ? 'strike' : 'strikes'}${others}`;
}

function chanceFrame(subject: Subject, trace: RiskTrace, each: RiskCase, row: number): Frame {
  const risks = trace.without.map((_, risk) => chanceOfRisk(subject, risk));
  const factors = risks.map((own, risk) => (each.struck.includes(risk) ? failing(own) : faithful(own)));
  const words = caseWords(subject, trace, each);
  const isProduct = risks.length > 1;
  const why =
    isProduct && !row ? ' The risks are independent of each other, so their chances do multiply.' : '';
  return {
    line: LIST,
    sentence: t`Case ${row + 1} of ${trace.cases.length}: ${words}.${why}`,
    formula: t`${PR_CASE} = ${isProduct ? `${factors.join(' × ')} = ` : ''}${chance(each.chance)}`,
    quiz: isProduct && {
      kind: 'number',
      prompt: t`What is the chance that ${words}?`,
      hint: t`Take one factor for each risk: its chance if it strikes, and 1 less that chance if it does not.`,
      formula: t`They strike with chance: ${failingChances(risks.map((own, risk) => [subject.riskName(risk), own]))}`,
      picture: casePicture(subject, each),
      answer: each.chance.works,
    },
  };
}

function leftQuiz(subject: Subject, trace: RiskTrace, each: RiskCase): Quiz | undefined {
  const [words, picture] = [capital(caseWords(subject, trace, each)), casePicture(subject, each)];
  if (isExercise(each.left)) {
    return {
      kind: 'number',
      prompt: t`${words}. What is ${Q} in this case?`,
      hint: t`Leave out whatever is struck. ${BY_HAND}`,
      formula: t`By themselves they fail with chance: ${failingChances(ownChances(subject))}`,
      picture,
      answer: each.left.value.fails,
    };
  }
  if (!each.struck.length) return undefined;
  return {
    kind: 'choice',
    prompt: t`${words}. Can the network still work?`,
    hint: t`Start at the source, and follow only what has not been taken out.`,
    picture,
    options: ['Yes', 'No'],
    answer: each.left.value.works > 0 ? 0 : 1,
  };
}

function leftSentence({ struck, left: { value } }: RiskCase): string {
  if (!value.works) return 'No way is left, however good the other parts are: the network fails for certain.';
  if (!value.fails) return 'A way is left on which nothing can fail, so the network works for certain.';
  return struck.length
    ? 'What is struck is gone, but a way is left. The other parts fail only by themselves, so we may multiply.'
    : 'In this case the parts fail only by themselves. They really are independent, so now we may multiply.';
}

function productFrame(subject: Subject, each: RiskCase): Frame {
  const [weight, left] = [faithful(each.chance), failing(each.left.value)];
  return {
    line: WEIGH,
    sentence: t`Weigh that by the chance of the case. It adds ${numeral(each.product)} to the sum, which is now ${numeral(each.sum)}.`,
    formula: t`${PR_CASE} × ${Q_CASE} = ${weight} × ${left} = ${numeral(each.product)}`,
    quiz: !each.struck.length &&
      each.product > 0 && {
        kind: 'number',
        prompt: t`This case has chance ${weight}, and in it the network fails with chance ${left}. What does it add to ${Q}?`,
        hint: t`Both must happen: first the case, and then the failure.`,
        picture: casePicture(subject, each),
        answer: each.product,
      },
  };
}

function sumFrame(subject: Subject, trace: RiskTrace, table: LessonTable): Frame {
  const { cases, truth, heaviest, heaviestShare } = trace;
  const most = at(cases, heaviest);
  const figures = cases.map((each) => `${faithful(each.chance)} × ${failing(each.left.value)}`);
  const greatest = cases.flatMap(({ product }) => product || []).sort((a, b) => b - a);
  const leading = greatest.slice(0, MOST_WRITTEN_TERMS).map((product) => numeral(product, 4));
  const terms = cases.length > 2 ? [...leading, ...(greatest.length > leading.length ? ['…'] : [])] : figures;
  return {
    line: WEIGH,
    sentence: t`Exactly one of the cases happens, so the sum is the true ${Q}. Of that, ${percentText(heaviestShare)} comes from the case in which ${caseWords(subject, trace, most)}.`,
    formula: t`${Q} = ${terms.join(' + ')} = ${numeral(truth.fails)}`,
    picture: casePicture(subject, most),
    table: { table, row: heaviest, below: PRODUCT, focus: [3] },
  };
}

export function caseScenes(subject: Subject, trace: RiskTrace, table: LessonTable): Outline {
  const { cases, without, truth } = trace;
  const phases = [
    (each: RiskCase, row: number) => chanceFrame(subject, trace, each, row),
    (each: RiskCase): Frame => ({
      line: SOLVE,
      sentence: t`${leftSentence(each)}`,
      formula: t`${Q_CASE} ${equals(each.left)}`,
      quiz: leftQuiz(subject, trace, each),
    }),
    (each: RiskCase, row: number): Frame => ({
      ...productFrame(subject, each),
      ...(row === cases.length - 1 && { quiz: sumQuiz }),
    }),
  ];
  // Near 1, the table's digits do not give what is missing from it.
  const sumQuiz: Quiz | false = cases.length <= MOST_ASKED_TERMS &&
    truth.works > 0.01 && {
      kind: 'number',
      prompt: t`The table has every case. What is the true ${Q}?`,
      hint: t`Multiply each ${Q_CASE} by its ${PR_CASE}, and add.`,
      table: { table, phase: LEFT },
      answer: truth.fails,
      ahead: 1,
    };
  return [
    oneStep('split', () => ({
      line: LIST,
      sentence: t`The cure is to settle the ${without.length > 1 ? 'risks' : 'risk'} first. Once we know what has struck, the parts have nothing left in common. This is called conditioning.`,
      formula: t`${without.length > 1 ? 'Each risk' : 'The risk'} strikes or does not: ${without.length > 1 ? t`${powerOfTwo(without.length)} = ` : ''}${cases.length} cases`,
      table: { table, phase: -1 },
    })),
    {
      id: 'cases',
      rows: cases.length,
      phases: phases.length,
      frame: (row, phase) => ({
        ...at(phases, phase)(at(cases, row), row),
        picture: casePicture(subject, at(cases, row)),
        table: { table, row, phase, focus: phase === PRODUCT ? [3, 4] : [1 + phase] },
      }),
    },
    oneStep('sum', () => sumFrame(subject, trace, table)),
  ];
}
