import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { risksOf } from '../../network/risks';
import { memberNames } from '../graph/part-words';
import { network } from '../state/network';
import { DataTable, Head } from '../ui/data-table';
import { TextField } from '../ui/fields';
import { usePages } from '../ui/pager';
import { ChanceField } from './chance-field';
import { type ColumnSet, partColumns, RISK_CHANCES } from './columns';
import { gatherInTable } from './gathering';
import { commonP } from './operations';
import { figureCell, giveRisks } from './part-figures';
import { renameRisk } from './risk-operations';
import { edit, pointedRisk, remove, selectedIndex } from './session';
import { ColumnHead, figureCells, PartRow, roomFor, useStacking } from './table-pieces';

/** The risks' names, the parts that each takes out, and its figures. */
export function RiskTable({ set }: { set: ColumnSet }): JSX.Element {
  const risks = risksOf(network.value);
  const { rows, pager } = usePages(risks.length, 25, selectedIndex('risk'));
  const columns = partColumns(risks, set, 'units');
  const idOf = (index: number) => risks[index]?.id ?? '';
  const nameRoom = roomFor('name', rows.map(idOf));
  const rooms = columns.map((column) =>
    roomFor(
      column,
      rows.map((index) => figureCell({ kind: 'risk', index }, column)),
    ),
  );
  const frame = useRef<HTMLDivElement>(null);
  const stacking = useStacking(frame, [nameRoom, roomFor('risks', []), ...rooms], 2, columns);
  const heads = (
    <>
      <ColumnHead column="name" room={nameRoom} />
      <Head data-column="members">Takes out</Head>
      {columns.map((column, at) => (
        <ColumnHead key={column} column={column} unit={RISK_CHANCES[column]} room={rooms[at] ?? 0} />
      ))}
      <td />
    </>
  );
  const row = (index: number) => {
    const [hit, name] = [{ kind: 'risk', index } as const, `risk ${idOf(index)}`];
    const members = memberNames(network.value, index);
    const point = (at: number | undefined) => () => {
      pointedRisk.value = at;
    };
    return (
      <PartRow
        key={index}
        {...hit}
        name={name}
        onDelete={() => remove(hit)}
        onMouseEnter={point(index)}
        onMouseLeave={point(undefined)}
      >
        <td data-column="name">
          <TextField
            hideLabel
            label={`Name of ${name}`}
            value={idOf(index)}
            onChange={(text) => edit((before) => renameRisk(before, index, text))}
          />
        </td>
        <td data-column="members">
          <button
            type="button"
            class="link-button"
            aria-label={`${members}: change the parts of ${name}`}
            onClick={() => gatherInTable(index)}
          >
            {members}
          </button>
        </td>
        {figureCells(hit, name, columns)}
      </PartRow>
    );
  };
  return (
    <div class="stack">
      <div ref={frame}>
        <DataTable label="Risks" class="editor-table" {...stacking} heads={heads}>
          {rows.map(row)}
        </DataTable>
        {pager}
      </div>
      <p class="small muted">
        A risk that strikes takes out all its parts, which can also fail by themselves. With several units, as
        of a power supply, it strikes only when fewer work than are needed, and its figures are those of one.
      </p>
      {risks.length > 1 && (
        <ChanceField
          label="Chance of not striking, of every risk"
          placeholder="mixed"
          value={commonP(risks)}
          onChange={(p) => giveRisks({ p })}
        />
      )}
    </div>
  );
}
