// What is shown in place of a page that cannot start, or of a view that has broken.
import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useErrorBoundary } from 'preact/hooks';
import { messageOf } from '../../text/refusal';
import { canUndo, network, undo } from '../state/network';
import { keys, replaceKeys, view } from '../state/route';
import { Button } from '../ui/button';

export const StartFailure = ({ reason }: { reason: string }): JSX.Element => (
  <main class="page prose failure">
    <h1>Layercut cannot start here</h1>
    <p role="alert">{reason}</p>
  </main>
);

/** Keeps a fault in one view from taking the page, and the user's network, with it. */
export function ErrorBoundary({ children }: { children: ComponentChildren }): JSX.Element {
  const [error, retry] = useErrorBoundary();
  const inputs = error ? [network.value, keys.value] : [];
  useEffect(() => (error ? retry : undefined), [error, inputs[0], inputs[1]]);
  if (!error) return <>{children}</>;
  return (
    <div class="page prose failure" data-testid="failure">
      <h2>This view could not be shown</h2>
      <p role="alert">{messageOf(error)}</p>
      <p>Your network is intact, and can still be saved or shared.</p>
      <div class="row">
        <Button kind="primary" onClick={() => replaceKeys({ view: view.value })}>
          Start this view afresh
        </Button>
        {canUndo.value && <Button onClick={undo}>Undo the last change</Button>}
      </div>
    </div>
  );
}
