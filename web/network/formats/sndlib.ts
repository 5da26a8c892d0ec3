// SNDlib's networks, native and as XML: nodes with their coordinates, and links with any capacity already installed.
import { parseNumber } from '../../text/numbers';
import { Refusal } from '../../text/refusal';
import { counted, quote } from '../../text/wording';
import { isOnEarth } from '../map-frame';
import { type Draft, type Format, type Place, placeIn, refusalAt } from '../reading/draft';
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

/** A link with nothing installed is one that a planner may yet equip, not one that carries nothing. */
function addLink(
  [name = '', from = '', to = '', capacity = '0']: (string | undefined)[],
  place: Place,
  draft: Draft,
): void {
  const fields = new Map([['name', name]]);
  if (parseNumber(capacity) !== 0) fields.set('capacity', capacity);
  draft.add({ from, to, directed: false, fields, place });
}

const NODE = /^([^\s()]+)\s*(?:\(\s*([^\s()]+)\s+([^\s()]+)\s*\))?$/;
const LINK = /^([^\s()]+)\s*\(\s*([^\s()]+)\s+([^\s()]+)\s*\)\s*([^\s()]+)?/;

/** Returns the number of demands. */
function readNative(text: string, draft: Draft): number {
  const type = /type:\s*(\w+)/.exec(text.slice(0, 200))?.[1] ?? 'network';
  if (type !== 'network')
    throw new Refusal(`This SNDlib file holds a ${quote(type)}. Open the network's own file.`);
  const sites: Site[] = [];
  let [section, depth, demands] = ['', 0, 0];
  for (const { 0: whole, index } of text.matchAll(/\S.*/g)) {
    const [line, place] = [whole.replace(/^\?.*|(^|\s)#.*/, '').trim(), placeIn(text, index)];
    const inside = depth === 1 && line !== ')' && line !== '' ? section : '';
    if (depth === 0 && line) section = /^([A-Z_]+)\s*\(\s*\)?$/.exec(line)?.[1] ?? '?';
    depth += line.split('(').length - line.split(')').length;
    const words = inside === 'NODES' ? NODE.exec(line) : inside === 'LINKS' ? LINK.exec(line) : [];
    if (section === '?' || !words)
      throw refusalAt(place, `${quote(line)} does not follow SNDlib's native format.`);
    const [, id = '', x = '', y = ''] = words;
    if (inside === 'NODES') sites.push({ id, place, x: parseNumber(x), y: parseNumber(y) });
    if (inside === 'LINKS') addLink(words.slice(1), place, draft);
    if (inside === 'DEMANDS') demands++;
  }
  if (depth !== 0)
    throw refusalAt(placeIn(text, text.trimEnd().length), `${section} is never closed. Is the file cut off?`);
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
  const value = (element: Element | undefined, tag: string) => element?.descendants(tag)[0]?.content;
  const sites = structure.descendants('node').map((node) => ({
    id: node.attribute('id') ?? '',
    place: node.place,
    x: parseNumber(value(node, 'x') ?? ''),
    y: parseNumber(value(node, 'y') ?? ''),
  }));
  addSites(sites, structure.children('nodes')[0]?.attribute('coordinatesType') === 'geographical', draft);
  for (const link of structure.descendants('link')) {
    const capacity = value(link.children('preInstalledModule')[0], 'capacity');
    addLink(
      [link.attribute('id'), value(link, 'source'), value(link, 'target'), capacity],
      link.place,
      draft,
    );
  }
  return root.descendants('demand').length;
}

export const sndlib: Format = {
  names: ['sndlib'],
  title: 'an SNDlib network',
  recognises: ({ text }) =>
    /^\s*</.test(text)
      ? /<(\w+:)?networkStructure\b|xmlns="http:\/\/sndlib/.test(text.slice(0, 5000))
      : /^\s*\?SNDlib/i.test(text) || (/^NODES \($/m.test(text) && /^LINKS \($/m.test(text)),
  read({ text }, draft) {
    draft.bothWays = 'possibly';
    const demands = /^\s*</.test(text) ? readXml(text, draft) : readNative(text, draft);
    draft.requireDeclaredEnds();
    const unread = demands > 0 ? `, nor ${counted(demands, 'demand')}` : '';
    draft.notes.push(
      `A link's capacity is the one already installed, if any. Costs and further modules are not read${unread}.`,
    );
  },
};
