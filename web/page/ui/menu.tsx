import './overlays.css';
import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { Button, IconButton } from './button';
import { floatBeside } from './floating';
import { Icon, type IconName } from './icon';

export interface MenuItem {
  readonly label: ComponentChildren;
  readonly run: () => void;
  readonly icon?: IconName;
  readonly disabled?: boolean;
}

interface MenuProps {
  label: string;
  items: readonly MenuItem[];
  icon?: IconName;
  /** Shows the icon alone. */
  hideLabel?: boolean;
  kind?: 'plain' | 'quiet';
  small?: boolean;
}

function moveFocus(list: HTMLElement, key: string): boolean {
  const items = [...list.querySelectorAll<HTMLElement>('button:enabled')];
  const at = items.indexOf(document.activeElement as HTMLElement);
  const next = { ArrowDown: (at + 1) % items.length, ArrowUp: at - 1, Home: 0, End: -1 }[key];
  if (next !== undefined) items.at(next)?.focus({ preventScroll: true });
  return next !== undefined;
}

/** A button that drops a list of commands. */
export function Menu({ label, items, icon, hideLabel, kind, small }: MenuProps): JSX.Element {
  const [open, setOpen] = useState(false);
  const root = useRef<HTMLDivElement>(null);
  const list = useRef<HTMLDivElement>(null);
  const close = () => {
    setOpen(false);
    root.current?.querySelector('button')?.focus();
  };
  useLayoutEffect(() => {
    const [anchor, menu] = [root.current, list.current];
    if (!open || !anchor || !menu) return;
    const leave = (event: Event) => anchor.contains(event.target as Node) || setOpen(false);
    const stop = floatBeside(menu, anchor, 'below', { pointerdown: leave, focusin: leave });
    moveFocus(menu, 'Home');
    return stop;
  }, [open]);
  const onKeyDown = (event: KeyboardEvent) => {
    if (event.key === 'Escape') close();
    else if (!list.current || !moveFocus(list.current, event.key)) return;
    event.preventDefault();
  };
  const opener = {
    small,
    'aria-haspopup': 'menu',
    'aria-expanded': open,
    onClick: () => setOpen(!open),
  } as const;
  return (
    <div class="menu" ref={root}>
      {hideLabel ? (
        <IconButton icon={icon ?? 'more'} label={label} {...opener} />
      ) : (
        <Button kind={kind} icon={icon} {...opener}>
          {label}
          <Icon name="chevron" />
        </Button>
      )}
      {open && (
        <div class="popup menu-list" role="menu" aria-label={label} ref={list} onKeyDown={onKeyDown}>
          {items.map((item, index) => (
            <button
              key={index}
              type="button"
              role="menuitem"
              tabIndex={-1}
              disabled={item.disabled}
              onClick={() => {
                close();
                item.run();
              }}
            >
              {item.icon && <Icon name={item.icon} />}
              <span>{item.label}</span>
            </button>
          ))}
        </div>
      )}
    </div>
  );
}
