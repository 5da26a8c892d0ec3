import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';

interface TableScrollProps {
  label: string;
  children: ComponentChildren;
}

/** Lets a table scroll within its place, by keyboard too. */
export function TableScroll({ label, children }: TableScrollProps): JSX.Element {
  const element = useRef<HTMLElement>(null);
  useLayoutEffect(() => {
    const scroller = element.current;
    if (!scroller) return;
    // It is a stop for the Tab key only while there is something to scroll to.
    const update = () => {
      const overflows =
        scroller.scrollWidth > scroller.clientWidth || scroller.scrollHeight > scroller.clientHeight;
      scroller.tabIndex = overflows ? 0 : -1;
    };
    const observer = new ResizeObserver(update);
    for (const watched of [scroller, ...scroller.children]) observer.observe(watched);
    return () => observer.disconnect();
  }, []);
  return (
    <section class="table-scroll" aria-label={label} ref={element}>
      {children}
    </section>
  );
}
