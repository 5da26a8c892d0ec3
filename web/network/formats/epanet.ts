// EPANET's input file: a water network in sections, read for what can carry water where, and for where it enters.

import { counted, quote, quoteSome } from '../../text/wording';
import { groupedBy } from '../plumbing';
import { type Draft, type Format, type Place, placeIn, refusalAt } from '../reading/draft';

interface Line {
  readonly words: readonly string[];
  readonly place: Place;
}

const NODES = ['JUNCTIONS', 'RESERVOIRS', 'TANKS'];
const LINKS = ['PIPES', 'PUMPS', 'VALVES'];
const READ = [
  'TITLE',
  ...NODES,
  ...LINKS,
  'STATUS',
  'CONTROLS',
  'RULES',
  'DEMANDS',
  'PATTERNS',
  'OPTIONS',
  'COORDINATES',
];
/** Each range of ids in [STATUS] is held against every link. */
const MOST_RANGES = 200;

/** A semicolon starts a comment, and quotes keep the spaces in a name. Four letters are enough to name a section. */
function sectionsOf(text: string): Map<string, Line[]> {
  const sections = new Map<string, Line[]>();
  let name = '';
  for (const { 0: line, index } of text.matchAll(/\S.*/g)) {
    const heading = /^\[(\w+)\]/.exec(line)?.[1]?.toUpperCase();
    if (heading === 'END') break;
    if (heading) name = READ.find((known) => heading.startsWith(known.slice(0, 4))) ?? heading;
    if (heading || line.startsWith(';')) continue;
    const lines = sections.get(name) ?? [];
    sections.set(name, lines);
    if (!READ.includes(name)) continue;
    const words = (line.replace(/;.*/, '').match(/"[^"]*"|\S+/g) ?? []).map(
      (word) => /^"(.*)"$/.exec(word)?.[1] ?? word,
    );
    lines.push({ words, place: placeIn(text, index) });
  }
  return sections;
}

/** An active valve works to its setting; an open one is a piece of pipe. */
type State = 'closed' | 'open' | 'active';

interface Link extends Line {
  /** PIPE, CV, PUMP, or a valve's type. */
  readonly type: string;
  start: State;
  /** What a control, a rule or a pattern may make of it. */
  readonly later: State[];
}

/** From a status or a setting. A setting of 0 shuts a pipe, a pump, and a valve that is set by how far it is open. */
function stateOf({ type }: Pick<Link, 'type'>, word: string, place: Place): State {
  if (/^(OPEN|CLOSED)/i.test(word)) return /^O/i.test(word) ? 'open' : 'closed';
  if (!(Number(word) >= 0))
    throw refusalAt(place, `${quote(word)} is no status. Write OPEN, CLOSED or a setting.`);
  return Number(word) === 0 && /^(PIPE|PUMP|PCV)$/.test(type) ? 'closed' : 'active';
}

/** The word after a keyword, as a pump's line gives its speed and pattern. */
function keyed(words: readonly string[], keyword: RegExp): string | undefined {
  const at = words.findLastIndex((word, index) => index >= 3 && index % 2 === 1 && keyword.test(word));
  return at < 0 ? undefined : words[at + 1];
}

function linkOf(section: string, { words, place }: Line): Link {
  const link = (type: string, setting = '1'): Link => ({
    words,
    place,
    type,
    start: stateOf({ type }, setting, place),
    later: [],
  });
  if (words.length < 3) throw refusalAt(place, 'an arc needs a node at each end.');
  if (section === 'PUMPS') return link('PUMP', keyed(words, /^SPEE/i));
  if (section === 'PIPES') {
    const status = words.slice(3, 8).find((word) => /^(CV|CLOSED)/i.test(word));
    return /^CV/i.test(status ?? '') ? link('CV') : link('PIPE', status);
  }
  const [type = '', setting] = words.slice(4).map((word) => word.toUpperCase());
  if (/^(PRV|PSV|PBV|FCV|TCV|GPV|PCV)$/.test(type)) return link(type, type === 'PCV' ? setting : undefined);
  throw refusalAt(place, `${quote(type)} is no type of valve, such as PRV or TCV.`);
}

/** Whether an id lies in a range of them: by number where both ends are numbers, and else by spelling. */
function isWithin(id: string, first: string, last: string): boolean {
  const [at = 0, low = 0, high = 0] = [id, first, last].map((word) => Number.parseInt(word, 10));
  return low > 0 && high > 0 ? at >= low && at <= high : id >= first && id <= last;
}

