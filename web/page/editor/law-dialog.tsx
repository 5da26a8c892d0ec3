// All the figures of one part, by the way that it fails.
import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { type Law, lawText } from '../../network/law';
import { arcName } from '../../network/names';
import { type Hit, partName, partNumber, partsIn } from '../../network/parts';
import { counted } from '../../text/wording';
import { network, warnOfEdit } from '../state/network';
import { toast } from '../state/notices';
import { Button } from '../ui/button';
import { Dialog } from '../ui/dialog';
import { commitFocusedField } from '../ui/fields';
import { Segmented } from '../ui/segmented';
import type { FigureColumn } from './columns';
import { FigureField } from './figure-field';
import { copyLaw } from './operations';
import { lawAt, leadingFields } from './part-figures';
import { act } from './session';

const WAYS = [
  {
    value: 'chance',
    label: 'Chance',
    columns: ['p', 'q'],
    hint: 'Give either. It does not change with time.',
  },
  {
    value: 'rate',
    label: 'Rate',
    columns: ['failureRate', 'mtbf', 'mttr'],
    hint: 'Give a constant rate, as in “2 a year”, or an MTBF. With an MTTR it is repaired.',
  },
  {
    value: 'weibull',
    label: 'Weibull',
    columns: ['shape', 'scale', 'age'],
    hint: 'The shape is β, and the scale is η. A time may have its unit, as in “5 years”.',
  },
  {
    value: 'lognormal',
    label: 'Lognormal',
    columns: ['median', 'sigma', 'age'],
    hint: 'If the life’s logarithm has the mean μ and the standard deviation sigma, the median is exp(μ). A time may have its unit, as in “5 years”.',
  },
] as const satisfies readonly { value: string; label: string; columns: FigureColumn[]; hint: string }[];

const EVERY = { arc: 'every arc', node: 'every node between', risk: 'every risk' };

function usualWay(hit: Hit): (typeof WAYS)[number]['value'] {
  const [first] = lawAt(hit)?.kind === 'repaired' ? ['mtbf'] : leadingFields(hit);
  return WAYS.find(({ columns }) => columns.some((column) => column === first))?.value ?? 'chance';
}

/** It says so where that replaces figures. */
function giveEvery(hit: Hit, law: Law): void {
  const before = partsIn(network.peek(), `${hit.kind}s`);
  if (!act((whole) => copyLaw(whole, hit), `Gave ${EVERY[hit.kind]} these figures.`)) return;
  const replaced = partsIn(network.peek(), `${hit.kind}s`).filter((part, index) => {
    const own = before[index]?.law;
    return own && own.kind !== 'unstated' && lawText(own) !== lawText(part.law);
  });
  if (replaced.length > 0)
    warnOfEdit(`Replaced the figures of ${counted(replaced.length, hit.kind)}.`, [`Now: ${lawText(law)}.`]);
}

export function LawDialog({ hit, onClose }: { hit: Hit; onClose: () => void }): JSX.Element {
  const [way, setWay] = useState(() => usualWay(hit));
  const { columns, hint } = WAYS.find(({ value }) => value === way) ?? WAYS[0];
  const [shown, law] = [network.value, lawAt(hit)];
  const body = useRef<HTMLFormElement>(null);
  const focusFirst = () => body.current?.querySelector<HTMLElement>('.input')?.focus();
  // After the dialog has opened, and taken the focus for its own button.
  useLayoutEffect(() => queueMicrotask(focusFirst), []);
  const refused = () => body.current?.querySelector<HTMLElement>('[aria-invalid]');
  /** A refused figure would be lost with the dialog. */
  const finish = (last?: () => void) => async () => {
    commitFocusedField();
    await Promise.resolve();
    if (refused()) return refused()?.focus();
    last?.();
    onClose();
  };
  const close = () => {
    commitFocusedField();
    onClose();
  };
  const copy = () => {
    const given = lawAt(hit);
    if (given && given.kind !== 'unstated') giveEvery(hit, given);
    else toast('Give it its figures first.');
  };
  const field = (column: FigureColumn) => <FigureField key={column} {...{ hit, column }} />;
  const onKeyDown = (event: KeyboardEvent) => {
    // Enter after half a life only takes that half.
    if (event.key !== 'Enter' || !(event.target as Element).matches('.input')) return;
    event.preventDefault();
    if (lawAt(hit)?.kind !== 'unstated') finish()();
  };
  const name = partName(shown, partNumber(shown, hit.kind, hit.index));
  return (
    <Dialog title={`How ${hit.kind === 'arc' ? arcName(hit.index) : name} fails`} onClose={close}>
      <form class="stack editor-law" ref={body} onKeyDown={onKeyDown}>
        {/* After a click the figures can be typed at once. The arrow keys stay among the ways. */}
        <div onPointerUp={({ pointerType }) => pointerType === 'mouse' && setTimeout(focusFirst)}>
          <Segmented label="Law" value={way} options={WAYS} onChange={setWay} />
        </div>
        <div class="trial-fields fill-fields">{columns.map(field)}</div>
        <p class="small muted">{hint}</p>
        <div class="trial-fields fill-fields">{(['units', 'needs'] as const).map(field)}</div>
        {(way === 'rate' || law?.standby) && field('standby')}
        <p class="editor-law-text" role="status">
          <span class="muted">Now:</span> {law ? lawText(law) : 'it never fails'}
        </p>
        <div class="apart">
          <Button kind="primary" onClick={finish()}>
            Done
          </Button>
          {partsIn(shown, `${hit.kind}s`).length > 1 && (
            <Button onClick={finish(copy)}>Give these to {EVERY[hit.kind]}</Button>
          )}
        </div>
      </form>
    </Dialog>
  );
}
