// A simulated history, an event at a time.
import type { HistoryEvent, Spell } from '../../../engine/calls/repair-trace';
import { t, term } from '../../../text/prose';
import type { Diagram, Strip } from '../../framework/diagram';
import { type Frame, oneStep, type Picture, type Quiz, type Scene, sceneOf } from '../../framework/frame';
import { chance } from '../../framework/notation';
import { RHO } from '../../framework/symbols';
import { at, type LessonTable, lessonRows, range } from '../../framework/table';
import { A, figure, MTBF, NEXT, SHARE, START, type Story, shareText } from './words';

/** Links and printed sheets rely on it. */
export const SHOWN_EVENTS = 8;
/** With more parts than this, a time beside each would crowd the graph. */
const MOST_CAPTIONED = 6;
/** The phases of an event's row. */
const [WHAT, VERDICT, DRAW] = [0, 1, 2];

const LN = term('ln', '\\text{ln}', 'The natural logarithm.');
const LEGEND = { working: 'up', failed: 'down', current: false } as const;

const rhoText = ({ rho }: Spell): string => rho.toFixed(5);
const isFailure = ({ down, clock }: HistoryEvent): boolean => down.includes(clock);
const happening = (story: Story, event: HistoryEvent): string =>
  `${story.name(event.clock)} ${story.verb(event.clock, isFailure(event))}`;

/** Each stretch for which `isDown` holds among these events. */
function spells(events: readonly HistoryEvent[], isDown: (event: HistoryEvent) => boolean) {
  const changes = events.filter((event, i) => isDown(event) !== (i > 0 && isDown(at(events, i - 1))));
  return changes.flatMap(({ hours }, i) =>
    i % 2 ? [] : [[hours, changes[i + 1]?.hours ?? Infinity] as const],
  );
}

/** The ups and downs of the network and its units in a window of time, as far as `now`. */
export function strips(
  story: Story,
  caption: string,
  events: readonly HistoryEvent[],
  { window, now, current }: { window: readonly [number, number]; now: number; current?: number },
): Diagram {
  const past = events.filter(({ hours }) => hours <= now);
  const within = (isDown: (event: HistoryEvent) => boolean) =>
    spells(past, isDown).filter(([, end]) => end >= window[0]);
  const isBusy = (clock: number) =>
    events.some(({ hours, down }) => hours >= window[0] && down.includes(clock));
  const clocks = range(story.trace.clocks.length);
  const parts = clocks
    .filter((clock) => clocks.length <= MOST_CAPTIONED || isBusy(clock))
    .map(
      (clock): Strip => ({
        name: story.name(clock).replace(/^(risk|node) (?=\D)/, ''),
        down: within(({ down }) => down.includes(clock)),
        current: clock === current,
      }),
    );
  const whole = { name: 'Network', down: within(({ networkUp }) => !networkUp) };
  return { kind: 'strips', caption, window, now, parts, whole };
}

const firstEvents = ({ trace }: Story) => trace.events.slice(0, SHOWN_EVENTS);

/** After so many events. */
function stripsAfter(story: Story, count: number): Diagram {
  const events = firstEvents(story);
  const window = [0, 1.04 * at(events, events.length - 1).hours] as const;
  const { hours: now = 0, clock: current } = events[count - 1] ?? {};
  return strips(story, 'Ups and downs', events, { window, now, current });
}

/** By clock: when it next changes, after so many events. */
const dueAfter = ({ trace }: Story, count: number): number[] =>
  trace.firstSpells.map(
    (first, clock) =>
      (trace.events.slice(0, count).findLast((event) => event.clock === clock)?.next ?? first).ends,
  );

function statePicture(story: Story, event?: HistoryEvent): Picture {
  const { subject } = story;
  return {
    states: range(subject.size).map((each) => +(subject.p(each) > 0 && !event?.failed.includes(each))),
    current: event && [story.coordinate(event.clock)],
    captions: story.captions(),
    legend: LEGEND,
  };
}

/** The graph after so many events, with each part's next change beside it. */
function clockPicture(story: Story, count: number): Picture {
  const { trace } = story;
  const [event, due] = [trace.events[count - 1], dueAfter(story, count)];
  const caption = (coordinate: number) => {
    const own = range(due.length).filter((clock) => story.coordinate(clock) === coordinate);
    const up = own.filter((clock) => !event?.down.includes(clock)).length;
    if (own.length > 1) return `${up} up`;
    return trace.chains.length > MOST_CAPTIONED ? '' : `until ${story.time(at(due, at(own, 0)))}`;
  };
  return { ...statePicture(story, event), captions: story.captions(caption) };
}

