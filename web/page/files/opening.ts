// Opening a file, pasted text or a link. Whatever goes wrong, the current network stays.
import { batch, signal } from '@preact/signals';
import { MOST_SAMPLED } from '../../lessons/run';
import { checkBytes } from '../../network/limits';
import { isLink, parseFragment } from '../../network/link';
import type { Network } from '../../network/model';
import type { ReadResult } from '../../network/read';
import { messageOf } from '../../network/refusal';
import { quote } from '../../network/wording';
import { dialog, editing } from '../state/modes';
import { network, openNetwork, titleOf } from '../state/network';
import { errorNotice } from '../state/notices';
import { goTo, keys, view } from '../state/route';
import { readInWorker } from './reader';
import type { ReadRequest } from './reader-worker';

export interface Reading extends ReadRequest {
  readonly result: ReadResult;
}

/** What is being read now. */
export const pending = signal<{ readonly name: string; readonly cancel: () => void } | undefined>(undefined);
/** The reading whose choices the user is looking over. */
export const reviewed = signal<Reading | undefined>(undefined);
/** Why the last attempt failed, for a dialog that is open. */
export const problem = signal('');

function fail(name: string, error: unknown): void {
  const title = `Could not open ${name}.`;
  if (dialog.peek() === 'open' || reviewed.peek()) problem.value = `${title} ${messageOf(error)}`;
  else {
    dialog.value = undefined;
    errorNotice.value = { title, lines: [messageOf(error), `${titleOf(network.peek())} is still open.`] };
  }
}

/** Someone in a lesson stays there if it can be taught; from the introduction, a file is brought for its answer. */
function land({ arcs }: Network): void {
  if (view.peek() !== 'learn' || editing.peek()) return;
  if (keys.peek().lesson === undefined || arcs.length > MOST_SAMPLED) goTo('analyse');
}

function show(reading: Reading): void {
  const { network: next, notes, formatTitle, columns, probabilityColumn, encodingGuessed } = reading.result;
  const review = () => {
    problem.value = '';
    reviewed.value = reading;
  };
  const actions = [
    ...(columns.some((column) => column !== probabilityColumn) ? ['Pick the probability column'] : []),
    ...(encodingGuessed || reading.options.encoding ? ['Choose the encoding'] : []),
  ].map((label) => ({ label, run: review }));
  const from = probabilityColumn === undefined ? '' : `, with probabilities from ${quote(probabilityColumn)}`;
  batch(() => {
    openNetwork(next, [`Read as ${formatTitle}${from}.`, ...notes], { actions });
    dialog.value = undefined;
    reviewed.value = undefined;
    land(next);
  });
}

async function attempt(name: string, request: () => Promise<ReadRequest> | ReadRequest): Promise<void> {
  pending.peek()?.cancel();
  const controller = new AbortController();
  const mine = { name, cancel: () => controller.abort() };
  pending.value = mine;
  problem.value = '';
  try {
    const asked = await request();
    show({ ...asked, result: await readInWorker(asked, controller.signal) });
  } catch (error) {
    if (!controller.signal.aborted) fail(name, error);
  }
  if (pending.peek() === mine) pending.value = undefined;
}

export function openFiles(files: FileList | null): void {
  const file = files?.[0];
  if (!file) return;
  if (files.length > 1) fail(`${files.length} files at once`, 'Choose the one that lists the arcs.');
  else {
    void attempt(file.name, async () => {
      checkBytes(file.size);
      return { data: new Uint8Array(await file.arrayBuffer()), options: { fileName: file.name } };
    });
  }
}

/** A link opens here, wherever it points: all of it that matters is in its fragment. */
function openLink(link: string): void {
  try {
    parseFragment(link);
    dialog.value = undefined;
    location.hash = link.slice(link.indexOf('#')).trim();
  } catch (error) {
    fail('the link', error);
  }
}

export function openText(text: string): void {
  if (isLink(text)) openLink(text);
  else if (/^\s*https?:\/\/\S+\s*$/.test(text)) {
    fail(
      'the link',
      'It holds no network, and Layercut fetches nothing. If it leads to a file, download that and open it.',
    );
  } else void attempt('the pasted text', () => ({ data: text, options: { fileName: 'Pasted network' } }));
}

export const readAgain = ({ data, options }: ReadRequest): void =>
  void attempt(options.fileName ?? 'the file', () => ({ data, options }));
