// The NETWORK operand: a file, standard input, a share link or an example.
import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { basename } from 'node:path';
import type { Readable } from 'node:stream';
import type { Reading } from '../analysis/subject';
import { exampleNetwork } from '../network/examples';
import { chanceSpelt, type Figure } from '../network/figure';
import { checkStated } from '../network/gaps';
import { checkBytes } from '../network/limits';
import { type Fragment, isLink, parseFragment } from '../network/link';
import { type Overrides, withOverrides } from '../network/nodes';
import { questionNotes } from '../network/question';
import { type ReadOptions, readNetwork } from '../network/read';
import { columnMapOf, ROLES } from '../network/words/roles';
import { messageOf, Refusal } from '../text/refusal';
import { quote } from '../text/wording';
import type { Arguments, Flags } from './command';
import { note } from './terminal';

export const NETWORK_FLAGS: Flags = {
  source: { value: 'NODE', help: 'the source, by id or unique label' },
  sink: { value: 'NODE', help: 'the sink' },
  'also-from': { value: 'NODE', help: 'a further source, of which any will do; repeatable' },
  'also-to': { value: 'NODE', help: 'a further sink, which must be reached too; repeatable' },
  'all-terminal': { help: 'every node must be reached' },
  demand: { value: 'D', help: "the flow that must reach the sink; none drops the network's own" },
  hours: { value: 'T', help: "the mission time: R(T) without repair; none drops the network's own" },
  p: { value: 'P', help: "set every arc's probability" },
  'missing-p': { value: 'P', help: 'the probability of the arcs that have no figure' },
  'missing-node-p': { value: 'P', help: 'the probability of the nodes whose figure is left blank' },
  format: { value: 'NAME', help: "the file's format, if it is not told right from the content" },
  column: { value: 'NAME', help: 'the column or attribute that holds the probabilities' },
  map: { value: 'ROLE=COLUMN', help: 'what a column is, such as q=Risk or mttr=Duration; repeatable' },
  sheet: { value: 'NAME', help: 'take the arcs from this sheet of a workbook alone' },
  'also-sheet': { value: 'NAME', help: 'a sheet to read as well; repeatable' },
  'skip-sheet': { value: 'NAME', help: 'a sheet to leave out; repeatable' },
  assume: { value: 'WHAT', help: 'the answer to a question on names, rows or numbers; repeatable' },
  direction: { value: 'HOW', help: 'read every arc as one-way or two-way, or opposite ones as paired' },
  encoding: { value: 'NAME', help: "the file's encoding, such as windows-1250" },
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

const numberOrNone = (args: Arguments, flag: string): number | null | undefined =>
  args.text(flag) === 'none' ? null : args.number(flag);

function chanceOf(args: Arguments, flag: string): Figure | undefined {
  const p = args.number(flag);
  return p && chanceSpelt(args.text(flag) ?? '', p);
}

const overridesOf = (args: Arguments): Overrides => ({
  source: args.text('source'),
  sink: args.text('sink'),
  alsoFrom: args.texts('also-from'),
  alsoTo: args.texts('also-to'),
  allTerminal: args.has('all-terminal'),
  demand: numberOrNone(args, 'demand'),
  hours: numberOrNone(args, 'hours'),
  p: chanceOf(args, 'p'),
  missingP: chanceOf(args, 'missing-p'),
  missingNodeP: chanceOf(args, 'missing-node-p'),
});

function roleAndColumn(text: string): [role: string, column: string] {
  const [, role, column] = /^([^=]+)=(.+)$/s.exec(text) ?? [];
  if (role && column) return [role, column];
  throw new Refusal(
    `--map takes ROLE=COLUMN, unlike ${quote(text)}. The roles are: ${Object.keys(ROLES).join(', ')}.`,
  );
}

export const readOptionsOf = (args: Arguments): ReadOptions => ({
  ...overridesOf(args),
  format: args.text('format'),
  probabilityColumn: args.text('column'),
  map: args.has('map') ? columnMapOf((args.texts('map') ?? []).map(roleAndColumn)) : undefined,
  sheet: args.text('sheet'),
  alsoSheets: args.texts('also-sheet'),
  skipSheets: args.texts('skip-sheet'),
  assume: args.texts('assume') as ReadOptions['assume'],
  direction: args.text('direction') as ReadOptions['direction'],
  encoding: args.text('encoding'),
});

function loadWhole({ network: own, keys }: Fragment, args: Arguments): Loaded {
  if (!own) throw new Refusal('This link holds no network. It may have been cut off.');
  const network = withOverrides(own, overridesOf(args));
  return { network, notes: questionNotes(network), keys };
}

async function load(operand: string, args: Arguments): Promise<Loaded> {
  if (operand.startsWith('example:'))
    return loadWhole({ network: exampleNetwork(operand.slice(8)), keys: {} }, args);
  if (isLink(operand)) return loadWhole(parseFragment(operand), args);
  const piped = operand === '-';
  const options = { ...readOptionsOf(args), fileName: piped ? undefined : basename(operand) };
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