export const startTable = (story: Story): LessonTable => ({
  caption: 'The first failure of each part',
  columns: [
    { head: t`Part` },
    { head: t`${MTBF}, h` },
    { head: t`${RHO}` },
    { head: t`Fails at, h`, phase: 0 },
  ],
  ...lessonRows(story.trace.firstSpells, (spell, clock) => [
    story.name(clock),
    figure(at(story.trace.clocks, clock).repair.mtbf),
    rhoText(spell),
    story.time(spell.ends),
  ]),
});

export const eventTable = (story: Story): LessonTable => ({
  caption: `The first ${SHOWN_EVENTS} events`,
  columns: [
    { head: t`Event` },
    { head: t`Time, h`, phase: WHAT },
    { head: t`What happens`, phase: WHAT },
    { head: t`Network`, phase: VERDICT },
    { head: t`${RHO}`, phase: DRAW, given: true },
    { head: t`Until, h`, phase: DRAW },
  ],
  ...lessonRows(firstEvents(story), (event, row) => [
    row + 1,
    story.time(event.hours),
    happening(story, event),
    event.networkUp ? { text: 'Up', tone: 'works' } : { text: 'Down', tone: 'fails' },
    rhoText(event.next),
    story.time(event.next.ends),
  ]),
  place: (row) => ({ scene: 'events', row }),
});

export function startScene(story: Story, table: LessonTable): Scene {
  const { firstSpells, clocks } = story.trace;
  const [spell, name, mtbf] = [at(firstSpells, 0), story.name(0), figure(at(clocks, 0).repair.mtbf)];
  const picture = { ...statePicture(story), current: [story.coordinate(0)] };
  const frames: Frame[] = [
    {
      line: START,
      sentence: t`Now let the network live. At time 0 all is up. When will ${name} fail? Draw a random number ${RHO}. At a constant rate, this rule turns it into a time.`,
      formula: t`−${MTBF} × ${LN} ${RHO} = −${mtbf} × ${LN} ${rhoText(spell)} = ${story.time(spell.hours)}\u00a0h`,
      picture,
      table: { table, row: 0, focus: [2, 3] },
      quiz: {
        kind: 'number',
        prompt: t`We simulate ${name}, and draw ${RHO} = ${rhoText(spell)}. For how many hours does it work?`,
        hint: t`Its ${MTBF} is ${mtbf}\u00a0h. The logarithm of a number below 1 is negative.`,
        formula: t`Time to failure = −${MTBF} × ${LN} ${RHO}`,
        picture,
        answer: spell.unrounded,
      },
    },
    {
      line: START,
      sentence: t`Draw for every part, so that each has an alarm clock. Nothing changes until one of them rings, so we can jump straight to the earliest.`,
      picture: clockPicture(story, 0),
      table: { table },
    },
  ];
  return sceneOf('start', frames);
}

function whoIsNext(story: Story, row: number): Quiz {
  const [due, before] = [dueAfter(story, row), story.trace.events[row - 1]];
  const soonest = range(due.length).filter((clock) => due[clock] === Math.min(...due));
  const [answer = [], ...alternatives] = soonest.map((clock) => [story.coordinate(clock)]);
  const table: LessonTable = {
    caption: 'The clocks',
    columns: [{ head: t`Part` }, { head: t`Now` }, { head: t`Until, h` }],
    ...lessonRows(due, (hours, clock) => [
      story.name(clock),
      before?.down.includes(clock) ? 'Down' : 'Up',
      story.time(hours),
    ]),
  };
  return {
    kind: 'set',
    of: 'coordinates',
    prompt: t`The history has come to ${story.time(before?.hours ?? 0)}\u00a0h. Pick the part that changes next.`,
    hint: t`A failure and a repair are both events. Which clock rings first?`,
    picture: { ...clockPicture(story, row), current: [] },
    table: { table },
    candidates: story.trace.chains.map(({ coordinate }) => coordinate),
    answer,
    alternatives,
  };
}

const isItUp = (story: Story, event: HistoryEvent): Quiz => ({
  kind: 'choice',
  prompt: t`At ${story.time(event.hours)}\u00a0h, ${happening(story, event)}. Is the network up or down now?`,
  hint: t`Start at the source, and follow only what is up. A dashed arc is down.`,
  picture: statePicture(story, event),
  options: ['Up', 'Down'],
  answer: +!event.networkUp,
});

function outcome({ trace }: Story, event: HistoryEvent, wasUp: boolean): string {
  if (event.networkUp !== wasUp)
    return wasUp ? 'The network goes down: an outage begins.' : 'The network is up again.';
  if (!wasUp) return 'The network stays down.';
  if (!isFailure(event)) return 'The network stays up.';
  const { coordinate } = at(trace.clocks, event.clock);
  return event.failed.includes(coordinate)
    ? 'The network survives that.'
    : 'Its part has units enough, so the network stays up.';
}

