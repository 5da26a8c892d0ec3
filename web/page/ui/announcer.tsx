import './overlays.css';
import type { JSX } from 'preact';
import { announcement, toastText } from '../state/notices';

/** Where `announce` and `toast` come out. A modal dialog hides the page's, so it holds one of its own. */
export function Announcer({ quietAbout }: { quietAbout?: string }): JSX.Element {
  return (
    <>
      <div class="visually-hidden" aria-live="polite" aria-atomic="true" data-testid="announcer">
        {announcement.value === quietAbout ? '' : announcement.value}
      </div>
      {toastText.value && (
        <div class="popup toast" aria-hidden="true">
          {toastText.value}
        </div>
      )}
    </>
  );
}
