// The risks, the naive product, and why that is wrong.
import type { MemberPair, RiskMember, RiskTrace } from '../../../engine/calls/risk-trace';
import type { Probability } from '../../../engine/pack';
import { chance } from '../../../network/law';
import type { Arc, Member, NetworkNode } from '../../../network/model';
import { hitOf, type PartNumber, partNumber } from '../../../network/parts';
import { percentText } from '../../../text/digits';
import { cutShort, listed, t } from '../../../text/prose';
import { BY_HAND, failing } from '../../framework/by-hand';
import { type Frame, type Outline, oneStep, type Picture, sceneOf } from '../../framework/frame';
import { faithful, numeral, product } from '../../framework/notation';
import type { Subject } from '../../framework/subject';
import { at, type LessonTable, lessonRows } from '../../framework/table';
import {
  equals,
  failingChances,
  isExercise,
  NAIVE,
  OUT,
  Q,
  Q_NAIVE,
  quotient,
  riskCaptions,
  riskList,
  riskNames,
} from './working';

export const chanceOfRisk = (subject: Subject, risk: number): Probability =>
  at(subject.coordinates, subject.coordinateOfRisk(risk)).probability;

/** "a₁ (Pump 1)", where the arc has a name. */
function fullName(subject: Subject, part: PartNumber): string {
  const name = subject.network.arcs[part]?.name;
  return subject.memberName(part) + (name ? ` (${cutShort(Array.from(name), 16, '')})` : '');
}

function pointingAt({ network }: Subject, part: PartNumber): Picture {
  const { kind, index } = hitOf(network, part);
  return kind === 'arc' ? { current: [index] } : { newest: [index] };
}

export const riskTable = (subject: Subject, { without }: RiskTrace): LessonTable => ({
  caption: 'The shared risks',
  columns: [{ head: t`Risk` }, { head: t`Chance that it strikes` }, { head: t`Takes out` }],
  ...lessonRows(without, (_, risk) => [
    subject.riskName(risk),
    numeral(chanceOfRisk(subject, risk).fails),
    subject.memberNames(risk).join(', ') || 'nothing',
  ]),
  place: (row) => ({ scene: 'risks', row }),
});

export function riskFrame(subject: Subject, { exposed }: RiskTrace, table: LessonTable, risk: number): Frame {
  const members = exposed.filter(({ risks }) => risks.includes(risk)).map(({ part }) => part);
  const names = members.map((part) =>
    members.length > 3 ? subject.memberName(part) : fullName(subject, part),
  );
  const taken = names.length > 1 ? `${listed(names)} at once` : (names[0] ?? 'nothing');
  const aside = risk
    ? ''
    : ' The graph gives the chance that it does not, and that each part works by itself.';
  return {
    sentence: t`Risk “${subject.riskName(risk)}” strikes with chance ${numeral(chanceOfRisk(subject, risk).fails)}, and then takes out ${taken}.${aside}`,
    picture: { current: [subject.coordinateOfRisk(risk)] },
    table: { table, row: risk },
  };
}

export const memberTable = (subject: Subject, { exposed }: RiskTrace): LessonTable => ({
  caption: 'How often each part with a risk is out',
  columns: [
    { head: t`Part` },
    { head: t`Fails by itself` },
    { head: t`Risks` },
    { head: t`Is out`, phase: 0 },
  ],
  ...lessonRows(exposed, ({ part, own, risks, withRisks }) => [
    subject.memberName(part),
    numeral(own.fails),
    riskList(subject, risks),
    numeral(withRisks.fails),
  ]),
  place: (row) => ({ scene: 'members', row }),
});

function memberFrame(subject: Subject, { part, own, risks, withRisks }: RiskMember, row: number): Frame {
  const [name, picture] = [subject.memberName(part), pointingAt(subject, part)];
  const chances = risks.map((risk) => chanceOfRisk(subject, risk));
  const [named, strike] = [riskNames(subject, risks), risks.length > 1 ? 'strike' : 'strikes'];
  const cause = risks.length > 1 ? `one of ${named}` : named;
  return {
    line: OUT,
    sentence: row
      ? t`Likewise ${name} is out when it fails by itself, or when ${cause} strikes.`
      : t`Watch ${name} and nothing else. It is out when it fails by itself, or when ${cause} strikes. A log of its outages would show just this figure.`,
    formula: t`Pr(${name} is out) = 1 − ${product([own, ...chances].map(faithful))} = ${numeral(withRisks.fails)}`,
    picture,
    quiz: row < 2 &&
      own.works > 0 && {
        kind: 'number',
        prompt: t`By itself ${name} fails with chance ${failing(own)}, and ${named} ${strike} with chance ${listed(chances.map(failing))}. How likely is ${name} to be out?`,
        hint: t`It is in service only if it works and no risk of its own strikes. Multiply those chances, and take the product from 1.`,
        picture,
        answer: withRisks.fails,
      },
  };
}

/** Every arc and node that can be out, with how often it is. */
function outChances(subject: Subject, { exposed }: RiskTrace): Map<PartNumber, Probability> {
  const own = subject.coordinates.flatMap(({ probability, node, risk }, arc) =>
    risk === undefined
      ? [[node === undefined ? arc : partNumber(subject.network, 'node', node), probability] as const]
      : [],
  );
  return new Map([...own, ...exposed.map(({ part, withRisks }) => [part, withRisks] as const)]);
}

