// Reads one file off the main thread, so that a large one leaves the page alive and can be cancelled.
import { type ReadOptions, type ReadResult, type RefusedReading, tryReading } from '../../network/read';
import { messageOf } from '../../text/refusal';

export interface ReadRequest {
  readonly data: Uint8Array | string;
  readonly options: ReadOptions;
}

export type ReadReply = ReadResult | RefusedReading;

function reply({ data, options }: ReadRequest): ReadReply {
  try {
    return tryReading(data, options);
  } catch (error) {
    return { fault: messageOf(error), refusal: messageOf(error), queries: [], encodingGuessed: false };
  }
}

addEventListener('message', (event: MessageEvent<ReadRequest>) => postMessage(reply(event.data)));
