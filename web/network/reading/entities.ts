// Character entities, which GML, GraphML and DOT all use.

/** HTML's names for the characters from U+00C0 on, which GML prescribes. */
const LATIN_1 =
  'Agrave Aacute Acirc Atilde Auml Aring AElig Ccedil Egrave Eacute Ecirc Euml Igrave Iacute Icirc Iuml ETH Ntilde Ograve Oacute Ocirc Otilde Ouml times Oslash Ugrave Uacute Ucirc Uuml Yacute THORN szlig agrave aacute acirc atilde auml aring aelig ccedil egrave eacute ecirc euml igrave iacute icirc iuml eth ntilde ograve oacute ocirc otilde ouml divide oslash ugrave uacute ucirc uuml yacute thorn yuml';

const NAMED = new Map([
  ...Object.entries({ quot: 34, amp: 38, apos: 39, lt: 60, gt: 62, nbsp: 160 }),
  ...LATIN_1.split(' ').map((name, at) => [name, 0xc0 + at] as const),
]);

/** An entity that is not known stays as it is written; none is ever expanded from a file's own definitions. */
export const decodeEntities = (text: string): string =>
  text.replace(/&(?:#(\d{1,7}|x[\da-f]{1,6})|([a-z]{2,6}));/gi, (entity, number?: string, name?: string) => {
    const code = number ? Number(`0${number}`) : NAMED.get(name ?? '');
    return code !== undefined && code <= 0x10ffff ? String.fromCodePoint(code) : entity;
  });

const ESCAPES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

/** Text for XML, as content or a quoted attribute. Line ends and outer spaces are escaped too: parsers tidy them. */
export const encodeEntities = (text: string): string =>
  text.replace(
    /[&<>"\p{Cc}\p{Cs}]|^\s|\s$/gu,
    (character) => ESCAPES[character] ?? `&#${character.codePointAt(0)};`,
  );
