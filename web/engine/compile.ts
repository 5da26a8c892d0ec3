import packedCore from 'embedded:core';
import { XzReadableStream } from 'xz-decompress';
import { Refusal } from '../text/refusal';

const unsupported = (): Refusal =>
  new Refusal('Layercut needs WebAssembly SIMD, which this browser lacks or has turned off.');

/** Unpacks and compiles the core that the bundle carries. */
export async function compileCore(): Promise<WebAssembly.Module> {
  // The unpacker is WebAssembly too.
  if (typeof WebAssembly !== 'object') throw unsupported();
  const packed = new Blob([Uint8Array.from(atob(packedCore), (letter) => letter.charCodeAt(0))]);
  const reader = new XzReadableStream(packed.stream()).getReader();
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  for (let next = await reader.read(); !next.done; next = await reader.read())
    chunks.push(next.value.slice());
  const bytes = await new Blob(chunks).arrayBuffer();
  if (!WebAssembly.validate(bytes)) throw unsupported();
  return WebAssembly.compile(bytes);
}
