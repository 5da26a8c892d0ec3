// One part's Markov chain and its balance, and the network's availability from its parts'.

import type { RepairChain } from '../../../engine/calls/repair-trace';
import { t, term } from '../../../text/prose';
import { BY_HAND, workingOf } from '../../framework/by-hand';
import type { Diagram, MarkovChain } from '../../framework/diagram';
import { type Frame, type Picture, type Scene, sceneOf } from '../../framework/frame';
import { chance, numeral } from '../../framework/notation';
import { P } from '../../framework/symbols';
import { at, type LessonTable, lessonRows } from '../../framework/table';
import { canBeAsked } from '../notation';
import { A, figure, lawAt, MTBF, MTTR, NETWORK, PART, type Story, sideToPlot, unitsAt } from './words';

const LAMBDA = term('λ', '\\lambda', 'The failure rate: failures an hour, while the part is up.');
const MU = term('μ', '\\mu', 'The repair rate: repairs an hour, while the part is down.');
const A_AT_T = term('A(t)', 'A(t)', 'The chance that it is up at the time t, if it was up at time 0.');
const DECAY = term('exp(−(λ + μ) t)', 'e^{-(\\lambda + \\mu)\\,t}');

const upOverCycle = (up: string, down: string) =>
  term(`${up} / (${up} + ${down})`, `\\dfrac{\\text{${up}}}{\\text{${up}} + \\text{${down}}}`);

function settlingPlot({ trace }: Story, { unit }: RepairChain, name: string): Diagram {
  const { side, word, domain } = sideToPlot(unit, [0, Math.min(1, 1.3 * unit.fails)]);
  const points = trace.settling.map(({ hours, availability }) => [hours, availability[side]] as const);
  const [end] = at(points, points.length - 1);
  const rest = side === 'works' ? '' : '1 − ';
  return {
    kind: 'curves',
    caption: `How ${name} settles`,
    x: { label: 'Hours', domain: [0, end] },
    y: { label: `Chance of being ${word}`, domain },
    lines: [
      { label: `${rest}A`, points: [0, end].map((hours) => [hours, unit[side]]) },
      { label: `${rest}A(t)`, points, main: true },
    ],
  };
}

export function chainScene(story: Story): Scene {
  const { subject, trace } = story;
  const chain = at(trace.chains, 0);
  const { coordinate, repair, lambda, mu, unit, settlingHours } = chain;
  const name = `${unitsAt(subject, coordinate) > 1 ? 'a unit of ' : ''}${subject.name(coordinate)}`;
  const [mtbf, mttr, availability] = [figure(repair.mtbf), figure(repair.mttr), chance(unit)];
  const [fails, mends] = [numeral(lambda, 4), numeral(mu, 4)];
  const picture: Picture = { current: [coordinate], captions: story.captions(), legend: { current: false } };
  const drawn = (more: Partial<MarkovChain>): Diagram => ({
    kind: 'chain',
    caption: `The two states of ${name}`,
    failing: `λ = ${fails} an hour`,
    mending: `μ = ${mends} an hour`,
    ...more,
  });
  const frames: Frame[] = [
    {
      sentence: t`Watch ${name} alone. It is either up or down. It works for ${mtbf}\u00a0h on average, so while it is up it fails at the rate ${LAMBDA}.`,
      formula: t`${LAMBDA} = 1 / ${MTBF} = 1 / ${mtbf} = ${fails} an hour`,
      diagram: drawn({ lit: 'failing', mending: 'μ' }),
      quiz: {
        kind: 'number',
        prompt: t`On average ${name} works for ${mtbf}\u00a0h before it fails. What is its rate ${LAMBDA}, in failures an hour?`,
        hint: t`It has one failure in every ${mtbf} hours of work.`,
        picture,
        diagram: drawn({ lit: 'failing', failing: 'λ', mending: 'μ' }),
        answer: lambda,
      },
    },
    {
      sentence: t`A repair takes ${mttr}\u00a0h on average, so it comes back at the rate ${MU}. Both rates are constant: what happens next depends only on the state. That is a Markov chain.`,
      formula: t`${MU} = 1 / ${MTTR} = 1 / ${mttr} = ${mends} an hour`,
      diagram: drawn({ lit: 'mending' }),
    },
    {
      sentence: t`Say that it is up for a share ${A} of the time. Every failure is followed by one repair, so in the long run the two flows must balance.`,
      formula: t`${A} × ${LAMBDA} = (1 − ${A}) × ${MU}`,
      diagram: drawn({
        failing: 'A × λ failures an hour',
        mending: '(1 − A) × μ repairs an hour',
        shares: ['A', '1 − A'],
      }),
    },
    {
      sentence: t`Solve the balance, and ${A} = ${MU} / (${LAMBDA} + ${MU}). In mean times, that is the time up over the whole cycle of work and repair.`,
      formula: t`${A} = ${upOverCycle('MTBF', 'MTTR')} = ${upOverCycle(mtbf, mttr)} = ${availability}`,
      diagram: drawn({ shares: [availability, chance({ works: unit.fails, fails: unit.works })] }),
      quiz: {
        kind: 'number',
        prompt: t`On average ${name} works for ${mtbf}\u00a0h, and a repair takes ${mttr}\u00a0h. For what share of the time is it up?`,
        hint: t`One cycle is a spell of work and then a repair. How much of it is work?`,
        picture,
        answer: unit.works,
      },
    },
    {
      sentence: t`At time 0 it is surely up. The chance that it is up then sinks to ${A}, and not to 0. The gap shrinks by nearly two thirds in every 1 / (${LAMBDA} + ${MU}) = ${figure(settlingHours, 3)}\u00a0h.`,
      formula: t`${A_AT_T} = ${A} + (1 − ${A}) ${DECAY}`,
      diagram: settlingPlot(story, chain, name),
    },
  ];
  return sceneOf(
    'chain',
    frames.map((frame) => ({ ...frame, line: PART, picture })),
  );
}

