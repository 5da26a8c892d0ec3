import { computed, type ReadonlySignal, signal } from '@preact/signals';

/** A signal that has its value only while `scope` is as it was when that was set. */
export function heldWhile<Value>(scope: ReadonlySignal<unknown>): { value: Value | undefined } {
  const held = signal<{ within?: unknown; value?: Value }>({});
  const current = computed(() => (held.value.within === scope.value ? held.value.value : undefined));
  return {
    get value() {
      return current.value;
    },
    set value(value) {
      held.value = { within: scope.peek(), value };
    },
  };
}
