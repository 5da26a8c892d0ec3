// The NETWORK operand: a file, standard input, a share link or an example.
import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { basename } from 'node:path';
import type { Readable } from 'node:stream';
import { OVERRIDES, READING } from '../analysis/options';
import type { Reading } from '../analysis/subject';
import { exampleNetwork } from '../network/examples';
import { checkStated } from '../network/gaps';
import { checkBytes } from '../network/limits';
import { type Fragment, isLink, parseFragment } from '../network/link';
import { withOverrides } from '../network/nodes';
import { questionNotes } from '../network/question';
import { type ReadOptions, readNetwork } from '../network/read';
import { messageOf, Refusal } from '../text/refusal';
import type { Arguments } from './command';
import { flagsOf, optionsFrom } from './options';
import { note } from './terminal';

export const NETWORK_FLAGS = {
  ...flagsOf(READING),
  with: { value: 'FILE', help: "a further file, with a table of the network's risks or nodes; repeatable" },
};

/** Its notes have been shown on stderr. */
export interface Loaded extends Reading {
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

export async function fileBytes(path: string): Promise<Uint8Array> {
  try {
    checkBytes((await stat(path)).size);
    return await bytesOf(createReadStream(path));
  } catch (error) {
    if (error instanceof Refusal) throw error;
    const cause = FILE_FAULTS[(error as NodeJS.ErrnoException).code ?? ''] ?? messageOf(error);
    throw new Refusal(`Cannot read ${path}: ${cause}.`);
  }
}

export const readOptionsOf = (args: Arguments): ReadOptions => optionsFrom(args, READING);

function loadWhole({ network: own, keys }: Fragment, args: Arguments): Loaded {
  if (args.has('with'))
    throw new Refusal('--with goes with a file of arcs, and not with a link or an example.');
  if (!own) throw new Refusal('This link holds no network. It may have been cut off.');
  const network = withOverrides(own, optionsFrom(args, OVERRIDES));
  return { network, notes: questionNotes(network), keys };
}

async function load(operand: string, args: Arguments): Promise<Loaded> {
  if (operand.startsWith('example:'))
    return loadWhole({ network: exampleNetwork(operand.slice(8)), keys: {} }, args);
  if (isLink(operand)) return loadWhole(parseFragment(operand), args);
  const piped = operand === '-';
  const further = (args.texts('with') ?? []).map(async (path) => ({
    name: basename(path),
    data: await fileBytes(path),
  }));
  const companions = await Promise.all(further);
  const options = { ...readOptionsOf(args), fileName: piped ? undefined : basename(operand), companions };
  const { network, notes, blanks, link } = readNetwork(
    piped ? await bytesOf(process.stdin) : await fileBytes(operand),
    options,
  );
  return link ? loadWhole(parseFragment(link), args) : { network, notes, blanks, keys: {} };
}

export async function loadNetwork(operand: string, args: Arguments): Promise<Loaded> {
  const loaded = await load(operand, args);
  for (const text of loaded.notes) note(`Note: ${text}`);
  if (loaded.keys.scenario)
    note('Note: The link’s scenario is no part of its network. `run` and `report` answer for both.');
  return loaded;
}

/** For the commands that compute: refuses a network that lacks figures, and says where its file leaves them out. */
export function withFigures(loaded: Loaded): Loaded {
  checkStated(loaded.network, loaded.blanks);
  return loaded;
}

/** For the commands that take exactly one. */
export function loadOnlyNetwork(args: Arguments): Promise<Loaded> {
  const [operand, extra] = args.operands;
  if (operand === undefined) throw new Refusal('Name a network: a file, -, a share link or example:bridge.');
  if (extra !== undefined) throw new Refusal(`This command takes one network, but ${extra} is a second.`);
  return loadNetwork(operand, args);
}
