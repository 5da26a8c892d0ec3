import { readNetwork } from '../../../web/network/read';

/** A file's arcs in brief: `a~b` is two-way, `a>b` one-way, and `:p` follows unless p is 0.9. */
export function arcsOf(data, options) {
  const { arcs } = readNetwork(data, options).network;
  return arcs
    .map(({ from, to, p, directed }) => `${from}${directed ? '>' : '~'}${to}${p === 0.9 ? '' : `:${p}`}`)
    .join(' | ');
}

export const notesOf = (data, options) => readNetwork(data, options).notes.join('\n');
