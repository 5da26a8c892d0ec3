// The work that this browser holds, to open, rename or delete.
import './earlier-work.css';
import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { counted } from '../../text/wording';
import { renameWork, takeWork } from '../state/earlier-work';
import { showDialog } from '../state/modes';
import { opened, switchTo, titleOf } from '../state/network';
import { announce } from '../state/notices';
import { deleteWork, listWork, type SavedWork, unreadable } from '../state/saved-work';
import { keeper } from '../state/work-keeper';
import { Button, IconButton } from '../ui/button';
import { TextField } from '../ui/fields';
import { retryUnkept } from './autosave';
import { differenceOf } from './namesakes';

/** More than this would push the rest of a phone's dialog far out of view. */
const FIRST_SHOWN = 5;

const when = new Intl.DateTimeFormat('en-GB', { dateStyle: 'medium', timeStyle: 'short' });

const toTheSecond = new Intl.DateTimeFormat('en-GB', { dateStyle: 'medium', timeStyle: 'medium' });

/** The next newer piece of the same name, or else the next older. */
function namesakeOf(piece: SavedWork, pieces: readonly SavedWork[]): SavedWork | undefined {
  const alike = pieces.filter(({ name }) => name === piece.name);
  return alike[alike.indexOf(piece) - 1] ?? alike[1];
}

const isOpen = ({ id }: SavedWork): boolean => keeper.holding(opened.value)?.id === id;

/** Returns a sentence if it fails. */
function open(piece: SavedWork): string | undefined {
  const own = takeWork(piece);
  if (!own) return unreadable().message;
  switchTo(own);
  showDialog(undefined);
  announce(`Opened ${titleOf(piece)}.`);
  return undefined;
}

interface PieceProps {
  piece: SavedWork;
  /** Another piece with the same name. */
  namesake: SavedWork | undefined;
  onChange: () => void;
}

function Piece({ piece, namesake, onChange }: PieceProps): JSX.Element {
  const difference = useMemo(() => namesake && differenceOf(piece, namesake), [piece, namesake]);
  const [doing, setDoing] = useState<'renaming' | 'deleting' | 'nothing'>();
  const [problem, setProblem] = useState<string>();
  const row = useRef<HTMLLIElement>(null);
  // The control that was pressed has gone, so the focus moves to what took its place.
  useLayoutEffect(() => {
    if (doing) row.current?.querySelector<HTMLElement>('input, button')?.focus();
  }, [doing]);
  const title = titleOf(piece);
  const finish = () => {
    setDoing('nothing');
    onChange();
  };
  const remove = () => {
    row.current?.closest('section')?.focus();
    deleteWork(piece.id);
    retryUnkept();
    announce(`Deleted ${title}.`);
    onChange();
  };
  // The Enter that ends a renaming must not also press the button that then takes the focus.
  const spendEnter = (event: KeyboardEvent) =>
    event.key === 'Enter' && event.target instanceof HTMLInputElement && event.preventDefault();
  if (doing === 'renaming') {
    return (
      <li ref={row} onKeyDownCapture={spendEnter}>
        <TextField
          hideLabel
          label={`New name for ${title}`}
          value={piece.name ?? ''}
          onChange={(name) => renameWork(piece.id, name.trim()) ?? finish()}
        />
        <Button small onClick={finish}>
          Done
        </Button>
      </li>
    );
  }
  if (doing === 'deleting') {
    return (
      <li ref={row}>
        <span role="alert">
          Delete <strong>{title}</strong> from this browser?
        </span>
        <Button small onClick={finish}>
          Keep
        </Button>
        <Button small class="earlier-delete" onClick={remove}>
          Delete
        </Button>
      </li>
    );
  }
  const facts = [
    counted(piece.arcs, 'arc'),
    piece.saved && (namesake ? toTheSecond : when).format(piece.saved),
    isOpen(piece) && 'open now',
  ];
  return (
    <li ref={row}>
      <button type="button" class="earlier-open" onClick={() => setProblem(open(piece))}>
        <span>{title}</span>
        <span class="small muted" role={problem ? 'alert' : undefined}>
          {problem ?? facts.filter(Boolean).join(' · ')}
        </span>
        {difference && <span class="small muted">{difference}</span>}
      </button>
      <IconButton icon="edit" label={`Rename ${title}`} onClick={() => setDoing('renaming')} />
      <IconButton icon="trash" label={`Delete ${title}`} onClick={() => setDoing('deleting')} />
    </li>
  );
}

export function EarlierWork(): JSX.Element | null {
  const [pieces, setPieces] = useState(listWork);
  const [all, setAll] = useState(false);
  const refresh = () => setPieces(listWork());
  useEffect(() => {
    addEventListener('storage', refresh);
    return () => removeEventListener('storage', refresh);
  }, []);
  if (pieces.length === 0) return null;
  const shown = all ? pieces : pieces.slice(0, FIRST_SHOWN);
  return (
    <section class="earlier" aria-label="Earlier work" tabIndex={-1}>
      <h3 class="eyebrow">Earlier work, kept in this browser</h3>
      <ul>
        {shown.map((piece) => (
          <Piece key={piece.id} piece={piece} namesake={namesakeOf(piece, pieces)} onChange={refresh} />
        ))}
      </ul>
      {pieces.length > FIRST_SHOWN && (
        <Button small kind="quiet" onClick={() => setAll(!all)}>
          {all ? 'Show fewer' : `Show all ${pieces.length}`}
        </Button>
      )}
    </section>
  );
}
