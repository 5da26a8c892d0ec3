import { computed } from '@preact/signals';
import type { JSX } from 'preact';
import { pack } from '../../engine/pack';
import { unitsIn } from '../../network/columns/values';
import { KINDS } from '../../network/fields';
import { changedLaw } from '../../network/law';
import { type NetworkNode, nodeName } from '../../network/model';
import { Refusal } from '../../text/refusal';
import { quote } from '../../text/wording';
import { engine } from '../state/engine';
import { network, nodeP } from '../state/network';
import { DataTable, Head } from '../ui/data-table';
import { TextField } from '../ui/fields';
import { usePages } from '../ui/pager';
import { typedFigure } from './cells';
import { ChanceField } from './chance-field';
import { COLUMNS, type NodeColumn, nodeColumns, type PartColumn } from './columns';
import { changeNode, commonP, renameNode, setAllNodeProbabilities } from './operations';
import { edit, remove, selectedIndex } from './session';
import { ColumnHead, figureCell, PartRow, roomFor } from './table-pieces';

/** The chance of one unit of each node, which is what a p that is typed over it would set. */
const unitP = computed(() => {
  const shown = network.value;
  if (!shown.nodes.some(({ law }) => law?.units)) return nodeP.value;
  const nodes = shown.nodes.map((node) => ({ ...node, law: node.law && changedLaw(node.law, { units: 1 }) }));
  return engine.core.nodeProbabilities(pack({ ...shown, nodes }));
});

const figureText = (node: NetworkNode, index: number, column: NodeColumn): string =>
  figureCell(node, column, unitP.value[index]);

/** Nothing for an empty cell. */
function typedUnits(text: string): number | undefined {
  if (text.trim() === '') return undefined;
  const [units, [what, holds]] = [unitsIn(text.trim()), KINDS.units];
  if (!holds(units)) throw new Refusal(`${quote(text)} will not do. Enter ${what}, in plain digits.`);
  return units;
}

/** A node with no p cannot fail. */
function setFigure(index: number, column: NodeColumn, text: string): string | undefined {
  const typed = () => (column === 'units' ? typedUnits(text) : typedFigure(column, text));
  return edit((before) => changeNode(before, index, { [column]: typed() }));
}

function nodeRow(node: NetworkNode, index: number, columns: readonly NodeColumn[]): JSX.Element {
  const titles: Partial<Record<NodeColumn, string>> = { p: 'Probability', q: 'Chance of failing' };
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
      {columns.map((column) => (
        <td key={column} data-column={column}>
          <TextField
            hideLabel
            numeric
            label={`${titles[column] ?? COLUMNS[column].title} of node ${node.id}`}
            placeholder={column === 'units' || (column === 'p' && !node.law) ? '1' : undefined}
            value={figureText(node, index, column)}
            onChange={(text) => setFigure(index, column, text)}
          />
        </td>
      ))}
    </PartRow>
  );
}

/** The nodes' names, and the chance that each works. */
export function NodeTable({ withRepairs }: { withRepairs: boolean }): JSX.Element {
  const { nodes } = network.value;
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
      {columns.map((column) => head(column, (node, index) => figureText(node, index, column)))}
      <td />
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
