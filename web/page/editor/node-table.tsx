import type { JSX } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import type { FigureField } from '../../network/figure';
import { TIME_FIELDS } from '../../network/law';
import { type NetworkNode, nodeName } from '../../network/model';
import { network } from '../state/network';
import { IconButton } from '../ui/button';
import { TextField } from '../ui/fields';
import { usePages } from '../ui/pager';
import { TableScroll } from '../ui/table-scroll';
import { typedFigure } from './cells';
import { ChanceField } from './chance-field';
import { COLUMNS, chanceColumns } from './columns';
import { changeNode, commonP, renameNode, setAllNodeProbabilities } from './operations';
import { edit, isSelected, nodeP, remove, select, selection } from './session';
import { ColumnHead, figureCell, roomFor } from './table-parts';

const figureText = (node: NetworkNode, index: number, column: FigureField): string =>
  figureCell(node, column, nodeP.value[index]);

/** A node with no p cannot fail. */
function setFigure(index: number, column: FigureField, text: string): string | undefined {
  return edit((before) => changeNode(before, index, { [column]: typedFigure(column, text) }));
}

interface NodeRowProps {
  node: NetworkNode;
  index: number;
  columns: readonly FigureField[];
}

function NodeRow({ node, index, columns }: NodeRowProps): JSX.Element {
  const titles: Partial<Record<FigureField, string>> = { p: 'Probability', q: 'Chance of failing' };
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
            placeholder={column === 'p' && !node.law ? '1' : undefined}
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
  const columns = [...chanceColumns(nodes), ...(withRepairs ? TIME_FIELDS : [])];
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
