// k out of n, and active against cold spares.
import { blockDiagram } from '../../../network/examples/over-time';
import { tidy } from '../../../network/figure';
import type { Network } from '../../../network/model';
import { t, term } from '../../../text/prose';
import type { Frame, Lesson, Worksheet } from '../../framework/frame';
import { chance } from '../../framework/notation';
import { at, type LessonTable } from '../../framework/table';
import { seeded } from '../../practice/practice-network';
import { RESULT } from '../clock';
import { decay, LAMBDA, MTTF, reliabilityAt, T } from '../notation';
import {
  countScenes,
  countTable,
  EACH,
  givenChances,
  J,
  K,
  N,
  P,
  Q_UNIT,
  R,
  stateScenes,
  WAYS,
} from './counting';
import { MOST_UNITS, type Taught, taughtOn, unitsPicture } from './pool';
import { rivalScene, rivalTable } from './rivals';
import { activeScenes, givenRate, poissonSum, spareCurves, standbyScenes, waitTable, X } from './standby';

const RATES = [0.0001, 0.0002, 0.00025, 0.0004, 0.0005, 0.0008, 0.001, 0.002, 0.0025, 0.004, 0.005, 0.01];

/** Three to five units with a rate, on a mission of up to half a unit's life. A seed gives the same in every release. */
function practiceUnits(seed: number): Network {
  const below = seeded(seed);
  const units = 3 + below(3);
  const [needs, failureRate] = [1 + below(units - 1), at(RATES, below(RATES.length))];
  const hours = tidy((5 + below(21)) / 50 / failureRate);
  return blockDiagram(`Practice network ${seed}`, [[[undefined, { failureRate, units, needs }]]], hours);
}

function worksheetOf(taught: Taught, counts: LessonTable, rivals: LessonTable): Worksheet {
  const { trace, clock, hours, unitHours, isRateOwn } = taught;
  const mission = t`${T} = ${clock.time(hours)}`;
  return {
    givens: [
      ...(isRateOwn && unitHours !== undefined
        ? [
            t`Each unit has ${givenRate(taught)}, and the mission is ${mission}. So ${P} = ${decay('λt', '\\lambda t')}, and ${Q_UNIT} = 1 − ${P}.`,
          ]
        : [
            t`For the tables of chances, ${givenChances(taught)}.`,
            t`For the lives, take ${givenRate(taught)} and ${mission}.`,
          ]),
      t`In series all ${N} units are needed, and in parallel any one.`,
      t`In standby the chance of lasting is ${poissonSum(taught)}, where ${X} = ${K}${LAMBDA}${T}.`,
    ],
    tables: [counts, rivals],
    results: [
      { label: t`${MTTF}, active`, value: clock.time(trace.active.mttf, RESULT) },
      { label: t`${MTTF}, standby`, value: clock.time(trace.standby.mttf, RESULT) },
      { label: t`${reliabilityAt(clock.count(hours))}, standby`, value: chance(trace.standby.survival) },
    ],
    distinctBy: chance(trace.value),
  };
}

export const redundancy: Lesson = {
  id: 'redundancy',
  title: 'Redundancy',
  motivation: 'How much do spare units buy?',
  idea: [
    t`A plane flies on two of its three computers, and a plant runs on three of its four pumps. Such a part has ${N} like units, and works while at least ${K} of them do.`,
    t`Since the units are alike, it is enough to count how many work. Then we ask whether a spare should run beside the others, or wait switched off.`,
  ],
  algorithm: [
    t`A state in which ${J} of ${N} units work has chance ${EACH}.`,
    t`There are ${WAYS} such states: multiply.`,
    t`For ${R}, add the products from ${J} = ${K} to ${N}.`,
    t`Active spares: the ${MTTF} adds ${term('1/(jλ)', '1/(j\\lambda)')} for the same ${J}.`,
    t`Cold spares: only ${K} run, so each of those is ${term('1/(kλ)', '1/(k\\lambda)')}.`,
  ],
  mostCoordinates: 200,
  limit: `Up to ${MOST_UNITS} units in the part, and 200 parts in the network.`,
  scopes: ['two-terminal', 'terminals'],
  risks: 'taken',
  ownTimes: true,
  example: 'two-of-three',
  another: practiceUnits,

  script(subject) {
    const taught = taughtOn(subject);
    const { trace, clock, units, needs, name, unitHours } = taught;
    const [counts, rivals, waits] = [countTable(taught), rivalTable(taught), waitTable(taught)];
    const picture = unitsPicture(taught);
    const summary = (): Frame => ({
      sentence: t`For ${K} out of ${N}, add the chances of having ${K} or more units that work. Cold spares last longer than active ones, but only as long as the switch can be trusted.`,
      formula: t`${unitHours === undefined ? R : reliabilityAt(clock.count(unitHours))} = ${chance(trace.value)} with all running. At ${givenRate(taught)}, the ${MTTF} is ${clock.time(trace.active.mttf, RESULT)}, or ${clock.time(trace.standby.mttf, RESULT)} in standby.`,
      picture,
      diagram: spareCurves(taught),
    });
    return {
      scenes: [
        'States',
        ...stateScenes(taught),
        'Binomial sum',
        ...countScenes(taught, counts),
        'Compare',
        rivalScene(taught, rivals),
        'Active',
        ...activeScenes(taught, waits),
        'Standby',
        ...standbyScenes(taught, waits),
      ],
      summary,
      tables: [counts, rivals, waits],
      worksheet: worksheetOf(taught, counts, rivals),
      givenParts: {
        picture,
        words: `The units of ${name}: there are n = ${units}, and k = ${needs} must work${unitHours === undefined ? '' : ` for ${clock.time(unitHours)}`}.`,
      },
    };
  },
};