/** The network without its risks, and each part as good as it is with them. */
function alonePicture(subject: Subject, chances: Map<PartNumber, Probability>): Picture {
  const { risks: _risks, ...network } = subject.network;
  const alone =
    <Each extends Member>(kind: 'arc' | 'node') =>
    ({ risks, ...member }: Each, index: number) => {
      const probability = risks && chances.get(partNumber(network, kind, index));
      return { ...member, ...(probability && { law: chance(probability.works) }) };
    };
  const [arcs, nodes] = [network.arcs.map(alone<Arc>('arc')), network.nodes.map(alone<NetworkNode>('node'))];
  return { derived: { network: { ...network, arcs, nodes }, arcNames: [] } };
}

function naiveFrame(subject: Subject, trace: RiskTrace, table: LessonTable): Frame {
  const chances = outChances(subject, trace);
  const picture = alonePicture(subject, chances);
  return {
    line: NAIVE,
    sentence: t`Now the tempting way to ${Q}, the chance that the network fails. Give each part that figure, forget the risks, and multiply. Every figure that goes in is right. Is the result?`,
    formula: t`${Q_NAIVE} ${equals(trace.naive)}`,
    picture,
    table: { table },
    quiz: isExercise(trace.naive) && {
      kind: 'number',
      prompt: t`Suppose that the parts were out independently, with these chances. What would ${Q} be?`,
      hint: BY_HAND,
      formula: t`Out with chance: ${failingChances(Array.from(chances, ([part, each]) => [subject.memberName(part), each] as const))}`,
      picture,
      table: { table },
      answer: trace.naive.value.fails,
    },
  };
}

export const naiveScenes = (subject: Subject, trace: RiskTrace, table: LessonTable): Outline => [
  {
    id: 'members',
    rows: trace.exposed.length,
    frame: (row) => ({
      ...memberFrame(subject, at(trace.exposed, row), row),
      table: { table, row, focus: [3] },
    }),
  },
  oneStep('naive', () => naiveFrame(subject, trace, table)),
];

/** What the state of one member tells of another, which for independent parts is nothing. */
export function flawScenes(subject: Subject, { exposed }: RiskTrace, pair: MemberPair): Outline {
  const [first, second] = [at(exposed, pair.first), at(exposed, pair.second)];
  const [a, b] = [subject.memberName(first.part), subject.memberName(second.part)];
  const cause = `${pair.risks.length > 1 ? 'one of ' : ''}${riskNames(subject, pair.risks)}`;
  const [plainly, blame] = [numeral(second.withRisks.fails, 4), numeral(pair.blame, 4)];
  const rows = [
    ['Nothing', second.withRisks.fails],
    [`${a} works`, pair.ifWorks],
    [`${a} is out`, pair.ifOut],
  ] as const;
  const table: LessonTable = {
    caption: `What ${a} tells of ${b}`,
    columns: [{ head: t`We know` }, { head: t`Chance that ${b} is out`, phase: 0 }],
    ...lessonRows(rows, ([known, out]) => [known, numeral(out, 4)]),
  };
  const asked = pointingAt(subject, second.part);
  const { kind, index } = hitOf(subject.network, first.part);
  const down = [kind === 'arc' ? index : subject.coordinateOf(index)];
  const firstOut = { ...asked, failed: down };
  const frames: Frame[] = [
    {
      sentence: t`To multiply is to assume that one part tells nothing of another. Let us test that. While we know nothing of ${a}, the chance that ${b} is out is ${plainly}.`,
      formula: t`Pr(${b} is out) = ${plainly}`,
      picture: asked,
      table: { table, row: 0, focus: [1] },
    },
    {
      sentence: t`Now we see that ${a} works. Then ${riskNames(subject, pair.risks)} cannot have struck, so ${b} has less to fear.`,
      formula: t`Pr(${b} is out | ${a} works) = ${numeral(pair.ifWorks, 4)}`,
      picture: { ...asked, captions: riskCaptions(subject, pair.risks, 'not struck') },
      table: { table, row: 1, focus: [1] },
    },
    {
      sentence: t`Say instead that ${a} is out. Why? With chance ${percentText(pair.blame)} it is because ${cause} has struck, and then ${b} is out as well.`,
      formula: t`Pr(struck | ${a} is out) = ${quotient(pair.shared.fails, first.withRisks.fails, 4)} = ${blame}`,
      picture: { failed: pair.risks.map((risk) => subject.coordinateOfRisk(risk)) },
      table: { table, row: 2, phase: -1 },
      quiz: {
        kind: 'choice',
        prompt: t`You hear that ${a} is out, but not why. What does that do to the chance that ${b} is out?`,
        hint: t`Think of what may have taken ${a} out, and of what else that would take.`,
        picture: firstOut,
        options: ['It falls', 'Nothing', 'It rises'],
        answer: 2,
        ahead: 1,
      },
    },
    {
      sentence: t`So once ${a} is out, ${b} is out with chance ${numeral(pair.ifOut, 4)}. The naive product goes on using ${plainly}. That is its mistake: one failure is news of the other.`,
      formula: t`Pr(${b} is out | ${a} is out) = ${blame} + (1 − ${blame}) × ${numeral(pair.ifWorks, 4)} = ${numeral(pair.ifOut, 4)}`,
      picture: firstOut,
      table: { table, row: 2, focus: [1] },
    },
  ];
  return [sceneOf('flaw', frames)];
}
