// XML as it comes, or as a tree of elements that know their place. Namespace prefixes are dropped, and a DTD is never
// acted on.
import { SaxesParser } from 'saxes';
import { checkDepth } from '../limits';
import { type Place, placeIn, refusalAt } from './draft';
import { NAMED_CHARACTERS } from './entities';

export type Attributes = Readonly<Record<string, string | undefined>>;

interface XmlListener {
  readonly open: (tag: string, attributes: Attributes, offset: number) => void;
  readonly text?: (text: string) => void;
  readonly close?: (tag: string) => void;
}

export const withoutPrefix = (name: string): string => name.slice(name.indexOf(':') + 1);

/**
 * Versions 1 and 2 of Layercut, like other programs, wrote references such as `&#1;` to characters that XML forbids.
 * The parser takes these only as named entities.
 */
const withNamedReferences = (text: string, entities: Record<string, string>): string =>
  text.replace(/<!\[CDATA\[[\s\S]*?(?:\]\]>|$)|&#(\d{1,5}|x[\da-f]{1,4});/gi, (whole, number?: string) => {
    const code = Number(`0${number}`);
    if (!(code <= 0xffff)) return whole;
    entities[`_${number}`] = String.fromCharCode(code);
    return `&_${number};`;
  });

export function scanXml(original: string, { open, text: onText = () => {}, close }: XmlListener): void {
  const parser = new SaxesParser({ xmlns: false, position: false });
  Object.assign(parser.ENTITIES, NAMED_CHARACTERS);
  // Editors and pasting leave blank lines before the declaration, where XML allows none.
  const declared = original.replace(/^(\s+)(<\?xml[^>]*>)/, '$2$1');
  const text = declared.includes('&#') ? withNamedReferences(declared, parser.ENTITIES) : declared;
  const here: Place = () => placeIn(text, Math.min(parser.position, text.trimEnd().length))();
  let depth = 0;
  parser.on('error', ({ message }) => {
    if (message === 'disallowed character.') return;
    const cause = /^(unclosed tag|unexpected end)/.test(message)
      ? 'It ends with tags still open. Is it cut off, or is there a bare "&"?'
      : message.slice(0, 200).replace(/^./, (first) => first.toUpperCase());
    throw refusalAt(here, `the XML is not well formed. ${cause}`);
  });
  parser.on('doctype', (doctype) => {
    if (doctype.includes('<!ENTITY'))
      throw refusalAt(here, 'the file defines XML entities, which are not expanded. Save it without them.');
  });
  parser.on('opentag', ({ name, attributes }) => {
    checkDepth(++depth, here);
    open(withoutPrefix(name), attributes, parser.position);
  });
  parser.on('closetag', ({ name }) => {
    depth--;
    close?.(withoutPrefix(name));
  });
  parser.on('text', onText);
  parser.on('cdata', onText);
  parser.write(text).close();
}

export class Element {
  /** Its own text, as it stands. */
  text = '';
  readonly elements: Element[] = [];

  constructor(
    readonly tag: string,
    readonly attributes: Attributes,
    readonly place: Place,
  ) {}

  children(tag: string): Element[] {
    return this.elements.filter((element) => element.tag === tag);
  }

  descendants(tag: string): Element[] {
    return this.elements.flatMap((element) => (element.tag === tag ? [element] : element.descendants(tag)));
  }
}

/** The root element. */
export function parseXml(text: string): Element {
  const document = new Element('', {}, placeIn(text, 0));
  const open = [document];
  scanXml(text, {
    open(tag, attributes, offset) {
      const element = new Element(tag, attributes, placeIn(text, offset));
      open.at(-1)?.elements.push(element);
      open.push(element);
    },
    text(piece) {
      (open.at(-1) ?? document).text += piece;
    },
    close: () => open.pop(),
  });
  return document.elements[0] ?? document;
}
