const TYPED_IN = 'textarea, select, input:not([type=checkbox], [type=radio], [type=range], [type=file])';
const MOVES = /^(Arrow|Home$|End$)/;

/** True where a shortcut of the whole page should stand back, as the focused control has a use for this key. */
export function ownsKey(event: KeyboardEvent): boolean {
  if (event.defaultPrevented || document.querySelector('dialog[open]')) return true;
  const within = (selector: string) =>
    event.target instanceof Element && event.target.closest(selector) !== null;
  if (event.key === ' ' || event.key === 'Enter')
    return within('button, a, summary, input, textarea, select');
  if (MOVES.test(event.key) && within('[type=radio], [type=range]')) return true;
  return within(`${TYPED_IN}, [role=menu]`);
}
