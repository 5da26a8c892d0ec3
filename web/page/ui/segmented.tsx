import './controls.css';
import type { JSX } from 'preact';
import { useId } from 'preact/hooks';
import type { ChoiceProps } from './fields';

/** A few choices side by side. They are radio buttons, so the arrow keys move among them. */
export function Segmented<Value extends string | number>(
  props: ChoiceProps<Value> & { label: string },
): JSX.Element {
  const name = useId();
  return (
    <div class="segmented" role="radiogroup" aria-label={props.label}>
      {props.options.map(({ value, label }) => (
        <label key={value}>
          <input
            type="radio"
            name={name}
            checked={value === props.value}
            onChange={() => props.onChange(value)}
          />
          <span>{label}</span>
        </label>
      ))}
    </div>
  );
}
