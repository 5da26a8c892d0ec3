// XML as a tree of elements that know their place. Namespace prefixes are dropped, and a DTD is never acted on.
import { XMLParser, XMLValidator } from 'fast-xml-parser';
import { messageOf, Refusal } from '../../text/refusal';
import { checkDepth } from '../limits';
import { type Place, placeIn, refusalAt } from './draft';
import { decodeEntities } from './entities';

/** The parser's ordered form: `{tag: children, ':@': attributes}`, or `{'#text': text}`. */
type Parsed = Record<string | symbol, unknown>;

const PLACE = XMLParser.getMetaDataSymbol() as unknown as symbol;

export class Element {
  readonly tag: string;

  constructor(
    private readonly parsed: Parsed,
    private readonly text: string,
  ) {
    this.tag = Object.keys(parsed).find((key) => key !== ':@') ?? '';
  }

  get place(): Place {
    return placeIn(this.text, (this.parsed[PLACE] as { startIndex?: number } | undefined)?.startIndex ?? 0);
  }

  private get parts(): Parsed[] {
    const parts = this.parsed[this.tag];
    return Array.isArray(parts) ? parts : [];
  }

  attribute(name: string): string | undefined {
    const value = (this.parsed[':@'] as Record<string, string> | undefined)?.[`@_${name}`];
    return value && decodeEntities(value);
  }

  /** The attributes that the element has, but for those named. */
  attributes(...except: string[]): [string, string][] {
    const names = Object.keys(this.parsed[':@'] ?? {}).map((key) => key.slice(2));
    return names.filter((name) => !except.includes(name)).map((name) => [name, this.attribute(name) ?? '']);
  }

  children(tag?: string): Element[] {
    const parts = this.parts.filter((part) => (tag ? tag in part : !('#text' in part || '#cdata' in part)));
    return parts.map((part) => new Element(part, this.text));
  }

  descendants(tag: string): Element[] {
    return this.children().flatMap((child) => (child.tag === tag ? [child] : child.descendants(tag)));
  }

  /** The element's own text, without the white space around it. */
  get content(): string {
    const pieces = this.parts.map((part) => {
      const literal = (part['#cdata'] as Parsed[] | undefined)?.[0]?.['#text'];
      return literal === undefined ? (part['#text'] ?? '') : String(literal).replaceAll('&', '&amp;');
    });
    return decodeEntities(pieces.join('').trim());
  }
}

function checkNesting(text: string): void {
  let depth = 0;
  for (const { 0: tag, index } of text.matchAll(
    /<!--[\s\S]*?(?:-->|$)|<!\[CDATA\[[\s\S]*?(?:\]\]>|$)|<\/|\/>|<(?![!?])/g,
  )) {
    if (tag === '<') checkDepth(++depth, placeIn(text, index));
    else if (tag.length === 2) depth--;
  }
}

export function parseXml(original: string): Element {
  const entity = /<!DOCTYPE/.test(original) ? original.indexOf('<!ENTITY') : -1;
  if (entity >= 0)
    throw refusalAt(
      placeIn(original, entity),
      'the file defines XML entities, which are not expanded. Save it without them.',
    );
  // Editors and pasting leave blank lines before the declaration, where XML allows none.
  const text = original.replace(/^(\s+)<\?xml[^>\n]*>/, '$1');
  checkNesting(text);
  const verdict = XMLValidator.validate(text);
  if (verdict !== true) {
    const { line, msg } = verdict.err;
    const unclosed = msg.startsWith("Invalid '[");
    const place = unclosed ? placeIn(text, text.trimEnd().length) : () => `Line ${line}`;
    throw refusalAt(
      place,
      `the XML is not well formed. ${unclosed ? 'It ends with tags still open. Is it cut off?' : msg.slice(0, 200)}`,
    );
  }
  const parser = new XMLParser({
    preserveOrder: true,
    ignoreAttributes: false,
    ignorePiTags: true,
    ignoreDeclaration: true,
    removeNSPrefix: true,
    parseTagValue: false,
    processEntities: false,
    trimValues: false,
    cdataPropName: '#cdata',
    captureMetaData: true,
    maxNestedTags: Infinity,
    jPath: false,
  });
  try {
    return new Element({ document: parser.parse(text) }, text);
  } catch (error) {
    throw new Refusal(`The XML could not be read: ${messageOf(error).slice(0, 200)}`);
  }
}
