// From a file's bytes to its text, with \n line ends and no byte-order marks.

import { analyse } from 'chardet';
import { Refusal } from '../../text/refusal';
import { quote } from '../../text/wording';
import { attempted } from '../plumbing';
import { placeIn, refusalAt } from './draft';

const BINARY: readonly [RegExp, string][] = [
  [
    /^d0cf11e0/,
    'an old Excel workbook (.xls), or one with a password, which Layercut does not read. Save it as .xlsx or CSV',
  ],
  [/^(1f8b|425a68..314159|fd377a58)/, 'compressed. Unpack it first'],
  [
    /^(89504e47|ffd8ff|47494638..61|255044462d)/,
    'a picture or a PDF. Draw the network in the editor, or list its arcs',
  ],
  [/^(fffe0000|0000feff)/, 'in UTF-32. Save it as UTF-8'],
];

/** The detector takes a second a megabyte, so it is shown only the first line that is not ASCII, up to this length. */
const SAMPLE = 1000;
/** What the detector gives text that is valid in a Unicode encoding. Its guesses among code pages garble short files. */
const SURE = 80;

function unicodeOf(bytes: Uint8Array): string | undefined {
  const start = bytes.findIndex((byte) => byte > 0x7f);
  if (start < 0) return 'utf-8';
  const end = bytes.indexOf(0x0a, start) + 1 || bytes.length;
  const matches = analyse(bytes.subarray(start, Math.min(end, start + SAMPLE)));
  return matches.find(({ name, confidence }) => /^UTF-(8|16)/.test(name) && confidence >= SURE)?.name;
}

function decodeAs(encoding: string, bytes: Uint8Array, fatal: boolean): string {
  const decoder = attempted(() => new TextDecoder(encoding.replace(/^cp-?(?=125)/i, 'windows-'), { fatal }));
  if (!decoder)
    throw new Refusal(`${quote(encoding)} is no known encoding. Try utf-8, windows-1252 or shift_jis.`);
  try {
    // Without streaming, some versions of Node decode windows-1252 as Latin-1.
    return decoder.decode(bytes, { stream: decoder.encoding !== 'utf-8' }) + decoder.decode();
  } catch {
    const lossy = decodeAs(encoding, bytes, false);
    throw refusalAt(
      placeIn(lossy, lossy.indexOf('\ufffd')),
      `a character here is not ${encoding}, as the file is elsewhere. Type it again, or give --encoding.`,
    );
  }
}

function decodeBytes(bytes: Uint8Array, encoding: string | undefined): Decoded {
  const start = Array.from(bytes.subarray(0, 8), (byte) => byte.toString(16).padStart(2, '0')).join('');
  const binary = BINARY.find(([signature]) => signature.test(start));
  if (binary) throw new Refusal(`This file is ${binary[1]}.`);
  const known = encoding ?? unicodeOf(bytes);
  const text = decodeAs(known ?? 'windows-1252', bytes, encoding === undefined);
  if (known) return { text };
  const first = text.search(/[^\0-\x7f]/);
  const word = /[\w.-]{0,20}[^\0-\x7f][^\s,;"<]{0,20}/.exec(text.slice(Math.max(0, first - 20)))?.[0] ?? '';
  return {
    text,
    guess: `The file is not UTF-8, so it was read as Windows-1252. If ${quote(word)} looks wrong, choose another encoding.`,
  };
}

interface Decoded {
  readonly text: string;
  /** A note, where the encoding had to be guessed. */
  readonly guess?: string;
}

/** Text copied from Markdown comes in a fence. Its first line stays, empty, so that lines keep their numbers. */
function withoutFence(text: string): string {
  const opening = /^\s*```.*/.exec(text)?.[0];
  const fenced = opening !== undefined && text.trimEnd().endsWith('\n```');
  return fenced ? opening.replace(/```.*/, '') + text.slice(opening.length, text.lastIndexOf('```')) : text;
}

export function decode(data: Uint8Array | string, encoding?: string): Decoded {
  const decoded = typeof data === 'string' ? { text: data } : decodeBytes(data, encoding);
  // DOS ends a file with a control character; joining files leaves their marks at the starts of lines.
  const lines = decoded.text.replace(/\r\n?/g, '\n').replace(/(^|\n)\ufeff+/g, '$1');
  const text = withoutFence(lines.endsWith('\x1a') ? lines.slice(0, -1) : lines);
  const zero = text.indexOf('\0');
  if (zero >= 0)
    throw refusalAt(
      placeIn(text, zero),
      'this is not a text file, or it is damaged: it holds a zero byte. For UTF-16 without a byte-order mark, give --encoding utf-16le.',
    );
  if (!/\S/.test(text)) throw new Refusal('The file is empty. List one arc a line, such as "s a 0.9".');
  return { ...decoded, text };
}
