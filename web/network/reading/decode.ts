// From a file's bytes to its text, with \n line ends and no byte-order marks.

import { Refusal } from '../../text/refusal';
import { quote } from '../../text/wording';
import { checkBytes } from '../limits';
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

function decodeAs(encoding: string, bytes: Uint8Array, fatal = false): string {
  let decoder: TextDecoder;
  try {
    decoder = new TextDecoder(encoding.replace(/^cp-?(?=125)/i, 'windows-'), { fatal });
  } catch {
    throw new Refusal(`${quote(encoding)} is no known encoding. Try utf-8, windows-1252 or shift_jis.`);
  }
  // Without streaming, some versions of Node decode windows-1252 as Latin-1.
  return decoder.encoding === 'utf-8'
    ? decoder.decode(bytes)
    : decoder.decode(bytes, { stream: true }) + decoder.decode();
}

/** UTF-16 without a mark shows in the zero half of every ASCII character. */
function utf16Of(bytes: Uint8Array, start: string): string | undefined {
  const head = bytes.subarray(0, 400);
  const zeros = (parity: number) => head.filter((byte, at) => byte === 0 && at % 2 === parity).length;
  if (start.startsWith('fffe')) return 'utf-16le';
  if (start.startsWith('feff')) return 'utf-16be';
  if (Math.abs(zeros(1) - zeros(0)) <= head.length / 8) return undefined;
  return zeros(1) > zeros(0) ? 'utf-16le' : 'utf-16be';
}

/** Text in a code page is hardly ever valid UTF-8 by chance. Where most of it is, any one reading would garble names. */
function refuseDamagedUtf8(lossy: string): void {
  const foreign = lossy.slice(0, 1_000_000).replace(/[ -~\s]+/g, '');
  if (foreign.replaceAll('\ufffd', '').length * 2 <= foreign.length) return;
  const place = placeIn(lossy, lossy.indexOf('\ufffd'));
  throw refusalAt(
    place,
    'a character here is not UTF-8, unlike the rest of the file. Type it again, and save as UTF-8.',
  );
}

function decodeBytes(bytes: Uint8Array, encoding: string | undefined): Decoded {
  const start = Array.from(bytes.subarray(0, 8), (byte) => byte.toString(16).padStart(2, '0')).join('');
  const binary = BINARY.find(([signature]) => signature.test(start));
  if (binary) throw new Refusal(`This file is ${binary[1]}.`);
  const known = encoding ?? utf16Of(bytes, start);
  if (known) return { text: decodeAs(known, bytes) };
  try {
    return { text: decodeAs('utf-8', bytes, true) };
  } catch {
    const head = decodeAs('utf-8', bytes.subarray(0, 200));
    const declared = /^<\?xml[^>]*encoding\s*=\s*["'](?!utf)([\w-]+)/i.exec(head)?.[1];
    if (declared) return { text: decodeAs(declared, bytes) };
    refuseDamagedUtf8(decodeAs('utf-8', bytes));
    const text = decodeAs('windows-1252', bytes.subarray(start.startsWith('efbbbf') ? 3 : 0));
    const first = text.search(/[^\0-\x7f]/);
    const word = /[\w.-]{0,20}[^\0-\x7f][^\s,;"<]{0,20}/.exec(text.slice(Math.max(0, first - 20)))?.[0] ?? '';
    return {
      text,
      guess: `The file is not UTF-8, so it was read as Windows-1252. If ${quote(word)} looks wrong, choose another encoding.`,
    };
  }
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
  checkBytes(data.length);
  const decoded = typeof data === 'string' ? { text: data } : decodeBytes(data, encoding);
  // DOS ends a file with a control character; joining files leaves their marks at the starts of lines.
  const lines = decoded.text.replace(/\r\n?/g, '\n').replace(/(^|\n)\ufeff+/g, '$1');
  const text = withoutFence(lines.endsWith('\x1a') ? lines.slice(0, -1) : lines);
  const zero = text.indexOf('\0');
  if (zero >= 0)
    throw refusalAt(placeIn(text, zero), 'this is not a text file, or it is damaged: it holds a zero byte.');
  if (!/\S/.test(text)) throw new Refusal('The file is empty. List one arc a line, such as "s a 0.9".');
  return { ...decoded, text };
}
