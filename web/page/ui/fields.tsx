import './controls.css';
import { type ComponentChildren, type ComponentProps, cloneElement, type JSX } from 'preact';
import { useId, useLayoutEffect, useState } from 'preact/hooks';
import { grouped } from '../../text/digits';
import { orRefusal, Refusal } from '../../text/refusal';
import { type NumberRule, readTypedNumber } from './typed-number';

interface Labelled {
  label: ComponentChildren;
  /** Keeps the label for screen readers only. */
  hideLabel?: boolean;
  hint?: ComponentChildren;
}

type FieldProps = Labelled & { children: JSX.Element };

/** A label above the one control that it holds. */
export function Field({ label, hideLabel, hint, children }: FieldProps): JSX.Element {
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

/** Why a change was refused, whether it returned a sentence or threw a `Refusal`. */
export function problemOf(change: () => unknown): string | undefined {
  const outcome = orRefusal(change);
  if (outcome instanceof Refusal) return outcome.message;
  return typeof outcome === 'string' ? outcome : undefined;
}

type TextInputProps = Labelled & ComponentProps<'input'> & { problem: string | undefined };

/** A field of text, with what is wrong with it in place of its hint. */
export function TextInput({ label, hideLabel, hint, problem, ...input }: TextInputProps): JSX.Element {
  const problemId = useId();
  const alert = problem && (
    <span id={problemId} class="field-problem" role="alert">
      {problem}
    </span>
  );
  return (
    <Field label={label} hideLabel={hideLabel} hint={alert || hint}>
      <input
        type="text"
        class="input"
        autocomplete="off"
        spellcheck={false}
        aria-invalid={problem ? true : undefined}
        aria-describedby={problem ? problemId : undefined}
        onFocus={(event) => event.currentTarget.select()}
        {...input}
      />
    </Field>
  );
}

interface Entry extends Labelled {
  /** In characters. */
  width?: number;
  placeholder?: string;
  disabled?: boolean;
}

interface TextFieldProps extends Entry {
  value: string;
  /** Called on Enter or on leaving the field. It may refuse the text, as `problemOf` has it. */
  onChange: (text: string) => unknown;
  numeric?: boolean;
  inputMode?: string | undefined;
}

/** Escape takes back what was typed. */
export function TextField({ value, onChange, numeric, width, ...entry }: TextFieldProps): JSX.Element {
  const [draft, setDraft] = useState<{ text: string; problem?: string }>();
  useLayoutEffect(() => setDraft(undefined), [value]);
  const commit = (text: string) => {
    const problem = text === value ? undefined : problemOf(() => onChange(text));
    setDraft(problem === undefined ? undefined : { text, problem });
  };
  return (
    <TextInput
      {...entry}
      problem={draft?.problem}
      class={numeric ? 'input input-number' : 'input'}
      style={{ width: width && `calc(${width}ch + 1.4rem)` }}
      inputMode={entry.inputMode ?? (numeric ? 'decimal' : undefined)}
      value={draft?.text ?? value}
      data-settled={draft ? undefined : ''}
      onInput={(event) => setDraft({ text: event.currentTarget.value })}
      onBlur={(event) => draft && commit(event.currentTarget.value)}
      onKeyDown={(event) => {
        if (event.key === 'Enter') commit(event.currentTarget.value);
        if (event.key !== 'Escape' || !draft) return;
        event.preventDefault();
        setDraft(undefined);
      }}
    />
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
  options: readonly { value: Value; label: string }[];
  onChange: (value: Value) => void;
}

type SelectProps<Value> = Labelled & ChoiceProps<Value> & { disabled?: boolean };

export function Select<Value extends string | number>(props: SelectProps<Value>): JSX.Element {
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
          <option key={option.value} value={option.value}>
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
}

export function Checkbox({ label, hideLabel, checked, onChange }: CheckboxProps): JSX.Element {
  return (
    <label class="checkbox">
      <input type="checkbox" checked={checked} onChange={(event) => onChange(event.currentTarget.checked)} />
      <span class={hideLabel ? 'visually-hidden' : undefined}>{label}</span>
    </label>
  );
}