class Model {
  private readonly links = new Map<string, Link>();
  /** Of each pattern that has factors: their mean, and whether any is above 0. */
  private readonly patterns = new Map<string | undefined, { mean: number; positive: boolean }>();

  constructor(private readonly sections: ReadonlyMap<string, readonly Line[]>) {
    for (const [id, lines] of groupedBy(this.lines('PATTERNS'), ({ words }) => words[0])) {
      const factors = lines.flatMap(({ words }) => words.slice(1).map(Number));
      const mean = factors.reduce((sum, factor) => sum + factor, 0) / factors.length;
      if (factors.length > 0) this.patterns.set(id, { mean, positive: factors.some((factor) => factor > 0) });
    }
    for (const [section, lines] of sections) {
      for (const line of LINKS.includes(section) ? lines : []) {
        const [id = ''] = line.words;
        if (this.links.has(id)) throw refusalAt(line.place, `a second link has the id ${quote(id)}.`);
        this.links.set(id, linkOf(section, line));
      }
    }
    this.readStatus();
    this.readControls();
    this.readRules();
  }

  private lines(section: string): readonly Line[] {
    return this.sections.get(section) ?? [];
  }

  private link(id: string, place: Place): Link {
    const link = this.links.get(id);
    if (link) return link;
    throw refusalAt(place, `no pipe, pump or valve has the id ${quote(id)}.`);
  }

  private readStatus(): void {
    let ranges = 0;
    for (const { words, place } of this.lines('STATUS')) {
      const [first = '', last = ''] = words;
      const status = words.length > 1 ? (words.at(-1) ?? '') : 'nothing';
      if (words.length > 2 && ++ranges > MOST_RANGES)
        throw refusalAt(
          place,
          `over ${MOST_RANGES} ranges of links are given. Save the model afresh in EPANET.`,
        );
      const named =
        words.length > 2
          ? [...this.links].flatMap(([id, link]) => (isWithin(id, first, last) ? link : []))
          : [this.link(first, place)];
      for (const link of named) {
        // A check valve has no status, and here a pipe takes no setting. Some programs spell out a valve's usual one.
        if (link.type === 'CV' || (link.type === 'PIPE' && Number(status) >= 0)) continue;
        link.start = /^ACTIVE$/i.test(status) ? 'active' : stateOf(link, status, place);
      }
    }
    // A pump's pattern sets its speed at every step, whatever its status.
    for (const link of this.links.values()) {
      const speeds = link.type === 'PUMP' && this.patterns.get(keyed(link.words, /^PATT/i) ?? '');
      if (speeds) link.start = speeds.positive ? 'open' : 'closed';
    }
  }

  private readControls(): void {
    for (const { words, place } of this.lines('CONTROLS')) {
      const [, id = '', status = 'nothing', , clock = '', time = ''] = words;
      if (/^DISABLED$/i.test(words.at(-1) ?? '')) continue;
      const link = this.link(id, place);
      const state = stateOf(link, status, place);
      if (/^TIME$/i.test(clock) && /^[0:.]+$/.test(time)) link.start = state;
      else link.later.push(state);
    }
  }

  /** AND continues the conditions until THEN, and the actions after it. */
  private readRules(): void {
    const rules: { acting?: boolean; disabled?: boolean; actions: Line[] }[] = [];
    for (const line of this.lines('RULES')) {
      const keyword = line.words[0]?.toUpperCase() ?? '';
      if (keyword === 'RULE') rules.push({ actions: [] });
      const rule = rules.at(-1);
      if (!rule) throw refusalAt(line.place, 'a rule starts with RULE and its name.');
      rule.acting ||= keyword === 'THEN';
      rule.disabled ||= keyword === 'DISABLED';
      if (rule.acting && /^(THEN|ELSE|AND)$/.test(keyword)) rule.actions.push(line);
    }
    for (const { words, place } of rules.flatMap(({ disabled, actions }) => (disabled ? [] : actions))) {
      const [, , id = '', , , value = 'nothing'] = words;
      const link = this.link(id, place);
      // EPANET takes this action, and does nothing.
      if (!/^ACTIVE$/i.test(value)) link.later.push(stateOf(link, value, place));
    }
  }

