import type { JSX } from 'preact';
import { type NetworkNode, nodeName } from '../../network/model';
import { network } from '../state/network';
import { IconButton } from '../ui/button';
import { NumberField, TextField } from '../ui/fields';
import { usePages } from '../ui/pager';
import { TableScroll } from '../ui/table-scroll';
import { changeNode, renameNode } from './operations';
import { edit, isSelected, remove, select } from './session';

/** A node that cannot fail carries no p. */
const stored = (p: number | undefined) => ({ p: p === 1 ? undefined : p });

function NodeRow({ node, index }: { node: NetworkNode; index: number }): JSX.Element {
  const setP = (p?: number) => edit((before) => changeNode(before, index, stored(p)));
  return (
    <tr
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
      <td>
        <NumberField
          hideLabel
          label={`Probability of node ${node.id}`}
          placeholder="1"
          min={0}
          max={1}
          value={node.p}
          onChange={setP}
          onClear={setP}
        />
      </td>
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
export function NodeTable(): JSX.Element {
  const { nodes } = network.value;
  const { rows, pager } = usePages(nodes.length, 25);
  const shared = nodes.every(({ p }) => p === nodes[0]?.p) ? (nodes[0]?.p ?? 1) : undefined;
  const setAll = (chance: number) =>
    edit((before) => ({
      ...before,
      nodes: before.nodes.map(({ p, ...node }) => (chance === 1 ? node : { ...node, p: chance })),
    }));
  return (
    <div class="stack">
      <NumberField
        label="Probability of every node"
        hint="A failed node carries nothing, and a failed terminal fails the network."
        placeholder="mixed"
        min={0}
        max={1}
        value={shared}
        onChange={setAll}
      />
      <div>
        <TableScroll label="Nodes">
          <table class="table editor-table">
            <thead>
              <tr>
                <th scope="col">Id</th>
                <th scope="col">Name</th>
                <th scope="col">
                  <i>p</i>
                </th>
                <td />
              </tr>
            </thead>
            <tbody>
              {rows.map((index) => nodes[index] && <NodeRow key={index} node={nodes[index]} index={index} />)}
            </tbody>
          </table>
        </TableScroll>
        {pager}
      </div>
    </div>
  );
}
