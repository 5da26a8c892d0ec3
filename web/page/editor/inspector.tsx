// The bar under the drawing: the selected part, or else how to draw.
import './inspector.css';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { type Arc, type NetworkNode, nodeName, type Risk, type Role } from '../../network/model';
import type { Hit } from '../../network/parts';
import { ArcName } from '../graph/arc-name';
import { tool } from '../state/modes';
import { network } from '../state/network';
import { toast } from '../state/notices';
import { Button, IconButton } from '../ui/button';
import { NumberField, Select, TextField } from '../ui/fields';
import { COLUMNS } from './columns';
import { FigureField } from './figure-field';
import { gathering } from './gathering';
import { LawDialog } from './law-dialog';
import { changeArc, moveArc, pinned, renameNode } from './operations';
import { leadingFields } from './part-figures';
import { terminalsOf } from './question';
import { renameRisk } from './risk-operations';
import { edit, remove, select, selection } from './session';
import { asking, pickTerminal } from './terminal-picking';
import { Ties } from './ties';

const hints = {
  draw: 'Tap the paper to add a node. Drag from a node to draw an arc. Tap either to change it.',
  move: 'Drag a node to move it. Tap a node or an arc to change it.',
  fail: 'What if? Tap a part to fail it, and again to restore it. Drag between nodes to try a link.',
  gather: 'Tap each arc or node that one cause would take out, or tick it in the tables.',
  improve: 'What if? Tap a part to improve it tenfold. Drag between nodes to try a link.',
};

function LeadingFigures({ hit }: { hit: Hit }): JSX.Element {
  const columns = leadingFields(hit);
  return (
    <div class="editor-figures" data-count={columns.length}>
      {columns.map((column) => (
        <FigureField key={`${hit.index} ${column}`} {...{ hit, column }} width={COLUMNS[column].width + 2} />
      ))}
    </div>
  );
}

function AllFigures({ hit }: { hit: Hit }): JSX.Element {
  const [open, setOpen] = useState(false);
  return (
    <>
      <Button
        kind="quiet"
        class="editor-more"
        icon="life"
        title="Its life, age and spares"
        onClick={() => setOpen(true)}
      >
        <span>Life, spares</span>
      </Button>
      {open && <LawDialog hit={hit} onClose={() => setOpen(false)} />}
    </>
  );
}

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
      <LeadingFigures hit={{ kind: 'arc', index }} />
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
      <LeadingFigures hit={{ kind: 'node', index }} />
    </>
  );
}

function RiskControls({ risk, index }: { risk: Risk; index: number }): JSX.Element {
  return (
    <>
      <TextField
        label="Risk name"
        width={10}
        value={risk.id}
        onChange={(name) => edit((before) => renameRisk(before, index, name))}
      />
      <LeadingFigures hit={{ kind: 'risk', index }} />
    </>
  );
}

function Controls({ kind, index }: Hit): JSX.Element | undefined {
  const { arcs, nodes, risks } = network.value;
  const [arc, node, risk] = [arcs[index], nodes[index], risks?.[index]];
  if (kind === 'arc') return arc && <ArcControls {...{ arc, index }} />;
  return kind === 'node'
    ? node && <NodeControls {...{ node, index }} />
    : risk && <RiskControls {...{ risk, index }} />;
}

export function Inspector(): JSX.Element {
  const [hit, tied] = [selection.value, network.value.risks !== undefined];
  const hint = hints[gathering.value ? 'gather' : tool.value];
  return (
    <div class="editor-inspection" data-tied={tied || undefined}>
      {hit ? (
        <section aria-label={`Selected ${hit.kind}`} key={hit.kind}>
          <div class="editor-inspector" data-kind={hit.kind}>
            <Controls {...hit} />
            <AllFigures hit={hit} />
            <IconButton icon="trash" label={`Delete this ${hit.kind}`} onClick={() => remove(hit, true)} />
          </div>
          {tied && <Ties hit={hit} />}
        </section>
      ) : (
        <p class="editor-inspector muted">{hint}</p>
      )}
    </div>
  );
}
