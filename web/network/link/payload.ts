// A network as one word of a link: `v<version>.<deflated columns, base64url>.<checksum of all before it>`.
import { Deflate, Inflate, strFromU8, strToU8 } from 'fflate';
import { Refusal } from '../../text/refusal';
import { VERSION } from '../fields';
import { checkBytes, feed } from '../limits';
import type { Network } from '../model';
import { checksum } from './checksum';
import { fromColumns, toColumns } from './columns';

/** Mail programs, chat and QR codes carry a link of this many characters. */
export const MAX_LINK_LENGTH = 2000;
/** What a payload may take and still leave room for the address and the other keys. */
const ROOMY = 1750;

export const damagedLink = (): Refusal =>
  new Refusal('This link is damaged or cut off. Ask for the whole link again, or for the network as a file.');

/** Where the names, the shape, the positions and the figures start. Each has its own alphabet, and compresses best apart. */
const STRETCHES = [0, 3, 8, 10];
/** The columns of the arcs' first ends, and of the nodes' x and y. */
const [FROM, X, Y] = [5, 8, 9];

function encode(columns: readonly unknown[], version: number): string {
  let bytes = '';
  const deflate = new Deflate({ level: (columns[FROM] as number[]).length > 5000 ? 1 : 9 }, (chunk) => {
    bytes += strFromU8(chunk, true);
  });
  for (const [at, start] of STRETCHES.entries()) {
    const end = STRETCHES[at + 1];
    const text = JSON.stringify(columns.slice(start, end)).slice(at === 0 ? 0 : 1);
    deflate.push(strToU8(end ? `${text.slice(0, -1)},` : text), !end);
    if (end) deflate.flush();
  }
  const body = `v${version}.${btoa(bytes).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')}`;
  return `${body}.${checksum(body)}`;
}

/** Positions to this many significant digits of the drawing's extent, or better. */
function withRoundedPositions(columns: readonly unknown[], significant: number): unknown[] {
  const axes = [columns[X], columns[Y]] as (number | null)[][];
  const extents = axes.map((axis) => {
    const values = axis.filter((value) => value !== null).sort((a, b) => a - b);
    return (values.at(-1) ?? 0) - (values[0] ?? 0);
  });
  const digits = Math.ceil(significant - Math.log10(Math.max(...extents)));
  const round = (value: number | null) => value && Number(value.toFixed(Math.min(100, Math.max(0, digits))));
  return columns.toSpliced(X, 2, ...axes.map((axis) => axis.map(round)));
}

/** Rounds positions only where that makes the difference between a link that travels and one that does not. */
export function fitted(columns: readonly unknown[], version: number): string {
  const exact = encode(columns, version);
  if (exact.length <= ROOMY || exact.length > 4 * MAX_LINK_LENGTH) return exact;
  const fine = encode(withRoundedPositions(columns, 3), version);
  const rounded = fine.length <= ROOMY ? fine : encode(withRoundedPositions(columns, 2), version);
  return rounded.length < Math.min(exact.length, MAX_LINK_LENGTH) ? rounded : exact;
}

const payloads = new WeakMap<Network, string>();

/** Everything but positions is kept exactly, and those too where there is room. */
export function toPayload(network: Network): string {
  const payload = payloads.get(network) ?? fitted(toColumns(network), VERSION);
  payloads.set(network, payload);
  return payload;
}

function inflate(base64: string): string {
  const bytes = strToU8(atob(base64.replaceAll('-', '+').replaceAll('_', '/')), true);
  const decoder = new TextDecoder('utf-8', { fatal: true });
  let [text, size] = ['', 0];
  const stream = new Inflate((chunk, last) => {
    size += chunk.length;
    checkBytes(size, 'The network in this link');
    text += decoder.decode(chunk, { stream: !last });
  });
  feed(stream, bytes);
  return text;
}

export function fromPayload(payload: string): Network {
  checkBytes(payload.length, 'This link');
  const [, body = '', version, base64 = '', check] = /^(v(\d+)\.([\w-]+))\.([\da-f]{8})$/.exec(payload) ?? [];
  const claimed = version ?? /^v(\d{1,6})\./.exec(payload)?.[1];
  if (Number(claimed) > VERSION) {
    throw new Refusal(
      `This link is of version ${Number(claimed)}, and this Layercut reads up to version ${VERSION}. Open it in a newer Layercut; if there is none, the link is damaged.`,
    );
  }
  if (!/^[1-9]/.test(version ?? '') || check !== checksum(body)) throw damagedLink();
  let network: Network | undefined;
  try {
    network = fromColumns(JSON.parse(inflate(base64)), Number(version));
  } catch (error) {
    if (error instanceof Refusal) throw error;
  }
  if (!network) throw damagedLink();
  if (Number(version) === VERSION) payloads.set(network, payload);
  return network;
}
