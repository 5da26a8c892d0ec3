import { lawText } from '../../../web/network/law';
import { readNetwork } from '../../../web/network/read';

/** Each risk as `id (law): members`, with arcs by number and nodes by id. */
export function risksIn(data, options) {
  const { risks = [], arcs, nodes } = readNetwork(data, options).network;
  return risks.map(({ id, law }) => {
    const members = [...arcs, ...nodes].flatMap((part, at) =>
      part.risks?.includes(id) ? (part.id ?? at + 1) : [],
    );
    return `${id}${law.kind === 'unstated' ? '' : ` (${lawText(law)})`}: ${members.join(' ')}`;
  });
}

/** A ring of four links with further columns, each given as its heading and then its cells. */
export const ring = (...columns) =>
  ['Link\tFrom\tTo\tAvailability', 'L1\ta\tb\t0.99', 'L2\tb\tc\t0.99', 'L3\tc\td\t0.99', 'L4\td\ta\t0.99']
    .map((line, row) => [line, ...columns.map((column) => column.split('¦')[row])].join('\t'))
    .join('\n');

export const below = (text, ...tables) =>
  [text, ...tables.map((table) => table.replaceAll(',', '\t'))].join('\n\n');

export const DUCTS = ring('Duct¦D1¦D1¦D2¦');
export const STATED = ['D1 (MTBF 40000 h, MTTR 24 h): 1 2', 'D2 (MTBF 9000 h, MTTR 8 h): 3'];
export const FIGURES = 'D1,40000,24\nD2,9000,8';
