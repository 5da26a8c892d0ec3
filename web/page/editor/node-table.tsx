import { computed } from '@preact/signals';
import type { JSX } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { pack } from '../../engine/pack';
import { unitsIn } from '../../network/columns/values';
import { KINDS } from '../../network/fields';
import { changedLaw } from '../../network/law';
import { type NetworkNode, nodeName } from '../../network/model';
import { Refusal } from '../../text/refusal';
import { quote } from '../../text/wording';
import { engine } from '../state/engine';
import { network, nodeP } from '../state/network';
import { IconButton } from '../ui/button';
import { TextField } from '../ui/fields';
import { usePages } from '../ui/pager';
import { TableScroll } from '../ui/table-scroll';
import { typedFigure } from './cells';
import { ChanceField } from './chance-field';
import { COLUMNS, type NodeColumn, nodeColumns } from './columns';
import { changeNode, commonP, renameNode, setAllNodeProbabilities } from './operations';
import { edit, isSelected, remove, select, selection } from './session';
import { ColumnHead, figureCell, roomFor } from './table-pieces';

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

interface NodeRowProps {
  node: NetworkNode;
  index: number;
  columns: readonly NodeColumn[];
}

function NodeRow({ node, index, columns }: NodeRowProps): JSX.Element {
  const titles: Partial<Record<NodeColumn, string>> = { p: 'Probability', q: 'Chance of failing' };
  return (
    <tr
      data-row={index}
      aria-current={isSelected('node', index) || undefined}
      onFocusIn={() => select({ kind: 'node', index })}
    >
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
      <td class="editor-delete">
        <IconButton
          small
          icon="trash"
          label={`Delete node ${node.id}`}
          onClick={() => remove({ kind: 'node', index })}
        />
      </td>
    </tr>
  );
}

/** The nodes' names, and the chance that each works. */
export function NodeTable({ withRepairs }: { withRepairs: boolean }): JSX.Element {
  const { nodes } = network.value;
  const { rows, pager, reveal } = usePages(nodes.length, 25);
  const chosen = selection.value?.kind === 'node' ? selection.value.index : undefined;
  useLayoutEffect(() => void (chosen !== undefined && reveal(chosen)), [chosen]);
  const columns = nodeColumns(nodes, withRepairs);
  const shown = rows.flatMap((index) => (nodes[index] ? [{ node: nodes[index], index }] : []));
  return (
    <div class="stack">
      <div>
        <TableScroll label="Nodes">
          <table class="table editor-table">
            <thead>
              <tr>
                <th scope="col">Id</th>
                <ColumnHead
                  column="name"
                  room={roomFor(
                    'name',
                    shown.map(({ node }) => nodeName(node)),
                  )}
                />
                {columns.map((column) => (
                  <ColumnHead
                    key={column}
                    column={column}
                    room={roomFor(
                      column,
                      shown.map(({ node, index }) => figureText(node, index, column)),
                    )}
                  />
                ))}
                <td />
              </tr>
            </thead>
            <tbody>
              {shown.map((row) => (
                <NodeRow key={row.index} {...row} columns={columns} />
              ))}
            </tbody>
          </table>
        </TableScroll>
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
