import type { JSX } from 'preact';
import { risksOf } from '../../network/risks';
import { memberNames } from '../graph/part-words';
import { network } from '../state/network';
import { DataTable, Head } from '../ui/data-table';
import { TextField } from '../ui/fields';
import { usePages } from '../ui/pager';
import { ChanceField } from './chance-field';
import { RISK_CHANCES, riskColumns } from './columns';
import { gatherInTable } from './gathering';
import { commonP } from './operations';
import { figureText, giveRisks } from './part-figures';
import { renameRisk } from './risk-operations';
import { edit, pointedRisk, remove, selectedIndex } from './session';
import { ColumnHead, figureCells, PartRow, roomFor } from './table-pieces';

/** The risks' names, the parts that each takes out, and its figures. */
export function RiskTable({ withRepairs }: { withRepairs: boolean }): JSX.Element {
  const risks = risksOf(network.value);
  const { rows, pager } = usePages(risks.length, 25, selectedIndex('risk'));
  const columns = riskColumns(risks, withRepairs);
  const idOf = (index: number) => risks[index]?.id ?? '';
  const heads = (
    <>
      <ColumnHead column="name" room={roomFor('name', rows.map(idOf))} />
      <Head class="editor-members">Takes out</Head>
      {columns.map((column) => {
        const texts = rows.map((index) => figureText({ kind: 'risk', index }, column));
        const unit = RISK_CHANCES[column];
        return <ColumnHead key={column} {...{ column, unit }} room={roomFor(column, texts)} />;
      })}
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
        <td>
          <TextField
            hideLabel
            label={`Name of ${name}`}
            value={idOf(index)}
            onChange={(text) => edit((before) => renameRisk(before, index, text))}
          />
        </td>
        <td class="editor-members">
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
      <div>
        <DataTable label="Risks" class="editor-table" heads={heads}>
          {rows.map(row)}
        </DataTable>
        {pager}
      </div>
      <p class="small muted">
        A risk that strikes takes out all its parts, which can also fail by themselves. With several units, as
        of a power supply, it strikes only when all have failed, and its figures are those of one.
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
