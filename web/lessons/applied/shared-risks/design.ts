// What the sharing costs, and what a designer can do about it.
import type { Remedy, RiskTrace, Spare } from '../../../engine/calls/risk-trace';
import { arcName } from '../../../network/names';
import { percentText } from '../../../text/digits';
import { t } from '../../../text/prose';
import { type Frame, oneStep, type Picture, type Scene, sceneOf } from '../../framework/frame';
import { numeral } from '../../framework/notation';
import type { Subject } from '../../framework/subject';
import { at, type LessonTable, lessonRows } from '../../framework/table';
import { caseName } from './cases';
import { Q, Q_NAIVE, quotient, riskCaptions, riskNames } from './working';

/** With as many digits as it takes to tell it from 1. */
export function ratioText(ratio: number): string {
  const digits = [3, 4, 6, 8].find((each) => numeral(ratio, each) !== '1');
  return numeral(ratio, digits ?? 11);
}

function costSentence({ ratio, dependence }: RiskTrace): string {
  if (ratio > 1)
    return `The network is ${ratioText(ratio)} times as likely to fail as the naive product says. Each part is out just as often in both. What costs is that they are out at the same time.`;
  if (ratio < 1)
    return 'Here the naive product is too gloomy. Where parts are in series, one that is out is as bad as all, so it is better that they be out at the same time.';
  return dependence
    ? 'Here the naive product happens to be right: on balance, it makes no difference that these parts are out together.'
    : 'Here the naive product is right, because no risk ever takes out two working parts.';
}

export function costScene(trace: RiskTrace): Scene {
  const { naive, truth, ratio, cases } = trace;
  const rows = [
    ['No risk ever strikes', at(cases, 0).left.value],
    ['Naive: out alone', naive.value],
    ['True: out together', truth],
  ] as const;
  const table: LessonTable = {
    caption: 'The chance of failing',
    columns: [{ head: t`Model` }, { head: t`${Q}` }],
    ...lessonRows(rows, ([model, { fails }]) => [model, numeral(fails)]),
  };
  return oneStep('cost', () => ({
    sentence: t`${costSentence(trace)}`,
    formula: t`${Q} / ${Q_NAIVE} = ${quotient(truth.fails, naive.value.fails)} = ${ratioText(ratio)}`,
    table: { table, row: 2, focus: [1] },
    diagram: {
      kind: 'bars',
      caption: table.caption,
      bars: rows.map(([label, { fails }]) => ({ label, value: fails })),
    },
  }));
}

/** The network with a second such arc, inside the first one's risks or outside them. */
function sparePicture({ network }: Subject, arc: number, isApart: boolean): Picture {
  const { risks, ...own } = at(network.arcs, arc);
  const arcs = [...network.arcs, { ...own, name: 'Spare', ...(!isApart && { risks }) }];
  return {
    derived: { network: { ...network, arcs }, arcNames: [] },
    current: [network.arcs.length],
    captions: isApart ? [...network.arcs.map(() => undefined), 'kept apart'] : [],
  };
}

/** A row of the table, and the step that fills it in. */
interface Change {
  readonly name: string;
  readonly remedy: Remedy;
  readonly frame: Frame;
}

const falls = ({ saves }: Remedy): string =>
  saves ? `falls by ${percentText(saves)}` : 'does not fall at all';

function sharingSpare(subject: Subject, { arc, promised, sharing }: Spare): Change {
  const [name, picture] = [arcName(arc), sparePicture(subject, arc, false)];
  const moral = promised.saves > sharing.saves ? ' A spare is no help against a risk that it shares.' : '';
  return {
    name: `A spare for ${name}, same risks`,
    remedy: sharing,
    frame: {
      sentence: t`What would help? Try a spare beside ${name}, which shares its risks. By the naive product ${Q} ${falls(promised)}. In truth it ${falls(sharing)}.${moral}`,
      formula: t`${Q_NAIVE} = ${numeral(promised.value.fails, 4)}, but ${Q} = ${numeral(sharing.value.fails, 4)}`,
      picture,
      quiz: sharing.saves < 0.45 &&
        promised.saves > 0.55 && {
          kind: 'choice',
          prompt: t`We add a spare beside ${name}, which shares its risks. By the naive product ${Q} ${falls(promised)}. How far does it really fall?`,
          hint: t`In the cases in which ${name} is struck, what becomes of the spare?`,
          picture,
          options: ['As far as that', 'Still by over half', 'By less than half'],
          answer: 2,
        },
    },
  };
}

