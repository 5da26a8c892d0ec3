import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { counted } from '../../text/wording';
import { errorNotice, type Notice, notice, storageNotice } from '../state/notices';
import { IconButton } from '../ui/button';
import { Icon } from '../ui/icon';

const NOTICES = { error: errorNotice, note: notice, storage: storageNotice };

function Strip({ kind }: { kind: keyof typeof NOTICES }): JSX.Element | null {
  const of = NOTICES[kind];
  const [unfolded, setUnfolded] = useState<Notice>();
  if (!of.value) return null;
  const { title, lines = [], folded = [], actions = [], onDismiss } = of.value;
  const dismiss = () => {
    of.value = undefined;
    onDismiss?.();
  };
  return (
    <div class={`notice notice-${kind}`} data-testid={kind}>
      <Icon name={kind === 'note' ? 'info' : 'warning'} />
      <div class="notice-text" tabIndex={kind === 'note' && lines.length + folded.length > 0 ? 0 : undefined}>
        <strong>{title}</strong>{' '}
        {lines.map((line) => (
          <span key={line}>{line} </span>
        ))}
        {folded.length > 0 && (
          <button
            type="button"
            class="link-button notice-action"
            aria-expanded={unfolded === of.value}
            onClick={() => setUnfolded(unfolded === of.value ? undefined : of.value)}
          >
            {counted(folded.length, lines.length > 0 ? 'more note' : 'note')}
          </button>
        )}
        {actions.map(({ label, run }) => (
          <button key={label} type="button" class="link-button notice-action" onClick={run}>
            {label}
          </button>
        ))}
        {unfolded === of.value && (
          <ul class="notice-folded">
            {folded.map((line) => (
              <li key={line}>{line}</li>
            ))}
          </ul>
        )}
      </div>
      <IconButton small icon="close" label="Dismiss" onClick={dismiss} />
    </div>
  );
}

/** The regions are always there, as screen readers watch only those that were present before the text. */
export const NoticeArea = (): JSX.Element => (
  <div class="notices no-print">
    <div role="alert">
      <Strip kind="error" />
    </div>
    <div role="status" class="no-present">
      <Strip kind="note" />
      <Strip kind="storage" />
    </div>
  </div>
);
