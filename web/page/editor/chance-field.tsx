import type { ComponentProps, JSX } from 'preact';
import type { Figure } from '../../network/figure';
import { TextField } from '../ui/fields';
import { typedFigure } from './cells';

interface ChanceFieldProps extends Omit<ComponentProps<typeof TextField>, 'value' | 'onChange'> {
  value: Figure | undefined;
  /** May return why the chance will not do. */
  onChange: (p: Figure) => unknown;
}

/** A field for a chance of working, which keeps every digit that is typed. */
export function ChanceField({ value, onChange, ...field }: ChanceFieldProps): JSX.Element {
  const take = (text: string) => {
    const p = typedFigure('p', text);
    return p === undefined ? undefined : onChange(p);
  };
  return <TextField numeric {...field} value={String(value ?? '')} onChange={take} />;
}
