// The editor's tables, and the choice of their columns.

import './tables.css';
import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { listsOf } from '../graph/part-words';
import { network } from '../state/network';
import { Select } from '../ui/fields';
import { Segmented } from '../ui/segmented';
import { ArcTable } from './arc-table';
import { arcColumns, COLUMN_SETS, type ColumnSet, isOfFigures, usualSet } from './columns';
import { gatherInTable, gathering } from './gathering';
import { NodeTable } from './node-table';
import { RiskTable } from './risk-table';
import { listed } from './session';

const HINTS: Record<ColumnSet, JSX.Element> = {
  plain: (
    <>
      Paste cells from a spreadsheet into any row; a new name makes a new node. <kbd>Alt</kbd> with{' '}
      <kbd>↑</kbd> or <kbd>↓</kbd> moves an arc. The order matters to BAT-MCS, which branches on the first
      arcs.
    </>
  ),
  names: <>An arc’s name shows on the drawing and in Analyse, and the search finds it.</>,
  repairs: (
    <>
      An MTBF or a failure rate with an MTTR makes <i>p</i> the availability; alone, it needs a mission time.
      What you type replaces the figures that it would contradict. Units of time may be typed, as in{' '}
      <code>2 a year</code> or <code>3 days</code>.
    </>
  ),
  weibull: (
    <>
      A new part lasts a time <i>t</i> with the chance exp(−(<i>t</i> / scale)<sup>shape</sup>). Its age is
      what it has survived already. A time may have its unit, as in <code>5 years</code>. A plain wire has{' '}
      <i>p</i> = 1.
    </>
  ),
  lognormal: (
    <>
      Half of all new parts outlast the median, and sigma is the standard deviation of the life’s natural
      logarithm. The age is what a part has survived already. A time may have its unit, as in{' '}
      <code>5 years</code>.
    </>
  ),
  spares: (
    <>
      A part is so many like units, or parallel circuits, and works while those that are needed do. Its
      figures are those of one. On standby, spares do not age; that takes a constant rate, without repair.
    </>
  ),
  capacities: (
    <>
      An arc carries its capacity when it works, and is unlimited without one. For several levels give states
      in place of both, as in <code>0:0.1 4:0.3 10:0.6</code>. Capacities count when the question is about
      flow.
    </>
  ),
};

export function Tables(): JSX.Element {
  const shown = network.value;
  const usual = useMemo(() => usualSet(shown), [shown]);
  // A choice lasts until the network itself calls for other columns. A set of figures shows all that are in use.
  const [chosen, setChosen] = useState<{ set: ColumnSet; over: ColumnSet }>();
  const lasts =
    chosen && (chosen.over === usual || usual === 'plain' || (isOfFigures(chosen.set) && isOfFigures(usual)));
  const wanted = lasts ? chosen.set : usual;
  const kind = listed.value === 'risk' && !shown.risks ? 'arc' : listed.value;
  const ofArcs = kind === 'arc';
  const sets = !ofArcs
    ? COLUMN_SETS.filter(({ value }) => value === 'names' || isOfFigures(value))
    : COLUMN_SETS;
  const set = !ofArcs && !isOfFigures(wanted) ? 'names' : wanted;
  const columns = useMemo(() => arcColumns(shown, set), [shown, set]);
  return (
    <>
      <div class="apart editor-listing no-print">
        <Segmented
          label="Table"
          value={kind}
          options={listsOf(shown)}
          onChange={(next) => {
            listed.value = next;
          }}
        />
        <Select
          label="Columns"
          value={set}
          options={sets}
          onChange={(next) => setChosen({ set: next, over: usual })}
        />
      </div>
      {ofArcs && <ArcTable columns={columns} />}
      {kind === 'node' && <NodeTable set={set} />}
      {kind === 'risk' && <RiskTable set={set} />}
      {(ofArcs || isOfFigures(set)) && <p class="small muted no-print">{HINTS[set]}</p>}
      {!gathering.value && (
        <p class="small muted no-print">
          Do some parts share a duct, a tower or a supply?{' '}
          <button type="button" class="link-button" onClick={() => gatherInTable()}>
            Say which fail together
          </button>
        </p>
      )}
    </>
  );
}
