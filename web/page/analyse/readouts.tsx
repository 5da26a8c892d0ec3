import type { JSX } from 'preact';
import type { Readout } from '../../report/answer';
import { scenario } from '../state/network';
import { changeText } from '../state/scenario';
import { IconButton } from '../ui/button';
import { Numbers } from '../ui/numbers';
import { copyText } from '../ui/transfer';

interface ReadoutsProps {
  /** What the numbers are of. */
  asked: string;
  /** Only their names, until they are known. */
  readouts: readonly Partial<Omit<Readout, 'key'> & { key: string }>[];
  stale: boolean;
  rough?: boolean | undefined;
  /** The first is the answer, and the rest are set smaller beside it. */
  led?: boolean;
  /** The lines to copy, once there are any. */
  inFull: (() => string[]) | undefined;
}

/** An answer that is pasted elsewhere must not pass for the real network's. */
const supposed = (): string[] =>
  scenario.value.length > 0 ? [`What if: ${scenario.value.map(changeText).join('; ')}.`] : [];

/** The numbers that head an answer, under what was asked. */
export function Readouts({ asked, readouts, stale, rough, led, inFull }: ReadoutsProps): JSX.Element {
  const copy = () => {
    if (!stale && inFull) void copyText([...supposed(), ...inFull()].join('\n'));
  };
  return (
    <>
      <p class="analyse-asked">
        {asked}
        {scenario.value.length > 0 && <em>, in this scenario</em>}:
      </p>
      <div class="apart analyse-readouts" data-stale={stale || undefined}>
        <dl data-rough={rough || undefined} data-led={led || undefined}>
          {readouts.map(({ key, name, value = '…', full, notes = [] }) => (
            <div key={name}>
              <dt class="eyebrow">{name}</dt>
              <dd class="analyse-number" title={full} data-testid={stale ? undefined : key}>
                <Numbers text={value} />
              </dd>
              {notes.map((note) => (
                <dd key={note} class="small muted">
                  <Numbers text={note} />
                </dd>
              ))}
            </div>
          ))}
        </dl>
        {inFull && (
          <IconButton
            small
            icon="copy"
            class="no-print no-present"
            label="Copy the answer in full"
            onClick={copy}
          />
        )}
      </div>
    </>
  );
}
