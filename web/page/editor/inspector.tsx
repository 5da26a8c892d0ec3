// The bar under the drawing: the selected node or arc, or else how to draw.
import type { JSX } from 'preact';
import { type Arc, type NetworkNode, nodeName, type Role } from '../../network/model';
import { ArcName } from '../graph/arc-name';
import { tool } from '../state/modes';
import { arcP, network } from '../state/network';
import { toast } from '../state/notices';
import { Button, IconButton } from '../ui/button';
import { NumberField, Select, TextField } from '../ui/fields';
import { writeRows } from './cells';
import { changeArc, moveArc, pinned, renameNode } from './operations';
import { terminalsOf } from './question';
import { edit, remove, select, selection } from './session';
import { figureCell } from './table-pieces';
import { asking, pickTerminal } from './terminal-picking';

const hints = {
  draw: 'Tap the paper to add a node. Drag from a node to draw an arc. Tap either to change it.',
  move: 'Drag a node to move it. Tap a node or an arc to change it.',
  fail: 'What if? Tap a part to fail it, and again to restore it. Drag between nodes to try a link.',
  improve: 'What if? Tap a part to make it fail a tenth as often. Drag between nodes to try a link.',
};

function ArcControls({ arc, index }: { arc: Arc; index: number }): JSX.Element {
  const { nodes, arcs } = network.value;
  const [from, to] = [arc.from, arc.to].map((end) =>
    nodeName(nodes.find(({ id }) => id === end) ?? { id: end }),
  );
  const directions = {
    both: { directed: false },
    onward: { directed: true },
    back: { directed: true, from: arc.to, to: arc.from },
  };
  const renumber = (number: number) => {
    edit((before) => moveArc(pinned(before), index, number - 1));
    select({ kind: 'arc', index: number - 1 });
  };
  return (
    <>
      <ArcName index={index} />
      <TextField
        numeric
        label="Probability"
        width={8}
        value={figureCell(arc, 'p', arcP.value[index])}
        onChange={(text) => edit((before) => writeRows(before, index, [{ p: text }]))}
      />
      <Select
        label="Direction"
        value={arc.directed ? 'onward' : 'both'}
        options={[
          { value: 'both', label: 'Two-way' },
          { value: 'onward', label: `${from} → ${to}` },
          { value: 'back', label: `${to} → ${from}` },
        ]}
        onChange={(way: keyof typeof directions) =>
          edit((before) => changeArc(before, index, directions[way]))
        }
      />
      <NumberField
        label="Number"
        integer
        min={1}
        max={arcs.length}
        width={4}
        value={index + 1}
        onChange={renumber}
      />
    </>
  );
}

function NodeControls({ node, index }: { node: NetworkNode; index: number }): JSX.Element {
  const terminals = terminalsOf(network.value);
  const roles = asking.value === 'all' ? (['source'] as const) : (['source', 'sink'] as const);
  const pick = (role: Role) => {
    const refusal = pickTerminal(role, node.id, pinned);
    if (refusal) toast(refusal);
  };
  return (
    <>
      <TextField
        label="Node name"
        width={12}
        value={nodeName(node)}
        onChange={(name) => edit((before) => renameNode(before, index, name))}
      />
      {roles.map((role) => (
        <Button key={role} pressed={terminals[role].includes(node.id)} onClick={() => pick(role)}>
          {role === 'source' ? 'Source' : 'Sink'}
        </Button>
      ))}
    </>
  );
}

export function Inspector(): JSX.Element {
  const hit = selection.value;
  if (!hit) return <p class="editor-inspector muted">{hints[tool.value]}</p>;
  const { kind, index } = hit;
  const [arc, node] = [network.value.arcs[index], network.value.nodes[index]];
  return (
    <section class="editor-inspector" aria-label={`Selected ${kind}`} key={kind}>
      {kind === 'arc'
        ? arc && <ArcControls arc={arc} index={index} />
        : node && <NodeControls node={node} index={index} />}
      <IconButton icon="trash" label={`Delete this ${kind}`} onClick={() => remove(hit, true)} />
    </section>
  );
}
