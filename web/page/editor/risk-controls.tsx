// What the inspector shows of risks: one's own fields, and the line that links parts and risks.
import type { JSX } from 'preact';
import type { Member, Risk } from '../../network/model';
import { type Hit, partNumber } from '../../network/parts';
import { risksOf } from '../../network/risks';
import { memberNames } from '../graph/part-words';
import { network } from '../state/network';
import { IconButton } from '../ui/button';
import { TextField } from '../ui/fields';
import { COLUMNS, figureTitle, RISK_CHANCES, riskFields } from './columns';
import { gatherInTable } from './gathering';
import { figureText, setFigure } from './part-figures';
import { leaveRisk, renameRisk } from './risk-operations';
import { act, edit, focusInspector, listed, select } from './session';

export function RiskControls({ risk, index }: { risk: Risk; index: number }): JSX.Element {
  const hit = { kind: 'risk', index } as const;
  return (
    <>
      <TextField
        label="Risk name"
        width={10}
        value={risk.id}
        onChange={(name) => edit((before) => renameRisk(before, index, name))}
      />
      {riskFields(network.value, risk.law).map((column) => {
        const title = figureTitle('risk', column);
        return (
          <TextField
            key={column}
            numeric
            label={RISK_CHANCES[column] ? title : `${title}, ${COLUMNS[column].unit}`}
            width={8}
            value={figureText(hit, column)}
            onChange={(text) => setFigure(hit, column, text)}
          />
        );
      })}
    </>
  );
}

function OwnRisks({ hit, member }: { hit: Hit; member: Member | undefined }): JSX.Element {
  if (!member?.risks) return <span class="muted">It shares no risk.</span>;
  const item = (id: string) => {
    const index = risksOf(network.value).findIndex((risk) => risk.id === id);
    const show = () => {
      select({ kind: 'risk', index });
      listed.value = 'risk';
      focusInspector('.editor-ties button');
    };
    const leave = () => {
      act(
        (before) => leaveRisk(before, index, partNumber(before, hit.kind, hit.index)),
        `It no longer shares ${id}.`,
      );
      focusInspector('button');
    };
    return (
      <span key={id} class="editor-tie">
        <button type="button" class="link-button" onClick={show}>
          {id}
        </button>
        <IconButton small icon="close" label={`Take it out of risk ${id}`} onClick={leave} />
      </span>
    );
  };
  return (
    <>
      <span class="muted">Fails with</span> {member.risks.map(item)}
    </>
  );
}

/** A risk's parts, or a part's risks. */
export function Ties({ hit }: { hit: Hit }): JSX.Element {
  const { kind, index } = hit;
  return (
    <div class="editor-ties">
      {kind === 'risk' ? (
        <>
          <span class="clipped">
            <span class="muted">Takes out</span> {memberNames(network.value, index)}
          </span>
          <button type="button" class="link-button" onClick={() => gatherInTable(index)}>
            Change its parts
          </button>
        </>
      ) : (
        <OwnRisks hit={hit} member={network.value[`${kind}s`][index]} />
      )}
    </div>
  );
}