function eventFrame(story: Story, table: LessonTable, row: number): Frame {
  const { events, clocks, chains } = story.trace;
  const event = at(events, row);
  const { mtbf, mttr } = at(clocks, event.clock).repair;
  const [now, fails] = [story.time(event.hours), isFailure(event)];
  const next = fails ? 'how long the repair takes' : `when it next ${story.verb(event.clock, true)}`;
  const asksWho = row % 3 === 0 && chains.length > 1;
  return {
    line: NEXT,
    sentence: t`At ${now}\u00a0h, ${happening(story, event)}. ${outcome(story, event, events[row - 1]?.networkUp ?? true)} Draw ${next}.`,
    formula: t`${fails ? 'Down' : 'Up'} until ${now} − ${figure(fails ? mttr : mtbf)} × ${LN} ${rhoText(event.next)} = ${story.time(event.next.ends)}\u00a0h`,
    picture: clockPicture(story, row + 1),
    diagram: stripsAfter(story, row + 1),
    table: { table, row, focus: [3] },
    quiz: asksWho ? whoIsNext(story, row) : event.failed.length > 0 && isItUp(story, event),
  };
}

export const eventScene = (story: Story, table: LessonTable): Scene => ({
  id: 'events',
  rows: table.rowCount,
  frame: (row) => eventFrame(story, table, row),
});

export function tallyScene(story: Story, table: LessonTable): Scene {
  const { events, shares, availability } = story.trace;
  const last = table.rowCount - 1;
  const [{ hours, downHours }, share] = [at(events, last), at(shares, last)];
  const [all, down, exact] = [story.time(hours), story.time(downHours), chance(availability.value)];
  const picture = { ...statePicture(story, at(events, last)), current: [] };
  return oneStep('tally', () => ({
    line: SHARE,
    sentence: downHours
      ? t`So far the network was down for ${down}\u00a0h out of ${all}\u00a0h. Compare its share of the time up with ${A} = ${exact}. A history this short is mostly luck.`
      : t`So far the network has lost no time, so its share of the time up is 1. Yet ${A} is ${exact}. A history this short has not met what matters.`,
    formula: t`Share up = 1 − ${down} / ${all} = ${shareText(share)}`,
    picture,
    diagram: stripsAfter(story, last + 1),
    table: { table },
    quiz: downHours > 0 && {
      kind: 'number',
      prompt: t`For what share of these ${all}\u00a0h was the network up?`,
      hint: t`Add up the hours from each Down to the next Up. Divide by the whole time, and take that from 1.`,
      picture,
      table: { table },
      answer: share.works,
    },
  }));
}

/** Where the first events have no outage, a close look at the first that comes. */
export function outageScene(story: Story): Scene | undefined {
  const { firstOutage: events } = story.trace;
  const start = events.find(({ networkUp }) => !networkUp);
  if (!start || firstEvents(story).some(({ networkUp }) => !networkUp)) return undefined;
  const end = at(events, events.length - 1);
  const others = start.down.filter((clock) => clock !== start.clock);
  const since = events.findLastIndex(
    ({ hours, down }) => hours < start.hours && !down.some((clock) => others.includes(clock)),
  );
  const first = others.length ? at(events, since + 1).hours : start.hours;
  const pad = 0.25 * (end.hours - first) || 1;
  const window = [Math.max(first - pad, at(events, 0).hours), end.hours + pad] as const;
  const shown = (event: HistoryEvent) => ({
    line: NEXT,
    picture: statePicture(story, event),
    diagram: strips(story, 'The first outage, close up', events, {
      window,
      now: event.hours,
      current: event.clock,
    }),
  });
  const meanwhile = others.length
    ? ` while ${story.names(others)} ${others.length > 1 ? 'are' : 'is'} still down`
    : '';
  const frames: Frame[] = [
    {
      ...shown(start),
      sentence: t`Run on to the first outage. At ${story.time(start.hours)}\u00a0h, ${happening(story, start)}${meanwhile}. ${others.length ? 'Together they take' : 'That alone takes'} the network down.`,
    },
    {
      ...shown(end),
      sentence: t`At ${story.time(end.hours)}\u00a0h, ${happening(story, end)}, and the network is up again. All its lost time comes in outages like this, so a history must meet many.`,
      formula: t`Down for ${story.time(end.hours)} − ${story.time(start.hours)} = ${story.time(end.downHours)}\u00a0h`,
    },
  ];
  return sceneOf('outage', frames);
}
