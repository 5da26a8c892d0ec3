// The XML parts of a workbook, inflated no further than the limit on a file's size, whatever the archive claims.
import { strFromU8, Unzip, UnzipInflate } from 'fflate';
import { Refusal } from '../../../text/refusal';
import { checkBytes, INFLATED_AT_ONCE } from '../../limits';
import { decodeEntities } from '../../reading/entities';

const PART =
  /^xl\/(workbook\.xml|_rels\/workbook\.xml\.rels|sharedStrings\.xml|styles\.xml|worksheets\/[^/]+\.xml)$/i;

export const isZip = (bytes: Uint8Array): boolean => strFromU8(bytes.subarray(0, 4), true) === 'PK\x03\x04';

export const damagedWorkbook = (): Refusal =>
  new Refusal(
    'This workbook or zip archive is damaged or cut off. Save the sheet as CSV, or copy its cells and paste them.',
  );

/** Every name in the archive, in lower case, with the text of those that are needed. */
export function partsOf(bytes: Uint8Array): Map<string, string> {
  const parts = new Map<string, string>();
  let [size, unfinished] = [0, 0];
  const archive = new Unzip((file) => {
    const name = file.name.replaceAll('\\', '/').replace(/^\//, '').toLowerCase();
    parts.set(name, '');
    if (!PART.test(name)) return;
    const decoder = new TextDecoder();
    unfinished++;
    file.ondata = (error, chunk, last) => {
      if (error) throw error;
      size += chunk.length;
      checkBytes(size, 'The workbook, once inflated,');
      parts.set(name, parts.get(name) + decoder.decode(chunk, { stream: !last }));
      if (last) unfinished--;
    };
    file.start();
  });
  archive.register(UnzipInflate);
  try {
    for (let at = 0; at < bytes.length; at += INFLATED_AT_ONCE)
      archive.push(bytes.subarray(at, at + INFLATED_AT_ONCE), at + INFLATED_AT_ONCE >= bytes.length);
  } catch (error) {
    throw error instanceof Refusal ? error : damagedWorkbook();
  }
  // An archive ends in its directory, and a comment of at most 64 KB.
  if (unfinished > 0 || !strFromU8(bytes.subarray(-66_000), true).includes('PK\x05\x06'))
    throw damagedWorkbook();
  return parts;
}

export interface Tag {
  /** Without its namespace, and after a slash if the tag closes an element. */
  readonly name: string;
  /** The text that follows it. */
  readonly text: string;
  readonly attribute: (name: string) => string | undefined;
}

/** A sheet may have millions of elements, too many to build a tree of, so its tags are read as they come. */
export function* tagsOf(xml = ''): Generator<Tag> {
  for (const [, slash, name, attributes = '', text = ''] of xml.matchAll(
    /<(\/?)(?:\w{1,20}:)?(\w{1,40})((?:[^<>"]|"[^<"]*"){0,4000})>([^<]*)/g,
  )) {
    const attribute = (wanted: string): string | undefined => {
      for (const [, key, , value = ''] of attributes.matchAll(/(\w{1,40})=(["'])(.*?)\2/g))
        if (key === wanted) return decodeEntities(value);
      return undefined;
    };
    yield { name: `${slash}${name}`, text: attributes.endsWith('/') ? '' : text, attribute };
  }
}
