// Picking on the drawing by keyboard.
import type { JSX } from 'preact';
import { markWords } from '../../drawing/marks';
import { byKind, type Hit, hitOf, partCount, partNumber, partsIn } from '../../network/parts';
import { announce } from '../state/notices';
import { type GraphProps, tapOf } from './graph-table';
import { partWords } from './part-words';

interface KeyCursorProps extends GraphProps {
  at: Hit | undefined;
  onMove: (to: Hit | undefined) => void;
}

/** Only the Tab key reaches it, so a click on the drawing leaves the arrow keys to the view. */
export function KeyCursor(props: KeyCursorProps): JSX.Element | null {
  const { network, marks = {}, at, onMove } = props;
  // A risk is worth going to even where it cannot be picked, to light its parts.
  const offered = byKind<unknown>((kind, list) =>
    kind === 'risk' || tapOf(props, kind).onTap ? partsIn(network, list) : [],
  );
  const total = partCount(offered);
  if (total === 0) return null;
  const place =
    at && offered[`${at.kind}s`].length ? Math.min(total - 1, partNumber(offered, at.kind, at.index)) : 0;
  const part = hitOf(offered, place);
  const { onTap, action } = tapOf(props, part.kind);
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
      onClick={() => onTap?.(part.index)}
    >
      <span>
        {onTap && `${action}: `}
        <b>{partWords(network, part, marks)}</b>. Arrow keys move{onTap && '; Enter picks'}.
      </span>
    </button>
  );
}
