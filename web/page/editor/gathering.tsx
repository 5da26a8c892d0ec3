// Choosing several arcs and nodes, to say that they fail together. Meanwhile a tap or a tick adds or removes one.
import './gathering.css';
import type { JSX } from 'preact';
import { type Hit, type PartNumber, partNumber } from '../../network/parts';
import { membersOf, risksOf } from '../../network/risks';
import { counted } from '../../text/wording';
import { briefNames } from '../graph/part-words';
import { network } from '../state/network';
import { announce } from '../state/notices';
import { Button } from '../ui/button';
import { heldWhile } from '../ui/held-while';
import { addRisk, setMembers } from './risk-operations';
import { act, focusInspector, listed, select, selection } from './session';

interface Gathering {
  readonly parts: ReadonlySet<PartNumber>;
  /** The risk whose parts these are to be, unless it is a new one. */
  readonly risk?: number | undefined;
}

/** An edit may renumber the parts, so it ends the choosing. */
export const gathering = heldWhile<Gathering>(network);

const numberOf = ({ kind, index }: Hit): PartNumber => partNumber(network.peek(), kind, index);

export const isGathered = (hit: Hit): boolean => gathering.value?.parts.has(numberOf(hit)) ?? false;

/** It starts from the risk's parts, or else from the selected arc or node. */
export function gather(risk?: number): void {
  const hit = selection.peek();
  const first = hit && hit.kind !== 'risk' ? [numberOf(hit)] : [];
  gathering.value = { risk, parts: new Set(risk === undefined ? first : membersOf(network.peek())[risk]) };
  select(undefined);
  if (listed.peek() === 'risk') listed.value = 'arc';
  announce('Choose the arcs and nodes that fail together, on the drawing or in the tables.');
}

/** For a button that goes away, or lies far from the choices. */
export function gatherInTable(risk?: number): void {
  gather(risk);
  setTimeout(() =>
    document.querySelector<HTMLElement>('.editor-tick input')?.focus({ preventScroll: risk !== undefined }),
  );
}

export function toggleGathered(hit: Hit): void {
  if (!gathering.value || hit.kind === 'risk') return;
  const parts = new Set(gathering.value.parts);
  if (!parts.delete(numberOf(hit))) parts.add(numberOf(hit));
  gathering.value = { ...gathering.value, parts };
}

export function stopGathering(): void {
  gathering.value = undefined;
}

/** A new risk needs two parts to mean anything. One that is there may be left with one. */
const isEnough = ({ parts, risk }: Gathering): boolean => parts.size >= (risk === undefined ? 2 : 1);

export function finishGathering(): void {
  const gathered = gathering.value;
  if (!gathered || !isEnough(gathered)) return;
  const [parts, index] = [[...gathered.parts], gathered.risk ?? risksOf(network.peek()).length];
  const done = `These fail together: ${briefNames(network.peek(), parts)}.`;
  stopGathering();
  const isNew = gathered.risk === undefined;
  if (!act((before) => (isNew ? addRisk(before, parts) : setMembers(before, index, parts)), done)) return;
  select({ kind: 'risk', index });
  listed.value = 'risk';
  focusInspector(isNew ? '.input-number' : '.editor-ties button');
}

export function cancelGathering(): void {
  stopGathering();
  document.querySelector<HTMLElement>('.editor-together')?.focus({ preventScroll: true });
}

/** It stands where the answer does, and so stays in sight of both the drawing and the tables. */
export function GatheringBar({ gathered }: { gathered: Gathering }): JSX.Element {
  const { parts, risk } = gathered;
  const [id, shown] = [risksOf(network.value)[risk ?? -1]?.id, network.value];
  const wanted =
    id === undefined ? 'Choose the parts that fail together.' : `Choose the parts that ${id} takes out.`;
  return (
    <section class="editor-gathering no-print" aria-label="Parts that fail together">
      <p role="status">
        {parts.size === 0 ? wanted : `${counted(parts.size, 'part')}${id === undefined ? '' : ` of ${id}`}: `}
        <span class="muted">
          {parts.size > 0 &&
            briefNames(
              shown,
              [...parts].sort((a, b) => a - b),
            )}
          {parts.size > 0 && !isEnough(gathered) && '. Choose another.'}
        </span>
      </p>
      <div class="row">
        <Button kind="primary" aria-disabled={!isEnough(gathered)} onClick={finishGathering}>
          These fail together
        </Button>
        <Button onClick={cancelGathering}>Cancel</Button>
      </div>
    </section>
  );
}
