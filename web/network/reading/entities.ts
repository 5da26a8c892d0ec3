// Character entities, which GML, GraphML and DOT all use.

/** HTML's names for the characters from U+00C0 on, which GML prescribes. */
const LATIN_1 =
  'Agrave Aacute Acirc Atilde Auml Aring AElig Ccedil Egrave Eacute Ecirc Euml Igrave Iacute Icirc Iuml ETH Ntilde Ograve Oacute Ocirc Otilde Ouml times Oslash Ugrave Uacute Ucirc Uuml Yacute THORN szlig agrave aacute acirc atilde auml aring aelig ccedil egrave eacute ecirc euml igrave iacute icirc iuml eth ntilde ograve oacute ocirc otilde ouml divide oslash ugrave uacute ucirc uuml yacute thorn yuml';

export const NAMED_CHARACTERS: Readonly<Record<string, string>> = {
  ...{ quot: '"', amp: '&', apos: "'", lt: '<', gt: '>', nbsp: '\u00a0' },
  ...Object.fromEntries(LATIN_1.split(' ').map((name, at) => [name, String.fromCharCode(0xc0 + at)])),
};

/** An entity that is not known stays as it is written; none is ever expanded from a file's own definitions. */
export const decodeEntities = (text: string): string =>
  text.replace(/&(?:#(\d{1,7}|x[\da-f]{1,6})|([a-z]{2,6}));/gi, (entity, number?: string, name = '') => {
    const code = Number(`0${number}`);
    return code <= 0x10ffff ? String.fromCodePoint(code) : (NAMED_CHARACTERS[name] ?? entity);
  });

const ESCAPES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

/** Text for XML, as content or a quoted attribute. Line ends and outer spaces are escaped too: parsers tidy them. */
export const encodeEntities = (text: string): string =>
  text.replace(
    /[&<>"\p{Cc}\p{Cs}]|^\s|\s$/gu,
    (character) => ESCAPES[character] ?? `&#${character.codePointAt(0)};`,
  );

/** XML has no way to write most control characters. Workbooks spell them as `_x0001_`, and so does Layercut's GraphML. */
export const spellForbidden = (text: string): string =>
  text.replace(
    /(?![\t\n\r\x7f-\x9f])[\p{Cc}\p{Cs}\ufffe\uffff]|_(?=x[\dA-Fa-f]{4})/gu,
    (character) => `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`,
  );

export const readSpelt = (text: string): string =>
  text.replace(/_x([\dA-Fa-f]{4})_/g, (_, code) => String.fromCharCode(Number.parseInt(code, 16)));
