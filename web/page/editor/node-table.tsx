import type { JSX } from 'preact';
import { type NetworkNode, nodeName } from '../../network/model';
import { network } from '../state/network';
import { DataTable, Head } from '../ui/data-table';
import { TextField } from '../ui/fields';
import { usePages } from '../ui/pager';
import { ChanceField } from './chance-field';
import { type NodeColumn, nodeColumns, type PartColumn } from './columns';
import { commonP, renameNode, setAllNodeProbabilities } from './operations';
import { figureText } from './part-figures';
import { risksCell, setNodeRisks } from './risk-operations';
import { edit, remove, selectedIndex } from './session';
import { ColumnHead, figureCells, LastHead, PartRow, roomFor } from './table-pieces';

function nodeRow(node: NetworkNode, index: number, columns: readonly NodeColumn[]): JSX.Element {
  const hit = { kind: 'node', index } as const;
  return (
    <PartRow key={index} {...hit} name={`node ${node.id}`} onDelete={() => remove(hit)}>
      <th scope="row">{node.id}</th>
      <td>
        <TextField
          hideLabel
          label={`Name of node ${node.id}`}
          value={nodeName(node)}
          onChange={(name) => edit((before) => renameNode(before, index, name))}
        />
      </td>
      {figureCells(hit, `node ${node.id}`, columns)}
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
    </PartRow>
  );
}

/** The nodes' names, and the chance that each works. */
export function NodeTable({ withRepairs }: { withRepairs: boolean }): JSX.Element {
  const { nodes, risks } = network.value;
  const { rows, pager } = usePages(nodes.length, 25, selectedIndex('node'));
  const columns = nodeColumns(nodes, withRepairs);
  const shown = rows.flatMap((index) => (nodes[index] ? [{ node: nodes[index], index }] : []));
  const head = (column: PartColumn, textOf: (node: NetworkNode, index: number) => string) => {
    const texts = shown.map(({ node, index }) => textOf(node, index));
    return <ColumnHead key={column} column={column} room={roomFor(column, texts)} />;
  };
  const heads = (
    <>
      <Head>Id</Head>
      {head('name', nodeName)}
      {columns.map((column) => head(column, (_, index) => figureText({ kind: 'node', index }, column)))}
      {risks && head('risks', risksCell)}
      <LastHead does="Delete" />
    </>
  );
  return (
    <div class="stack">
      <div>
        <DataTable label="Nodes" class="editor-table" heads={heads}>
          {shown.map(({ node, index }) => nodeRow(node, index, columns))}
        </DataTable>
        {pager}
      </div>
      {columns.includes('units') && (
        <p class="small muted">
          A node with several units works while one of them does. Its figures, <i>p</i> included, are those of
          one unit.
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
