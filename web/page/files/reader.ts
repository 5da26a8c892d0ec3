import type { ReadResult } from '../../network/read';
import { Refusal } from '../../network/refusal';
import type { ReadReply, ReadRequest } from './reader-worker';
import ReaderWorker from './reader-worker?worker&inline';

/** `readNetwork` in a worker of its own, which ends with the reading or on `signal`. */
export function readInWorker(request: ReadRequest, signal: AbortSignal): Promise<ReadResult> {
  signal.throwIfAborted();
  const worker = new ReaderWorker();
  return new Promise<ReadResult>((resolve, reject) => {
    signal.addEventListener('abort', () => reject(signal.reason));
    worker.addEventListener('message', ({ data }: MessageEvent<ReadReply>) =>
      'result' in data ? resolve(data.result) : reject(new Refusal(data.problem)),
    );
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
