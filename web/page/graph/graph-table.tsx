// The drawing's twin, for the keyboard and for screen readers.
import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { capacityText, chanceText } from '../../drawing/captions';
import { type Marks, markWords } from '../../drawing/marks';
import { topology } from '../../drawing/topology';
import type { Network } from '../../network/model';
import { arcEnds, nameOfNodeAt } from '../../network/names';
import type { Hit } from '../../network/parts';
import { Button } from '../ui/button';
import { usePages } from '../ui/pager';
import { Segmented } from '../ui/segmented';
import { TableScroll } from '../ui/table-scroll';
import { ArcName } from './arc-name';
import { plainArcName } from './part-words';

export interface GraphProps {
  network: Network;
  marks?: Marks;
  onArcTap?: (index: number) => void;
  onNodeTap?: (index: number) => void;
  /** What a tap does, as the words on a button: "Fail or repair". */
  arcAction?: string;
  nodeAction?: string;
}

interface PartRows {
  heads: readonly ComponentChildren[];
  total: number;
  cells: (index: number) => readonly ComponentChildren[];
  name: (index: number) => string;
  action: string;
  onTap?: (index: number) => void;
}

function Rows(props: PartRows & { label: string; found: number | undefined }): JSX.Element {
  const { label, heads, total, cells, name, action, onTap, found } = props;
  const { rows, pager, reveal } = usePages(total, 50);
  const foundRow = useRef<HTMLTableRowElement>(null);
  useLayoutEffect(() => void (found !== undefined && reveal(found)), [found]);
  useLayoutEffect(() => foundRow.current?.scrollIntoView({ block: 'nearest' }), [found, rows[0]]);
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
              <tr
                key={index}
                aria-current={index === found || undefined}
                ref={index === found ? foundRow : undefined}
              >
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

interface GraphTableProps extends GraphProps {
  marks: Marks;
  p: readonly number[];
  nodeP: readonly number[];
  /** The row to turn to. */
  found: Hit | undefined;
}

export function GraphTable(props: GraphTableProps): JSX.Element {
  const { network, marks, p, nodeP, found } = props;
  const [shown, setShown] = useState<'Arcs' | 'Nodes'>('Arcs');
  const foundIn = found && (found.kind === 'arc' ? 'Arcs' : 'Nodes');
  useLayoutEffect(() => foundIn && setShown(foundIn), [found]);
  const { roles } = topology(network);
  const nameOf = (index: number) => nameOfNodeAt(network, index);
  const flows = network.demand !== undefined;
  const arcs: PartRows = {
    heads: ['Arc', 'Joins', <i key="p">p</i>, ...(flows ? ['Capacity'] : []), 'State'],
    total: network.arcs.length,
    cells(index) {
      const arc = network.arcs[index];
      return [
        marks.arc?.(index)?.name ?? (
          <>
            <ArcName index={index} /> {arc?.name}
          </>
        ),
        arcEnds(network, index),
        chanceText(p[index] ?? 1),
        ...(flows ? [(arc && capacityText(arc)) || 'unlimited'] : []),
        markWords(marks, { kind: 'arc', index }),
      ];
    },
    name: (index) => plainArcName(index, marks),
    action: props.arcAction ?? 'Choose',
    onTap: props.onArcTap,
  };
  const nodes: PartRows = {
    heads: ['Node', 'Role', <i key="p">p</i>, 'State'],
    total: network.nodes.length,
    cells: (index) => [
      nameOf(index),
      roles.get(index) ?? (network.alsoTo === 'all' && 'sink'),
      chanceText(nodeP[index] ?? 1),
      markWords(marks, { kind: 'node', index }),
    ],
    name: nameOf,
    action: props.nodeAction ?? 'Choose',
    onTap: props.onNodeTap,
  };
  const options = (['Arcs', 'Nodes'] as const).map((value) => ({ value, label: value }));
  return (
    <div class="graph-table">
      <Segmented label="List" value={shown} options={options} onChange={setShown} />
      <Rows
        key={shown}
        found={foundIn === shown ? found?.index : undefined}
        label={`${shown} of the network`}
        {...(shown === 'Arcs' ? arcs : nodes)}
      />
    </div>
  );
}
