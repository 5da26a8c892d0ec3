import katex from 'katex';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';

/** Mathematics as MathML, which needs no font files. Never put a user's text in `tex`. */
export function Tex({ tex, block = false }: { tex: string; block?: boolean }): JSX.Element {
  const host = useRef<HTMLSpanElement>(null);
  useLayoutEffect(() => {
    if (!host.current) return;
    katex.render(tex, host.current, {
      output: 'mathml',
      displayMode: block,
      throwOnError: false,
      strict: false,
    });
  }, [tex, block]);
  return <span ref={host} class={block ? 'tex tex-block' : 'tex'} />;
}