export function partTable({ subject, trace: { chains } }: Story): LessonTable {
  const hasUnits = chains.some(({ coordinate }) => unitsAt(subject, coordinate) > 1);
  return {
    caption: 'The availability of each part',
    columns: [
      { head: t`Part` },
      { head: t`${MTBF}, h` },
      { head: t`${MTTR}, h` },
      ...(hasUnits ? [{ head: t`One unit`, phase: 0 }, { head: t`Needs` }] : []),
      { head: t`${A}`, phase: 0 },
    ],
    ...lessonRows(chains, ({ coordinate, repair, unit, whole }) => {
      const { units = 1, needs = 1 } = lawAt(subject, coordinate) ?? {};
      const ofUnits = hasUnits ? [chance(unit), `${needs} of ${units}`] : [];
      return [subject.name(coordinate), figure(repair.mtbf), figure(repair.mttr), ...ofUnits, chance(whole)];
    }),
  };
}

function unitFrames({ subject, trace: { chains } }: Story, table: LessonTable): Frame[] {
  const row = chains.findIndex(({ coordinate }) => unitsAt(subject, coordinate) > 1);
  if (row < 0) return [];
  const { coordinate, unit, whole } = at(chains, row);
  const name = subject.name(coordinate);
  const { units = 1, needs = 1 } = lawAt(subject, coordinate) ?? {};
  return [
    {
      line: PART,
      sentence: t`Here ${name} has ${units} units, each up with chance ${chance(unit)} and each with a crew of its own. So the number that are up is binomial.`,
      formula: t`${A}(${name}) = Pr(at least ${needs} of ${units} are up) = ${chance(whole)}`,
      picture: { current: [coordinate] },
      table: { table, row, below: 0, focus: [3, 4, 5] },
    },
  ];
}

export function networkScene(story: Story, table: LessonTable): Scene {
  const { subject, trace } = story;
  const { availability, downHoursAYear } = trace;
  const { value, byHand } = availability;
  const risks = subject.hasRisks
    ? ' A risk counts as a part, which is down from its strike until it is cleared.'
    : '';
  const frames: Frame[] = [
    {
      line: PART,
      sentence: t`Do the same for every part. Each has its own repair crew, so none ever waits for another, and they go up and down independently.${risks}`,
    },
    ...unitFrames(story, table),
    {
      line: NETWORK,
      sentence: t`At a moment picked at random, each part is up with its own ${A}. That is the problem of the earlier lessons, with ${A} in place of ${P}, and any exact method solves it.`,
      formula: t`${A}(network) ${workingOf(availability, 'works')}= ${chance(value)}`,
      // Rounded figures near 1 do not give what the answer lacks of 1.
      quiz: byHand &&
        trace.chains.length > 1 &&
        trace.chains.every(({ whole }) => canBeAsked(whole)) && {
          kind: 'number',
          prompt: t`Each part is up with the chance in the table, whatever the others do. What is the network’s availability?`,
          hint: BY_HAND,
          table: { table },
          answer: value.works,
        },
    },
    {
      line: NETWORK,
      sentence: t`For the rest of the time the network is down. Engineers quote that as hours a year, which is easier to feel than a row of nines.`,
      formula: t`(1 − ${A}) × 8,760 h = ${numeral(value.fails, 4)} × 8,760 h = ${figure(downHoursAYear, 4)}\u00a0h a year`,
      quiz: {
        kind: 'number',
        prompt: t`The network is down for a share ${numeral(value.fails)} of the time. How many hours is that in a year of 365 days?`,
        hint: t`A year has 365 × 24 = 8,760 hours.`,
        table: { table },
        answer: downHoursAYear,
      },
    },
  ];
  return sceneOf(
    'network',
    frames.map((frame) => ({ table: { table }, ...frame })),
  );
}
