// The files in a workbook, inflated when asked for, and together no further than the limit on a file's size, whatever
// the archive claims.
import { strFromU8, Unzip, type UnzipFile, UnzipInflate } from 'fflate';
import { Refusal } from '../../../text/refusal';
import { checkBytes, feed } from '../../limits';
import { parseXml } from '../../reading/xml';

export const isZip = (bytes: Uint8Array): boolean => strFromU8(bytes.subarray(0, 4), true) === 'PK\x03\x04';

export const damagedWorkbook = (): Refusal =>
  new Refusal(
    'This workbook or zip archive is damaged or cut off. Save the sheet as CSV, or copy its cells and paste them.',
  );

function unpacking(step: () => void): void {
  try {
    step();
  } catch (error) {
    throw error instanceof Refusal ? error : damagedWorkbook();
  }
}

/** A part's name from the root, in the one spelling that all references to it come to. */
function pathOf(reference: string, from = ''): string {
  const steps = /^[\\/]/.test(reference) ? [] : from.split('/').slice(0, -1);
  for (const step of reference.split(/[\\/]/))
    if (step === '..') steps.pop();
    else if (step !== '.' && step !== '') steps.push(step);
  return steps.join('/').replaceAll('%20', ' ').toLowerCase();
}

export class Archive {
  private readonly files = new Map<string, UnzipFile>();
  private inflated = 0;

  constructor(bytes: Uint8Array) {
    const archive = new Unzip((file) => this.files.set(pathOf(file.name), file));
    archive.register(UnzipInflate);
    unpacking(() => feed(archive, bytes));
    // An archive ends in its directory, and a comment of at most 64 KB.
    if (!strFromU8(bytes.subarray(-66_000), true).includes('PK\x05\x06')) throw damagedWorkbook();
  }

  /** Of the parts not yet taken. */
  get names(): string[] {
    return [...this.files.keys()];
  }

  /** The text of a part. Each can be taken once, however many others point to it. */
  take(path: string): string | undefined {
    const file = this.files.get(path);
    if (!file) return undefined;
    this.files.delete(path);
    const decoder = new TextDecoder();
    let [text, whole] = ['', false];
    file.ondata = (error, chunk, last) => {
      if (error) throw error;
      this.inflated += chunk.length;
      checkBytes(this.inflated, 'The workbook, once inflated,');
      [text, whole] = [text + decoder.decode(chunk, { stream: !last }), last];
    };
    unpacking(() => file.start());
    if (!whole) throw damagedWorkbook();
    return text;
  }

  /** What a part points to; or the archive itself, given no path. A `kind` is the last word of a type, as `worksheet`. */
  relationships(path = ''): { id?: string; kind?: string; path: string }[] {
    const xml = this.take(path.replace(/[^/]*$/, '_rels/$&.rels'));
    return (xml ? parseXml(xml).elements : []).map(({ attributes: { Id, Type, Target = '' } }) => ({
      id: Id,
      kind: Type?.split('/').at(-1),
      path: pathOf(Target, path),
    }));
  }
}
