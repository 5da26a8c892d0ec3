// Opening a file, pasted text or a link. Whatever goes wrong, the current network stays.
import { batch, signal } from '@preact/signals';
import { MOST_SAMPLED } from '../../lessons/paper/run';
import { checkBytes } from '../../network/limits';
import { isLink, parseFragment } from '../../network/link';
import type { Network } from '../../network/model';
import type { ReadResult } from '../../network/read';
import { messageOf, Refusal } from '../../text/refusal';
import { quote } from '../../text/wording';
import { followLink } from '../state/follow-link';
import { dialog, editing } from '../state/modes';
import { network, openNetwork, titleOf } from '../state/network';
import { errorNotice, type NoticeAction, toast } from '../state/notices';
import { goTo, keys, view } from '../state/route';
import { commitFocusedField } from '../ui/fields';
import { tryInWorker } from './reader';
import type { ReadReply, ReadRequest } from './reader-worker';

export interface Reading extends ReadRequest {
  readonly reply: ReadReply;
}

/** What is being read now. */
export const pending = signal<{ readonly name: string; readonly cancel: () => void } | undefined>(undefined);
/** The reading whose choices the user is looking over. */
export const reviewed = signal<Reading | undefined>(undefined);
/** Why the last attempt failed, for a dialog that is open. */
export const problem = signal('');

/** Each is tried as the one that lists the arcs, so there are only a few. */
const MOST_FILES = 5;
const SEVERAL = 'Choose the one that lists the arcs, with any CSV files of its risks or nodes.';

function fail(name: string, error: unknown, actions: readonly NoticeAction[] = []): void {
  const title = `Could not open ${name}.`;
  if (dialog.peek() === 'open' && actions.length === 0) problem.value = `${title} ${messageOf(error)}`;
  else {
    dialog.value = undefined;
    reviewed.value = undefined;
    errorNotice.value = {
      title,
      actions,
      lines: [messageOf(error), `${titleOf(network.peek())} is still open.`],
    };
  }
}

/** Someone in a lesson stays there if it can be taught; from the introduction, a file is brought for its answer. */
function land({ arcs }: Network): void {
  if (view.peek() !== 'learn' || editing.peek()) return;
  if (keys.peek().lesson === undefined || arcs.length > MOST_SAMPLED) goTo('analyse');
}

function review(reading: Reading): void {
  batch(() => {
    errorNotice.value = undefined;
    dialog.value = undefined;
    reviewed.value = reading;
  });
}

export function accept(reading: Reading, result: ReadResult): void {
  const { network: next, notes, formatTitle, probabilityColumn, table, encodingGuessed } = result;
  const wasReviewed = reviewed.peek() !== undefined;
  const hasColumns =
    result.format !== 'layercut' && table?.columns.some(({ role }) => !['from', 'to', 'name'].includes(role));
  const actions =
    hasColumns || wasReviewed || encodingGuessed || result.directionAssumed
      ? [{ label: 'Change how it is read', run: () => review(reading) }]
      : [];
  const from =
    probabilityColumn !== undefined && hasColumns
      ? `, with probabilities from ${quote(probabilityColumn)}`
      : '';
  const lines = notes.toSpliced(result.cautions, 0, `Read as ${formatTitle}${from}.`);
  batch(() => {
    // Whoever has just looked the notes over need not see any of them again.
    openNetwork(next, lines, { cautions: wasReviewed ? 0 : result.cautions, actions });
    dialog.value = undefined;
    reviewed.value = undefined;
    land(next);
  });
}

/**
 * A link opens here, wherever it points: all of it that matters is in its fragment. It does not go by way of the
 * address, which may be this link already, or too short for it.
 */
function openLink(link: string): void {
  try {
    parseFragment(link);
  } catch (error) {
    fail('the link', error);
    return;
  }
  reviewed.value = undefined;
  if (followLink(link, 'later')) toast(`Opened ${titleOf(network.peek())}.`);
}

/** A plain file opens at once. Any other table is shown first, and so is a query that the reader could not settle. */
function settle(name: string, reading: Reading): void {
  const { reply } = reading;
  const needsALook = reply.tables?.some(({ plain }) => !plain) || (reply.sheets?.length ?? 0) > 1;
  if ('network' in reply) {
    reviewed.value = undefined;
    if (reply.link) openLink(reply.link);
    else if (needsALook) review(reading);
    else accept(reading, reply);
  } else if (reply.queries[0]?.unlikely) {
    fail(name, reply.queries[0].text, [{ label: 'Say how to read it', run: () => review(reading) }]);
  } else if (reply.queries[0] || needsALook) review(reading);
  else fail(name, reply.refusal);
}

/** Of several files, the one with the arcs is that beside which the others can be read. */
async function firstFitting(requests: readonly ReadRequest[], signal: AbortSignal): Promise<Reading> {
  for (const request of requests) {
    const reply = await tryInWorker(request, signal);
    const fits = 'network' in reply || reply.tables?.some(({ owner }) => owner !== 'arcs');
    if (fits || requests.length === 1) return { ...request, reply };
  }
  throw new Refusal(SEVERAL);
}

async function attempt(name: string, requests: () => Promise<ReadRequest[]> | ReadRequest[]): Promise<void> {
  pending.peek()?.cancel();
  const controller = new AbortController();
  const mine = { name, cancel: () => controller.abort() };
  pending.value = mine;
  problem.value = '';
  try {
    commitFocusedField();
    const reading = await firstFitting(await requests(), controller.signal);
    // The editor stays in use while the file is read.
    commitFocusedField();
    settle(name, reading);
  } catch (error) {
    if (!controller.signal.aborted) fail(name, error);
  }
  if (pending.peek() === mine) pending.value = undefined;
}

export function openFiles(list: FileList | null): void {
  const files = [...(list ?? [])];
  if (!files[0]) return;
  void attempt(files[1] ? `${files.length} files at once` : files[0].name, async () => {
    if (files.length > MOST_FILES) throw new Refusal(SEVERAL);
    for (const { size } of files) checkBytes(size);
    const loaded = await Promise.all(
      files.map(async (file) => ({ name: file.name, data: new Uint8Array(await file.arrayBuffer()) })),
    );
    return loaded.map(({ name, data }, at) => ({
      data,
      options: { fileName: name, companions: loaded.toSpliced(at, 1) },
    }));
  });
}

export function openText(text: string): void {
  if (isLink(text)) openLink(text);
  else if (/^\s*https?:\/\/\S+\s*$/.test(text)) {
    fail(
      'the link',
      'It holds no network, and Layercut fetches nothing. If it leads to a file, download that and open it.',
    );
  } else void attempt('the pasted text', () => [{ data: text, options: { fileName: 'Pasted network' } }]);
}

/** Says why pasted text was not taken, and offers to open it. */
export function declinePaste(text: string, why: string): void {
  const run = () => {
    errorNotice.value = undefined;
    openText(text);
  };
  errorNotice.value = {
    title: 'Nothing was pasted.',
    lines: [why],
    actions: [{ label: 'Open it as a network', run }],
  };
  // On a phone the tables are a screen below the notices.
  scrollTo(0, 0);
}
