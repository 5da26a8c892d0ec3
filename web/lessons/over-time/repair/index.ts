// Availability: one part's Markov chain, the network's from its parts', and a simulated history that closes in on it.
import { hasRepairTimes } from '../../../network/gaps';
import { criterionText, isTwoTerminal } from '../../../network/question';
import { risksOf } from '../../../network/risks';
import { t } from '../../../text/prose';
import { BY_HAND } from '../../framework/by-hand';
import type { Frame, Lesson, Outline, Worksheet } from '../../framework/frame';
import { chance, numeral } from '../../framework/notation';
import { Lacking, type Subject, seedOf, TooLarge } from '../../framework/subject';
import { P, RHO } from '../../framework/symbols';
import { at, type LessonTable, range } from '../../framework/table';
import { eventScene, eventTable, SHOWN_EVENTS, startScene, startTable, tallyScene } from './events';
import { chainScene, networkScene, partTable } from './exact';
import { endsOf, errorScene, funnel, leapScenes, leapTable } from './leaps';
import { practiceRepair } from './practice';
import { A, lawAt, MTBF, MTTR, Story, shareText, unitsAt } from './words';

/** Links rely on it. More would keep the page's own thread waiting. */
const MOST_EVENTS = 250_000;
/** As in wasm/trace/repair_trace.hpp. */
const MOST_UNITS = 100;
/** The lesson needs an exact solution and the importances, and must not be felt. */
const MOST_SECONDS = 0.025;
/** A forecast may be this many times too low before a solution is given up. */
const LEEWAY = 20;

function checkRepaired(subject: Subject): void {
  const { network, core, packed } = subject;
  if (!hasRepairTimes(network))
    throw new Lacking(
      'repair times',
      'The lesson is about parts that fail and are mended. It needs an MTBF and an MTTR for every part that can fail.',
    );
  const needsRepair = (coordinate: number) => {
    const [kind, { works, fails }] = [
      lawAt(subject, coordinate)?.kind,
      at(subject.coordinates, coordinate).probability,
    ];
    return kind === 'lifetime' || (kind !== 'repaired' && works > 0 && fails > 0);
  };
  // A node that only ages has no coordinate until it is given a time.
  const node = network.nodes.findIndex(({ law }) => law?.kind === 'lifetime');
  const coordinate = range(subject.size).find(needsRepair);
  const name =
    coordinate === undefined ? node >= 0 && `node ${subject.nodeName(node)}` : subject.name(coordinate);
  if (name)
    throw new Lacking(
      `repair time for ${name}`,
      `A history must know when each part fails and when it is back. Give ${name} an MTBF and an MTTR, or let it never fail.`,
    );
  const units = range(subject.size).reduce((sum, each) => sum + unitsAt(subject, each), 0);
  if (units > MOST_UNITS)
    throw new TooLarge(`Its parts have more than ${MOST_UNITS} units in all, too many to follow.`);
  if (core.predictExact(packed).seconds > MOST_SECONDS)
    throw new TooLarge('It is too densely connected to be solved exactly at once.');
}

/** What a drawing without figures does not say. */
function partWords(subject: Subject): string {
  const risks = risksOf(subject.network).map(
    (_, risk) =>
      `Risk ${subject.riskName(risk)} takes out ${subject.memberNames(risk).join(', ') || 'nothing'}.`,
  );
  const question = isTwoTerminal(subject.network)
    ? []
    : [`The network is up while ${criterionText(subject.network)}.`];
  return ['Every part starts up, and has a repair crew of its own.', ...question, ...risks].join(' ');
}

function worksheetOf(story: Story, tables: readonly LessonTable[]): Worksheet {
  const { availability, decimals, events, shares } = story.trace;
  const [down, share] = [
    story.time(at(events, SHOWN_EVENTS - 1).downHours),
    shareText(at(shares, SHOWN_EVENTS - 1)),
  ];
  const exact = { label: t`${A}(network)`, value: chance(availability.value) };
  return {
    givens: [
      ...(availability.byHand ? [BY_HAND] : []),
      t`A spell of work lasts −${MTBF} × ln ${RHO} hours, and a repair −${MTTR} × ln ${RHO}. Round each to the nearest ${numeral(10 ** -decimals)} h, but not to 0.`,
      t`An event’s ${RHO} is for the spell that it begins, and “Until” is when that ends. Of two events at one time, take the part that is listed first.`,
    ],
    tables,
    results: [
      ...(availability.byHand ? [exact] : []),
      { label: t`Hours down, up to event ${SHOWN_EVENTS}`, value: down },
      { label: t`Share of that time up`, value: share },
    ],
    distinctBy: share,
  };
}

export const repair: Lesson = {
  id: 'repair',
  title: 'Repair',
  motivation: 'If what fails is mended, how much of the time is it up?',
  idea: [
    t`A real part fails, is mended, and fails again. What counts then is the share of the time that it is up: its availability, ${A}.`,
    t`We find ${A} exactly, for one part and then for the network. Then we watch the network live through its failures and repairs, and see whether it agrees.`,
  ],
  algorithm: [
    t`For each part, ${A} = ${MTBF} / (${MTBF} + ${MTTR}).`,
    t`With each ${A} as that part’s ${P}, solve the network.`,
    t`To simulate, draw when each part first fails.`,
    t`Take the earliest change, and draw that part’s next.`,
    t`The share of the time up closes in on the network’s ${A}.`,
  ],
  mostCoordinates: 40,
  limit: `Up to 40 parts with ${MOST_UNITS} units in all, unless they are very densely connected.`,
  scopes: ['two-terminal', 'terminals'],
  risks: 'taken',
  ownTimes: true,
  longRun: true,
  example: 'pump-station',
  settings: ['seed'],
  another: practiceRepair,

  script(subject) {
    checkRepaired(subject);
    const settings = { seed: seedOf(subject), mostEvents: MOST_EVENTS, seconds: LEEWAY * MOST_SECONDS };
    const story = new Story(subject, subject.core.traceRepair(subject.packed, settings));
    const [parts, starts, events, leaps] = [
      partTable(story),
      startTable(story),
      eventTable(story),
      leapTable(story),
    ];
    const scenes: Outline = [
      'One part',
      chainScene(story),
      'The network',
      networkScene(story, parts),
      'A history',
      startScene(story, starts),
      eventScene(story, events),
      tallyScene(story, events),
      'Leaps',
      ...leapScenes(story, leaps),
      errorScene(story, leaps),
    ];
    const last = leaps.rowCount - 1;
    const summary = (): Frame => ({
      sentence: t`With repair, a part’s availability takes the place of its ${P}, and every exact method still works. That needs a crew for each part: where repairs queue, the network is down for longer.`,
      formula: t`${A} = ${chance(story.trace.availability.value)}; the history gave ${shareText(at(endsOf(story), last).share)}`,
      diagram: funnel(story, last),
      table: { table: leaps },
    });
    return {
      scenes,
      summary,
      tables: [parts, starts, events, leaps],
      worksheet: worksheetOf(story, [parts, starts, events]),
      givenParts: { picture: { captions: story.captions() }, words: partWords(subject) },
    };
  },
};
