// Picking on the drawing by keyboard.
import type { JSX } from 'preact';
import { markWords } from '../../drawing/marks';
import type { Hit } from '../../network/parts';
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
  const arcs = onArcTap ? network.arcs.length : 0;
  const total = arcs + (onNodeTap ? network.nodes.length : 0);
  if (total === 0) return null;
  const partAt = (place: number): Hit =>
    place < arcs ? { kind: 'arc', index: place } : { kind: 'node', index: place - arcs };
  const takes = at && (at.kind === 'arc' ? onArcTap : onNodeTap);
  const place = at && takes ? Math.min(total - 1, at.index + (at.kind === 'node' ? arcs : 0)) : 0;
  const part = partAt(place);
  const action = (part.kind === 'arc' ? props.arcAction : props.nodeAction) ?? 'Choose';
  const onKeyDown = (event: KeyboardEvent) => {
    const [next, previous] = [(place + 1) % total, (place + total - 1) % total];
    const keys = { ArrowRight: next, ArrowDown: next, ArrowLeft: previous, ArrowUp: previous };
    const target = { ...keys, Home: 0, End: total - 1 }[event.key];
    if (target === undefined || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    const to = partAt(target);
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
      onClick={() => (part.kind === 'arc' ? onArcTap : onNodeTap)?.(part.index)}
    >
      <span>
        {action}: <b>{partWords(network, part, marks)}</b>. Arrow keys move; Enter picks.
      </span>
    </button>
  );
}
