// SNDlib's networks, native and as XML: nodes with their coordinates, and links with any capacity already installed.
import { parseNumber } from '../../text/numbers';
import { Refusal } from '../../text/refusal';
import { counted, quote } from '../../text/wording';
import { isOnEarth } from '../map-frame';
import { type Draft, type Format, type Place, refusalAt } from '../reading/draft';
import { Scanner } from '../reading/scanner';
import { type Element, parseXml } from '../reading/xml';

interface Site {
  readonly id: string;
  readonly place: Place;
  readonly x?: number;
  readonly y?: number;
}

function addSites(sites: readonly Site[], geographical: boolean, draft: Draft): void {
  const onEarth = geographical && sites.every(({ x = 0, y = 0 }) => isOnEarth({ x, y }));
  const [across, down] = onEarth ? ['longitude', 'latitude'] : ['x', 'y'];
  for (const { id, place, x, y } of sites) {
    const fields = new Map<string, string>();
    if (x !== undefined && y !== undefined) fields.set(across, String(x)).set(down, String(y));
    draft.declare(id, { place, fields });
  }
}

/**
 * A link with nothing installed is one that a planner may yet equip. It joins its ends, but meets no demand; and since
 * an arc of capacity 0 never works, it gets that capacity only where a demand is asked.
 */
function addLink(
  [name = '', from = '', to = '', capacity = '0']: (string | undefined)[],
  place: Place,
  draft: Draft,
): void {
  const fields = new Map([['name', name]]);
  if (parseNumber(capacity) !== 0 || draft.choices.demand) fields.set('capacity', capacity);
  draft.add({ from, to, directed: false, fields, place });
}

const GAP = /\s+|[#?].*/y;
const WORD = /[^\s()]+/y;

/** The words in the brackets that come next, at any depth. */
function takeList(scanner: Scanner): string[] | undefined {
  if (!scanner.take('(')) return undefined;
  const words: string[] = [];
  for (let depth = 1; depth > 0; ) {
    if (scanner.take('(')) depth++;
    else if (scanner.take(')')) depth--;
    else words.push(scanner.take(WORD) ?? scanner.expected('")"'));
  }
  return words;
}

/** An entry is a name, a pair in brackets, any figures, and any lists. Returns the name, the pair and the first figure. */
function takeEntry(scanner: Scanner, section: string): (string | undefined)[] {
  const name = scanner.take(WORD) ?? scanner.expected(`the ")" that closes ${section}`);
  const { place } = scanner;
  const pair = takeList(scanner);
  if (section !== 'NODES' && pair?.length !== 2)
    throw refusalAt(place, `${quote(name)} needs its two ends in brackets, as in "L1 ( A B )".`);
  // A link has four figures and a demand three. The next name may be a number too.
  const count = section === 'LINKS' ? 4 : section === 'DEMANDS' ? 3 : 0;
  const figures = Array.from({ length: count }, () => scanner.take(/(?:[-+.\d][^\s()]*|UNLIMITED)/y));
  while (takeList(scanner));
  return [name, pair?.[0], pair?.[1], figures[0]];
}

/** Returns the number of demands. */
function readNative(text: string, draft: Draft): number {
  const type = /type:\s*(\w+)/.exec(text.slice(0, 200))?.[1] ?? 'network';
  if (type !== 'network')
    throw new Refusal(`This SNDlib file holds a ${quote(type)}. Open the network's own file.`);
  const scanner = new Scanner(text, GAP);
  const sites: Site[] = [];
  let demands = 0;
  while (scanner.next) {
    const section = scanner.take(/[A-Z_]+(?=\s*\()/y) ?? scanner.expected('a section such as "LINKS ("');
    if (!/^(NODES|LINKS|DEMANDS)$/.test(section)) takeList(scanner);
    else {
      for (scanner.take('('); !scanner.take(')'); ) {
        const { place } = scanner;
        const entry = takeEntry(scanner, section);
        const [id = '', x = '', y = ''] = entry;
        if (section === 'NODES') sites.push({ id, place, x: parseNumber(x), y: parseNumber(y) });
        else if (section === 'LINKS') addLink(entry, place, draft);
        else demands++;
      }
    }
  }
  // The native format does not say which its coordinates are. Pixels are whole.
  addSites(
    sites,
    sites.some(({ x = 0, y = 0 }) => !Number.isInteger(x) || !Number.isInteger(y)),
    draft,
  );
  return demands;
}

function readXml(text: string, draft: Draft): number {
  const root = parseXml(text);
  const [structure] = root.descendants('networkStructure');
  if (!structure)
    throw new Refusal("This SNDlib file has no <networkStructure>. Open the network's own file.");
  const value = (element: Element | undefined, tag: string) => element?.descendants(tag)[0]?.text.trim();
  const sites = structure.descendants('node').map((node) => ({
    id: node.attributes.id ?? '',
    place: node.place,
    x: parseNumber(value(node, 'x') ?? ''),
    y: parseNumber(value(node, 'y') ?? ''),
  }));
  addSites(sites, structure.children('nodes')[0]?.attributes.coordinatesType === 'geographical', draft);
  for (const link of structure.descendants('link')) {
    const capacity = value(link.children('preInstalledModule')[0], 'capacity');
    addLink([link.attributes.id, value(link, 'source'), value(link, 'target'), capacity], link.place, draft);
  }
  return root.descendants('demand').length;
}

export const sndlib: Format = {
  names: ['sndlib'],
  title: 'an SNDlib network',
  recognises: ({ text }) =>
    /^\s*</.test(text)
      ? /<(\w+:)?networkStructure\b|xmlns="http:\/\/sndlib/.test(text.slice(0, 5000))
      : /^\s*\?SNDlib/i.test(text) ||
        (/^[ \t]*NODES[ \t]*\(/m.test(text) && /^[ \t]*LINKS[ \t]*\(/m.test(text)),
  read({ text }, draft) {
    draft.bothWays = 'possibly';
    const demands = /^\s*</.test(text) ? readXml(text, draft) : readNative(text, draft);
    draft.requireDeclaredEnds();
    const bare = draft.arcs.filter(({ fields }) => !fields.has('capacity')).length;
    if (bare > 0)
      (bare < draft.arcs.length ? draft.cautions : draft.notes).push(
        `Nothing is installed on ${counted(bare, 'link')}. Each is kept, without a capacity: give it one before you add a demand.`,
      );
    const unread = demands > 0 ? `, nor ${counted(demands, 'demand')}` : '';
    draft.notes.push(
      `A link's capacity is the one already installed, if any. Costs and further modules are not read${unread}.`,
    );
  },
};
