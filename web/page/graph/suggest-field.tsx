// A text field that lists what its text may mean.
import '../ui/overlays.css';
import './suggest-field.css';
import type { JSX } from 'preact';
import { useId, useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Network } from '../../network/model';
import { nameOfNodeAt } from '../../network/names';
import { TextInput } from '../ui/fields';
import { floatBeside } from '../ui/floating';
import { searchNodes } from './search';

export interface Completion {
  readonly label: string;
  readonly hint?: string | undefined;
  /** The typed text surely means this, so leaving the field takes it. */
  readonly sure?: boolean;
  /** To refuse, return a sentence that says why. */
  readonly take: () => unknown;
}

interface SuggestFieldProps {
  label: string;
  hideLabel?: boolean;
  placeholder?: string;
  value: string;
  /** Asked with no text when the list is opened before anything is typed. It need give no more than `MOST_LISTED`. */
  suggest: (text: string) => readonly Completion[];
  /** Given, any text will do, and the list opens only to typing. Otherwise the field is a picker. */
  onText?: (text: string) => unknown;
  /** What a picker says when nothing matches. */
  none?: string;
}

/** A longer list is no way to find anything; typing narrows it. */
export const MOST_LISTED = 60;

/** The nodes that the text may mean, but for those that are `taken`. */
export function nodeCompletions(
  network: Network,
  text: string,
  take: (id: string) => unknown,
  taken?: ReadonlySet<string>,
): Completion[] {
  const idOf = (index: number) => network.nodes[index]?.id ?? '';
  const found = searchNodes(network, text).filter(({ index }) => !taken?.has(idOf(index)));
  return found.slice(0, MOST_LISTED).map(({ index, whole }) => ({
    label: nameOfNodeAt(network, index),
    sure: whole && !found[1]?.whole,
    take: () => take(idOf(index)),
  }));
}

interface Typing {
  /** Absent while a picker's list is open on its present value. */
  readonly text?: string;
  readonly options: readonly Completion[];
  readonly active: number;
  readonly stepped?: boolean;
  readonly problem?: string;
}

export function SuggestField({ value, suggest, onText, none, ...field }: SuggestFieldProps): JSX.Element {
  const [draft, setDraft] = useState<Typing>();
  const id = useId();
  const list = useRef<HTMLDivElement>(null);
  const { options = [], active = -1, problem } = draft ?? {};
  const open = options.length > 0;
  useLayoutEffect(() => setDraft(undefined), [value]);
  useLayoutEffect(() => {
    const [box, input] = [list.current, list.current?.parentElement?.querySelector('input')];
    if (!box || !input) return;
    box.style.minWidth = `${input.offsetWidth}px`;
    const stop = floatBeside(box, input, 'below');
    box.children[active]?.scrollIntoView({ block: 'nearest' });
    return stop;
  }, [draft]);

  const offer = (text?: string) => {
    const found = suggest(text ?? '').slice(0, MOST_LISTED);
    const first = onText ? found.findIndex(({ sure }) => sure) : 0;
    const present = found.findIndex((option) => option.label === value);
    const unmatched = !onText && text && found.length === 0 ? none : undefined;
    setDraft({ text, options: found, active: text ? first : present, problem: unmatched });
  };
  const settle = (outcome: unknown) =>
    setDraft(
      typeof outcome === 'string'
        ? { text: draft?.text, options: [], active: -1, problem: outcome }
        : undefined,
    );
  const commit = (leaving: boolean) => {
    const chosen = options[active];
    if (chosen && (!leaving || chosen.sure || draft?.stepped)) settle(chosen.take());
    else if (onText && draft?.text !== undefined)
      settle(draft.text === value ? undefined : onText(draft.text));
    else if (leaving) setDraft(undefined);
  };
  const onKeyDown = (event: KeyboardEvent) => {
    const step = event.altKey ? undefined : { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (event.key === 'Enter' && !event.isComposing) {
      if (open && active >= 0) event.preventDefault();
      return commit(false);
    }
    if (event.key === 'Escape' && draft) setDraft(undefined);
    else if (step && draft && open) {
      const next = (Math.max(active, step < 0 ? 0 : -1) + step + options.length) % options.length;
      setDraft({ ...draft, active: next, stepped: true });
    } else if (step && !onText) offer();
    else return;
    event.preventDefault();
    event.stopPropagation();
  };
  return (
    <div class="suggest fill-fields" data-picker={onText ? undefined : ''}>
      <TextInput
        {...field}
        problem={problem}
        role="combobox"
        autocapitalize="off"
        value={draft?.text ?? value}
        data-settled={draft?.text === undefined ? '' : undefined}
        aria-autocomplete="list"
        aria-expanded={open}
        aria-controls={open ? id : undefined}
        aria-activedescendant={options[active] && `${id}-${active}`}
        onInput={(event) => offer(event.currentTarget.value)}
        onClick={({ currentTarget }) => {
          if (onText || draft) return;
          currentTarget.select();
          offer();
        }}
        onBlur={() => commit(true)}
        onKeyDown={onKeyDown}
      />
      {open && (
        <div
          id={id}
          class="popup suggest-list"
          role="listbox"
          aria-label={`Suggestions for ${field.label}`}
          tabIndex={-1}
          ref={list}
          onMouseDown={(event) => event.preventDefault()}
        >
          {options.map((option, at) => (
            // biome-ignore lint/a11y/useKeyWithClickEvents: the field takes the keys
            <div
              key={at}
              id={`${id}-${at}`}
              role="option"
              tabIndex={-1}
              aria-selected={at === active}
              onClick={() => settle(option.take())}
            >
              {option.label} {option.hint && <span class="muted">{option.hint}</span>}
            </div>
          ))}
          {options.length === MOST_LISTED && <p aria-hidden="true">Type to find others.</p>}
        </div>
      )}
    </div>
  );
}
