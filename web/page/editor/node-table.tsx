import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { type NetworkNode, nodeName } from '../../network/model';
import { network } from '../state/network';
import { DataTable, Head } from '../ui/data-table';
import { TextField } from '../ui/fields';
import { usePages } from '../ui/pager';
import { ChanceField } from './chance-field';
import { type ColumnSet, type FigureColumn, partColumns } from './columns';
import { commonP, renameNode, setAllNodeProbabilities } from './operations';
import { figureCell } from './part-figures';
import { risksCell, setNodeRisks } from './risk-operations';
import { edit, remove, selectedIndex } from './session';
import { ColumnHead, figureCells, LastHead, PartRow, roomFor, useStacking } from './table-pieces';

function nodeRow(node: NetworkNode, index: number, columns: readonly FigureColumn[]): JSX.Element {
  const hit = { kind: 'node', index } as const;
  return (
    <PartRow key={index} {...hit} name={`node ${node.id}`} onDelete={() => remove(hit)}>
      <th scope="row" data-column="id">
        {node.id}
      </th>
      <td data-column="name">
        <TextField
          hideLabel
          label={`Name of node ${node.id}`}
          value={nodeName(node)}
          onChange={(name) => edit((before) => renameNode(before, index, name))}
        />
      </td>
      {network.value.risks && (
        <td data-column="risks">
          <TextField
            hideLabel
            label={`Risks of node ${node.id}`}
            value={risksCell(node)}
            onChange={(text) => edit((before) => setNodeRisks(before, index, text))}
          />
        </td>
      )}
      {figureCells(hit, `node ${node.id}`, columns)}
    </PartRow>
  );
}

/** The nodes' names, and the chance that each works. */
export function NodeTable({ set }: { set: ColumnSet }): JSX.Element {
  const { nodes, risks } = network.value;
  const { rows, pager } = usePages(nodes.length, 25, selectedIndex('node'));
  const columns = partColumns(nodes, set);
  const shown = rows.flatMap((index) => (nodes[index] ? [{ node: nodes[index], index }] : []));
  const textOf = (column: FigureColumn | 'name' | 'risks', node: NetworkNode, index: number) => {
    if (column === 'name') return nodeName(node);
    return column === 'risks' ? risksCell(node) : figureCell({ kind: 'node', index }, column);
  };
  const all = ['name', ...(risks ? (['risks'] as const) : []), ...columns] as const;
  const rooms = all.map((column) =>
    roomFor(
      column,
      shown.map(({ node, index }) => textOf(column, node, index)),
    ),
  );
  const frame = useRef<HTMLDivElement>(null);
  const ids = shown.map(({ node }) => node.id);
  const stacking = useStacking(frame, [roomFor('from', ids), ...rooms], risks ? 3 : 2, columns);
  const heads = (
    <>
      <Head data-column="id">Id</Head>
      {all.map((column, at) => (
        <ColumnHead key={column} column={column} room={rooms[at] ?? 0} />
      ))}
      <LastHead does="Delete" />
    </>
  );
  return (
    <div class="stack">
      <div ref={frame}>
        <DataTable label="Nodes" class="editor-table" {...stacking} heads={heads}>
          {shown.map(({ node, index }) => nodeRow(node, index, columns))}
        </DataTable>
        {pager}
      </div>
      {columns.includes('units') && set !== 'spares' && (
        <p class="small muted">
          A node’s figures, <i>p</i> included, are those of one of its units.
        </p>
      )}
      <ChanceField
        label="Probability of every node"
        hint="A failed node carries nothing, and a failed sink fails the network."
        placeholder="mixed"
        value={commonP(nodes)}
        onChange={(p) => edit((before) => setAllNodeProbabilities(before, p))}
      />
    </div>
  );
}
