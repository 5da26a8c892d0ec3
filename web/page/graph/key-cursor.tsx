// Picking on the drawing by keyboard.
import type { JSX } from 'preact';
import { markWords } from '../../drawing/marks';
import { byKind, type Hit, hitOf, partCount, partNumber } from '../../network/parts';
import { announce } from '../state/notices';
import type { GraphProps } from './graph-table';
import { partWords } from './part-words';

interface KeyCursorProps extends GraphProps {
  at: Hit | undefined;
  onMove: (to: Hit | undefined) => void;
}

/** Only the Tab key reaches it, so a click on the drawing leaves the arrow keys to the view. */
export function KeyCursor(props: KeyCursorProps): JSX.Element | null {
  const { network, marks = {}, onArcTap, onNodeTap, at, onMove } = props;
  const taps = { arc: onArcTap, node: onNodeTap };
  const offered = byKind<unknown>((kind, list) => (taps[kind] ? network[list] : []));
  const total = partCount(offered);
  if (total === 0) return null;
  const place = at && taps[at.kind] ? Math.min(total - 1, partNumber(offered, at.kind, at.index)) : 0;
  const part = hitOf(offered, place);
  const action = { arc: props.arcAction, node: props.nodeAction }[part.kind] ?? 'Choose';
  const onKeyDown = (event: KeyboardEvent) => {
    const [next, previous] = [(place + 1) % total, (place + total - 1) % total];
    const keys = { ArrowRight: next, ArrowDown: next, ArrowLeft: previous, ArrowUp: previous };
    const target = { ...keys, Home: 0, End: total - 1 }[event.key];
    if (target === undefined || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    const to = hitOf(offered, target);
    onMove(to);
    announce([partWords(network, to, marks), markWords(marks, to)].filter(Boolean).join(', '));
  };
  return (
    <button
      type="button"
      class="graph-cursor no-print"
      onFocus={() => onMove(part)}
      onBlur={() => onMove(undefined)}
      onKeyDown={onKeyDown}
      onClick={() => taps[part.kind]?.(part.index)}
    >
      <span>
        {action}: <b>{partWords(network, part, marks)}</b>. Arrow keys move; Enter picks.
      </span>
    </button>
  );
}
