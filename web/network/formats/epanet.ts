// EPANET's input file: a water network in sections, of which only those that say what joins what are read.
import { counted, quote, quoteSome } from '../../text/wording';
import { type Draft, type Format, type Place, placeIn, refusalAt } from '../reading/draft';

interface Line {
  readonly words: readonly string[];
  readonly place: Place;
}

const NODES = ['JUNCTIONS', 'RESERVOIRS', 'TANKS'];
const LINKS = ['PIPES', 'PUMPS', 'VALVES'];
const READ = ['TITLE', ...NODES, ...LINKS, 'STATUS', 'COORDINATES'];

/** A semicolon starts a comment, and quotes keep the spaces in a name. */
function sectionsOf(text: string): Map<string, Line[]> {
  const sections = new Map<string, Line[]>();
  let name = '';
  for (const { 0: line, index } of text.matchAll(/\S.*/g)) {
    const heading = /^\[(\w+)\]/.exec(line)?.[1]?.toUpperCase();
    if (heading === 'END') break;
    name = heading ?? name;
    if (heading || line.startsWith(';')) continue;
    const lines = sections.get(name) ?? [];
    sections.set(name, lines);
    if (!READ.includes(name)) continue;
    const words = Array.from(
      line.replace(/;.*/, '').matchAll(/"([^"]*)"|\S+/g),
      ([word, inner]) => inner ?? word,
    );
    lines.push({ words, place: placeIn(text, index) });
  }
  return sections;
}

/** The manual forbids reverse flow through a pump, a check valve, and a pressure reducing or sustaining valve. */
function isOneWay(section: string, { words, place }: Line): boolean {
  if (section === 'PUMPS') return true;
  if (section === 'PIPES') return words.slice(3).some((word) => /^CV$/i.test(word));
  const [type = ''] = words.slice(4);
  if (/^(PRV|PSV|PBV|FCV|TCV|GPV|PCV)$/i.test(type)) return /^P[RS]V$/i.test(type);
  throw refusalAt(place, `${quote(type)} is no type of valve, such as PRV or TCV.`);
}

function addLinks(sections: Map<string, Line[]>, draft: Draft): void {
  const closed = new Set<string>();
  const names = new Set<string>();
  for (const [section, lines] of sections) {
    for (const line of LINKS.includes(section) ? lines : []) {
      const { words, place } = line;
      const [name = '', from = '', to = '', ...rest] = words;
      if (names.size === names.add(name).size)
        throw refusalAt(place, `a second link has the id ${quote(name)}.`);
      if (rest.some((word) => /^CLOSED$/i.test(word))) closed.add(name);
      draft.add({
        from,
        to,
        place,
        directed: to !== '' && isOneWay(section, line),
        fields: new Map([['name', name]]),
      });
    }
  }
  for (const { words } of sections.get('STATUS') ?? []) {
    const [name = '', status = ''] = words;
    if (/^CLOSED$/i.test(status)) closed.add(name);
    else if (/^OPEN$/i.test(status)) closed.delete(name);
  }
  const oneWay = draft.arcs.filter((arc) => arc.directed).length;
  if (oneWay > 0)
    draft.notes.push(
      `Pumps, check valves, and pressure reducing and sustaining valves are one-way: ${counted(oneWay, 'arc')}.`,
    );
  if (closed.size > 0) {
    draft.notes.push(
      `Kept ${counted(closed.size, 'link')} closed at the start (${quoteSome([...closed])}): a status is no failure.`,
    );
  }
}

export const epanet: Format = {
  names: ['epanet', 'inp'],
  title: 'an EPANET model',
  recognises: ({ text }) => /^[ \t]*\[(JUNCTIONS|RESERVOIRS|TANKS|PIPES)\][ \t]*(;|$)/im.test(text),
  read({ text }, draft) {
    const sections = sectionsOf(text);
    const ids = (section: string) => (sections.get(section) ?? []).map(({ words }) => words[0] ?? '');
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
    addLinks(sections, draft);
    draft.requireDeclaredEnds();
    // A title is often a paragraph, and the file's name is what its users call the model.
    if (!draft.choices.fileName) draft.name = sections.get('TITLE')?.[0]?.words.join(' ').slice(0, 80);
    if (!/^[ \t]*\[END\]/im.test(text))
      draft.notes.push('The file has no [END]. If it was cut off, links may be missing.');
    const kind = ids('RESERVOIRS').length > 0 ? 'reservoir' : 'tank';
    draft.usual = {
      sources: ids(`${kind.toUpperCase()}S`),
      sinks: ids('JUNCTIONS'),
      kinds: [kind, 'junction'],
    };
    const unread = [...sections.keys()]
      .filter((name) => !READ.includes(name))
      .map((name) => (name ? `[${name}]` : 'what precedes the first section'));
    draft.notes.push(
      `Only what joins what is read, not pressures, sizes or demands${unread.length > 0 ? `, nor ${unread.slice(0, 40).join(', ')}` : ''}.`,
    );
  },
};
