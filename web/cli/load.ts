// The NETWORK operand: a file, standard input, a share link or an example.
import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { basename } from 'node:path';
import type { Readable } from 'node:stream';
import { exampleNetwork } from '../network/examples';
import { checkBytes } from '../network/limits';
import { isLink, parseFragment } from '../network/link';
import type { Network } from '../network/model';
import { withOverrides } from '../network/nodes';
import { readNetwork } from '../network/read';
import { messageOf, Refusal } from '../network/refusal';
import type { Arguments, Flags } from './command';
import { note } from './terminal';

export const NETWORK_FLAGS: Flags = {
  source: { value: 'NODE', help: 'the source, by id or unique label' },
  sink: { value: 'NODE', help: 'the sink' },
  p: { value: 'P', help: "set every arc's probability" },
  format: { value: 'NAME', help: "the file's format, if it is not told right from the content" },
  column: { value: 'NAME', help: 'the column or attribute that holds the probabilities' },
  encoding: { value: 'NAME', help: "the file's encoding, such as windows-1250" },
};

export interface Loaded {
  readonly network: Network;
  /** What was assumed. These have been shown on stderr. */
  readonly notes: readonly string[];
  /** A link's other keys. */
  readonly keys: Readonly<Record<string, string>>;
}

async function bytesOf(stream: Readable): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of stream as AsyncIterable<Buffer>) {
    size += chunk.length;
    checkBytes(size);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

const FILE_FAULTS: Record<string, string> = {
  ENOENT: 'there is no such file. Give a file, -, a share link or example:NAME',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
};

async function fileBytes(path: string): Promise<Uint8Array> {
  try {
    checkBytes((await stat(path)).size);
    return await bytesOf(createReadStream(path));
  } catch (error) {
    if (error instanceof Refusal) throw error;
    const cause = FILE_FAULTS[(error as NodeJS.ErrnoException).code ?? ''] ?? messageOf(error);
    throw new Refusal(`Cannot read ${path}: ${cause}.`);
  }
}

export async function loadNetwork(operand: string, args: Arguments): Promise<Loaded> {
  const overrides = { source: args.text('source'), sink: args.text('sink'), p: args.number('p') };
  if (operand.startsWith('example:')) {
    return { network: withOverrides(exampleNetwork(operand.slice(8)), overrides), notes: [], keys: {} };
  }
  if (isLink(operand)) {
    const { network, keys } = parseFragment(operand);
    if (!network) throw new Refusal('This link holds no network. It may have been cut off.');
    return { network: withOverrides(network, overrides), notes: [], keys };
  }
  const piped = operand === '-';
  const { network, notes } = readNetwork(piped ? await bytesOf(process.stdin) : await fileBytes(operand), {
    ...overrides,
    format: args.text('format'),
    probabilityColumn: args.text('column'),
    encoding: args.text('encoding'),
    fileName: piped ? undefined : basename(operand),
  });
  for (const text of notes) note(`Note: ${text}`);
  return { network, notes, keys: {} };
}

/** For the commands that take exactly one. */
export function loadOnlyNetwork(args: Arguments): Promise<Loaded> {
  const [operand, extra] = args.operands;
  if (operand === undefined) throw new Refusal('Name a network: a file, -, a share link or example:bridge.');
  if (extra !== undefined) throw new Refusal(`This command takes one network, but ${extra} is a second.`);
  return loadNetwork(operand, args);
}
