import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import temml from 'temml';

/** Mathematics as MathML. Never put a user's text in `tex`. */
export function Tex({ tex }: { tex: string }): JSX.Element {
  const host = useRef<HTMLSpanElement>(null);
  useLayoutEffect(() => {
    if (!host.current) return;
    temml.render(tex, host.current, { throwOnError: false, wrap: 'none' });
  }, [tex]);
  return <span ref={host} class="tex" />;
}
