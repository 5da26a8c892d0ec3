import type { RefObject } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';

/** In sixteenths of a rem, so that a diagram grows with the type in Present mode. */
export interface Room {
  readonly width: number;
  readonly height: number;
}

/** The size of an element, as it changes. Undefined until it has been laid out. */
export function useRoom(host: RefObject<HTMLElement | null>): Room | undefined {
  const [room, setRoom] = useState<Room>();
  useLayoutEffect(() => {
    const element = host.current;
    if (!element) return;
    const measure = () => {
      const scale = 16 / Number.parseFloat(getComputedStyle(document.documentElement).fontSize);
      setRoom({
        width: Math.floor(element.clientWidth * scale),
        height: Math.floor(element.clientHeight * scale),
      });
    };
    const observer = new ResizeObserver(measure);
    observer.observe(element);
    measure();
    return () => observer.disconnect();
  }, []);
  return room;
}
