import katex from 'katex';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';

/** Mathematics as MathML, which needs no font files. Never put a user's text in `tex`. */
export function Tex({ tex }: { tex: string }): JSX.Element {
  const host = useRef<HTMLSpanElement>(null);
  useLayoutEffect(() => {
    if (!host.current) return;
    katex.render(tex, host.current, {
      output: 'mathml',
      throwOnError: false,
      strict: false,
    });
  }, [tex]);
  return <span ref={host} class="tex" />;
}