const perfectParts = (subject: Subject, { perfectParts: remedy }: RiskTrace): Change => ({
  name: 'No part fails by itself',
  remedy,
  frame: {
    sentence: remedy.value.fails
      ? t`Go to the limit, and let no arc or node ever fail by itself. The risks alone leave ${Q} at ${numeral(remedy.value.fails, 4)}. That is a floor: neither better parts nor spares that share the risks can get below it.`
      : t`Go to the limit, and let no arc or node ever fail by itself. Then the network never fails: here the risks alone cannot cut it, so better parts do pay.`,
    formula: t`${Q} = ${numeral(remedy.value.fails, 4)}`,
    picture: {
      captions: subject.coordinates.map(({ risk }) => (risk === undefined ? 'perfect' : undefined)),
    },
  },
});

const spareApart = (subject: Subject, { arc, apart }: Spare): Change => ({
  name: `A spare for ${arcName(arc)}, own risks`,
  remedy: apart,
  frame: {
    sentence: t`Now keep the spare apart, with a supply or a route of its own that is no better than the old one. It is out just as often, but at other times, and ${Q} ${falls(apart)}.`,
    formula: t`${Q} = ${numeral(apart.value.fails, 4)}`,
    picture: sparePicture(subject, arc, true),
  },
});

export function remedyScene(subject: Subject, trace: RiskTrace): { scene: Scene; table: LessonTable } {
  const { spare, without, bestToRemove, truth } = trace;
  const changes = [
    ...(spare ? [sharingSpare(subject, spare)] : []),
    perfectParts(subject, trace),
    ...(spare ? [spareApart(subject, spare)] : []),
  ];
  const removals = without.map((remedy, risk) => ({
    name: `${subject.riskName(risk)} never strikes`,
    remedy,
  }));
  const table: LessonTable = {
    caption: `What would lower Q from ${numeral(truth.fails)}`,
    columns: [{ head: t`Change` }, { head: t`${Q}`, phase: 0 }, { head: t`Falls by`, phase: 0 }],
    ...lessonRows([...changes, ...removals], ({ name, remedy }) => [
      name,
      numeral(remedy.value.fails, 4),
      percentText(remedy.saves),
    ]),
    place: (row) => ({ scene: 'remedies', row }),
  };
  const shares: LessonTable = {
    caption: 'What each case adds to Q',
    columns: [{ head: t`Struck` }, { head: t`Product` }],
    ...lessonRows(trace.cases, (each) => [caseName(subject, each), numeral(each.product, 4)]),
  };
  const [best = 0] = bestToRemove;
  const coordinates = bestToRemove.map((risk) => subject.coordinateOfRisk(risk));
  const [answer = [], ...alternatives] = coordinates.map((coordinate) => [coordinate]);
  const isChoice = bestToRemove.length > 0 && bestToRemove.length < without.length;
  const removal: Frame = {
    sentence: bestToRemove.length
      ? t`Or go for the cause. If ${riskNames(subject, [best])} never strikes, ${Q} ${falls(at(without, best))}.${isChoice ? ' No other risk costs more, so it is the one to mend first.' : ''}`
      : t`Or go for the cause. But here no single risk makes any difference to ${Q}.`,
    formula: t`${Q} = ${numeral(at(without, best).value.fails, 4)}`,
    picture: {
      current: coordinates.slice(0, 1),
      captions: riskCaptions(subject, bestToRemove.slice(0, 1), 'never strikes'),
    },
    table: { table, row: changes.length + best, below: 0, focus: [1, 2] },
    quiz: isChoice && {
      kind: 'set',
      of: 'coordinates',
      prompt: t`You may stop one risk from ever striking. Pick the one that lowers ${Q} most.`,
      hint: t`It need not be the one that strikes most often. Look for the cases that add most to the sum.`,
      table: { table: shares },
      candidates: without.map((_, risk) => subject.coordinateOfRisk(risk)),
      answer,
      alternatives,
    },
  };
  const frames = [
    ...changes.map(({ frame }, row) => ({ ...frame, table: { table, row, focus: [1, 2] } })),
    removal,
  ];
  return { table, scene: sceneOf('remedies', frames) };
}
