// How much Layercut takes in. Past a limit the refusal is quick, and says what to do instead.
import { Refusal } from '../text/refusal';

const MAX_BYTES = 50 * 2 ** 20;
const MAX_ARCS = 200_000;
const MAX_NODES = 200_000;
const MAX_RISKS = 200_000;
const MAX_MEMBERSHIPS = 1_000_000;
const MAX_DEPTH = 200;
/** As many as a spreadsheet has. */
const MAX_COLUMNS = 16_384;

/** Deflate expands at most about a thousand times, so inflating this much at once cannot overshoot the limit by much. */
const INFLATED_AT_ONCE = 8192;

export function feed(inflater: { push(chunk: Uint8Array, last: boolean): void }, bytes: Uint8Array): void {
  for (let at = 0; at < bytes.length; at += INFLATED_AT_ONCE)
    inflater.push(bytes.subarray(at, at + INFLATED_AT_ONCE), at + INFLATED_AT_ONCE >= bytes.length);
}

export function checkBytes(bytes: number, what = 'The file'): void {
  if (bytes <= MAX_BYTES) return;
  throw new Refusal(`${what} is over the limit of 50 MB. Save only its arcs, as an edge list or CSV.`);
}

export function checkSize(nodes: number, arcs: number): void {
  if (nodes <= MAX_NODES && arcs <= MAX_ARCS) return;
  const limit = arcs > MAX_ARCS ? '200,000 arcs' : '200,000 nodes';
  throw new Refusal(`The network is over the limit of ${limit}. Keep only the part around the terminals.`);
}

/** A membership is one risk of one arc or node. */
export function checkRiskCount(risks: number, memberships: number): void {
  if (risks <= MAX_RISKS && memberships <= MAX_MEMBERSHIPS) return;
  const limit = risks > MAX_RISKS ? '200,000 risks' : '1,000,000 mentions of a risk by an arc or a node';
  throw new Refusal(`The network is over the limit of ${limit}. Keep only the risks that parts share.`);
}

export function checkColumns(columns: number): void {
  if (columns > MAX_COLUMNS)
    throw new Refusal('A row is over the limit of 16,384 cells. Give one arc a line.');
}

export function checkDepth(depth: number, place: () => string): void {
  if (depth <= MAX_DEPTH) return;
  throw new Refusal(
    `${place()}: the nesting is over the limit of ${MAX_DEPTH} levels. Save the network as a flat list of arcs.`,
  );
}
