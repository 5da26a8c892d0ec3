// Reads one file off the main thread, so that a large one leaves the page alive and can be cancelled.
import { type ReadOptions, type ReadResult, readNetwork } from '../../network/read';
import { messageOf } from '../../network/refusal';

export interface ReadRequest {
  readonly data: Uint8Array | string;
  readonly options: ReadOptions;
}

export type ReadReply = { readonly result: ReadResult } | { readonly problem: string };

function reply({ data, options }: ReadRequest): ReadReply {
  try {
    return { result: readNetwork(data, options) };
  } catch (error) {
    return { problem: messageOf(error) };
  }
}

addEventListener('message', (event: MessageEvent<ReadRequest>) => postMessage(reply(event.data)));
