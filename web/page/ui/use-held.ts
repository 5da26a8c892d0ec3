import { useRef } from 'preact/hooks';

/** The value, or while `holding`, the one that there was before. */
export function useHeld<Value>(value: Value, holding: boolean): Value {
  const held = useRef(value);
  if (!holding) held.current = value;
  return held.current;
}
