// The drawing's twin, for the keyboard and for screen readers.
import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
import { type Network, nodeName } from '../../network/model';
import { arcEnds } from '../../network/names';
import { formatP } from '../../network/numbers';
import { Button } from '../ui/button';
import { usePages } from '../ui/pager';
import { Segmented } from '../ui/segmented';
import { TableScroll } from '../ui/table-scroll';
import { ArcName } from './arc-name';
import { arcWords, type Marks, nodeWords } from './marks';
import { topology } from './topology';

export interface GraphProps {
  network: Network;
  marks?: Marks;
  onArcTap?: (index: number) => void;
  onNodeTap?: (index: number) => void;
  /** What a tap does, as the words on a button: "Fail or repair". */
  arcAction?: string;
  nodeAction?: string;
}

interface Listing {
  heads: readonly ComponentChildren[];
  total: number;
  cells: (index: number) => readonly ComponentChildren[];
  name: (index: number) => string;
  action: string;
  onTap?: (index: number) => void;
}

function Rows({ label, heads, total, cells, name, action, onTap }: Listing & { label: string }): JSX.Element {
  const { rows, pager } = usePages(total, 50);
  return (
    <>
      <TableScroll label={label}>
        <table class="table">
          <thead>
            <tr>
              {heads.map((head, column) => (
                <th key={column} scope="col">
                  {head}
                </th>
              ))}
              {onTap && <td />}
            </tr>
          </thead>
          <tbody>
            {rows.map((index) => (
              <tr key={index}>
                {cells(index).map((cell, column) =>
                  column === 0 ? (
                    <th key={column} scope="row">
                      {cell}
                    </th>
                  ) : (
                    <td key={column}>{cell}</td>
                  ),
                )}
                {onTap && (
                  <td class="num">
                    <Button small aria-label={`${action} ${name(index)}`} onClick={() => onTap(index)}>
                      {action}
                    </Button>
                  </td>
                )}
              </tr>
            ))}
          </tbody>
        </table>
      </TableScroll>
      {pager}
    </>
  );
}

export function GraphTable(props: GraphProps & { p: readonly number[] }): JSX.Element {
  const { network, marks, p } = props;
  const [shown, setShown] = useState<'Arcs' | 'Nodes'>('Arcs');
  const { source, sink } = topology(network);
  const nameOf = (index = 0) => nodeName(network.nodes[index] ?? { id: '' });
  const arcs: Listing = {
    heads: ['Arc', 'Joins', <i key="p">p</i>, 'State'],
    total: network.arcs.length,
    cells: (index) => [
      <ArcName key="name" index={index} />,
      arcEnds(network, index),
      formatP(p[index] ?? 1),
      arcWords(marks?.arc?.(index) ?? {}),
    ],
    name: (index) => `a${index + 1}`,
    action: props.arcAction ?? 'Choose',
    onTap: props.onArcTap,
  };
  const nodes: Listing = {
    heads: ['Node', 'Role', <i key="p">p</i>, 'State'],
    total: network.nodes.length,
    cells: (index) => [
      nameOf(index),
      { [source]: 'source', [sink]: 'sink' }[index],
      formatP(network.nodes[index]?.p ?? 1),
      nodeWords(marks?.node?.(index) ?? {}),
    ],
    name: nameOf,
    action: props.nodeAction ?? 'Choose',
    onTap: props.onNodeTap,
  };
  const options = (['Arcs', 'Nodes'] as const).map((value) => ({ value, label: value }));
  return (
    <div class="graph-table">
      <Segmented label="List" value={shown} options={options} onChange={setShown} />
      <Rows key={shown} label={`${shown} of the network`} {...(shown === 'Arcs' ? arcs : nodes)} />
    </div>
  );
}
