import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { lifeChangeText } from '../../report/lifetime';
import { isAwaited, useLatest } from '../findings/answers';
import type { Living } from '../findings/lives';
import { Numbers } from '../ui/numbers';

/** What becomes of the MTTF from one network to another. Nothing, where the two are one. */
export function LifeChange({ earlier, later }: { earlier: Living; later: Living }): JSX.Element | null {
  const [before, after] = [earlier.job.state.value.value, later.job.state.value.value];
  const current = useMemo(
    () => before && after && lifeChangeText(earlier.network, before, after),
    [before, after],
  );
  const { shown, stale } = useLatest(current, isAwaited(earlier.job) || isAwaited(later.job));
  if (earlier === later) return null;
  return (
    <span data-stale={stale || undefined} data-testid={stale ? undefined : 'life-change'}>
      <Numbers text={shown ?? '…'} />
    </span>
  );
}
