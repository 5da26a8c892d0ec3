import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { Button } from '../ui/button';
import { Dialog } from '../ui/dialog';

/** Most files are read before a dialog could be taken in. */
const PATIENCE_MILLISECONDS = 500;

export function PendingDialog({ name, cancel }: { name: string; cancel: () => void }): JSX.Element | null {
  const [slow, setSlow] = useState(false);
  useEffect(() => {
    const timer = setTimeout(() => setSlow(true), PATIENCE_MILLISECONDS);
    return () => clearTimeout(timer);
  }, []);
  if (!slow) return null;
  return (
    <Dialog title={`Reading ${name}`} onClose={cancel}>
      <div class="stack">
        <p class="muted">A file of many megabytes takes some seconds.</p>
        <div>
          <Button onClick={cancel}>Cancel</Button>
        </div>
      </div>
    </Dialog>
  );
}
