import './controls.css';
import { type ComponentChildren, cloneElement, type JSX } from 'preact';
import { useId, useLayoutEffect, useState } from 'preact/hooks';
import { grouped } from '../../text/digits';
import { type NumberRule, readTypedNumber } from './typed-number';

interface Labelled {
  label: ComponentChildren;
  /** Keeps the label for screen readers only. */
  hideLabel?: boolean;
  hint?: ComponentChildren;
}

/** A label above the one control that it holds. */
export function Field({
  label,
  hideLabel,
  hint,
  children,
}: Labelled & { children: JSX.Element }): JSX.Element {
  const id = useId();
  return (
    <div class="field">
      <label htmlFor={id} class={hideLabel ? 'visually-hidden' : 'field-label'}>
        {label}
      </label>
      {cloneElement(children, { id })}
      {hint && <span class="field-hint">{hint}</span>}
    </div>
  );
}

interface Entry extends Labelled {
  /** A CSS length, or a number of characters. */
  width?: string | number;
  placeholder?: string;
  disabled?: boolean;
}

interface TextFieldProps extends Entry {
  value: string;
  /** Called on Enter or on leaving the field. To refuse the text, return a sentence that says why. */
  onChange: (text: string) => unknown;
  numeric?: boolean;
}

/** Escape takes back what was typed. */
export function TextField(props: TextFieldProps): JSX.Element {
  const { value, onChange, numeric, width, placeholder, disabled, hint, ...labelled } = props;
  const [draft, setDraft] = useState<{ text: string; problem?: string }>();
  const problemId = useId();
  useLayoutEffect(() => setDraft(undefined), [value]);
  const commit = (text: string) => {
    const problem = text === value ? undefined : onChange(text);
    setDraft(typeof problem === 'string' ? { text, problem } : undefined);
  };
  const problem = draft?.problem && (
    <span id={problemId} class="field-problem" role="alert">
      {draft.problem}
    </span>
  );
  return (
    <Field {...labelled} hint={problem || hint}>
      <input
        type="text"
        class={numeric ? 'input input-number' : 'input'}
        style={{ width: typeof width === 'number' ? `calc(${width}ch + 1.4rem)` : width }}
        inputMode={numeric ? 'decimal' : undefined}
        autocomplete="off"
        spellcheck={false}
        value={draft?.text ?? value}
        placeholder={placeholder}
        disabled={disabled}
        data-settled={draft ? undefined : ''}
        aria-invalid={problem ? true : undefined}
        aria-describedby={problem ? problemId : undefined}
        onInput={(event) => setDraft({ text: event.currentTarget.value })}
        onFocus={(event) => event.currentTarget.select()}
        onBlur={(event) => draft && commit(event.currentTarget.value)}
        onKeyDown={(event) => {
          if (event.key === 'Enter') commit(event.currentTarget.value);
          if (event.key !== 'Escape' || !draft) return;
          event.preventDefault();
          setDraft(undefined);
        }}
      />
    </Field>
  );
}

/** A field commits its text on losing the focus. In the editor, that must happen while its own network is on show. */
export function commitFocusedField(): void {
  document.querySelector<HTMLElement>('.editor input:focus:not([data-settled])')?.blur();
}

interface NumberFieldProps extends Entry, NumberRule {
  value: number | undefined;
  /** To refuse the number, return a sentence that says why. */
  onChange: (value: number) => unknown;
  /** Given, the field may be emptied. */
  onClear?: () => void;
}

export function NumberField(props: NumberFieldProps): JSX.Element {
  const { value, onChange, onClear, min, max, integer, ...entry } = props;
  const isGrouped = value !== undefined && Number.isInteger(value) && value >= 10_000;
  const read = (text: string) => {
    if (onClear && text.trim() === '') return onClear();
    const number = readTypedNumber(text, { min, max, integer });
    return typeof number === 'string' ? number : onChange(number);
  };
  return (
    <TextField numeric {...entry} value={isGrouped ? grouped(value) : String(value ?? '')} onChange={read} />
  );
}

export interface ChoiceProps<Value> {
  value: Value;
  options: readonly { value: Value; label: string; disabled?: boolean }[];
  onChange: (value: Value) => void;
  disabled?: boolean;
}

export function Select<Value extends string | number>(props: Labelled & ChoiceProps<Value>): JSX.Element {
  const { value, options, onChange, disabled, ...labelled } = props;
  return (
    <Field {...labelled}>
      <select
        class="input"
        value={value}
        disabled={disabled}
        onChange={(event) => {
          const chosen = options[event.currentTarget.selectedIndex];
          if (chosen) onChange(chosen.value);
        }}
      >
        {options.map((option) => (
          <option key={option.value} value={option.value} disabled={option.disabled}>
            {option.label}
          </option>
        ))}
      </select>
    </Field>
  );
}

interface CheckboxProps extends Omit<Labelled, 'hint'> {
  checked: boolean;
  onChange: (checked: boolean) => void;
  disabled?: boolean;
}

export function Checkbox({ label, hideLabel, checked, onChange, disabled }: CheckboxProps): JSX.Element {
  return (
    <label class="checkbox">
      <input
        type="checkbox"
        checked={checked}
        disabled={disabled}
        onChange={(event) => onChange(event.currentTarget.checked)}
      />
      <span class={hideLabel ? 'visually-hidden' : undefined}>{label}</span>
    </label>
  );
}
