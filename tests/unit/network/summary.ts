import { complement } from '../../../web/network/figure';
import { flatten } from '../../../web/network/flat';
import { readNetwork } from '../../../web/network/read';

/** A file's network with each part's figures as fields, as Layercut's own file has them. */
export const flatOf = (data, options = {}) => flatten(readNetwork(data, options).network);

/** A file's arcs in brief: `a~b` is two-way, `a>b` one-way, and `:p` follows unless p is 0.9 or not given. */
export const arcsOf = (data, options = {}) =>
  flatOf(data, options)
    .arcs.map(
      ({ from, to, q, p = q === undefined ? 0.9 : complement(q), directed }) =>
        `${from}${directed ? '>' : '~'}${to}${p === 0.9 ? '' : `:${p}`}`,
    )
    .join(' | ');

export const notesOf = (data, options) => readNetwork(data, options).notes.join('\n');
