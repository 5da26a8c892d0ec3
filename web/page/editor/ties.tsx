// The inspector's line that links parts and risks.
import type { JSX } from 'preact';
import type { Member } from '../../network/model';
import { type Hit, partNumber } from '../../network/parts';
import { risksOf } from '../../network/risks';
import { memberNames } from '../graph/part-words';
import { network } from '../state/network';
import { IconButton } from '../ui/button';
import { gatherInTable } from './gathering';
import { leaveRisk } from './risk-operations';
import { act, focusInspector, listed, select } from './session';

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
