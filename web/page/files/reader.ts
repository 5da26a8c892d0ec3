import type { ReadResult } from '../../network/read';
import { Refusal } from '../../text/refusal';
import type { ReadReply, ReadRequest } from './reader-worker';
import ReaderWorker from './reader-worker?worker&inline';

/** `tryReading` in a worker of its own, which ends with the reading or on `signal`. */
export function tryInWorker(request: ReadRequest, signal: AbortSignal): Promise<ReadReply> {
  signal.throwIfAborted();
  const worker = new ReaderWorker();
  return new Promise<ReadReply>((resolve, reject) => {
    signal.addEventListener('abort', () => reject(signal.reason));
    worker.addEventListener('message', ({ data }: MessageEvent<ReadReply>) => resolve(data));
    worker.addEventListener('error', (event) => {
      event.preventDefault();
      reject(
        new Refusal(
          'Reading stopped, perhaps for lack of memory. Save only the arcs, as CSV, and open that.',
        ),
      );
    });
    worker.postMessage(request);
  }).finally(() => worker.terminate());
}

/** For a place that cannot put a query to the user. */
export async function readInWorker(request: ReadRequest, signal: AbortSignal): Promise<ReadResult> {
  const reply = await tryInWorker(request, signal);
  if ('network' in reply) return reply;
  const [first] = reply.queries;
  throw new Refusal(first ? `${first.text} Open the file by itself to settle that.` : reply.refusal);
}
