// The drawing's twin, for the keyboard and for screen readers.

import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { capacityText } from '../../drawing/captions';
import { chanceText } from '../../drawing/law-captions';
import { type Marks, markWords } from '../../drawing/marks';
import { topology } from '../../drawing/topology';
import { lawText } from '../../network/law';
import type { Member, Network, Part } from '../../network/model';
import { arcEnds, nameOfNodeAt } from '../../network/names';
import { type Hit, partsIn } from '../../network/parts';
import { Button } from '../ui/button';
import { DataTable, Head } from '../ui/data-table';
import { usePages } from '../ui/pager';
import { Segmented } from '../ui/segmented';
import { ArcName } from './arc-name';
import { listsOf, memberNames, plainArcName } from './part-words';

export interface GraphProps {
  network: Network;
  marks?: Marks;
  onArcTap?: (index: number) => void;
  onNodeTap?: (index: number) => void;
  onRiskTap?: (index: number) => void;
  /** What a tap does, as the words on a button: "Fail or repair". */
  arcAction?: string;
  nodeAction?: string;
  riskAction?: string;
}

/** What a tap on a part of this kind does, if anything, and the words for that. */
export function tapOf(props: GraphProps, kind: Hit['kind']) {
  const { onTap, action = 'Choose' } = {
    arc: { onTap: props.onArcTap, action: props.arcAction },
    node: { onTap: props.onNodeTap, action: props.nodeAction },
    risk: { onTap: props.onRiskTap, action: props.riskAction },
  }[kind];
  return { onTap, action };
}

interface GraphTableProps extends GraphProps {
  marks: Marks;
  p: readonly number[];
  nodeP: readonly number[];
  riskP: readonly number[];
  /** The row to turn to. */
  found: Hit | undefined;
}

/** By their headings. The first names the row. */
type Columns = Record<string, (index: number) => ComponentChildren>;

const risksColumn = ({ risks }: Network, members: readonly Member[]): Columns =>
  risks ? { Risks: (index) => members[index]?.risks?.join(', ') } : {};

/** The p is the whole part's. Where that is not all there is to say, the figures follow. */
function chanceColumns(parts: readonly Part[], p: readonly number[]): Columns {
  const isTimeless = (index: number) => parts[index]?.law?.kind === 'lifetime' && Number.isNaN(p[index]);
  const isTold = ({ law }: Part) => law?.kind === 'lifetime' || law?.units !== undefined;
  const figures = (index: number) =>
    parts[index] && isTold(parts[index]) && <span class="graph-figures">{lawText(parts[index].law)}</span>;
  return {
    ...((parts.length === 0 || !parts.every((_, index) => isTimeless(index))) && {
      p: (index: number) => (isTimeless(index) ? '–' : chanceText(p[index] ?? 1)),
    }),
    ...(parts.some(isTold) && { Figures: figures }),
  };
}

function arcColumns({ network, marks, p }: GraphTableProps): Columns {
  const { arcs, demand } = network;
  const capacity = (index: number) => (arcs[index] && capacityText(arcs[index])) || 'unlimited';
  return {
    Arc: (index) =>
      marks.arc?.(index)?.name ?? (
        <>
          <ArcName index={index} /> {arcs[index]?.name}
        </>
      ),
    Joins: (index) => arcEnds(network, index),
    ...chanceColumns(arcs, p),
    ...(demand !== undefined && { Capacity: capacity }),
    ...risksColumn(network, arcs),
    State: (index) => markWords(marks, { kind: 'arc', index }),
  };
}

function nodeColumns({ network, marks, nodeP }: GraphTableProps): Columns {
  const { roles } = topology(network);
  return {
    Node: (index) => nameOfNodeAt(network, index),
    Role: (index) => roles.get(index) ?? (network.alsoTo === 'all' && 'sink'),
    ...chanceColumns(network.nodes, nodeP),
    ...risksColumn(network, network.nodes),
    State: (index) => markWords(marks, { kind: 'node', index }),
  };
}

function riskColumns({ network, marks, riskP }: GraphTableProps): Columns {
  return {
    Risk: (index) => network.risks?.[index]?.id,
    'Takes out': (index) => memberNames(network, index),
    ...chanceColumns(network.risks ?? [], riskP),
    State: (index) => markWords(marks, { kind: 'risk', index }),
  };
}

const LABELS = { arc: 'Arcs of the network', node: 'Nodes of the network', risk: 'Risks of the network' };

function Rows(props: GraphTableProps & { kind: Hit['kind'] }): JSX.Element {
  const { network, marks, kind } = props;
  const found = props.found?.kind === kind ? props.found.index : undefined;
  const { rows, pager } = usePages(partsIn(network, `${kind}s`).length, 50, found);
  const foundRow = useRef<HTMLTableRowElement>(null);
  useLayoutEffect(() => foundRow.current?.scrollIntoView({ block: 'nearest' }), [found, rows[0]]);
  const { onTap, action } = tapOf(props, kind);
  const columns = { arc: arcColumns, node: nodeColumns, risk: riskColumns }[kind](props);
  const [first, ...others] = Object.values(columns);
  const heads = Object.keys(columns).map((head) => <Head key={head}>{head === 'p' ? <i>p</i> : head}</Head>);
  if (onTap) heads.push(<td />);
  const nameOf = (index: number) =>
    ({
      arc: plainArcName(index, marks),
      node: nameOfNodeAt(network, index),
      risk: network.risks?.[index]?.id,
    })[kind];
  const row = (index: number) => (
    <tr key={index} aria-current={index === found || undefined} ref={index === found ? foundRow : undefined}>
      <th scope="row">{first?.(index)}</th>
      {others.map((cell, column) => (
        <td key={column}>{cell(index)}</td>
      ))}
      {onTap && (
        <td class="num">
          <Button small aria-label={`${action} ${nameOf(index)}`} onClick={() => onTap(index)}>
            {action}
          </Button>
        </td>
      )}
    </tr>
  );
  return (
    <>
      <DataTable label={LABELS[kind]} heads={heads}>
        {rows.map(row)}
      </DataTable>
      {pager}
    </>
  );
}

export function GraphTable(props: GraphTableProps): JSX.Element {
  const [chosen, setKind] = useState<Hit['kind']>('arc');
  const lists = listsOf(props.network);
  const kind = lists.some(({ value }) => value === chosen) ? chosen : 'arc';
  useLayoutEffect(() => props.found && setKind(props.found.kind), [props.found]);
  return (
    <div class="graph-table">
      <Segmented label="List" value={kind} options={lists} onChange={setKind} />
      <Rows key={kind} {...props} kind={kind} />
    </div>
  );
}
