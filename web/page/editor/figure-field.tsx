// One figure of one part, be it in a table, the inspector or a dialog.
import type { JSX } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import type { TypedFigures } from '../../network/law';
import type { Hit } from '../../network/parts';
import { network } from '../state/network';
import { Checkbox, problemOf, TextField } from '../ui/fields';
import { typedFigures } from './cells';
import { COLUMNS, type FigureColumn, figureTitle, RISK_CHANCES } from './columns';
import { figureCell, giveFigures, lawAt } from './part-figures';

interface FigureFieldProps {
  hit: Hit;
  column: FigureColumn;
  /** Given, it is for screen readers only. */
  label?: string;
  width?: number;
}

const keyOf = ({ kind, index }: Hit): string => `${kind} ${index}`;

/** A figure that was refused stays in its field, and is taken with the one that makes room for it. */
function give(hit: Hit, figures: TypedFigures): string | undefined {
  const refused = [
    ...document.querySelectorAll<HTMLInputElement>(`[data-part="${keyOf(hit)}"][aria-invalid]`),
  ];
  const waiting = refused.flatMap(({ dataset: { figure = '' }, value }) =>
    figure in figures ? [] : [[figure, value]],
  );
  const together = () => giveFigures(hit, { ...typedFigures(Object.fromEntries(waiting)), ...figures });
  return waiting.length > 0 && !problemOf(together) ? undefined : giveFigures(hit, figures);
}

/** Ticked on a lone unit, it adds the spare. */
function Standby({ hit, label }: FigureFieldProps): JSX.Element {
  const law = lawAt(hit);
  const [problem, setProblem] = useState<string>();
  useLayoutEffect(() => setProblem(undefined), [network.value]);
  const tick = (standby: boolean) =>
    setProblem(give(hit, { standby, ...(standby && !law?.units && { units: 2 }) }));
  return (
    <div class="field editor-standby">
      <Checkbox
        hideLabel={label !== undefined}
        label={label ?? 'Spares are on cold standby'}
        checked={law?.standby === true}
        onChange={tick}
      />
      {problem && (
        <span class="field-hint field-problem" role="alert">
          {problem}
        </span>
      )}
    </div>
  );
}

/** An empty field shows what that stands for. */
export function FigureField(props: FigureFieldProps): JSX.Element {
  const { hit, column, label, width } = props;
  if (column === 'standby') return <Standby {...props} />;
  const law = lawAt(hit);
  const unit = RISK_CHANCES[column] ? undefined : COLUMNS[column].unit;
  const title = column === 'failureRate' ? 'Rate' : figureTitle(hit.kind, column);
  const whose = unit ?? (RISK_CHANCES[column] && law?.units && 'each');
  const blanks: Partial<Record<FigureColumn, string>> = {
    p: !law ? '1' : law.kind === 'lifetime' ? '–' : undefined,
    units: '1',
    needs: '1',
  };
  return (
    <TextField
      numeric
      // A unit cannot be typed on a phone's keypad of digits.
      inputMode={unit && 'text'}
      hideLabel={label !== undefined}
      label={label ?? (whose ? `${title}, ${whose}` : title)}
      width={width}
      data-part={keyOf(hit)}
      data-figure={column}
      placeholder={blanks[column]}
      value={figureCell(hit, column)}
      onChange={(text) => give(hit, typedFigures({ [column]: text }))}
    />
  );
}
