// Networks of a chosen size. Nodes are numbered from 1, the source; the last is the sink.

import { Refusal } from '../../text/refusal';
import { checkSize } from '../limits';
import type { Arc, Network, NetworkNode } from '../model';
import { USUAL } from './sketch';

export interface Family {
  /** With the sizes it makes an example's name: `grid-3x4`, `ladder-5`. */
  readonly name: string;
  readonly title: string;
  readonly teaches: string;
  /** What each size counts, and the value that the gallery starts from. */
  readonly sizes: readonly { readonly label: string; readonly usual: number }[];
  readonly build: (...sizes: number[]) => Network;
}

const SPACING = 120;

const arc = (from: number, to: number): Arc => ({ from: String(from), to: String(to), law: USUAL });

function numbered(name: string, nodes: NetworkNode[], arcs: Arc[]): Network {
  if (nodes.length < 2) throw new Refusal('A network needs at least two nodes: choose a larger size.');
  return { name, source: '1', sink: String(nodes.length), nodes, arcs };
}

function grid(name: string, rows: number, columns: number): Network {
  checkSize(rows * columns, 2 * rows * columns - rows - columns);
  const nodes: NetworkNode[] = [];
  const arcs: Arc[] = [];
  for (let id = 1; id <= rows * columns; id++) {
    const [row, column] = [Math.floor((id - 1) / columns), (id - 1) % columns];
    nodes.push({ id: String(id), x: column * SPACING, y: row * SPACING });
    if (column + 1 < columns) arcs.push(arc(id, id + 1));
    if (row + 1 < rows) arcs.push(arc(id, id + columns));
  }
  return numbered(name, nodes, arcs);
}

function complete(count: number): Network {
  checkSize(count, (count * (count - 1)) / 2);
  const radius = Math.max(SPACING, (count * SPACING) / (2 * Math.PI));
  const nodes: NetworkNode[] = [];
  const arcs: Arc[] = [];
  for (let id = 1; id <= count; id++) {
    // Numbers alternate above and below, so that the source is leftmost and the sink rightmost.
    const angle = (2 * Math.PI * Math.floor(id / 2) * (id % 2 ? 1 : -1)) / count;
    const [x, y] = [1 - Math.cos(angle), 1 + Math.sin(angle)];
    nodes.push({ id: String(id), x: Math.round(radius * x), y: Math.round(radius * y) });
    for (let other = id + 1; other <= count; other++) arcs.push(arc(id, other));
  }
  return numbered(`Complete graph on ${count} nodes`, nodes, arcs);
}

export const families: readonly Family[] = [
  {
    name: 'grid',
    title: 'Grid',
    teaches: 'Corner to corner: the work grows fast, while the corners decide the answer.',
    sizes: [
      { label: 'Rows', usual: 4 },
      { label: 'Columns', usual: 4 },
    ],
    build: (rows, columns) => grid(`Grid ${rows} x ${columns}`, rows, columns),
  },
  {
    name: 'ladder',
    title: 'Ladder',
    teaches: 'Long and narrow: reliability decays with every rung, and no one cut dominates.',
    sizes: [{ label: 'Rungs', usual: 5 }],
    build: (rungs) => grid(`Ladder of ${rungs}`, 2, rungs),
  },
  {
    name: 'complete',
    title: 'Complete graph',
    teaches: 'Every pair is linked: failures are so rare that crude sampling sees none.',
    sizes: [{ label: 'Nodes', usual: 6 }],
    build: complete,
  },
];