  addLinks(draft: Draft): void {
    const [closed, switched]: [string[], string[]] = [[], []];
    for (const [name, { words, place, type, start, later }] of this.links) {
      const [, from = '', to = ''] = words;
      const states = [start, ...later];
      const isShut = states.every((state) => state === 'closed');
      if (start === 'closed') (isShut ? closed : switched).push(name);
      // Nothing flows back through a pump or a check valve, nor through a PRV or a PSV that works to its setting.
      const directed = /^(PUMP|CV)$/.test(type) || (/^P[RS]V$/.test(type) && states.includes('active'));
      if (!isShut) draft.add({ from, to, place, directed, fields: new Map([['name', name]]) });
    }
    const oneWay = draft.arcs.filter((arc) => arc.directed).length;
    if (closed.length > 0)
      draft.cautions.push(
        `Left out ${counted(closed.length, 'closed link')} that no control or rule opens: ${quoteSome(closed)}.`,
      );
    if (switched.length > 0)
      draft.notes.push(
        `Kept ${counted(switched.length, 'link')} closed at the start, which a control or a rule opens: ${quoteSome(switched)}.`,
      );
    if (oneWay > 0)
      draft.notes.push(
        `Pumps, check valves, and pressure reducing and sustaining valves not fixed open are one-way: ${counted(oneWay, 'arc')}.`,
      );
  }

  /** The junctions that put in more than they draw. Those listed in [DEMANDS] have their demands only there. */
  inflows(): string[] {
    const usual =
      this.lines('OPTIONS').findLast(({ words }) => /^PATT/i.test(words[0] ?? ''))?.words[1] ?? '1';
    const mean = (base = '0', id = usual) => Number(base) * (this.patterns.get(id)?.mean ?? 1);
    const listed = new Map<string, number>();
    for (const { words } of this.lines('DEMANDS')) {
      const [id = '', base, pattern] = words;
      listed.set(id, (listed.get(id) ?? 0) + mean(base, pattern));
    }
    return this.lines('JUNCTIONS').flatMap(({ words: [id = '', , base, pattern] }) =>
      (listed.get(id) ?? mean(base, pattern)) < 0 ? id : [],
    );
  }

  /** Under either heading, a reservoir is what has no levels, or no diameter. With one, tanks only store its water. */
  stores(): [kind: string, ids: string[]] {
    const all = [...this.lines('RESERVOIRS'), ...this.lines('TANKS')].map(({ words }) => words);
    const reservoirs = all.filter((words) => Number(words[5] ?? 0) === 0);
    const [kind, found] = reservoirs.length > 0 ? ['reservoir', reservoirs] : ['tank', all];
    return [kind, found.map(([id = '']) => id)];
  }
}

export const epanet: Format = {
  names: ['epanet', 'inp'],
  title: 'an EPANET model',
  recognises: ({ text }) => /^[ \t]*\[(JUNCTIONS|RESERVOIRS|TANKS|PIPES)\][ \t]*(;|$)/im.test(text),
  read({ text }, draft) {
    const sections = sectionsOf(text);
    for (const [section, lines] of sections)
      for (const { words, place } of NODES.includes(section) ? lines : [])
        draft.declare(words[0] ?? '', { place, fields: new Map() });
    for (const { words } of sections.get('COORDINATES') ?? []) {
      const [id = '', x = '', y = ''] = words;
      draft.nodes
        .get(id)
        ?.fields.set('x', x)
        .set('y', String(-Number(y)));
    }
    const model = new Model(sections);
    model.addLinks(draft);
    draft.requireDeclaredEnds();
    // A title is often a paragraph, and the file's name is what its users call the model.
    if (!draft.choices.fileName) draft.name = sections.get('TITLE')?.[0]?.words.join(' ').slice(0, 80);
    if (!/^[ \t]*\[END\]/im.test(text))
      draft.cautions.push('The file has no [END]. If it was cut off, links may be missing.');
    const [[kind, stores], inflows] = [model.stores(), model.inflows()];
    draft.usual = {
      sources: [...stores, ...inflows],
      sinks: (sections.get('JUNCTIONS') ?? []).map(({ words }) => words[0] ?? ''),
      kinds: [
        [stores.length > 0 && `every ${kind}`, inflows.length > 0 && 'every junction of negative demand']
          .filter(Boolean)
          .join(' and '),
        'the last junction',
      ],
    };
    const unread = [...sections.keys()]
      .filter((name) => !READ.includes(name))
      .map((name) => (name ? `[${name}]` : 'what precedes the first section'));
    draft.notes.push(
      `Only what joins what is read, not pressures, sizes or flows${unread.length > 0 ? `, nor ${unread.slice(0, 40).join(', ')}` : ''}.`,
    );
  },
};
