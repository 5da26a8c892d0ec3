import './controls.css';
import type { ComponentProps, JSX } from 'preact';
import { Icon, type IconName } from './icon';

type ButtonProps = Omit<ComponentProps<'button'>, 'class' | 'icon'> & {
  kind?: 'primary' | 'plain' | 'quiet';
  icon?: IconName;
  small?: boolean;
  /** Given, the button is a toggle. */
  pressed?: boolean;
  class?: string;
};

export function Button(props: ButtonProps): JSX.Element {
  const { kind = 'plain', icon, small, pressed, class: extra = '', children, ...rest } = props;
  return (
    <button
      type="button"
      class={`button button-${kind} ${small ? 'button-small' : ''} ${extra}`}
      aria-pressed={pressed}
      {...rest}
    >
      {icon && <Icon name={icon} />}
      {children}
    </button>
  );
}

/** A button that shows only its icon; `label` names it for screen readers and on hover. */
export function IconButton(props: ButtonProps & { icon: IconName; label: string }): JSX.Element {
  const { label, class: extra = '', ...rest } = props;
  return <Button kind="quiet" class={`button-icon ${extra}`} aria-label={label} title={label} {...rest} />;
}
